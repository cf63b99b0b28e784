using System.Globalization;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;
using StopeGrid.Mining.Rules;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Starters;

/// <summary>Drafts a commented project file for a model. Whatever is a guess is marked CHECK.</summary>
/// <param name="given">The <c>[model]</c> keys that the user set in order to read the model.</param>
internal sealed class StarterProject(Survey survey, ModelSettings settings, IReadOnlyDictionary<string, Setting> given)
{
    private const int CommentColumn = 27;

    private readonly List<string> _lines = [];

    /// <param name="modelPath">As the project file is to name it.</param>
    /// <param name="grades">The grade columns; none to guess them.</param>
    public string Draft(string modelPath, IReadOnlyList<string> grades)
    {
        _lines.Add(
            """
            # Drafted by stopegrid init. Every line marked CHECK is a guess: put in your own figure before you trust a result.
            # Lengths are metres and angles are degrees from horizontal. Money is in any one currency.
            # docs/project-file.md lists every key.
            """
        );
        AddModel(modelPath);
        AddEconomics(grades);
        _lines.Add(
            """

            [stope]                     # CHECK all of these
            max_radius = 18             # level distance from the raise
            min_width = 5               # a core of this diameter round the raise is always mined
            min_height = 12.5
            max_height = 25
            footwall_angle = 55         # least dip of a wall that rock rests on
            hangingwall_angle = 45      # least dip of an overhanging wall
            max_lean = 0                # degrees from vertical that a raise may lean; try 25 for a dipping vein

            [layout]                    # CHECK all of these
            pillar = 5                  # between stopes, in plan
            sill_pillar = 5             # between stopes, in height
            level_spacing = 30          # floors sit on levels; without this, anywhere
            # level_origin = 0          # one level's elevation; without this, the best is found
            """
        );
        if (
            survey.Texts.Where(column => column.Labels.Count <= 50).Select(column => Text(column.Name)).Take(5).ToList()
            is [_, ..] categories
        )
        {
            _lines.AddRange(
                "",
                "# [report]",
                Line("# by", $"[{string.Join(", ", categories)}]", "split tonnes and metal by these columns")
            );
        }
        return string.Join('\n', _lines).ReplaceLineEndings("\n") + "\n";
    }

    /// <summary>A TOML string that holds any text.</summary>
    private static string Text(string text) =>
        '"'
        + string.Concat(
            text.Select(letter =>
                letter is '"' or '\\' || char.IsControl(letter)
                    ? $"\\u{((int)letter).ToString("X4", CultureInfo.InvariantCulture)}"
                    : $"{letter}"
            )
        )
        + '"';

