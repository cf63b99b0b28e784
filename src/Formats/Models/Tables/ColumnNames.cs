using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// The names that mining packages give to positions and sizes, and how a name that the user types is matched.
/// </summary>
internal static partial class ColumnNames
{
    /// <summary>In order of preference. A ? stands for x, y or z.</summary>
    private static readonly string[] Positions =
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

    private static readonly string[][] Compass =
    [
        ["east", "easting", "eastings", "eastm", "eastingm"],
        ["north", "northing", "northings", "northm", "northingm"],
        ["rl", "elev", "elevation", "rlm", "elevm", "elevationm"],
    ];

    private static readonly string[] Sizes =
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

    private static readonly string[][] Indices =
    [
        ["ix", "iy", "iz"],
        ["i", "j", "k"],
        ["xindex", "yindex", "zindex"],
        ["indexx", "indexy", "indexz"],
        ["xi", "yi", "zi"],
    ];

    /// <summary>Each stands before or after the name of an axis.</summary>
    private static readonly (string Lower, string Upper)[] Ends =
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

    /// <summary>One row of names is matched dozens of times, and is never changed meanwhile.</summary>
    private static readonly ConditionalWeakTable<IReadOnlyList<string>, Spellings> Lookups = [];

    private static readonly string[] Volumes = ["volume", "vol", "blockvolume", "blockvol", "blkvol", "volumen"];

    /// <summary>The columns that could be the coordinate on an axis, the likeliest first.</summary>
    public static int[] Position(IReadOnlyList<string> names, int axis) =>
        [.. Named(names, axis).Where(at => !IsMicromineSize(names, at))];

    /// <summary>
    /// The column of block sizes on each axis, or −1. They must be named alike, since ZINC alone is a grade and so is
    /// Dy; only a seam's thickness may stand by itself.
    /// </summary>
    public static int[] Size(IReadOnlyList<string> names)
    {
        int[] axes = [0, 1, 2];
        var sets = Sizes
            .Select(pattern => Array.ConvertAll(axes, axis => Matching(names, Spell([pattern], axis))))
            .Prepend(
                Array.ConvertAll(axes, axis => Named(names, axis).Where(at => IsMicromineSize(names, at)).ToArray())
            );
        var found = sets.Where(set =>
                set is [[_, ..], [_, ..], _] || (set is [_, _, [var z, ..]] && Bare(names[z]) != "zinc")
            )
            .MaxBy(set => set.Count(columns => columns.Length > 0));
        return Array.ConvertAll(axes, axis =>
            found?[axis].OrderBy(at => Math.Abs(at - found[0].FirstOrDefault() - axis)).FirstOrDefault(-1) ?? -1
        );
    }

    /// <summary>Three columns of grid indices, or null.</summary>
    public static int[]? Index(IReadOnlyList<string> names) =>
        Indices
            .Select(set => Array.ConvertAll(set, name => Matching(names, [name]).FirstOrDefault(-1)))
            .FirstOrDefault(set => !set.Contains(-1));

    /// <summary>The columns of each block's least and greatest coordinate on each axis, or null.</summary>
    public static (int Lower, int Upper)?[] Extents(IReadOnlyList<string> names)
    {
        var places = Lookups.GetValue(names, Spellings.Of).ByStem;
        (int, int)? Along(int axis) =>
            (
                from word in Compass[axis].Prepend($"{"xyz"[axis]}")
                from ends in Ends
                from lower in places[word + ends.Lower].Concat(places[ends.Lower + word])
                from upper in places[word + ends.Upper].Concat(places[ends.Upper + word])
                select ((int, int)?)(lower, upper)
            ).FirstOrDefault();
        return [Along(0), Along(1), Along(2)];
    }

    /// <summary>The column of each block's volume, or null.</summary>
    public static int? Volume(IReadOnlyList<string> names) =>
        Matching(names, Volumes.SelectMany(name => (string[])[name, name + "m3", name + "ft3"]))
            .Cast<int?>()
            .FirstOrDefault();

    public static bool HasPositions(IReadOnlyList<string> names, ModelSettings settings) =>
        names.Count >= 3
        && (Enumerable.Range(0, 3).All(axis => HasPosition(names, axis, settings)) || Index(names) is not null);

    /// <summary>
    /// The unit in the name of a position or a size, as in "X (ft)" or "east_usft"; empty where it has none.
    /// </summary>
    public static string LengthUnitOf(string name) => NoUnit().IsMatch(UnitOf(name)) ? "" : SplitUnit(name).Unit;

