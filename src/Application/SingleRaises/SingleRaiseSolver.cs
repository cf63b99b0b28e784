using StopeGrid.Application.Results;
using StopeGrid.Formats.Raises;
using StopeGrid.Formats.Results;
using StopeGrid.Solver;
using StopeGrid.Solver.Mip;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Application.SingleRaises;

/// <summary>The best value and bound of a raise that is still being solved.</summary>
internal readonly record struct RaiseProgress(long Value, long Bound, TimeSpan Elapsed);

/// <summary>The solution of one raise.</summary>
/// <param name="SolveTime">The solver's time alone, without reading and writing.</param>
internal sealed record SolvedRaise(RaiseSolution Solution, TimeSpan SolveTime);

/// <summary>The use case of finding the best stope round one raise, from a file of cell values.</summary>
/// <param name="progress">Is called often, on the solver's thread, by the fast engine only.</param>
internal sealed class SingleRaiseSolver(IMessageSink messages, IProgress<RaiseProgress> progress, TimeProvider clock)
{
    /// <summary>Writes the files that are asked for. Returns null where the request is only for an export.</summary>
    public SolvedRaise? Run(SingleRaiseRequest request, CancellationToken cancellation)
    {
        var files = LooseFiles.Check(request.ProblemFile, request.Result, request.Certificate, request.Export);
        var problem = ProblemFile.Read(request.ProblemFile, messages.Warn).ToRaiseProblem() with
        {
            Convexity = request.Convexity ?? Convexity.Vertical,
            FirstConvexRing = request.FirstConvexRing ?? 0,
        };
        if (FindConvexityWarning(request, problem) is { } warning)
            messages.Warn(warning);

        if (request.Export is { } export)
            files.Write(CreateExport(export.Path, problem, cancellation), cancellation);
        if (request.Result is not { } result)
            return null;

        Certificate? certificate = null;
        var start = clock.GetTimestamp();
        void ReportProgress(long value, long bound) =>
            progress.Report(new RaiseProgress(value, bound, clock.GetElapsedTime(start)));
        void KeepCertificate(Certificate given) => certificate = given;

        // A certificate costs time, and is made only where something receives it.
        var watch = new SolveCallbacks(ReportProgress, request.Certificate is null ? null : KeepCertificate);
        var solution = RaiseSolver.Solve(problem, request.Options, watch, cancellation);
        var solveTime = clock.GetElapsedTime(start);

        if (request.Certificate is not null && certificate is not null)
            files.Write(CreateCertificateFile(request.Certificate.Path, problem, solution, certificate), cancellation);
        var resultFile = new OutputFile(result.Path, stream => ResultFile.Write(stream, solution, solveTime));
        files.Write(resultFile, cancellation);
        return new SolvedRaise(solution, solveTime);
    }

    private static string? FindConvexityWarning(SingleRaiseRequest request, RaiseProblem problem)
    {
        if (problem.Convexity == Convexity.None)
            return null;

        var asksForConvexity = request.Convexity is not null || request.FirstConvexRing is not null;
        if (request.Options.Engine == Engine.Flow && asksForConvexity)
            return "The flow engine ignores convexity.";
        if (problem.FirstConvexRing >= problem.Rings)
        {
            return $"There are only {problem.Rings} rings, "
                + $"so with --rho {problem.FirstConvexRing} convexity holds nowhere.";
        }
        if (problem.Convexity == Convexity.Rings)
            return "Convexity round the rings also forbids an oblong stope that is centred on its raise.";
        return null;
    }

    private static OutputFile CreateExport(string path, RaiseProblem problem, CancellationToken cancellation)
    {
        var isMps = SingleRaiseRequest.IsMpsFile(path);
        return OutputFile.Text(path, writer => ProgrammeExport.Write(writer, problem, isMps, cancellation));
    }

    private static OutputFile CreateCertificateFile(
        string path,
        RaiseProblem problem,
        RaiseSolution solution,
        Certificate certificate
    )
    {
        var content = new CertificateFile(
            CertificateFile.CurrentFormat,
            problem.Convexity,
            problem.FirstConvexRing,
            solution.Value,
            solution.Reach,
            certificate
        );
        return new OutputFile(path, content.Write);
    }
}
