using System.CommandLine;
using StopeGrid.Fixtures;
using StopeGrid.Mining;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>A problem file, and the gap that it is solved to.</summary>
/// <param name="InPaper">Whether it has one of the seven sizes of the paper's Tables 4 and 6.</param>
internal sealed record BenchmarkProblem(string Name, string Path, double Gap, bool InPaper);

/// <summary>The problems that a benchmark runs on: the project's own deposits, or a folder of files.</summary>
internal sealed class ProblemSet
{
    /// <summary>The name of the problem that the mip engine solves most quickly.</summary>
    public const string SmallestName = "hourglass-4k";

    // The gap for a file that does not have the name of a standard problem.
    private const double DefaultGap = 0.001;

    // The paper's cell counts and gaps, and three more. The quickest for CP-SAT come first.
    private static readonly StandardProblem[] StandardProblems =
    [
        new(SmallestName, Ore.Hourglass, Rings: 7, Sectors: 56, Levels: 10, Gap: 0.005, InPaper: true),
        new("lens-74k", Ore.Lens, Rings: 18, Sectors: 158, Levels: 26, Gap: 0.0001, InPaper: true),
        new("lens-98k", Ore.Lens, Rings: 20, Sectors: 175, Levels: 28, Gap: 0.0001, InPaper: true),
        new("lens-139k", Ore.Lens, Rings: 22, Sectors: 197, Levels: 32, Gap: 0.0001, InPaper: true),
        new("hourglass-12k", Ore.Hourglass, Rings: 10, Sectors: 84, Levels: 14, Gap: 0.005, InPaper: true),
        new("scattered-22k", Ore.Scattered, Rings: 10, Sectors: 84, Levels: 26, Gap: 0.005, InPaper: true),
        new("scattered-29k", Ore.Scattered, Rings: 11, Sectors: 93, Levels: 28, Gap: 0.005, InPaper: true),
        new("hourglass-96k", Ore.Hourglass, Rings: 20, Sectors: 172, Levels: 28, Gap: 0.0001, InPaper: false),
        new("patchy-74k", Ore.Patchy, Rings: 18, Sectors: 158, Levels: 26, Gap: 0.0001, InPaper: false),
        new("patchy-1m", Ore.Patchy, Rings: 40, Sectors: 400, Levels: 64, Gap: 0.001, InPaper: false),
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

    /// <summary>Adds the options that choose the problems to a command.</summary>
    public ProblemSet(Command command) => Array.ForEach<Option>([_folder, _seed, _only, _save], command.Add);

    /// <summary>Returns the chosen problems. Each generated file is written only when the caller reaches it.</summary>
    public IEnumerable<BenchmarkProblem> Open(ParseResult parsed, Scratch scratch)
    {
        var nameFilter = parsed.GetValue(_only) ?? "";
        if (parsed.GetValue(_folder) is { } folder)
            return Filter(ListFiles(folder), nameFilter);

        var saveFolder = Directory.CreateDirectory(parsed.GetValue(_save) ?? scratch.Folder).FullName;
        var problems = Filter(StandardProblems.Select(standard => standard.InFolder(saveFolder)), nameFilter);
        return GenerateFiles(problems, parsed.GetValue(_seed));
    }

    // The files with the name of a standard problem come first, and get its gap.
    private static IEnumerable<BenchmarkProblem> ListFiles(string folder)
    {
        var standardFiles = StandardProblems
            .Select(standard => standard.InFolder(folder))
            .Where(problem => File.Exists(problem.Path));
        var allFiles = Directory
            .GetFiles(folder, "*.json")
            .Order()
            .Select(path => new BenchmarkProblem(Path.GetFileNameWithoutExtension(path), path, DefaultGap, false));
        return standardFiles.UnionBy(allFiles, problem => problem.Name);
    }

    private static List<BenchmarkProblem> Filter(IEnumerable<BenchmarkProblem> problems, string nameFilter)
    {
        var matches = problems.Where(problem => problem.Name.Contains(nameFilter, StringComparison.Ordinal)).ToList();
        if (matches.Count == 0)
            throw new InputException("No problem matches. Check --problems and --only.");
        return matches;
    }

    private static IEnumerable<BenchmarkProblem> GenerateFiles(List<BenchmarkProblem> problems, int seed)
    {
        foreach (var problem in problems)
        {
            StandardProblems.Single(standard => standard.Name == problem.Name).WriteFile(problem.Path, seed);
            yield return problem;
        }
    }

    private sealed record StandardProblem(
        string Name,
        Ore Kind,
        int Rings,
        int Sectors,
        int Levels,
        double Gap,
        bool InPaper
    )
    {
        public BenchmarkProblem InFolder(string folder) =>
            new(Name, Path.Combine(folder, $"{Name}.json"), Gap, InPaper);

        public void WriteFile(string path, int seed)
        {
            var grid = new PaperGrid(Rings, Sectors, Levels, Up: 1, Down: Kind == Ore.Hourglass ? 1 : 2);
            using var file = File.Create(path);
            grid.Discretise(new Deposit(Kind, seed)).Write(file);
        }
    }
}
