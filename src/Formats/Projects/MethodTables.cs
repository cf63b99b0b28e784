using StopeGrid.Layouts;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[search]</c> and <c>[solver]</c>.</summary>
internal static class MethodTables
{
    public static readonly Key SearchKeys = Key.Table(
        "search",
        Key.Number("effort").From(0.01).To(100).Or(new SearchSettings().Effort),
        Key.Integer("seed").Or(new SearchSettings().Seed),
        Key.Number("time_limit", "s").Above(0).To(1e6)
    );

    public static readonly Key SolverKeys = Key.Table(
        "solver",
        Key.Choice("engine", new SolverSettings().Engine),
        Key.Choice("backend", new SolverSettings().Backend),
        Key.Number("gap", "fraction").From(0).To(1).Or(new SolverSettings().Gap),
        Key.Number("ring_width", "m").From(0.01),
        Key.Number("level_height", "m").From(0.05),
        Key.Integer("sectors").From(8).To(1024)
    );

    private const int MaxCells = 5_000_000;

    public static SearchSettings BindSearch(Section search, Section layout) =>
        new()
        {
            Effort = search.Number("effort"),
            Seed = search.Integer("seed"),
            TimeLimit = search.FindNumber("time_limit") is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            AddRaises = layout.Flag("add_raises"),
        };

    public static SolverSettings BindSolver(Section solver, RadialShape stope)
    {
        var settings = new SolverSettings
        {
            Engine = solver.Choice<Engine>("engine"),
            Backend = solver.Choice<MipBackend>("backend"),
            Gap = solver.Number("gap"),
            RingWidth = solver.FindNumber("ring_width"),
            LevelHeight = solver.FindNumber("level_height"),
            Sectors = solver.FindInteger("sectors"),
        };
        if (settings.RingWidth > stope.MaxRadius)
            throw solver.Error("ring_width", $"is more than stope.max_radius ({Figure(stope.MaxRadius)}). Lower it.");
        if (stope.MaxRadius / settings.RingWidth > RaiseLimits.MaxRings)
        {
            throw solver.Error(
                "ring_width",
                $"gives more than {Count(RaiseLimits.MaxRings, "ring")}, which is the limit. Raise it."
            );
        }
        if (settings.LevelHeight > stope.MaxHeight)
            throw solver.Error("level_height", $"is more than stope.max_height ({Figure(stope.MaxHeight)}). Lower it.");

        var cells = settings.CellsOfRaise(stope);
        if (cells > MaxCells)
        {
            throw solver.Error(
                solver.Has("ring_width") ? "ring_width" : "level_height",
                $"gives a raise about {Count((long)cells, "cell")}; the limit is {Count(MaxCells, "cell")}. Use coarser cells."
            );
        }
        return settings;
    }
}
