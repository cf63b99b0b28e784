using System.CommandLine;
using StopeGrid.Solver;
using StopeGrid.Solver.Mip;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// Prints Tables 2 to 6 of Nelis et al. (2016), with the rules and prices of their Table 1, on the project's own
/// deposits. The blocks are 1 m wide, so the paper's Δr/Δx is the ring width in metres.
/// </summary>
internal sealed class PaperTables(Engine engine, int seed, CancellationToken cancellation)
{
    // The paper's Table 1, in metres and degrees.
    private const double MinWidth = 6;
    private const double FootwallAngle = 60;
    private const double HangingwallAngle = 45;
    private const double HourglassWallAngle = 63;

    private const string RingWidthColumn = "Δr/Δx";

    private static readonly TimeSpan TimeLimit = TimeSpan.FromSeconds(300);
    private static readonly string[] LabelColumns = ["Deposit", RingWidthColumn, "Case"];
    private static readonly string[] DesignColumns = ["Stope profit (k$)", "Missed ore (k$)", "Dilution (%)"];

    public static Command Create()
    {
        var mip = new Option<bool>("--mip")
        {
            Description = "Solve every case with the paper's programme. It can take an hour.",
        };
        var seed = new Option<int>("--seed")
        {
            Description = "Which deposits to generate.",
            DefaultValueFactory = _ => 1,
        };
        var command = new Command("paper", "Our version of the paper's Tables 2 to 6.") { mip, seed };
        command.SetAction(
            (parsed, cancellation) =>
            {
                var engine = parsed.GetValue(mip) ? Engine.Mip : Engine.Fast;
                var tables = new PaperTables(engine, parsed.GetValue(seed), cancellation);
                return Task.Run(tables.Print, cancellation);
            }
        );
        return command;
    }

    private static void PrintDesignTable(string title, List<Trial> trials)
    {
        MarkdownTable.Start(title, [.. LabelColumns, .. DesignColumns]);
        foreach (var trial in trials)
            MarkdownTable.Row([.. trial.LabelCells, .. trial.DesignCells]);
    }

    private static void PrintSolvingTable(string title, List<Trial> trials)
    {
        MarkdownTable.Start(title, [.. LabelColumns, "Objective (k$)", "Gap (%)", "Rows", "Variables", "Time (s)"]);
        foreach (var trial in trials)
        {
            var programme = new IntegerProgramme(trial.Problem);
            MarkdownTable.Row([
                .. trial.LabelCells,
                trial.ObjectiveCell,
                $"{100 * trial.Solution.Gap:0.####}",
                $"{programme.RowCount:N0}",
                $"{programme.VariableCount:N0}",
                trial.TimeCell,
            ]);
        }
    }

    private static void PrintGridTable(IEnumerable<Trial> trials)
    {
        MarkdownTable.Start(
            "What each grid gives",
            "Deposit",
            RingWidthColumn,
            "Rings × sectors × levels",
            "Footwall (°)",
            "Hangingwall (°)",
            "Width (m)"
        );

        // Each grid has exactly one trial without convexity.
        foreach (var trial in trials.Where(trial => trial.Gap is null))
        {
            var grid = trial.Grid;
            MarkdownTable.Row(
                $"{trial.Kind}",
                $"{trial.RingWidth}",
                $"{grid.Rings} × {grid.Sectors} × {grid.Levels}",
                $"{grid.FootwallAngle:F1}",
                $"{grid.HangingwallAngle:F1}",
                $"{grid.Width:F2}"
            );
        }
    }

    // As in the paper, a block is mined whole if its centre lies in a mined cell.
    private static string[] FormatDesign(Deposit deposit, PaperGrid grid, int[] reach)
    {
        var blocks = Deposit.Centres.ToLookup(centre => grid.IsMined(reach, centre));
        var mined = blocks[true].ToList();
        var profit = mined.Sum(deposit.ValueAt);
        var missedOre = blocks[false].Sum(centre => Math.Max(0, deposit.ValueAt(centre)));
        var wasteBlocks = mined.Count(centre => deposit.Grade(centre) < Deposit.CutoffGrade);
        var dilutionPercent = 100.0 * wasteBlocks / Math.Max(1, mined.Count);
        return [FormatThousands(profit), FormatThousands(missedOre), $"{dilutionPercent:F2}"];
    }

    private static string FormatThousands(double dollars) => $"{dollars / 1000:N2}";

