using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Raises;
using StopeGrid.Formats.Results;
using StopeGrid.Mining;
using StopeGrid.Solver;
using StopeGrid.Solver.Mip;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid raise</c>: the best stope round one raise, from cell values.</summary>
internal sealed class RaiseCommand
{
    private readonly Command _command = new("raise", "Solve one raise from a file of cell values.");
    private readonly Argument<string> _problem = new("PROBLEM.json")
    {
        Description = "The grid, its links and the value of each cell.",
    };
    private readonly Option<string> _out = new("--out")
    {
        Description = "The file for the result.",
        HelpName = "RESULT.json",
    };
    private readonly Option<int?> _engine = Choices.Of(
        "--engine",
        ["fast", "mip", "flow"],
        "fast (the default); mip, the paper's programme; or flow, which ignores convexity."
    );
    private readonly Option<int?> _backend = Choices.Of(
        "--backend",
        ["cp-sat", "scip", "highs"],
        "The solver behind mip. By default cp-sat."
    );
    private readonly Option<int?> _convexity = Choices.Of(
        "--convexity",
        ["none", "vertical", "rings"],
        "Which hollows are forbidden. By default vertical."
    );
    private readonly Option<int?> _rho = Numbers.Between(
        "--rho",
        "RINGS",
        0,
        RaiseLimits.MaxRings,
        "Convexity holds only beyond this many rings."
    );
    private readonly Option<double?> _gap = Numbers.Between(
        "--gap",
        "FRACTION",
        0.0,
        1.0,
        "Stop at this proven gap. By default 0.0001; 0 proves the optimum."
    );
    private readonly Option<double?> _timeLimit = Numbers.Between(
        "--time-limit",
        "SECONDS",
        0.0,
        1e7,
        "Stop then, with the best shape and bound so far."
    );
    private readonly Option<int?> _threads = Numbers.Between(
        "--threads",
        "N",
        1,
        1024,
        "Threads for a large raise. By default 1."
    );
    private readonly Option<string> _certificate = new("--certificate")
    {
        Description = "Write the fast engine's evidence for its bound, for raise-check.",
        HelpName = "FILE",
    };
    private readonly Option<string> _export = new("--export")
    {
        Description = "Write the paper's programme to a .mps or .lp file. Without --out, nothing is solved.",
        HelpName = "FILE",
    };

    private RaiseCommand()
    {
        _command.Add(_problem);
        foreach (
            var option in (Option[])
                [_out, _engine, _gap, _timeLimit, _threads, _convexity, _rho, _backend, _certificate, _export]
        )
        {
            _command.Add(option);
        }
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create() => new RaiseCommand()._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var path = parsed.GetRequiredValue(_problem);
        var options = Options(parsed);
        var result = parsed.GetValue(_out);
        var evidence = parsed.GetValue(_certificate);
        var export = parsed.GetValue(_export);
        var files = new LooseFiles(path, [("--out", result), ("--certificate", evidence), ("--export", export)]);
        var problem = ProblemFile.Read(path, Terminal.Warn).Problem() with
        {
            Convexity = (Convexity?)parsed.GetValue(_convexity) ?? Convexity.Vertical,
            FirstConvexRing = parsed.GetValue(_rho) ?? 0,
        };
        Warn(parsed, problem, options);
        if (export is not null)
        {
            files.Write(
                OutputFile.Text(export, text =>
                    ProgrammeExport.Write(text, problem, HasExtension(export, ".mps"), cancellation)
                ),
                cancellation
            );
        }
        if (result is null)
            return ExitCode.Done;

        Certificate? certificate = null;
        var clock = Stopwatch.StartNew();
        var solution = RaiseSolver.Solve(
            problem,
            options,
            new SolveWatch(Progress(clock), evidence is null ? null : given => certificate = given),
            cancellation
        );
        clock.Stop();
        if (certificate is not null)
        {
            var file = new CertificateFile(
                CertificateFile.CurrentFormat,
                problem.Convexity,
                problem.FirstConvexRing,
                solution.Value,
                solution.Reach,
                certificate
            );
            files.Write(new OutputFile(evidence!, file.Write), cancellation);
        }

        files.Write(new OutputFile(result, stream => ResultFile.Write(stream, solution, clock.Elapsed)), cancellation);
        Console.WriteLine(
            $"{Standing(solution.Value, solution.Bound)}: {ResultFile.Word(solution.Reason)} in {clock.Elapsed.TotalSeconds:F3} s"
        );
        return ExitCode.Done;
    }

    private RaiseOptions Options(ParseResult parsed)
    {
        var engine = (Engine?)parsed.GetValue(_engine) ?? Engine.Fast;
        var solves = parsed.GetValue(_out) is not null;
        var export = parsed.GetValue(_export);
        if (!solves && (export is null || parsed.GetValue(_certificate) is not null))
            throw new InputException("Name the file for the result with --out.");
        if (export is not null && !HasExtension(export, ".mps") && !HasExtension(export, ".lp"))
        {
            throw new InputException(
                $"The format of {export} is not known. End the name after --export with .mps or .lp."
            );
        }
        if (parsed.GetValue(_certificate) is not null && engine != Engine.Fast)
        {
            throw new InputException(
                "Only the fast engine writes a certificate. Leave out --engine, or --certificate."
            );
        }
        if (parsed.GetValue(_backend) is not null && engine != Engine.Mip)
            throw new InputException("--backend chooses the solver behind the mip engine. Add --engine mip.");
        var usual = new RaiseOptions { Engine = engine };
        return usual with
        {
            Backend = (MipBackend?)parsed.GetValue(_backend) ?? usual.Backend,
            Gap = parsed.GetValue(_gap) ?? usual.Gap,
            TimeLimit = parsed.GetValue(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Threads = parsed.GetValue(_threads) ?? usual.Threads,
        };
    }

    private void Warn(ParseResult parsed, RaiseProblem problem, RaiseOptions options)
    {
        if (problem.Convexity == Convexity.None)
            return;
        if (options.Engine == Engine.Flow && (parsed.GetValue(_convexity) ?? parsed.GetValue(_rho)) is not null)
        {
            Terminal.Warn("The flow engine ignores convexity.");
        }
        else if (problem.FirstConvexRing >= problem.Rings)
        {
            Terminal.Warn(
                $"There are only {problem.Rings} rings, so with --rho {problem.FirstConvexRing} convexity holds nowhere."
            );
        }
        else if (problem.Convexity == Convexity.Rings)
        {
            Terminal.Warn("Convexity round the rings also forbids an oblong stope that is centred on its raise.");
        }
    }

    // A line every five seconds, so that a short solve prints none.
    private static Action<long, long> Progress(Stopwatch clock)
    {
        var lines = 0;
        return (value, bound) =>
        {
            if (clock.Elapsed.TotalSeconds < 5 * (lines + 1))
                return;
            lines = (int)clock.Elapsed.TotalSeconds / 5;
            Terminal.Note($"{Standing(value, bound)} after {clock.Elapsed.TotalSeconds:F0} s");
        };
    }

    internal static string Standing(long value, long bound) =>
        $"Value {value:N0}, bound {bound:N0}, gap {100.0 * (bound - value) / Math.Max(1, value):0.######}%";

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
