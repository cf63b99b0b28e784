using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Rules;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>
/// The columns that a design reads, each checked for its use and converted to the design's units. The values are in the
/// order of the table's rows.
/// </summary>
internal sealed class DesignColumns
{
    private readonly BlockTable _table;
    private readonly MissingValues _missing;

    /// <summary>
    /// The columns already converted. Two names may mean one column, which must be converted only once.
    /// </summary>
    private readonly Dictionary<RawColumn, ColumnUse> _converted = [];

    /// <summary>The values of every grade and revenue column.</summary>
    private readonly List<double[]> _grades = [];

    private DesignColumns(BlockTable table)
    {
        _table = table;
        _missing = new MissingValues(table);
    }

    public List<NumberColumn> Numbers { get; } = [];

    public List<CategoryColumn> Categories { get; } = [];

    /// <summary>Checks the design's columns, and converts the table's values in place.</summary>
    /// <exception cref="Mining.InputException">A column has values that its use does not allow.</exception>
    public static DesignColumns Read(BlockTable table, Design design, Placement placement)
    {
        var columns = new DesignColumns(table);
        foreach (var metal in design.Economics.Metals)
            columns.AddMetal(metal);
        if (design.Tonnage.Density.Column is { } density)
            columns.AddDensity(density);
        if (design.Tonnage.OreFraction is { } oreFraction)
            columns.AddOreFraction(oreFraction, placement);
        foreach (var name in design.Ground?.Columns() ?? [])
            columns.AddNumbers(name, ColumnUse.RockProperty);
        foreach (var name in design.Columns())
            columns.AddOther(name);
        foreach (var zone in design.Zones.Where(zone => zone.Column is not null))
            columns.WarnOfUnmatchedLabels(zone);
        return columns;
    }

    /// <summary>
    /// Each column that a design reads, with its use. If a column is listed twice, the first use counts.
    /// </summary>
    public static IEnumerable<UsedColumn> UsedBy(Design design)
    {
        foreach (var metal in design.Economics.Metals)
        {
            foreach (var name in ColumnsOf(metal))
                yield return new UsedColumn(name, metal.IsRevenue ? ColumnUse.Revenue : ColumnUse.Grade);
        }
        foreach (var name in design.Columns())
        {
            if (name == design.Tonnage.Density.Column)
                yield return new UsedColumn(name, ColumnUse.Density);
            else if (name == design.Tonnage.OreFraction)
                yield return new UsedColumn(name, ColumnUse.OreFraction);
            else
                yield return new UsedColumn(name, ColumnUse.Other);
        }
    }

    private static IEnumerable<string> ColumnsOf(Metal metal) => metal.Realisations.DefaultIfEmpty(metal.Column);

    private NumberColumn? FindNumbers(string? name) => Numbers.Find(column => column.Name == name);

    private void AddMetal(Metal metal)
    {
        foreach (var name in ColumnsOf(metal))
        {
            var values = metal.IsRevenue
                ? AddNumbers(name, ColumnUse.Revenue, ConvertRevenue)
                : AddNumbers(name, ColumnUse.Grade, column => GradeColumn.Check(_table, column, metal));
            _grades.Add(values);
        }
    }

    private void ConvertRevenue(RawColumn column)
    {
        if (!_table.Settings.ValuePerShortTon)
            return;
        foreach (ref var value in column.Numbers().AsSpan())
            value /= Units.ShortTon;
    }

    private void AddDensity(string name)
    {
        var densities = AddNumbers(name, ColumnUse.Density, column => DensityColumn.CheckAndConvert(_table, column));
        WarnOfGradedBlocks(
            name,
            row => double.IsNaN(densities[row]),
            "is missing in a block with a grade, so model.waste_density is used."
        );
        WarnOfGradedBlocks(
            name,
            row => densities[row] == 0,
            "is 0 in a block with a grade, so the block is taken as air."
        );
    }

