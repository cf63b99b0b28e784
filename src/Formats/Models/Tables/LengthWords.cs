using System.Text.RegularExpressions;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>What a file's word for its unit of length means.</summary>
internal enum StatedLength
{
    Unknown,
    Metre,

    /// <summary>Either kind of foot: the word does not say which.</summary>
    Foot,
    InternationalFoot,
    SurveyFoot,

    /// <summary>A unit that no model can be read in, such as kilometres or Clarke's foot.</summary>
    Unsupported,
}

/// <summary>Recognises the ways in which people and programs spell units of length.</summary>
internal static partial class LengthWords
{
    /// <param name="text">A unit and nothing else, such as "m", "ftUS" or "U.S. Survey Feet".</param>
    public static StatedLength Parse(string text)
    {
        var plain = Wording.LettersAndDigits(text);
        if (Metre().IsMatch(plain))
            return StatedLength.Metre;
        if (UnsupportedUnit().IsMatch(plain))
            return StatedLength.Unsupported;
        if (plain == "usf")
            return StatedLength.SurveyFoot;
        var foot = Foot().Match(plain);
        if (!foot.Success)
            return StatedLength.Unknown;
        var qualifier = plain.Remove(foot.Index, foot.Length);
        return qualifier switch
        {
            "" or "in" or "decimal" or "asl" or "amsl" => StatedLength.Foot,
            "i" or "int" or "intl" or "international" or "imperial" => StatedLength.InternationalFoot,
            _ when SurveyQualifier().IsMatch(qualifier) => StatedLength.SurveyFoot,
            _ when HistoricalQualifier().IsMatch(qualifier) => StatedLength.Unsupported,
            _ => StatedLength.Unknown,
        };
    }

    /// <summary>The unit in the name, WKT or PROJ string of a coordinate system; null where there is none.</summary>
    public static string? InCoordinateSystem(string text)
    {
        // WKT gives the ellipsoid in metres whatever the axes are in, so a foot anywhere decides the unit.
        string[] units = [.. CoordinateSystemUnit().Matches(text).Select(match => match.Groups["unit"].Value)];
        return units.LastOrDefault(unit => Foot().IsMatch(Wording.LettersAndDigits(unit)))
            ?? units.LastOrDefault(unit => Parse(unit) != StatedLength.Unknown);
    }

    /// <summary>The unit that a title or comment states, as in "# Units: feet"; null where it states none.</summary>
    public static string? InTitle(string line)
    {
        var labelled = UnitsLine().Match(line);
        if (labelled.Success)
            return labelled.Groups["unit"].Value.Trim();
        var inProse = UnitInProse().Match(line).Groups["unit"].Value.Trim();
        if (Parse(inProse) != StatedLength.Unknown)
            return inProse;

        // "Feet" elsewhere in a title may measure anything, such as composites. Survey feet measure only the grid.
        var surveyFoot = SurveyFootInProse().Match(line);
        return surveyFoot.Success ? surveyFoot.Value : null;
    }

    [GeneratedRegex("^(in)?(m|m[eè]tres?|meters?|metros?|metri|mtrs?|metric|м)(e|n|rl|asl|amsl|ahd)?$")]
    private static partial Regex Metre();

    [GeneratedRegex(
        "^([kcm]m|(kilo|centi|milli)met(er|re)s?|inch(es)?|yds?|yards?|miles?|chains?|links?|deg(rees?)?)$"
    )]
    private static partial Regex UnsupportedUnit();

    [GeneratedRegex("feet|foot|ft|pieds?|pies|fuss|fuß")]
    private static partial Regex Foot();

    [GeneratedRegex("^(in)?(us|usa|unitedstates|american|survey|surv|s){1,3}$")]
    private static partial Regex SurveyQualifier();

    [GeneratedRegex("clarke|indian|british|sears|goldcoast")]
    private static partial Regex HistoricalQualifier();

    /// <summary>WKT's UNIT["metre"], PROJ's +units=m, or brackets in a name such as "Nevada East (ftUS)".</summary>
    [GeneratedRegex("""UNIT\s*\[\s*"(?<unit>[^"]+)"|\+units=(?<unit>\S+)|\((?<unit>[^()]{1,40})\)""")]
    private static partial Regex CoordinateSystemUnit();

    /// <summary>A line such as "# Units: feet", "length_unit = m" or "units ft".</summary>
    [GeneratedRegex(
        @"^\W*((length|linear|distance|size|coordinate|xyz|grid|model)s?[ _]?)?units?( of length)?"
            + @"(\s*[:=]|\s+(?=\S+\s*$))\s*(?<unit>[^,;]+)",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitsLine();

    /// <summary>A phrase such as "coordinates are in feet".</summary>
    [GeneratedRegex(@"\b(coordinates|lengths|distances|units)( are)? in (?<unit>[^,;]+)", RegexOptions.IgnoreCase)]
    private static partial Regex UnitInProse();

    [GeneratedRegex(
        @"\b((u\.?s\.?[ _-]?)?survey[ _-]?(feet|foot|ft)|us[ _-]?(feet|foot|ft)|ftus|foot_us)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex SurveyFootInProse();
}
