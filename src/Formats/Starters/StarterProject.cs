using System.Globalization;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining.Rules;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Starters;

/// <summary>Drafts a commented project file for a block model. Every guess in it is marked CHECK.</summary>
/// <param name="userSettings">The <c>[model]</c> keys that the user set in order to read the model.</param>
internal sealed class StarterProject(
    ModelSummary survey,
    ModelSettings settings,
    IReadOnlyDictionary<string, Setting> userSettings
)
{
    /// <summary>
    /// A key and its value are padded to this width, so that comments line up with the fixed sections.
    /// </summary>
    private const int SettingWidth = 27;

    /// <summary>A text column with more distinct labels than this would make too long a table in the report.</summary>
    private const int MaxReportLabels = 50;

    /// <summary>At most this many text columns are suggested for the report, so that the line stays short.</summary>
    private const int MaxReportColumns = 5;

    private const string Header =
        "# Drafted by stopegrid init. Every line marked CHECK is a guess: "
        + "put in your own figure before you trust a result.\n"
        + "# Lengths are metres and angles are degrees from horizontal. Money is in any one currency.\n"
        + "# docs/project-file.md lists every key.";

    private const string StopeAndLayoutSections = """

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
        """;

    private readonly List<string> _lines = [];

    /// <summary>Returns the text of the project file. Call it only once.</summary>
    /// <param name="modelPath">The path of the model, as it is to be written in the project file.</param>
    /// <param name="grades">The grade columns. If there are none, they are guessed.</param>
    public string Draft(string modelPath, IReadOnlyList<string> grades)
    {
        _lines.Add(Header);
        AddModelSection(modelPath);
        AddEconomicsSection(grades);
        _lines.Add(StopeAndLayoutSections);
        AddReportSection();
        return string.Join('\n', _lines).ReplaceLineEndings("\n") + "\n";
    }

    private static string TomlString(string text) => $"\"{string.Concat(text.Select(Escape))}\"";

    private static string Escape(char character)
    {
        if (character is '"' or '\\' || char.IsControl(character))
            return "\\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture);
        return character.ToString();
    }

    private static string TomlArray(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private static string TomlValue(Setting setting) =>
        setting.Value switch
        {
            double number => number.ToString(CultureInfo.InvariantCulture),
            bool flag => flag ? "true" : "false",
            string text => TomlString(text),
            _ => TomlArray(setting.Items.Select(TomlValue)),
        };

    private static string DescribeRange(NumberSummary column) =>
        $"runs from {Figure(Math.Round(column.Min, 4))} to {Figure(Math.Round(column.Max, 4))}";

    /// <summary>The metal that a column's name suggests, or else placeholder figures like those of gold.</summary>
    private static Metal GuessMetal(string columnName) =>
        ColumnGuess.GuessMetal(columnName)?.Metal
        ?? new Metal(
            columnName,
            ColumnGuess.GuessGradeUnit(columnName) ?? "g/t",
            Price: 2000,
            Per: "oz",
            Recovery: 0.9
        );

    private void StartSection(string heading) => _lines.AddRange("", heading);

    /// <param name="key">Begins with "# " for a line that is commented out.</param>
    private void Add(string key, string value, string comment = "")
    {
        var setting = $"{key} = {value}";
        _lines.Add(comment.Length == 0 ? setting : $"{setting.PadRight(SettingWidth)} # {Printable(comment)}");
    }

    /// <summary>Adds a line of the <c>[model]</c> section, unless the user has set its key.</summary>
    private void Suggest(string key, string value, string comment)
    {
        if (!userSettings.ContainsKey(key.TrimStart('#', ' ')))
            Add(key, value, comment);
    }

    private void AddModelSection(string modelPath)
    {
        StartSection("[model]");
        Add("file", TomlString(modelPath), $"{Count(survey.BlockCount, "block")}, {survey.Format}");
        foreach (var (key, setting) in userSettings.Where(pair => pair.Key != "file"))
            Add(key, TomlValue(setting));
        SuggestGeometry();
        SuggestDensity();
        SuggestOreFraction();
    }

    private void SuggestGeometry()
    {
        if (survey.Geometry is null)
        {
            if (survey.PositionColumns.Count == 0 && settings.Grid is null)
                Suggest("# grid", "[100, 100, 50]", "NEEDED unless the file gives it: cells along x, y and z");
            Suggest("# block_size", "[5, 5, 5]", "NEEDED: the file does not give it");
            Suggest("# origin", "[0, 0, 0]", "CHECK: the corner of the grid");
        }
        Suggest(
            "length_unit",
            TomlString(survey.LengthUnit),
            "CHECK: of the model's coordinates and sizes: m, ft or us-ft"
        );
        if (survey.Geometry?.Rotation is { } angles and not [0, 0, 0])
            Suggest("# rotation", Figures(angles), "as read or found: azimuth, dip and pitch");
    }

    private void SuggestDensity()
    {
        var defaultDensity = Figure(TonnageCurve.DefaultDensity);
        if (survey.Density is var (column, unit))
        {
            Suggest("density", TomlString(column), "a column, or a number in t/m3");
            if (unit != "t/m3")
                Suggest("density_unit", TomlString(unit), "CHECK: guessed from the values");
        }
        else
        {
            Suggest("density", defaultDensity, "CHECK: a number in t/m3, or a column");
        }
        Suggest("waste_density", defaultDensity, "CHECK: t/m3 of rock that the model does not list");
    }

    private void SuggestOreFraction()
    {
        if (userSettings.ContainsKey("ore_fraction"))
            return;
        if (survey.PartVolumeColumn is { } volumeColumn && !userSettings.ContainsKey("ore_fraction_unit"))
        {
            Add(
                "ore_fraction",
                TomlString(volumeColumn),
                "CHECK: the file gives part volumes, and only that much of a block has its grade"
            );
            Add("ore_fraction_unit", TomlString("volume"));
        }
        else if (ModelSummary.GuessOreFraction(survey.Numbers) is { } fractionColumn)
        {
            Suggest(
                "# ore_fraction",
                TomlString(fractionColumn.Name),
                "CHECK: remove the # if only this share of a block has its grade"
            );
            if (fractionColumn.Max > OreFractionColumn.MaxFraction)
                Suggest("# ore_fraction_unit", TomlString("%"), "remove this # too");
        }
    }

    private void AddEconomicsSection(IReadOnlyList<string> grades)
    {
        StartSection("[economics]");
        Add("cost", "60", "CHECK: per tonne mined and processed");
        Add("raise_cost", "1500", "CHECK: per metre of raise");
        var columns = StarterColumns.Choose(survey, grades);
        if (columns is [var only] && ColumnGuess.IsValue(only.Name) && ColumnGuess.GuessMetal(only.Name) is null)
        {
            var comment = $"CHECK: revenue per tonne, before the cost above; it {DescribeRange(only)}";
            Add("value", TomlString(only.Name), comment);
            return;
        }
        foreach (var column in columns)
            AddMetalSection(column);
    }

    private void AddMetalSection(NumberSummary column)
    {
        var metal = GuessMetal(column.Name);
        StartSection("[[economics.metals]]");
        Add("column", TomlString(column.Name), $"CHECK: it {DescribeRange(column)}");
        Add("unit", TomlString(GuessGradeUnit(metal, column)), "CHECK: %, g/t, ppm, oz/st or fraction");
        Add("price", Figure(metal.Price), "CHECK");
        Add("per", TomlString(metal.Per), "g, kg, t, lb or oz (troy)");
        Add("recovery", Figure(metal.Recovery), "CHECK");
    }

    /// <summary>
    /// A model with an imperial density gives precious metals in ounces per short ton, unless the column's name says
    /// otherwise. Grades above 100 cannot be percentages, so they are taken as ppm.
    /// </summary>
    private string GuessGradeUnit(Metal metal, NumberSummary column)
    {
        var isUnitInName = ColumnGuess.GuessGradeUnit(column.Name) is not null;
        if (metal.Unit == "g/t" && !isUnitInName && Units.IsImperial(survey.Density?.Unit))
            return "oz/st";
        return metal.Unit == "%" && column.Max > 100 ? "ppm" : metal.Unit;
    }

    private void AddReportSection()
    {
        var categoryColumns = survey
            .Texts.Where(column => column.Labels.Count <= MaxReportLabels)
            .Take(MaxReportColumns)
            .Select(column => TomlString(column.Name))
            .ToList();
        if (categoryColumns.Count == 0)
            return;
        StartSection("# [report]");
        Add("# by", TomlArray(categoryColumns), "split tonnes and metal by these columns");
    }
}
