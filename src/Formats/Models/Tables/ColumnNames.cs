using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// Separates the name of a column from its unit, and finds columns by name. A bare name has no case, punctuation or
/// unit in brackets: "Cu (%)" is "cu". A stem also has no unit of length outside brackets: "East_ft" is "east".
/// </summary>
internal static partial class ColumnNames
{
    /// <summary>Limits the search for a unit at the end of a long name.</summary>
    private const int MaxUnitLength = 40;

    private static readonly string[] VolumeNames = ["volume", "vol", "blockvolume", "blockvol", "blkvol", "volumen"];

    /// <summary>A cache, since one list of names is searched dozens of times and is never changed.</summary>
    private static readonly ConditionalWeakTable<IReadOnlyList<string>, NameIndex> Indexes = [];

    /// <summary>
    /// The indices of the columns that a name typed by the user means. The exact spelling is tried first, then any
    /// case, and then the bare name.
    /// </summary>
    public static int[] Find(IReadOnlyList<string> names, string typed)
    {
        Func<string, bool>[] tests =
        [
            name => name == typed,
            name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase),
            name => BareName(name) is { Length: > 0 } bare && bare == Wording.LettersAndDigits(typed.Normalize()),
        ];
        foreach (var test in tests)
        {
            int[] matches = [.. Enumerable.Range(0, names.Count).Where(index => test(names[index]))];
            if (matches.Length > 0)
                return matches;
        }
        return [];
    }

    /// <summary>
    /// The indices of the columns whose bare names are among some standard names, in the order of the standard names.
    /// If there are none, stems are compared instead.
    /// </summary>
    public static int[] FindStandard(IReadOnlyList<string> names, IEnumerable<string> standardNames)
    {
        var index = Indexes.GetValue(names, NameIndex.Build);
        int[] matches = [.. standardNames.SelectMany(name => index.ByBareName[name])];
        return matches.Length > 0 ? matches : [.. standardNames.SelectMany(name => index.ByStem[name])];
    }

    /// <summary>The indices of the columns, by their stems.</summary>
    public static ILookup<string, int> IndexByStem(IReadOnlyList<string> names) =>
        Indexes.GetValue(names, NameIndex.Build).ByStem;

    /// <summary>The index of the column of each block's volume, or null.</summary>
    public static int? FindVolume(IReadOnlyList<string> names)
    {
        var matches = FindStandard(names, VolumeNames.SelectMany(name => new[] { name, name + "m3", name + "ft3" }));
        return matches.Length > 0 ? matches[0] : null;
    }

    /// <summary>Replaces the leading names by new ones. Any new names past the last column are ignored.</summary>
    public static string[] Rename(IEnumerable<string> names, IReadOnlyList<string> newNames) =>
        [.. names.Select((name, index) => newNames.ElementAtOrDefault(index) ?? name)];

    /// <summary>A name's letters and digits in lower case, without a unit in brackets.</summary>
    public static string BareName(string name)
    {
        // The X of "size(X)" is part of the name.
        var endsWithAxis = TextInBrackets(name).ToLowerInvariant() is "x" or "y" or "z";
        return Wording.LettersAndDigits(endsWithAxis ? name : FinalBrackets().Replace(name, ""));
    }

    /// <summary>
    /// The unit in the name of a position or a size, as in "X (ft)" or "east_usft"; empty where it has none.
    /// </summary>
    public static string LengthUnitOf(string name) =>
        CoordinateQualifier().IsMatch(TextInBrackets(name)) ? "" : SplitUnit(name).Unit;

    /// <summary>What stands in brackets at the end of a name, as in "Cu (%)"; empty where there are none.</summary>
    private static string TextInBrackets(string name) => FinalBrackets().Match(name).Groups[1].Value;

    private static StemAndUnit SplitUnit(string name)
    {
        var inBrackets = TextInBrackets(name);
        if (inBrackets.Length > 0)
            return new StemAndUnit(BareName(name), inBrackets);

        // Without brackets, a unit of length follows punctuation or the name of an axis: "Elev_ft" or "Xft".
        for (var start = Math.Max(1, name.Length - MaxUnitLength); start < name.Length; start++)
        {
            var canStartUnit = !char.IsLetterOrDigit(name[start - 1]) || AxisName().IsMatch(name.AsSpan(0, start));
            if (canStartUnit && LengthWords.Parse(name[start..]) != StatedLength.Unknown)
                return new StemAndUnit(BareName(name[..start]), name[start..].TrimStart('_', ' ', ',', '/'));
        }
        return new StemAndUnit(BareName(name), "");
    }

    /// <summary>Round or square brackets at the end. They may hold one more pair, as in "X (feet (US))".</summary>
    [GeneratedRegex(@"[(\[]((?:[^()\[\]]|\([^()\[\]]{0,20}\)){0,40})[)\]]$")]
    private static partial Regex FinalBrackets();

    [GeneratedRegex("^([xyz]c?|east(ing)?|north(ing)?|elev(ation)?|rl)$", RegexOptions.IgnoreCase)]
    private static partial Regex AxisName();

    /// <summary>
    /// What may stand in brackets after a coordinate and is not a unit: its axis, its map grid or datum, or the point
    /// of the block that it gives.
    /// </summary>
    [GeneratedRegex(
        @"^\s*([xyzen]|rl|east(ing)?|north(ing)?|elev(ation)?|local|world|(mine ?)?grid|mine|cent(re|er|roid)|"
            + @"a?m?sl|ahd|(utm|mga|amg|gda|wgs)[\w -]*)\s*$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CoordinateQualifier();

    private readonly record struct StemAndUnit(string Stem, string Unit);

    /// <summary>The indices of a table's columns, by their bare names and by their stems.</summary>
    private sealed record NameIndex(ILookup<string, int> ByBareName, ILookup<string, int> ByStem)
    {
        public static NameIndex Build(IReadOnlyList<string> names)
        {
            var indices = Enumerable.Range(0, names.Count);
            return new NameIndex(
                indices.ToLookup(index => BareName(names[index])),
                indices.ToLookup(index => SplitUnit(names[index]).Stem)
            );
        }
    }
}
