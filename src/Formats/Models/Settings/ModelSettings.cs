using System.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Settings;

internal enum ModelFormat
{
    Text,
    Datamine,
    Gslib,
    Minelib,
    Omf,
    Parquet,
    Xlsx,
}

/// <summary>What a file's three position columns hold.</summary>
internal enum Coordinates
{
    World,

    /// <summary>Distances along the model's own axes.</summary>
    Local,
    Indices,
}

/// <summary>The point of a block that its coordinates give.</summary>
internal enum Anchor
{
    MinCorner,
    Centre,
    MaxCorner,
}

/// <summary>Which index of a grid changes from one array entry to the next.</summary>
internal enum CellOrder
{
    UFastest,
    WFastest,
}

internal enum OreFractionUnit
{
    Fraction,
    Percent,

    /// <summary>The ore's own volume, in the cube of the model's unit of length.</summary>
    Volume,
}

/// <summary>
/// What the user says about a model file. Whatever is null is worked out from the file. Lengths are in the file's unit.
/// </summary>
internal sealed record ModelSettings(string File)
{
    public ModelFormat? Format { get; init; }

    /// <summary>A key of <see cref="Units.Metres"/>.</summary>
    public string? LengthUnit { get; init; }

    /// <summary>One of <see cref="Units.Densities"/>, for a density column.</summary>
    public string? DensityUnit { get; init; }

    public OreFractionUnit OreFractionUnit { get; init; }

    /// <summary>True where a revenue column is per short ton.</summary>
    public bool ValuePerShortTon { get; init; }

    /// <summary>Numbers and words that mean "no value", beside the usual ones.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    public Encoding? Encoding { get; init; }

    /// <summary>A space stands for any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>The line of the column names, from 1.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>Names for the leading columns, in place of the file's.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>True where a row may leave out its last cells.</summary>
    public bool Ragged { get; init; }

    public string? Sheet { get; init; }

    public string? Element { get; init; }

    public CellOrder? CellOrder { get; init; }

    /// <summary>A name or null for each axis.</summary>
    public IReadOnlyList<string?> PositionColumns { get; init; } = [null, null, null];

    /// <summary>A name or null for each axis.</summary>
    public IReadOnlyList<string?> SizeColumns { get; init; } = [null, null, null];

    public Coordinates? Coordinates { get; init; }

    public Anchor? Anchor { get; init; }

    public int? FirstIndex { get; init; }

    /// <summary>True where the third index counts benches from the top, so that the origin is the top corner.</summary>
    public bool IndexDown { get; init; }

    public Point3? BlockSize { get; init; }

    /// <summary>The number of cells along each axis of a GSLIB grid.</summary>
    public Point3? Grid { get; init; }

    /// <summary>Where the corner of the model lies in the world.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The model's axes, about the world's origin.</summary>
    public Frame? Axes { get; init; }
}
