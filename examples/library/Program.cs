using StopeGrid.Library;
using StopeGrid.Mining;
using StopeGrid.Solver;

// One raise: a single cell on each of three levels, with waste between two of ore.
var waist = new RaiseProblem(Rings: 1, Sectors: 1, Levels: 3, Values: [5, -2, 4], Links: []);
var shape = RaiseSolver.Solve(waist, new RaiseOptions { Gap = 0 });
Console.WriteLine($"reach {string.Join(' ', shape.Reach)}: value {shape.Value}, bound {shape.Bound}");

// A whole mine, from the project file and the folder named on the command line.
if (args is not [var project, var folder])
    return 0;
try
{
    var layout = await Mine.Open(project, ["search.effort=0.1"]).SolveAsync();
    foreach (var stope in layout.Stopes)
        Console.WriteLine($"{stope.Id}: {stope.Tonnes:N0} t, value {stope.Value:N0}");
    layout.Write(folder);
    return layout.Verify().Count == 0 ? 0 : 1;
}
catch (InputException exception)
{
    Console.Error.WriteLine(exception.Message);
    return 2;
}
