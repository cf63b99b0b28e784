namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>How much a sheet, or a file split at some separator, looks like blocks. Later values are better.</summary>
internal enum HeaderQuality
{
    /// <summary>No row has three numbers.</summary>
    NoData,

    /// <summary>There are rows of numbers, but no names of positions.</summary>
    DataOnly,

    /// <summary>There are names of positions too, but the names are not as wide as the rows.</summary>
    PositionsNamed,

    /// <summary>There are names of positions, and the names are as wide as the rows.</summary>
    Complete,
}

/// <summary>The column names of a text file or a worksheet, and the rows around them.</summary>
/// <param name="Names">A name for each column, with <c>model.columns</c> applied; empty where it has none.</param>
/// <param name="Line">The line of the names; 0 where the file has none.</param>
/// <param name="RowsAbove">The titles and comments above the names.</param>
/// <param name="RowsBelow">The first rows below the names.</param>
internal sealed record TableHeader(
    string[] Names,
    int Line,
    TextRow[] RowsAbove,
    TextRow[] RowsBelow,
    HeaderQuality Quality
)
{
    public bool HasNameRow => Line > 0;

    /// <summary>Compares by quality. Between equals, a header with a row of names is better than one without.</summary>
    public bool IsBetterThan(TableHeader other) =>
        Quality == other.Quality ? HasNameRow && !other.HasNameRow : Quality > other.Quality;
}
