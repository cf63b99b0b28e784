using StopeGrid.Application.Results;
using StopeGrid.Solver;

namespace StopeGrid.Application.SingleRaises;

/// <summary>A file of cell values round one raise, and what to do with it.</summary>
internal sealed record SingleRaiseRequest(string ProblemFile, RaiseOptions Options)
{
    /// <summary>Which hollows are forbidden; null where the user did not say, which means vertical.</summary>
    public Convexity? Convexity { get; init; }

    /// <summary>The first ring in which convexity holds; null where the user did not say, which means 0.</summary>
    public int? FirstConvexRing { get; init; }

    /// <summary>The file for the solution; null to solve nothing.</summary>
    public OutputPath? Result { get; init; }

    /// <summary>The file for the fast engine's evidence for its bound; null for none.</summary>
    public OutputPath? Certificate { get; init; }

    /// <summary>
    /// The file for the integer programme, with a name that <see cref="CanExportTo"/>; null for none.
    /// </summary>
    public OutputPath? Export { get; init; }

    /// <summary>True for the name of an MPS or LP file.</summary>
    public static bool CanExportTo(string path) =>
        IsMpsFile(path) || path.EndsWith(".lp", StringComparison.OrdinalIgnoreCase);

    public static bool IsMpsFile(string path) => path.EndsWith(".mps", StringComparison.OrdinalIgnoreCase);
}
