using System.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Settings;

/// <summary>The kinds of file that a block model can be read from.</summary>
internal enum ModelFormat
{
    /// <summary>Delimited text, such as CSV.</summary>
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
    /// <summary>Easting, northing and elevation.</summary>
    World,

    /// <summary>Distances along the model's own axes, from its origin.</summary>
    Local,

    /// <summary>The numbers of a block's cell along the model's own axes.</summary>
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

/// <summary>The unit of a column that says how much of each block is ore.</summary>
internal enum OreFractionUnit
{
    Fraction,
    Percent,

    /// <summary>The ore's own volume, in the cube of the model's unit of length.</summary>
    Volume,
}

/// <summary>
/// The user's settings for a model file. A setting that is null is worked out from the file. Lengths are in the file's
/// unit.
/// </summary>
internal sealed record ModelSettings(string File)
{
    public ModelFormat? Format { get; init; }

    /// <summary>A key of <see cref="Units.MetresPerUnit"/>.</summary>
    public string? LengthUnit { get; init; }

    /// <summary>One of <see cref="Units.DensityUnits"/>, for a density column.</summary>
    public string? DensityUnit { get; init; }

    public OreFractionUnit OreFractionUnit { get; init; }

    /// <summary>True where a revenue column is per short ton.</summary>
    public bool ValuePerShortTon { get; init; }

    /// <summary>Numbers and words that mean "no value", in addition to the standard ones.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    public Encoding? Encoding { get; init; }

    /// <summary>The character between cells. A space stands for any run of spaces and tabs.</summary>
    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>The line of the column names, counted from 1.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>Names for the leading columns, in place of the file's.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>True where a row may leave out its last cells.</summary>
    public bool Ragged { get; init; }

    /// <summary>The sheet of a workbook that holds the model.</summary>
    public string? Sheet { get; init; }

    /// <summary>The element of an OMF file that holds the model.</summary>
    public string? Element { get; init; }

    /// <summary>The order of the cells in an OMF file's arrays.</summary>
    public CellOrder? CellOrder { get; init; }

    /// <summary>For each axis, the name of the coordinate column; null to recognise it by its name.</summary>
    public IReadOnlyList<string?> PositionColumns { get; init; } = [null, null, null];

    /// <summary>For each axis, the name of the block size column; null to recognise it by its name.</summary>
    public IReadOnlyList<string?> SizeColumns { get; init; } = [null, null, null];

    public Coordinates? Coordinates { get; init; }

    public Anchor? Anchor { get; init; }

    /// <summary>The grid index of the block at the origin.</summary>
    public int? FirstIndex { get; init; }

    /// <summary>True where the third index counts benches from the top, so that the origin is the top corner.</summary>
    public bool IndexDown { get; init; }

    public Point3? BlockSize { get; init; }

    /// <summary>The number of cells along each axis of a GSLIB grid.</summary>
    public Point3? Grid { get; init; }

    /// <summary>Where the corner of the model lies in the world.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The directions of the model's axes. The origin of this frame is not used.</summary>
    public Frame? Axes { get; init; }
}
