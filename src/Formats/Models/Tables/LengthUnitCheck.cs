using StopeGrid.Formats.Models.Settings;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>Works out the unit of length that a file states, and compares it with <c>model.length_unit</c>.</summary>
internal static class LengthUnitCheck
{
    /// <summary>Sets <see cref="GridHints.LengthUnit"/> from <see cref="BlockTable.StatedUnits"/>.</summary>
    public static void Apply(BlockTable table)
    {
        var spellings = table.StatedUnits.Where(text => !string.IsNullOrWhiteSpace(text)).ToLookup(LengthWords.Parse);
        var knownUnits = spellings.Select(group => group.Key).Where(unit => unit != StatedLength.Unknown).ToList();
        if (knownUnits.Count == 0)
        {
            if (spellings[StatedLength.Unknown].FirstOrDefault() is { } unknown)
                ReportUnknownUnit(table, unknown);
            return;
        }

        var stated = string.Join(" and ", knownUnits.Select(unit => Quote(spellings[unit].First())));
        var possibleKeys = Units.MetresPerUnit.Keys.Where(key => knownUnits.All(unit => CanMean(unit, key))).ToList();
        if (possibleKeys.Count == 0)
        {
            ReportUnusableUnits(table, stated);
            return;
        }
        table.Hints = table.Hints with { LengthUnit = possibleKeys[0] };
        if (table.Settings.LengthUnit is { } userKey && !possibleKeys.Contains(userKey))
            ReportOverriddenUnit(table, stated, possibleKeys[0], userKey);
    }

    /// <summary>
    /// Refuses a model in feet unless <c>model.length_unit</c> is set. That key also gives the unit of the project's
    /// wireframes and result files, so the model's file must not change the unit by itself.
    /// </summary>
    public static void RequireKey(BlockTable table)
    {
        if (table.Settings.LengthUnit is not null || table.Hints.LengthUnit is null or "m")
            return;
        throw table.Error(
            table.Hints.LengthUnit == "us-ft"
                ? "says that it is in US survey feet. Set model.length_unit = \"us-ft\"."
                : "says that it is in feet. Set model.length_unit to \"ft\", or to \"us-ft\" for US survey feet.",
            keys: ["model.length_unit"]
        );
    }

    private static void ReportUnknownUnit(BlockTable table, string unknown)
    {
        if (table.Settings.LengthUnit is not null)
            return;
        table.Warn(
            $"{Quote(unknown)} is not understood as a unit of length, so the model is read in metres. "
                + "Set model.length_unit to confirm or correct that."
        );
    }

    /// <summary>Reports units that contradict each other, or that no model can be read in.</summary>
    private static void ReportUnusableUnits(BlockTable table, string stated)
    {
        const string Remedy = "Export it with every coordinate and size in metres, or every one in feet";
        if (table.Settings.LengthUnit is not { } userKey)
        {
            throw table.Error(
                $"gives its lengths in {stated}. {Remedy}, or overrule it with model.length_unit.",
                keys: ["model.length_unit"]
            );
        }
        table.Warn($"it gives its lengths in {stated}, and all are read in {NameOf(userKey)}. {Remedy}.");
    }

    private static void ReportOverriddenUnit(BlockTable table, string stated, string fileKey, string userKey)
    {
        var bothAreFeet = userKey != "m" && fileKey != "m";
        var difference = bothAreFeet ? " The two feet differ by 0.6 m in every million feet." : "";
        table.Warn(
            $"it gives its lengths in {stated}, and is read in {NameOf(userKey)}, as model.length_unit says."
                + $"{difference} If the file is right, set model.length_unit = \"{fileKey}\"."
        );
    }

    /// <param name="key">A key of <see cref="Units.MetresPerUnit"/>.</param>
    private static bool CanMean(StatedLength unit, string key) =>
        unit switch
        {
            StatedLength.Metre => key == "m",
            StatedLength.Foot => key != "m",
            StatedLength.InternationalFoot => key == "ft",
            StatedLength.SurveyFoot => key == "us-ft",
            _ => false,
        };

    private static string NameOf(string key) =>
        key switch
        {
            "m" => "metres",
            "ft" => "international feet",
            _ => "US survey feet",
        };
}