    private void AddOreFraction(string name, Placement placement)
    {
        void Convert(RawColumn column) =>
            OreFractionColumn.ToFractions(_table, placement, column).CopyTo(column.Numbers(), 0);
        var fractions = AddNumbers(name, ColumnUse.OreFraction, Convert);
        WarnOfGradedBlocks(
            name,
            row => double.IsNaN(fractions[row]),
            "is missing in a block with a grade, so the block has no ore."
        );
    }

    /// <summary>Warns of the rows that pass a test and have a grade or a revenue above zero.</summary>
    /// <param name="problem">The words that follow the column's name.</param>
    private void WarnOfGradedBlocks(string name, Func<int, bool> test, string problem)
    {
        var rows = _table.RowsWhere(test).FindAll(row => _grades.Exists(grades => grades[row] > 0));
        if (rows.Count > 0)
            _table.Warn(_table.Column(name).ToFileRows(rows), $"{Quote(name)} {problem}");
    }

    /// <summary>Adds a column that must be numeric, and returns its values.</summary>
    /// <param name="convert">The checks and conversion for this use. It runs once missing values are NaN.</param>
    private double[] AddNumbers(string name, ColumnUse use, Action<RawColumn>? convert = null)
    {
        var column = _table.Column(name);
        if (_converted.TryAdd(column, use))
        {
            RequireNumbers(column, use);
            _missing.DropNegatives(column, use);
            convert?.Invoke(column);
        }
        else if (_converted[column] != use)
        {
            throw _table.Error(
                $"would have {Quote(column.Name)} serve as both the {_converted[column].ToNoun()} and the "
                    + $"{use.ToNoun()}. Name another column for one."
            );
        }
        var values = column.Numbers();
        if (FindNumbers(name) is null)
            Numbers.Add(new NumberColumn(name, values));
        return values;
    }

    /// <summary>
    /// Makes a column's missing values NaN, and refuses it if it has other words or no number at all.
    /// </summary>
    private void RequireNumbers(RawColumn column, ColumnUse use)
    {
        if (_missing.FindTextError(column) is { } error)
            throw error;
        var values = _missing.ToNumbers(column, signed: use == ColumnUse.Revenue);
        if (Array.TrueForAll(values, double.IsNaN))
        {
            throw _table.Error(
                $"has no number in {Quote(column.Name)}, which is to be the {use.ToNoun()}. "
                    + "Name another column, or export it again."
            );
        }
    }

    /// <summary>Adds a column that may hold numbers or labels, unless it has been added as numbers.</summary>
    private void AddOther(string name)
    {
        if (FindNumbers(name) is not null)
            return;
        var column = _table.Column(name);
        if (column.HasTooManyWords)
        {
            throw _table.Error(
                $"has over {Count(RawColumn.MaxWords, "label")} in {Quote(name)}, which is the limit. "
                    + "Name a column of categories."
            );
        }
        if (_converted.ContainsKey(column))
            Numbers.Add(new NumberColumn(name, column.Numbers()));
        else if (_missing.FindTextRows(column).Count > 0 || Array.TrueForAll(column.Numbers(), double.IsNaN))
            Categories.Add(_missing.ToCategories(name, column));
        else
            Numbers.Add(new NumberColumn(name, _missing.ToNumbers(column, signed: false)));
    }

    /// <summary>
    /// Warns of a zone's labels that no block has, since a mistyped one leaves the zone open to mining.
    /// </summary>
    private void WarnOfUnmatchedLabels(Zone zone)
    {
        var labels = LabelsIn(zone.Column);
        foreach (var label in zone.Labels.Except(labels, StringComparer.OrdinalIgnoreCase))
        {
            _table.Warn(
                $"no block has {Quote(label)} in {Quote(zone.Column)}, "
                    + $"so that entry of zones.values excludes nothing. {Suggest(label, labels, "It has")}"
            );
        }
    }

    /// <summary>The distinct labels of a column that has been added. Numbers are written as labels.</summary>
    private string[] LabelsIn(string? name)
    {
        if (Categories.Find(column => column.Name == name) is { } categories)
            return categories.Labels;
        return [.. FindNumbers(name)!.Values.Distinct().Where(double.IsFinite).Select(CategoryColumn.LabelOf)];
    }
}
