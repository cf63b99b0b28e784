namespace StopeGrid.Formats.Models.Attributes;

/// <summary>What a column is read as. This decides how it is checked, and whether it may be negative.</summary>
internal enum ColumnUse
{
    Grade,
    Revenue,
    Density,
    OreFraction,
    RockProperty,

    /// <summary>A column that marks zones, or by which a report is split.</summary>
    Other,
}

/// <summary>A column as the user names it, and what it is read as.</summary>
internal readonly record struct UsedColumn(string Name, ColumnUse Use);

internal static class ColumnUseExtensions
{
    /// <summary>The noun for a use in messages.</summary>
    public static string ToNoun(this ColumnUse use) =>
        use switch
        {
            ColumnUse.Grade => "grade",
            ColumnUse.Revenue => "revenue",
            ColumnUse.Density => "density",
            ColumnUse.OreFraction => "ore fraction",
            ColumnUse.RockProperty => "rock property",
            _ => "other",
        };
}
