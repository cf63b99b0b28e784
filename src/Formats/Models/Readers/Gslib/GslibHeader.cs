using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Gslib;

/// <summary>What the lines above a GSLIB file's rows say. Whatever they do not say is null or empty.</summary>
internal sealed record GslibHeader
{
    public string Title { get; init; } = "";

    public string[] Names { get; init; } = [];

    /// <summary>The number of the header's last line. The rows start after it.</summary>
    public int LastLine { get; init; }

    /// <summary>The number of cells along each axis.</summary>
    public Point3? CellCounts { get; init; }

    /// <summary>The minimum corner of the first cell.</summary>
    public Point3? Corner { get; init; }

    public Point3? CellSize { get; init; }

    /// <summary>The number of realisations that the header claims.</summary>
    public double? Realisations { get; init; }

    /// <summary>True where the header says that the rows are a grid, whatever its columns are named.</summary>
    public bool IsGrid { get; init; }

    /// <summary>The names of the columns that the header says are the coordinates.</summary>
    public string[] CoordinateNames { get; init; } = [];
}
