using StopeGrid.Application.SingleRaises;
using StopeGrid.Formats.Raises;
using StopeGrid.Mining.Validation;
using StopeGrid.Solver;

namespace StopeGrid.Client.Printing;

/// <summary>The lines that <c>raise</c> and <c>raise-check</c> print.</summary>
internal static class RaiseText
{
    public static string FormatProgress(RaiseProgress progress) =>
        $"{FormatGap(progress.Value, progress.Bound)} after {progress.Elapsed.TotalSeconds:F0} s";

    public static string FormatSolution(SolvedRaise solved)
    {
        var (solution, solveTime) = solved;
        var reason = ResultFile.Describe(solution.Reason);
        return $"{FormatGap(solution.Value, solution.Bound)}: {reason} in {solveTime.TotalSeconds:F3} s";
    }

    public static string FormatCheck(CheckedCertificate check)
    {
        var (file, error) = check;
        if (error is not null)
            return $"Not confirmed: {error}.";

        var convexity = file.Convexity switch
        {
            Convexity.None => "no",
            Convexity.Vertical => "vertical",
            _ => "vertical and ring",
        };
        var beyond = file.Rho > 0 ? $" beyond {Wording.Count(file.Rho, "ring")}" : "";
        return $"{FormatGap(file.Value, file.Certificate.Bound)}: confirmed, with {convexity} convexity{beyond}";
    }

    private static string FormatGap(long value, long bound)
    {
        var gapPercent = 100.0 * (bound - value) / Math.Max(1, value);
        return $"Value {value:N0}, bound {bound:N0}, gap {gapPercent:0.######}%";
    }
}
