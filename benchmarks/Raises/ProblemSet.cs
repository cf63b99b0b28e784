using System.CommandLine;
using StopeGrid.Fixtures;
using StopeGrid.Mining;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>A problem file, and the gap that it is solved to.</summary>
/// <param name="InPaper">Whether it has one of the seven sizes of the paper's Tables 4 and 6.</param>
internal sealed record Case(string Name, string Path, double Gap, bool InPaper);

/// <summary>The problems that a benchmark runs on: the project's own deposits, or a folder of files.</summary>
internal sealed class ProblemSet
{
    // The paper's cell counts and gaps, and three more. The quickest for CP-SAT come first.
    private static readonly (string Name, int Rings, int Sectors, int Levels, double Gap, bool InPaper)[] Standard =
    [
        ("hourglass-4k", 7, 56, 10, 0.005, true),
        ("lens-74k", 18, 158, 26, 0.0001, true),
        ("lens-98k", 20, 175, 28, 0.0001, true),
        ("lens-139k", 22, 197, 32, 0.0001, true),
        ("hourglass-12k", 10, 84, 14, 0.005, true),
        ("scattered-22k", 10, 84, 26, 0.005, true),
        ("scattered-29k", 11, 93, 28, 0.005, true),
        ("hourglass-96k", 20, 172, 28, 0.0001, false),
        ("patchy-74k", 18, 158, 26, 0.0001, false),
        ("patchy-1m", 40, 400, 64, 0.001, false),
    ];

    private readonly Option<string> _folder = new("--problems")
    {
        Description = "A folder of problem files, in place of the generated ones.",
    };
    private readonly Option<int> _seed = new("--seed")
    {
        Description = "Which deposits to generate.",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<string> _only = new("--only") { Description = "Only the problems whose names hold this." };
    private readonly Option<string> _save = new("--save")
    {
        Description = "A folder to keep the generated problems in.",
    };

    public ProblemSet(Command command) => Array.ForEach<Option>([_folder, _seed, _only, _save], command.Add);

    /// <summary>A file that is named as a standard problem gets its gap; any other gets 0.1%.</summary>
    public IEnumerable<Case> Open(ParseResult parsed, Scratch scratch)
    {
        var folder = parsed.GetValue(_folder);
        var only = parsed.GetValue(_only) ?? "";
        var home = folder ?? Directory.CreateDirectory(parsed.GetValue(_save) ?? scratch.Folder).FullName;
        var cases = Standard.Select(known => new Case(
            known.Name,
            Path.Combine(home, $"{known.Name}.json"),
            known.Gap,
            known.InPaper
        ));
        if (folder is not null)
        {
            var others = Directory
                .GetFiles(folder, "*.json")
                .Order()
                .Select(path => new Case(Path.GetFileNameWithoutExtension(path), path, 0.001, false));
            cases = cases.Where(known => File.Exists(known.Path)).UnionBy(others, each => each.Name);
        }

        var chosen = cases.Where(each => each.Name.Contains(only, StringComparison.Ordinal)).ToList();
        return chosen.Count == 0 ? throw new InputException("No problem matches. Check --problems and --only.")
            : folder is null ? chosen.Select(each => Generate(each, parsed.GetValue(_seed)))
            : chosen;
    }

    private static Case Generate(Case wanted, int seed)
    {
        var (name, rings, sectors, levels, _, _) = Standard.Single(known => known.Name == wanted.Name);
        var deposit = new Deposit(Enum.Parse<Ore>(name.Split('-')[0], ignoreCase: true), seed);
        using var file = File.Create(wanted.Path);
        new Cylinder(rings, sectors, levels, Up: 1, Down: deposit.Ore == Ore.Hourglass ? 1 : 2)
            .Cut(deposit)
            .Write(file);
        return wanted;
    }
}
