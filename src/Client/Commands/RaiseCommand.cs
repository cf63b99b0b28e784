using System.CommandLine;
using StopeGrid.Application.Results;
using StopeGrid.Application.SingleRaises;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Shell;
using StopeGrid.Mining;
using StopeGrid.Solver;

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

    /// <summary>The words are in the order of <see cref="Engine"/>.</summary>
    private readonly Option<int?> _engine = ChoiceOption.Create(
        "--engine",
        ["fast", "mip", "flow"],
        "fast (the default); mip, the paper's programme; or flow, which ignores convexity."
    );

    /// <summary>The words are in the order of <see cref="MipBackend"/>.</summary>
    private readonly Option<int?> _backend = ChoiceOption.Create(
        "--backend",
        ["cp-sat", "scip", "highs"],
        "The solver behind mip. By default cp-sat."
    );

    /// <summary>The words are in the order of <see cref="Convexity"/>.</summary>
    private readonly Option<int?> _convexity = ChoiceOption.Create(
        "--convexity",
        ["none", "vertical", "rings"],
        "Which hollows are forbidden. By default vertical."
    );

    private readonly Option<int?> _rho = NumberOption.Create(
        "--rho",
        "RINGS",
        min: 0,
        max: RaiseLimits.MaxRings,
        "Convexity holds only beyond this many rings."
    );

    private readonly Option<double?> _gap = NumberOption.Create(
        "--gap",
        "FRACTION",
        min: 0.0,
        max: 1.0,
        "Stop at this proven gap. By default 0.0001; 0 proves the optimum."
    );

    private readonly Option<double?> _timeLimit = NumberOption.Create(
        "--time-limit",
        "SECONDS",
        min: 0.0,
        max: 1e7,
        "Stop then, with the best shape and bound so far."
    );

    private readonly Option<int?> _threads = NumberOption.CreateThreads("Threads for a large raise. By default 1.");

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

    private readonly Terminal _terminal;

    private RaiseCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_problem);
        Option[] options =
        [
            _out,
            _engine,
            _gap,
            _timeLimit,
            _threads,
            _convexity,
            _rho,
            _backend,
            _certificate,
            _export,
        ];
        foreach (var option in options)
            _command.Add(option);
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create(Terminal terminal) => new RaiseCommand(terminal)._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var request = ReadRequest(parsed);
        CheckOptionsAgree(request, namesBackend: parsed.GetValue(_backend) is not null);

        var solver = new SingleRaiseSolver(_terminal, new RaiseProgressLines(_terminal), _terminal.Clock);
        var solved = solver.Run(request, cancellation);
        if (solved is not null)
            _terminal.Print(RaiseText.FormatSolution(solved));
        return ExitCode.Done;
    }

    private SingleRaiseRequest ReadRequest(ParseResult parsed)
    {
        OutputPath? ReadPath(Option<string> option) =>
            parsed.GetValue(option) is { } path ? new OutputPath(path, option.Name) : null;

        return new SingleRaiseRequest(parsed.GetRequiredValue(_problem), ReadSolverOptions(parsed))
        {
            Convexity = (Convexity?)parsed.GetValue(_convexity),
            FirstConvexRing = parsed.GetValue(_rho),
            Result = ReadPath(_out),
            Certificate = ReadPath(_certificate),
            Export = ReadPath(_export),
        };
    }

    private RaiseOptions ReadSolverOptions(ParseResult parsed)
    {
        var defaults = new RaiseOptions();
        return new RaiseOptions
        {
            Engine = (Engine?)parsed.GetValue(_engine) ?? defaults.Engine,
            Backend = (MipBackend?)parsed.GetValue(_backend) ?? defaults.Backend,
            Gap = parsed.GetValue(_gap) ?? defaults.Gap,
            TimeLimit = parsed.GetValue(_timeLimit) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Threads = parsed.GetValue(_threads) ?? defaults.Threads,
        };
    }

    private static void CheckOptionsAgree(SingleRaiseRequest request, bool namesBackend)
    {
        var onlyExports = request.Export is not null && request.Certificate is null;
        if (request.Result is null && !onlyExports)
            throw new InputException("Name the file for the result with --out.");
        if (request.Export is { } export && !SingleRaiseRequest.CanExportTo(export.Path))
        {
            throw new InputException(
                $"The format of {export.Path} is not known. End the name after --export with .mps or .lp."
            );
        }
        if (request.Certificate is not null && request.Options.Engine != Engine.Fast)
        {
            throw new InputException(
                "Only the fast engine writes a certificate. Leave out --engine, or --certificate."
            );
        }
        if (namesBackend && request.Options.Engine != Engine.Mip)
            throw new InputException("--backend chooses the solver behind the mip engine. Add --engine mip.");
    }
}
