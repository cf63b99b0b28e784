using StopeGrid.Formats.Models.Settings;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>The indices of the columns of lower and upper extents along one axis.</summary>
internal sealed record ExtentIndices(int Lower, int Upper);

/// <summary>
/// Recognises the names that mining packages give to the columns of positions, sizes, grid indices and extents. The
/// names here are spelt as <see cref="ColumnNames.BareName"/> gives them. In a pattern, a ? stands for x, y or z.
/// </summary>
internal static class GeometryNames
{
    private static readonly int[] Axes = [0, 1, 2];

    /// <summary>The names of coordinates, in order of preference.</summary>
    private static readonly string[] CoordinatePatterns =
    [
        "?world",
        "world?",
        "?c",
        "centroid?",
        "?centroid",
        "?centre",
        "?center",
        "centre?",
        "center?",
        "?cen",
        "?cent",
        "?mid",
        "mid?",
        "?",
        "?m",
        "?ft",
        "?coord",
        "coord?",
        "?coordinate",
        "?loc",
        "?location",
        "?pos",
    ];

    /// <summary>For each axis, the surveyor's names of its coordinate. They rank after the patterns.</summary>
    private static readonly string[][] CompassNames =
    [
        ["east", "easting", "eastings", "eastm", "eastingm"],
        ["north", "northing", "northings", "northm", "northingm"],
        ["rl", "elev", "elevation", "rlm", "elevm", "elevationm"],
    ];

    /// <summary>The names of block sizes, in order of preference.</summary>
    private static readonly string[] SizePatterns =
    [
        "?inc",
        "dim?",
        "d?",
        "size?",
        "?size",
        "?siz",
        "?length",
        "length?",
        "?len",
        "?dim",
        "inc?",
        "delta?",
        "blocksize?",
        "?width",
        "width?",
    ];

    private static readonly string[][] GridIndexNames =
    [
        ["ix", "iy", "iz"],
        ["i", "j", "k"],
        ["xindex", "yindex", "zindex"],
        ["indexx", "indexy", "indexz"],
        ["xi", "yi", "zi"],
    ];

    /// <summary>The words for the two ends of an extent. Each stands before or after the name of an axis.</summary>
    private static readonly (string Lower, string Upper)[] ExtentWords =
    [
        ("lower", "upper"),
        ("min", "max"),
        ("minimum", "maximum"),
        ("low", "high"),
        ("lo", "hi"),
        ("from", "to"),
        ("start", "end"),
        ("bottom", "top"),
        ("bot", "top"),
        ("base", "top"),
    ];

    /// <summary>True where the names include a position on every axis, or three grid indices.</summary>
    public static bool HasPositions(IReadOnlyList<string> names, ModelSettings settings) =>
        names.Count >= 3
        && (Axes.All(axis => HasPosition(names, axis, settings)) || FindGridIndices(names) is not null);

    /// <summary>The indices of the columns that could be the coordinate on an axis, the likeliest first.</summary>
    public static int[] FindCoordinates(IReadOnlyList<string> names, int axis) =>
        Array.FindAll(NamedAsCoordinate(names, axis), index => !IsMicromineSize(names, index));

    /// <summary>The index of the column of block sizes on each axis, or −1. All three follow one pattern.</summary>
    public static int[] FindSizes(IReadOnlyList<string> names)
    {
        // A set holds, for each axis, the columns that follow one pattern.
        List<int[][]> sets = [Array.ConvertAll(Axes, axis => MicromineSizes(names, axis))];
        foreach (var pattern in SizePatterns)
            sets.Add(Array.ConvertAll(Axes, axis => ColumnNames.FindStandard(names, [Expand(pattern, axis)])));
        var best = sets.Where(set => AreSizes(names, set)).MaxBy(set => set.Count(columns => columns.Length > 0));
        if (best is null)
            return [-1, -1, -1];

        // Of columns that are named alike, such as Dy and dY, take the one nearest to its place after the X size.
        var xSize = best[0].FirstOrDefault();
        return Array.ConvertAll(Axes, axis => Nearest(best[axis], xSize + axis));

        static int Nearest(int[] indices, int expected) =>
            indices.Length == 0 ? -1 : indices.MinBy(index => Math.Abs(index - expected));
    }

    /// <summary>The indices of the three columns that hold grid indices, or null.</summary>
    public static int[]? FindGridIndices(IReadOnlyList<string> names)
    {
        foreach (var set in GridIndexNames)
        {
            var indices = Array.ConvertAll(set, name => ColumnNames.FindStandard(names, [name]).FirstOrDefault(-1));
            if (!indices.Contains(-1))
                return indices;
        }
        return null;
    }

    /// <summary>For each axis, the columns of each block's minimum and maximum coordinate, or null.</summary>
    public static ExtentIndices?[] FindExtents(IReadOnlyList<string> names) =>
        Array.ConvertAll(Axes, axis => FindExtent(names, axis));

    private static ExtentIndices? FindExtent(IReadOnlyList<string> names, int axis)
    {
        var byStem = ColumnNames.IndexByStem(names);
        foreach (var axisName in CompassNames[axis].Prepend(Expand("?", axis)))
        {
            foreach (var words in ExtentWords)
            {
                var lower = FindEnd(axisName, words.Lower);
                if (lower < 0)
                    continue;
                var upper = FindEnd(axisName, words.Upper);
                if (upper >= 0)
                    return new ExtentIndices(lower, upper);
            }
        }
        return null;

        int FindEnd(string axisName, string word) =>
            byStem[axisName + word].Concat(byStem[word + axisName]).FirstOrDefault(-1);
    }

    private static bool HasPosition(IReadOnlyList<string> names, int axis, ModelSettings settings)
    {
        if (settings.PositionColumns[axis] is { } name)
            return ColumnNames.Find(names, name).Length > 0;
        return FindCoordinates(names, axis).Length > 0 || FindExtent(names, axis) is not null;
    }

    /// <summary>
    /// One column alone may be a grade: Dy is dysprosium, and ZINC is zinc. So sizes need both X and Y, except that a
    /// Z size may stand alone as the thickness of a seam.
    /// </summary>
    private static bool AreSizes(IReadOnlyList<string> names, int[][] set)
    {
        var hasXAndY = set[0].Length > 0 && set[1].Length > 0;
        var hasThickness = set[2].Length > 0 && ColumnNames.BareName(names[set[2][0]]) != "zinc";
        return hasXAndY || hasThickness;
    }

    private static int[] MicromineSizes(IReadOnlyList<string> names, int axis) =>
        Array.FindAll(NamedAsCoordinate(names, axis), index => IsMicromineSize(names, index));

    /// <summary>Micromine names a size after its coordinate, with an underscore before it: EAST and _EAST.</summary>
    private static bool IsMicromineSize(IReadOnlyList<string> names, int index) =>
        names[index] is ['_', .. var coordinate] && names.Contains(coordinate, StringComparer.OrdinalIgnoreCase);

    private static int[] NamedAsCoordinate(IReadOnlyList<string> names, int axis)
    {
        var standardNames = CoordinatePatterns.Select(pattern => Expand(pattern, axis)).Concat(CompassNames[axis]);
        return ColumnNames.FindStandard(names, standardNames);
    }

    private static string Expand(string pattern, int axis) => pattern.Replace('?', "xyz"[axis]);
}
