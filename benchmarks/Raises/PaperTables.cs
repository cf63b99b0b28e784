using System.CommandLine;
using StopeGrid.Solver;
using StopeGrid.Solver.Mip;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// Tables 2 to 6 of Nelis et al. (2016), with the rules and prices of their Table 1, on the project's own deposits.
/// </summary>
internal sealed class PaperTables(Engine engine, int seed, CancellationToken cancellation)
{
    private const double MinWidth = 6;
    private const string Fineness = "Δr/Δx";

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
                Task.Run(
                    () =>
                        new PaperTables(
                            parsed.GetValue(mip) ? Engine.Mip : Engine.Fast,
                            parsed.GetValue(seed),
                            cancellation
                        ).Print(),
                    cancellation
                )
        );
        return command;
    }

    private void Print()
    {
        MarkdownTable.Start(
            "Table 2: flow and the programme, without convexity",
            [Fineness, "Engine", "Objective (k$)", .. DesignColumns, "Time (s)"]
        );
        foreach (var fineness in (double[])[1, 0.5, 0.3])
        {
            foreach (
                var method in fineness == 1 || engine == Engine.Mip
                    ? [Engine.Flow, Engine.Mip]
                    : (Engine[])[Engine.Flow]
            )
            {
                MarkdownTable.Row([
                    $"{fineness}",
                    method == Engine.Flow ? "flow" : "mip",
                    .. WithoutConvexity(fineness, method),
                ]);
            }
        }

        var lens = Cases(Ore.Lens, [1, 0.9, 0.8], [0.001, 0.0001]);
        PrintPair(3, "the lens", lens);
        List<Trial> synthetic =
        [
            .. Cases(Ore.Hourglass, [1.5, 1], [0.005]),
            .. Cases(Ore.Scattered, [1, 0.9], [0.005]),
        ];
        PrintPair(5, "the hourglass and the scattered deposit", synthetic);
        MarkdownTable.Start(
            "What each grid gives",
            "Deposit",
            Fineness,
            "Rings × sectors × levels",
            "Footwall (°)",
            "Hangingwall (°)",
            "Width (m)"
        );
        foreach (
            var (label, grid) in lens.Concat(synthetic)
                .Where(trial => trial.Problem.Convexity == Convexity.None)
                .Select(trial => (trial.Label, trial.Grid))
        )
        {
            MarkdownTable.Row(
                label[0],
                label[1],
                $"{grid.Rings} × {grid.Sectors} × {grid.Levels}",
                $"{grid.FootwallAngle:F1}",
                $"{grid.HangingwallAngle:F1}",
                $"{grid.Width:F2}"
            );
        }
    }

    private string[] WithoutConvexity(double fineness, Engine method)
    {
        try
        {
            var trial = Solve(Ore.Lens, fineness, null, method);
            return [Thousands(trial.Solution.Value / 100.0), .. trial.Design, trial.Time];
        }
        catch (InsufficientMemoryException)
        {
            return ["refused: too large", "", "", "", ""];
        }
    }

    private static void PrintPair(int number, string deposit, List<Trial> trials)
    {
        MarkdownTable.Start($"Table {number}: stopes in {deposit}", ["Deposit", Fineness, "Case", .. DesignColumns]);
        trials.ForEach(trial => MarkdownTable.Row([.. trial.Label, .. trial.Design]));
        MarkdownTable.Start(
            $"Table {number + 1}: solving {deposit}",
            "Deposit",
            Fineness,
            "Case",
            "Objective (k$)",
            "Gap (%)",
            "Rows",
            "Variables",
            "Time (s)"
        );
        foreach (var trial in trials)
        {
            var programme = new Programme(trial.Problem);
            MarkdownTable.Row([
                .. trial.Label,
                Thousands(trial.Solution.Value / 100.0),
                $"{100 * trial.Solution.Gap:0.####}",
                $"{programme.Rows:N0}",
                $"{programme.Variables:N0}",
                trial.Time,
            ]);
        }
    }

    private List<Trial> Cases(Ore ore, double[] finenesses, double[] gaps) =>
        [
            .. finenesses.SelectMany(fineness =>
                gaps.Select(gap => Solve(ore, fineness, gap, engine))
                    .Prepend(Solve(ore, fineness, null, engine == Engine.Mip ? engine : Engine.Flow))
            ),
        ];

    // With no gap there is no convexity. As in the paper, a block is mined whole if its centre lies in a mined cell.
    private Trial Solve(Ore ore, double fineness, double? gap, Engine method)
    {
        var deposit = new Deposit(ore, seed);
        var grid =
            ore == Ore.Hourglass ? Cylinder.For(fineness, MinWidth, 63, 63) : Cylinder.For(fineness, MinWidth, 60, 45);
        var problem = grid.Cut(deposit).Problem() with
        {
            Convexity = gap is null ? Convexity.None : Convexity.Vertical,
        };
        var options = new RaiseOptions
        {
            Engine = method,
            Gap = gap ?? 0,
            TimeLimit = TimeSpan.FromSeconds(300),
        };
        RaiseSolution solution = null!;
        var timing = Timing.Warm(() => Timing.Once(() => solution = RaiseSolver.Solve(problem, options, cancellation)));
        cancellation.ThrowIfCancellationRequested();

        var blocks = Deposit.Centres.ToLookup(centre => grid.Mines(solution.Reach, centre));
        string[] design =
        [
            Thousands(blocks[true].Sum(deposit.Value)),
            Thousands(blocks[false].Sum(centre => Math.Max(0, deposit.Value(centre)))),
            $"{100.0 * blocks[true].Count(centre => deposit.Grade(centre) < Deposit.Cutoff) / Math.Max(1, blocks[true].Count()):F2}",
        ];
        string[] label = [$"{ore}", $"{fineness}", gap is null ? "no convexity" : $"convexity, {gap:0.##%}"];
        return new Trial(
            label,
            grid,
            problem,
            solution,
            design,
            $"{timing.CpuSeconds:F3}{(timing.Finished ? "" : ", timed out")}"
        );
    }

    private static string Thousands(double dollars) => $"{dollars / 1000:N2}";

    private sealed record Trial(
        string[] Label,
        Cylinder Grid,
        RaiseProblem Problem,
        RaiseSolution Solution,
        string[] Design,
        string Time
    );
}