    private static string Value(Setting setting) =>
        setting.Value switch
        {
            double number => number.ToString(CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            string words => Text(words),
            _ => $"[{string.Join(", ", setting.Items.Select(Value))}]",
        };

    private static string Line(string key, string value, string comment) =>
        comment.Length == 0 ? $"{key} = {value}" : $"{$"{key} = {value}", -CommentColumn} # {Printable(comment)}";

    private static string Range(NumberFacts column) =>
        $"runs from {Figure(Math.Round(column.Min, 4))} to {Figure(Math.Round(column.Max, 4))}";

    private void Add(string key, string value, string comment = "") => _lines.Add(Line(key, value, comment));

    private void Offer(string key, string value, string comment)
    {
        if (!given.ContainsKey(key.TrimStart('#', ' ')))
            Add(key, value, comment);
    }

    private void AddModel(string path)
    {
        _lines.AddRange("", "[model]");
        Add("file", Text(path), $"{Count(survey.Blocks, "block")}, {survey.Format}");
        foreach (var (key, setting) in given.Where(pair => pair.Key != "file"))
            Add(key, Value(setting));
        if (survey.Place is null)
        {
            if (survey.PositionColumns.Count == 0 && settings.Grid is null)
                Offer("# grid", "[100, 100, 50]", "NEEDED unless the file gives it: cells along x, y and z");
            Offer("# block_size", "[5, 5, 5]", "NEEDED: the file does not give it");
            Offer("# origin", "[0, 0, 0]", "CHECK: the corner of the grid");
        }
        Offer("length_unit", Text(survey.LengthUnit), "CHECK: of the model's coordinates and sizes: m, ft or us-ft");
        if (survey.Place?.Rotation is { } angles and not [0, 0, 0])
            Offer("# rotation", Figures(angles), "as read or found: azimuth, dip and pitch");
        if (survey.Density is var (column, unit))
        {
            Offer("density", Text(column), "a column, or a number in t/m3");
            if (unit != "t/m3")
                Offer("density_unit", Text(unit), "CHECK: guessed from the values");
        }
        else
        {
            Offer("density", Figure(TonnageCurve.UsualDensity), "CHECK: a number in t/m3, or a column");
        }
        Offer("waste_density", Figure(TonnageCurve.UsualDensity), "CHECK: t/m3 of rock that the model does not list");
        if (given.ContainsKey("ore_fraction"))
            return;
        if (survey.PartVolumes is { } volumes && !given.ContainsKey("ore_fraction_unit"))
        {
            Add(
                "ore_fraction",
                Text(volumes),
                "CHECK: the file gives part volumes, and only that much of a block has its grade"
            );
            Add("ore_fraction_unit", Text("volume"));
        }
        else if (Survey.OreFraction(survey.Numbers) is { } fraction)
        {
            Offer(
                "# ore_fraction",
                Text(fraction.Name),
                "CHECK: remove the # if only this share of a block has its grade"
            );
            if (fraction.Max > OreShares.MaxShare)
                Offer("# ore_fraction_unit", Text("%"), "remove this # too");
        }
    }

    private void AddEconomics(IReadOnlyList<string> grades)
    {
        _lines.AddRange("", "[economics]");
        Add("cost", "60", "CHECK: per tonne mined and processed");
        Add("raise_cost", "1500", "CHECK: per metre of raise");
        List<NumberFacts> columns = [.. grades.Count > 0 ? grades.Select(Named).Distinct() : Guessed()];
        if (columns is [var only] && ColumnGuess.IsValue(only.Name) && ColumnGuess.MetalOf(only.Name) is null)
        {
            Add("value", Text(only.Name), $"CHECK: revenue per tonne, before the cost above; it {Range(only)}");
            return;
        }
        foreach (var column in columns)
        {
            var metal = ColumnGuess.MetalOf(column.Name)?.Metal
                ?? new Metal(column.Name, ColumnGuess.GradeUnit(column.Name) ?? "g/t", 2000, "oz", 0.9);
            _lines.AddRange("", "[[economics.metals]]");
            Add("column", Text(column.Name), $"CHECK: it {Range(column)}");
            Add("unit", Text(LikelyUnit(metal, column)), "CHECK: %, g/t, ppm, oz/st or fraction");
            Add("price", Figure(metal.Price), "CHECK");
            Add("per", Text(metal.Per), "g, kg, t, lb or oz (troy)");
            Add("recovery", Figure(metal.Recovery), "CHECK");
        }
    }

    /// <summary>
    /// A model that weighs its rock in short tons gives precious metals in ounces, unless a name says otherwise.
    /// </summary>
    private string LikelyUnit(Metal metal, NumberFacts column)
    {
        var isUnstated = ColumnGuess.GradeUnit(column.Name) is null;
        if (metal.Unit == "g/t" && isUnstated && Units.IsImperial(survey.Density?.Unit))
            return "oz/st";
        return metal.Unit == "%" && column.Max > 100 ? "ppm" : metal.Unit;
    }

    private NumberFacts Named(string name) =>
        ColumnNames.Find([.. survey.Numbers.Select(column => column.Name)], name) is [var at]
            ? survey.Numbers[at]
            : throw new InputException(
                $"{survey.File} has no numeric attribute {Quote(name)}. "
                    + $"Give --grade one of: {List(survey.Numbers.Select(column => column.Name))}."
            );

    /// <summary>
    /// A revenue column needs no prices, so it comes first. The last resort is the last column that could be a grade.
    /// </summary>
    private IEnumerable<NumberFacts> Guessed()
    {
        var filled = survey.Numbers.Where(column => column.Max > 0 && !ColumnGuess.IsDensity(column.Name)).ToList();
        IEnumerable<NumberFacts>[] choices =
        [
            filled.Where(column => ColumnGuess.IsRevenue(column.Name)).Take(1),
            Survey.Metals(filled).Select(metal => filled.First(column => column.Name == metal.Column)),
            filled
                .Where(column =>
                    ColumnGuess.IsValue(column.Name) || Plain(column.Name).Contains("grade", StringComparison.Ordinal)
                )
                .Take(1),
            filled
                .Where(column =>
                    column.Min >= 0 && !ColumnGuess.IsOreFraction(column.Name) && column.Name != survey.PartVolumes
                )
                .TakeLast(1),
        ];
        return choices.FirstOrDefault(choice => choice.Any())
            ?? throw new InputException(
                $"{survey.File} has no numeric column that could be a grade or a revenue. Export the model with one. "
                    + "\"stopegrid inspect\" notes any that is not read."
            );
    }
}
