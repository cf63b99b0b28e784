using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Rules;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>
/// The columns that a design reads, each checked against what it is used for and put in the design's units.
/// </summary>
internal sealed class DesignColumns
{
    /// <summary>What a column can be used as, in the words of the messages.</summary>
    public const string GradeUse = "grade";
    public const string RevenueUse = "revenue";
    public const string DensityUse = "density";
    public const string FractionUse = "ore fraction";

    private const double PureMetal = 1e6;

    /// <summary>
    /// In t/m³. Nothing is denser than the first; little rock is denser than the second or lighter than the third.
    /// </summary>
    private const double Densest = 23;
    private const double Dense = 8;
    private const double Light = 0.5;

    private readonly BlockTable _table;
    private readonly MissingValues _missing;
    private readonly Dictionary<RawColumn, (string Use, double[] Values)> _read = [];

    public DesignColumns(BlockTable table, Design design, Placement placement)
    {
        _table = table;
        _missing = new MissingValues(table);
        List<double[]> grades = [];
        foreach (var metal in design.Economics.Metals)
        {
            foreach (var name in metal.Realisations.DefaultIfEmpty(metal.Column))
            {
                grades.Add(
                    metal.IsRevenue
                        ? Add(name, RevenueUse, signed: true, Revenue)
                        : Add(name, GradeUse, signed: false, column => Grade(column, metal))
                );
            }
        }
        void WarnIfGraded(string name, Func<int, bool> test, string complaint) =>
            Warn(
                table.Column(name),
                table.RowsWhere(test).FindAll(row => grades.Exists(grade => grade[row] > 0)),
                $"{Quote(name)} {complaint}"
            );
        if (
            design.Tonnage.Density.Column is { } density
            && Add(density, DensityUse, signed: false, Density) is var densities
        )
        {
            WarnIfGraded(
                density,
                row => double.IsNaN(densities[row]),
                "is missing in a block with a grade, so model.waste_density is used."
            );
            WarnIfGraded(
                density,
                row => densities[row] == 0,
                "is 0 in a block with a grade, so the block is taken as air."
            );
        }
        if (design.Tonnage.OreFraction is { } fraction)
        {
            var shares = Add(fraction, FractionUse, signed: false, column => Fraction(column, placement));
            WarnIfGraded(
                fraction,
                row => double.IsNaN(shares[row]),
                "is missing in a block with a grade, so the block has no ore."
            );
        }
        foreach (var name in design.Ground?.Columns() ?? [])
            Add(name, "rock property", signed: false, _ => { });
        foreach (var name in design.Columns().Where(name => !Numbers.Exists(column => column.Name == name)))
            AddLabels(name);
        foreach (var zone in design.Zones.Where(zone => zone.Column is not null))
            CheckLabels(zone);
    }

    public List<NumberColumn> Numbers { get; } = [];

    public List<CategoryColumn> Categories { get; } = [];

    /// <summary>
    /// Each column that a design reads, with what it is used as. The first entry for a column counts.
    /// </summary>
    public static IEnumerable<(string Name, string Use)> Uses(Design design) =>
        [
            .. from metal in design.Economics.Metals
            from name in metal.Realisations.DefaultIfEmpty(metal.Column)
            select (name, metal.IsRevenue ? RevenueUse : GradeUse),
            .. design
                .Columns()
                .Select(name =>
                    (
                        name,
                        name == design.Tonnage.Density.Column ? DensityUse
                        : name == design.Tonnage.OreFraction ? FractionUse
                        : "other"
                    )
                ),
        ];

    private double[] Add(string name, string use, bool signed, Action<RawColumn> check)
    {
        var column = _table.Column(name);
        if (!_read.TryGetValue(column, out var earlier))
        {
            if (_missing.Strangers(column) is [_, ..] words)
            {
                throw MissingValues.NotNumbers(
                    _table,
                    column,
                    words,
                    "If it means \"not estimated\", list it in model.missing."
                );
            }
            _read[column] = earlier = (use, _missing.Numbers(column, signed));
            if (Array.TrueForAll(earlier.Values, double.IsNaN))
            {
                throw _table.Error(
                    $"has no number in {Quote(column.Name)}, which is to be the {use}. Name another column, or export it again."
                );
            }
            check(column);
        }
        if (earlier.Use != use)
        {
            throw _table.Error(
                $"would have {Quote(column.Name)} serve as both the {earlier.Use} and the {use}. Name another column for one."
            );
        }
        if (!Numbers.Exists(known => known.Name == name))
            Numbers.Add(new NumberColumn(name, earlier.Values));
        return earlier.Values;
    }

    private void AddLabels(string name)
    {
        var column = _table.Column(name);
        if (column.HasTooManyWords)
        {
            throw _table.Error(
                $"has over {Count(RawColumn.MaxWords, "label")} in {Quote(name)}, which is the limit. Name a column of categories."
            );
        }
        if (_read.TryGetValue(column, out var earlier))
            Numbers.Add(new NumberColumn(name, earlier.Values));
        else if (_missing.Strangers(column).Count > 0 || Array.TrueForAll(column.Numbers(), double.IsNaN))
            Categories.Add(_missing.Labels(name, column));
        else
            Numbers.Add(new NumberColumn(name, _missing.Numbers(column, signed: false)));
    }

