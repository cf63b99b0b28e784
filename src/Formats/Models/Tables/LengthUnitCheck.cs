using StopeGrid.Formats.Models.Settings;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>Settles the unit of length that a file states, and holds it against <c>model.length_unit</c>.</summary>
internal static class LengthUnitCheck
{
    /// <summary>Sets <see cref="GridHints.LengthUnit"/> from <see cref="BlockTable.StatedUnits"/>.</summary>
    public static void Apply(BlockTable table)
    {
        var given = table.Settings.LengthUnit;
        var words = table.StatedUnits.Where(word => word.Trim().Length > 0).Distinct().ToLookup(LengthWords.Parse);
        var known = words.Select(same => same.Key).Where(unit => unit != StatedLength.Unknown).ToList();
        if (known.Count == 0)
        {
            if (given is null && words[StatedLength.Unknown].FirstOrDefault() is { } unknown)
            {
                table.Warn(
                    $"{Quote(unknown)} is not understood as a unit of length, so the model is read in metres. "
                        + "Set model.length_unit to confirm or correct that."
                );
            }
            return;
        }

        var stated = string.Join(" and ", known.Select(unit => Quote(words[unit].First())));
        var keys = Units.Metres.Keys.Where(key => known.TrueForAll(unit => Allows(unit, key))).ToList();
        if (keys.Count == 0)
        {
            const string Remedy = "Export it with every coordinate and size in metres, or every one in feet";
            if (given is null)
                throw table.Error($"gives its lengths in {stated}. {Remedy}, or overrule it with model.length_unit.");
            table.Warn($"it gives its lengths in {stated}, and all are read in {Name(given)}. {Remedy}.");
            return;
        }
        table.Hints = table.Hints with { LengthUnit = keys[0] };
        if (given is null || keys.Contains(given))
            return;
        var size = given == "m" || keys[0] == "m" ? "" : " The two feet differ by 0.6 m in every million feet.";
        table.Warn(
            $"it gives its lengths in {stated}, and is read in {Name(given)}, as model.length_unit says.{size} "
                + $"If the file is right, set model.length_unit = \"{keys[0]}\"."
        );
    }

    /// <summary>
    /// The project's wireframes and result files follow the key, so a file cannot change the unit alone.
    /// </summary>
    public static void RequireKey(BlockTable table)
    {
        if (table.Settings.LengthUnit is not null || table.Hints.LengthUnit is null or "m")
            return;
        throw table.Error(
            table.Hints.LengthUnit == "us-ft"
                ? "says that it is in US survey feet. Set model.length_unit = \"us-ft\"."
                : "says that it is in feet. Set model.length_unit to \"ft\", or to \"us-ft\" for US survey feet."
        );
    }

    private static bool Allows(StatedLength unit, string key) =>
        unit switch
        {
            StatedLength.Metre => key == "m",
            StatedLength.Foot => key != "m",
            StatedLength.InternationalFoot => key == "ft",
            StatedLength.SurveyFoot => key == "us-ft",
            _ => false,
        };

    private static string Name(string key) =>
        key switch
        {
            "m" => "metres",
            "ft" => "international feet",
            _ => "US survey feet",
        };
}
