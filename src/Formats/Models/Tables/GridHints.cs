using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>What a file says of its own grid. The user's settings outrank it.</summary>
internal sealed record GridHints
{
    public Coordinates? Coordinates { get; init; }

    public Anchor? Anchor { get; init; }

    /// <summary>The model's axes; several where the signs of the file's angles are not known.</summary>
    public IReadOnlyList<Frame> Axes { get; init; } = [];

    /// <summary>The world position of <see cref="LocalOrigin"/>.</summary>
    public Point3? Origin { get; init; }

    public Point3 LocalOrigin { get; init; }

    public Point3? BlockSize { get; init; }

    /// <summary>True where the positions were computed from the file's grid, so that none has been rounded.</summary>
    public bool IsExact { get; init; }

    public int? FirstIndex { get; init; }

    /// <summary>A key of <see cref="Units.Metres"/>.</summary>
    public string? LengthUnit { get; init; }

    /// <summary>The columns that the file names as its coordinates; empty where it names none.</summary>
    public IReadOnlyList<int> PositionColumns { get; init; } = [];
}
