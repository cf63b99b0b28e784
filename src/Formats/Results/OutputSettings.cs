using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Results;

/// <summary>Which result files to write, and how. It is plain data, and names no path.</summary>
internal sealed record OutputSettings
{
    /// <summary>The formats that are written only on request.</summary>
    public static readonly IReadOnlyList<string> ExtraFormats = ["stl", "omf", "surpac", "lines", "xlsx"];

    /// <summary>Those of <see cref="ExtraFormats"/> to write beside the standard files.</summary>
    public IReadOnlyList<string> Formats { get; init; } = [];

    /// <summary>True to write each stope in the DXF as one polyface mesh, instead of separate faces.</summary>
    public bool Polyface { get; init; }

    /// <summary>What is subtracted from the coordinates in the STL; null for a round point near the stopes.</summary>
    public Point3? StlOrigin { get; init; }

    /// <summary>
    /// The length unit of the model's file. Where it is not metres, every file of geometry is written in that unit too.
    /// </summary>
    public string ModelUnit { get; init; } = "m";
}