    private void Print()
    {
        PrintTableWithoutConvexity();

        var lens = SolveAll(Ore.Lens, ringWidths: [1, 0.9, 0.8], gaps: [0.001, 0.0001]);
        PrintDesignTable("Table 3: stopes in the lens", lens);
        PrintSolvingTable("Table 4: solving the lens", lens);

        List<Trial> synthetic =
        [
            .. SolveAll(Ore.Hourglass, ringWidths: [1.5, 1], gaps: [0.005]),
            .. SolveAll(Ore.Scattered, ringWidths: [1, 0.9], gaps: [0.005]),
        ];
        PrintDesignTable("Table 5: stopes in the hourglass and the scattered deposit", synthetic);
        PrintSolvingTable("Table 6: solving the hourglass and the scattered deposit", synthetic);

        PrintGridTable(lens.Concat(synthetic));
    }

    private void PrintTableWithoutConvexity()
    {
        MarkdownTable.Start(
            "Table 2: flow and the programme, without convexity",
            [RingWidthColumn, "Engine", "Objective (k$)", .. DesignColumns, "Time (s)"]
        );
        double[] ringWidths = [1, 0.5, 0.3];
        foreach (var ringWidth in ringWidths)
        {
            MarkdownTable.Row([$"{ringWidth}", "flow", .. SolveWithoutConvexity(ringWidth, Engine.Flow)]);

            // The programme is slow on the finer grids, so it runs there only if it was asked for.
            if (ringWidth == ringWidths[0] || engine == Engine.Mip)
                MarkdownTable.Row([$"{ringWidth}", "mip", .. SolveWithoutConvexity(ringWidth, Engine.Mip)]);
        }
    }

    private string[] SolveWithoutConvexity(double ringWidth, Engine trialEngine)
    {
        try
        {
            var trial = Solve(Ore.Lens, ringWidth, gap: null, trialEngine);
            return [trial.ObjectiveCell, .. trial.DesignCells, trial.TimeCell];
        }
        catch (InsufficientMemoryException)
        {
            return ["refused: too large", "", "", "", ""];
        }
    }

    // For each ring width, solves once without convexity, and then with it to each gap.
    private List<Trial> SolveAll(Ore kind, double[] ringWidths, double[] gaps)
    {
        var trials = new List<Trial>();
        foreach (var ringWidth in ringWidths)
        {
            trials.Add(Solve(kind, ringWidth, gap: null, engine == Engine.Mip ? Engine.Mip : Engine.Flow));
            foreach (var gap in gaps)
                trials.Add(Solve(kind, ringWidth, gap, engine));
        }

        return trials;
    }

    private Trial Solve(Ore kind, double ringWidth, double? gap, Engine trialEngine)
    {
        var deposit = new Deposit(kind, seed);
        var grid =
            kind == Ore.Hourglass
                ? PaperGrid.Create(ringWidth, MinWidth, HourglassWallAngle, HourglassWallAngle)
                : PaperGrid.Create(ringWidth, MinWidth, FootwallAngle, HangingwallAngle);
        var convexity = gap is null ? Convexity.None : Convexity.Vertical;
        var problem = grid.Discretise(deposit).ToRaiseProblem() with { Convexity = convexity };
        var options = new RaiseOptions
        {
            Engine = trialEngine,
            Gap = gap ?? 0,
            TimeLimit = TimeLimit,
        };
        RaiseSolution solution = null!;
        var timing = Timing.MeasureWarm(() =>
        {
            solution = RaiseSolver.Solve(problem, options, cancellation);
            return solution;
        });
        cancellation.ThrowIfCancellationRequested();

        var designCells = FormatDesign(deposit, grid, solution.Reach);
        return new Trial(kind, ringWidth, gap, grid, problem, solution, timing, designCells);
    }

    /// <summary>One solved case, and its cells in the tables.</summary>
    /// <param name="Gap">The gap that was asked for, or null for the exact optimum without convexity.</param>
    private sealed record Trial(
        Ore Kind,
        double RingWidth,
        double? Gap,
        PaperGrid Grid,
        RaiseProblem Problem,
        RaiseSolution Solution,
        Timing Timing,
        string[] DesignCells
    )
    {
        public string[] LabelCells =>
            [$"{Kind}", $"{RingWidth}", Gap is null ? "no convexity" : $"convexity, {Gap:0.##%}"];

        public string ObjectiveCell => FormatThousands(Solution.Value / PaperGrid.CentsPerDollar);

        public string TimeCell => $"{Timing.CpuSeconds:F3}{(Timing.Finished ? "" : ", timed out")}";
    }
}
