using System.Text.RegularExpressions;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>The names that mining packages give to positions and sizes, and how a name that the user types is matched.</summary>
internal static partial class ColumnNames
{
    /// <summary>In order of preference. A ? stands for x, y or z.</summary>
    private static readonly string[] Positions =
    [
        "?world", "world?", "?c", "centroid?", "?centroid", "?centre", "?center", "centre?", "center?", "?cen", "?cent", "?mid", "mid?",
        "?", "?m", "?ft", "?coord", "coord?", "?coordinate", "?loc", "?location", "?pos",
    ];

    private static readonly string[][] Compass =
    [
        ["east", "easting", "eastings", "eastm", "eastingm"],
        ["north", "northing", "northings", "northm", "northingm"],
        ["rl", "elev", "elevation", "rlm", "elevm", "elevationm"],
    ];

    private static readonly string[] Sizes =
        ["?inc", "dim?", "d?", "size?", "?size", "?siz", "?length", "length?", "?len", "?dim", "inc?", "delta?", "blocksize?", "?width",
            "width?"];

    private static readonly string[][] Indices =
        [["ix", "iy", "iz"], ["i", "j", "k"], ["xindex", "yindex", "zindex"], ["indexx", "indexy", "indexz"], ["xi", "yi", "zi"]];

    /// <summary>The columns that could be the coordinate on an axis, the likeliest first.</summary>
    public static int[] Position(IReadOnlyList<string> names, int axis) =>
        [.. Named(names, axis).Where(at => !IsMicromineSize(names, at))];

    /// <summary>
    /// The column of block sizes on each axis, or −1. They must be named alike, since ZINC alone is a grade and so is Dy; only a
    /// seam's thickness may stand by itself.
    /// </summary>
    public static int[] Size(IReadOnlyList<string> names)
    {
        int[] axes = [0, 1, 2];
        var sets = Sizes.Select(pattern => Array.ConvertAll(axes, axis => Matching(names, Spell([pattern], axis)).ToArray()))
            .Prepend(Array.ConvertAll(axes, axis => Named(names, axis).Where(at => IsMicromineSize(names, at)).ToArray()));
        var found = sets.Where(set => set is [[_, ..], [_, ..], _] || (set is [_, _, [var z, ..]] && Bare(names[z]) != "zinc"))
            .MaxBy(set => set.Count(columns => columns.Length > 0));
        return Array.ConvertAll(axes, axis =>
            found?[axis].OrderBy(at => Math.Abs(at - found[0].FirstOrDefault() - axis)).FirstOrDefault(-1) ?? -1);
    }

    /// <summary>Three columns of grid indices, or null.</summary>
    public static int[]? Index(IReadOnlyList<string> names) =>
        Indices.Select(set => Array.ConvertAll(set, name => Matching(names, [name]).FirstOrDefault(-1)))
            .FirstOrDefault(set => !set.Contains(-1));

    public static bool HasPositions(IReadOnlyList<string> names, ModelSettings settings) =>
        Enumerable.Range(0, 3)
            .All(axis => (settings.PositionColumns[axis] is { } given ? Find(names, given) : Position(names, axis)).Length > 0) ||
        Index(names) is not null;

    /// <summary>The columns that a typed name means: in its own spelling, or else in any case, or else with a unit after it.</summary>
    public static int[] Find(IReadOnlyList<string> names, string typed)
    {
        Func<string, bool>[] tests =
        [
            name => name == typed,
            name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase),
            name => Bare(name) is { Length: > 0 } bare && bare == Wording.Plain(typed.Normalize()),
        ];
        return tests.Select(test => Enumerable.Range(0, names.Count).Where(at => test(names[at])).ToArray())
            .FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>What stands in brackets at the end of a name, as in "Cu (%)".</summary>
    public static string UnitOf(string name) => Bracket().Match(name).Groups[1].Value;

    /// <summary>A name's letters and digits, without its unit. The X of "size(X)" is no unit.</summary>
    public static string Bare(string name) =>
        Wording.Plain(UnitOf(name).ToLowerInvariant() is "x" or "y" or "z" ? name : Bracket().Replace(name, ""));

    /// <summary>Micromine names a size after its coordinate, with an underscore before it.</summary>
    private static bool IsMicromineSize(IReadOnlyList<string> names, int at) =>
        names[at] is ['_', .. var rest] && names.Contains(rest, StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<int> Named(IReadOnlyList<string> names, int axis) =>
        Matching(names, Spell(Positions, axis).Concat(Compass[axis]));

    private static IEnumerable<string> Spell(string[] patterns, int axis) => patterns.Select(pattern => pattern.Replace('?', "xyz"[axis]));

    private static IEnumerable<int> Matching(IReadOnlyList<string> names, IEnumerable<string> wanted)
    {
        var places = Enumerable.Range(0, names.Count).ToLookup(at => Bare(names[at]));
        return wanted.SelectMany(name => places[name]);
    }

    [GeneratedRegex(@"[(\[]([^()\[\]]{0,20})[)\]]$")]
    private static partial Regex Bracket();
}