    /// <summary>
    /// The columns that a typed name means: in its own spelling, or else in any case, or else with a unit after it.
    /// </summary>
    public static int[] Find(IReadOnlyList<string> names, string typed)
    {
        Func<string, bool>[] tests =
        [
            name => name == typed,
            name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase),
            name => Bare(name) is { Length: > 0 } bare && bare == Wording.Plain(typed.Normalize()),
        ];
        return tests
            .Select(test => Enumerable.Range(0, names.Count).Where(at => test(names[at])).ToArray())
            .FirstOrDefault(found => found.Length > 0, []);
    }

    /// <summary>What stands in brackets at the end of a name, as in "Cu (%)".</summary>
    public static string UnitOf(string name) => Bracket().Match(name).Groups[1].Value;

    /// <summary>A name's letters and digits, without its unit. The X of "size(X)" is no unit.</summary>
    public static string Bare(string name) =>
        Wording.Plain(UnitOf(name).ToLowerInvariant() is "x" or "y" or "z" ? name : Bracket().Replace(name, ""));

    /// <summary>As <see cref="Bare"/> and <see cref="UnitOf"/>, but a unit of length needs no brackets.</summary>
    private static (string Stem, string Unit) SplitUnit(string name)
    {
        const int LongestUnit = 40;
        if (UnitOf(name).Length == 0)
        {
            for (var at = Math.Max(1, name.Length - LongestUnit); at < name.Length; at++)
            {
                var isBreak = !char.IsLetterOrDigit(name[at - 1]) || AxisName().IsMatch(name.AsSpan(0, at));
                if (isBreak && LengthWords.Parse(name[at..]) != StatedLength.Unknown)
                    return (Bare(name[..at]), name[at..].TrimStart('_', ' ', ',', '/'));
            }
        }
        return (Bare(name), UnitOf(name));
    }

    private static bool HasPosition(IReadOnlyList<string> names, int axis, ModelSettings settings) =>
        settings.PositionColumns[axis] is { } given
            ? Find(names, given).Length > 0
            : Position(names, axis).Length > 0 || Extents(names)[axis] is not null;

    /// <summary>Micromine names a size after its coordinate, with an underscore before it.</summary>
    private static bool IsMicromineSize(IReadOnlyList<string> names, int at) =>
        names[at] is ['_', .. var rest] && names.Contains(rest, StringComparer.OrdinalIgnoreCase);

    private static int[] Named(IReadOnlyList<string> names, int axis) =>
        Matching(names, Spell(Positions, axis).Concat(Compass[axis]));

    private static IEnumerable<string> Spell(string[] patterns, int axis) =>
        patterns.Select(pattern => pattern.Replace('?', "xyz"[axis]));

    /// <summary>The columns with these names, or else those that have one of them before a unit of length.</summary>
    private static int[] Matching(IReadOnlyList<string> names, IEnumerable<string> wanted)
    {
        var (bare, stems) = Lookups.GetValue(names, Spellings.Of);
        int[] found = [.. wanted.SelectMany(name => bare[name])];
        return found.Length > 0 ? found : [.. wanted.SelectMany(name => stems[name])];
    }

    /// <summary>Brackets may hold one more pair, as in "X (feet (US))".</summary>
    [GeneratedRegex(@"[(\[]((?:[^()\[\]]|\([^()\[\]]{0,20}\)){0,40})[)\]]$")]
    private static partial Regex Bracket();

    [GeneratedRegex("^([xyz]c?|east(ing)?|north(ing)?|elev(ation)?|rl)$", RegexOptions.IgnoreCase)]
    private static partial Regex AxisName();

    /// <summary>
    /// What else stands in brackets after a coordinate: its axis, its grid or its point of the block.
    /// </summary>
    [GeneratedRegex(
        @"^\s*([xyzen]|rl|east(ing)?|north(ing)?|elev(ation)?|local|world|(mine ?)?grid|mine|cent(re|er|roid)|"
            + @"a?m?sl|ahd|(utm|mga|amg|gda|wgs)[\w -]*)\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex NoUnit();

    /// <summary>The columns by their <see cref="Bare"/> names, and by those without a unit of length.</summary>
    private sealed record Spellings(ILookup<string, int> ByBareName, ILookup<string, int> ByStem)
    {
        public static Spellings Of(IReadOnlyList<string> names)
        {
            var columns = Enumerable.Range(0, names.Count);
            return new Spellings(
                columns.ToLookup(at => Bare(names[at])),
                columns.ToLookup(at => SplitUnit(names[at]).Stem)
            );
        }
    }
}