    /// <summary>A mistyped label would leave the zone open to mining.</summary>
    private void CheckLabels(Zone zone)
    {
        var labels = Categories.Find(column => column.Name == zone.Column)?.Labels
            ??
            [
                .. Numbers
                    .Find(column => column.Name == zone.Column)!
                    .Values.Distinct()
                    .Where(double.IsFinite)
                    .Select(CategoryColumn.LabelOf),
            ];
        foreach (var label in zone.Labels.Except(labels, StringComparer.OrdinalIgnoreCase))
        {
            _table.Warn(
                $"no block has {Quote(label)} in {Quote(zone.Column)}, "
                    + $"so that entry of zones.values excludes nothing. {Suggest(label, labels, "It has")}"
            );
        }
    }

    private void Revenue(RawColumn column)
    {
        if (_table.Settings.ValuePerShortTon)
            Convert(column, value => value / Units.ShortTon);
    }

    private void Grade(RawColumn column, Metal metal)
    {
        var name = column.Name;
        var values = column.Numbers();
        _missing.DropNegatives(column, GradeUse);
        var grams = Metal.GramsPerTonne[metal.Unit];
        if (_table.RowsWhere(row => values[row] * grams > PureMetal * (1 + 1e-9)) is [var first, ..] rich)
        {
            throw _table.Error(
                column.InFile(rich),
                $"{Quote(name)} is {Figure(values[first])}, which in the unit \"{metal.Unit}\" is more than pure metal. "
                    + "Correct the value or economics.metals.unit, or list a code in model.missing."
            );
        }
        WarnOfHighCode(column);
        if (ColumnGuess.GradeUnit(name) is { } named && Metal.GramsPerTonne[named] != grams)
        {
            _table.Warn(
                $"the name {Quote(name)} suggests the unit \"{named}\", and economics.metals.unit says \"{metal.Unit}\". Check it."
            );
        }
    }

    /// <summary>
    /// Some sites write 9999 for "not estimated". It could be a grade in g/t, so it is only pointed out.
    /// </summary>
    private void WarnOfHighCode(RawColumn column)
    {
        const double FarAbove = 5;
        var values = column.Numbers();
        var top = 0.0;
        foreach (var value in values)
            top = value > top ? value : top;
        if (
            top is not (999 or 999.9 or 999.99 or 9999 or 99_999 or 999_999)
            || values.Any(value => value < top && value * FarAbove > top)
        )
        {
            return;
        }
        Warn(
            column,
            _table.RowsWhere(row => values[row] == top),
            $"{Quote(column.Name)} is {Figure(top)}, which is kept as a grade. If it means \"not estimated\", list "
                + "it in model.missing."
        );
    }

    private void Density(RawColumn column)
    {
        var name = column.Name;
        var values = column.Numbers();
        _missing.DropNegatives(column, DensityUse);
        var unit = _table.Settings.DensityUnit ?? "t/m3";
        var typical = Typical(values);
        var likely = LikelyDensityUnit(typical);
        var remedy =
            likely is not null && likely != unit
                ? $"If the column is in {likely}, set model.density_unit = \"{likely}\"."
                : "Correct it or model.density_unit, or list a code in model.missing.";
        var metric = Units.DensityFrom(unit);
        double Metric(int row) => metric(values[row]);
        var wrongUnit = metric(typical) < Light || (metric(typical) > Dense && _table.Settings.DensityUnit is null);
        if (
            _table.RowsWhere(row =>
                Metric(row) > Densest || (wrongUnit && Metric(row) is > Dense or (>= 0 and < Light))
            )
            is [var first, ..] wrong
        )
        {
            throw _table.Error(
                column.InFile(wrong),
                $"{Quote(name)} is {Figure(values[first])}, which cannot be a density of rock in {unit}. {remedy}"
            );
        }
        if (_table.RowsWhere(row => Metric(row) is > Dense or (> 0 and < Light)) is [var odd, ..] unusual)
        {
            Warn(
                column,
                unusual,
                $"{Quote(name)} is {Figure(values[odd])} {unit}, which is unlikely for rock, and is used as it is."
            );
        }
        if (Units.IsImperial(unit) && _table.LengthUnit == "m" && _table.Hints.LengthUnit != "m")
        {
            _table.Warn(
                $"{Quote(name)} is in {unit}, and the lengths are read in metres. If they are feet, the tonnes are "
                    + "35 times too many: set model.length_unit = \"ft\"."
            );
        }
        Convert(column, metric);
    }

    /// <summary>The unit in which a typical value is the density of ordinary rock; null where there is none.</summary>
    public static string? LikelyDensityUnit(double typical) =>
        Units.Densities.FirstOrDefault(unit => Units.DensityFrom(unit)(typical) is >= 1.2 and <= 6);

    /// <summary>About the median of the values above zero; 0 where there are none.</summary>
    public static double Typical(double[] values)
    {
        double[] some =
        [
            .. values.Where(value => value > 0).Where((_, n) => n % (values.Length / 10_000 + 1) == 0).Order(),
        ];
        return some.ElementAtOrDefault(some.Length / 2);
    }

    private void Fraction(RawColumn column, Placement placement)
    {
        _missing.DropNegatives(column, FractionUse);
        OreShares.Of(_table, placement, column).CopyTo(column.Numbers(), 0);
    }

    private static void Convert(RawColumn column, Func<double, double> convert)
    {
        foreach (ref var value in column.Numbers().AsSpan())
            value = convert(value);
    }

    private void Warn(RawColumn column, List<int> rows, string complaint)
    {
        if (rows.Count > 0)
            _table.Warn(column.InFile(rows), complaint);
    }
}
