using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>What a file says about its own grid. The user's settings override it.</summary>
internal sealed record GridHints
{
    public Coordinates? Coordinates { get; init; }

    public Anchor? Anchor { get; init; }

    /// <summary>The model's axes. There are several candidates where the signs of its angles are unknown.</summary>
    public IReadOnlyList<Frame> Axes { get; init; } = [];

    /// <summary>The world position of <see cref="LocalOrigin"/>.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The model's corner, in the file's own coordinates.</summary>
    public Point3 LocalOrigin { get; init; }

    public Point3? BlockSize { get; init; }

    /// <summary>True where the positions were computed from the file's grid, so that none has been rounded.</summary>
    public bool IsExact { get; init; }

    /// <summary>The grid index of the first cell along each axis.</summary>
    public int? FirstIndex { get; init; }

    /// <summary>A key of <see cref="Units.MetresPerUnit"/>.</summary>
    public string? LengthUnit { get; init; }

    /// <summary>The indices of the columns that the file names as its coordinates; empty for none.</summary>
    public IReadOnlyList<int> PositionColumns { get; init; } = [];
}
