using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning;

namespace StopeGrid.Formats.Inspection;

/// <summary>A numeric attribute in the file's own unit. The mean is unweighted; the figures are NaN where every value is missing.</summary>
/// <param name="Typical">About the median of the values above zero.</param>
internal sealed record NumberFacts(string Name, int Missing, double Min, double Max, double Mean, double Typical);

/// <param name="Labels">The commonest first.</param>
internal sealed record LabelFacts(string Name, int Missing, IReadOnlyList<KeyValuePair<string, int>> Labels);

/// <summary>Where a model lies, in metres and world coordinates.</summary>
/// <param name="Centres">The extremes of the block centres.</param>
/// <param name="Rotation">Azimuth, dip and pitch in degrees.</param>
/// <param name="Sizes">With their counts of blocks, the commonest first.</param>
internal sealed record PlaceFacts(double Volume, Bounds Centres, double[] Rotation, IReadOnlyList<KeyValuePair<Point3, int>> Sizes)
{
    public static PlaceFacts Of(BlockModel model)
    {
        var blocks = Enumerable.Range(0, model.Count);
        KeyValuePair<Point3, int>[] sizes = model.Sizes is [var only]
            ? [new(only, model.Count)]
            : [.. model.Sizes.CountBy(size => size).OrderByDescending(same => same.Value)];
        return new(
            sizes.Sum(same => same.Key.X * same.Key.Y * same.Key.Z * same.Value),
            Bounds.Of(blocks.Select(model.WorldCentreOf)),
            Models.Placing.Rotation.Angles(model.Frame),
            sizes);
    }
}

/// <summary>All that was understood of a model file.</summary>
internal sealed record Survey(string File, string Format, int Blocks)
{
    /// <summary>The names of the position columns, or none.</summary>
    public required IReadOnlyList<string> PositionColumns { get; init; }

    public required IReadOnlyList<string> SizeColumns { get; init; }

    public required string LengthUnit { get; init; }

    /// <summary>Null where the file cannot be placed without more settings; a warning then says which.</summary>
    public required PlaceFacts? Place { get; init; }

    public required IReadOnlyList<NumberFacts> Numbers { get; init; }

    public required IReadOnlyList<LabelFacts> Texts { get; init; }

    public required IReadOnlyList<TonnageCurve> Curves { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <param name="design">The project's, whose columns are then checked as for a run; null for a model on its own.</param>
    /// <param name="grades">Columns to tabulate against cut-offs, in place of the design's metals or those that names suggest.</param>
    public static Survey Of(ModelSettings settings, Design? design, IReadOnlyList<string> grades, CancellationToken cancellation)
    {
        var table = ModelFile.Load(settings, [.. design?.Columns() ?? [], .. grades], readAll: true, cancellation);
        var lacking = design is null ? Positions.Lacking(table) : null;
        if (lacking is not null)
            table.Warnings.Add($"{table.Path} {lacking}");
        var blocks = design is null && lacking is null ? Placer.Place(table, sorted: false).Blocks : null;
        var (numbers, texts) = Describe(table, design);
        if (design is not null)
            blocks = ModelFile.Build(table, design, sorted: false);
        return new(settings.File, table.Format, table.Count)
        {
            PositionColumns = [.. table.Position.Where(table.Columns.Contains).Select(column => column.Name)],
            SizeColumns = [.. table.Size.OfType<RawColumn>().Where(table.Columns.Contains).Select(column => column.Name)],
            LengthUnit = settings.LengthUnit ?? table.Hints.LengthUnit ?? "m",
            Place = blocks is null ? null : PlaceFacts.Of(blocks),
            Numbers = numbers,
            Texts = texts,
            Curves = blocks is null ? [] : [.. TonnageCurve.For(table, blocks, design, numbers, grades)],
            Notes = table.Notes,
            Warnings = [.. table.Warnings.Distinct()],
        };
    }

    /// <summary>The columns that look like grades: the first for each metal.</summary>
    public static IEnumerable<Metal> Metals(IEnumerable<NumberFacts> columns) =>
        columns.Where(column => column.Max > 0).Select(column => ColumnGuess.MetalOf(column.Name)).OfType<(string Symbol, Metal Metal)>()
            .DistinctBy(guess => guess.Symbol).Select(guess => guess.Metal);

    private static (List<NumberFacts>, List<LabelFacts>) Describe(BlockTable table, Design? design)
    {
        var missing = new MissingValues(table);
        var signs = (design?.Economics.Metals ?? []).SelectMany(metal => metal.Realisations.DefaultIfEmpty(metal.Column)
            .Select(name => (Column: table.Column(name), metal.IsRevenue))).DistinctBy(grade => grade.Column).ToDictionary();
        var (numbers, texts, names) = (new List<NumberFacts>(), new List<LabelFacts>(), new HashSet<string>());
        foreach (var column in table.Attributes)
        {
            var name = names.Add(column.Name) ? column.Name : $"{column.Name} (column {Array.IndexOf(table.Columns, column) + 1})";
            if (name != column.Name)
                table.Warn(
                    $"two columns are named {Wording.Quote(column.Name)}. Rename one to use either, in the file or with model.columns.");
            if (!missing.IsNumeric(column))
            {
                var (_, codes, labels) = missing.Labels(name, column);
                var counts = codes.CountBy(code => code).ToDictionary();
                counts.Remove(-1, out var blank);
                texts.Add(new(name, blank,
                    [.. counts.OrderByDescending(same => same.Value).Select(same => KeyValuePair.Create(labels[same.Key], same.Value))]));
                continue;
            }
            if (missing.Strangers(column) is [_, ..] words)
                table.Warnings.Add(
                    MissingValues.NotNumbers(table, column, words, "If it means \"not estimated\", list it in model.missing.").Message);
            numbers.Add(
                Facts(name, missing.Numbers(column, signs.TryGetValue(column, out var signed) ? signed : missing.LooksSigned(column))));
        }
        return (numbers, texts);
    }

    private static NumberFacts Facts(string name, double[] values)
    {
        double min = double.NaN, max = double.NaN, sum = 0;
        var count = 0;
        foreach (var value in values)
        {
            if (!double.IsNaN(value))
                (min, max, sum, count) = (double.MinNumber(min, value), double.MaxNumber(max, value), sum + value, count + 1);
        }
        return new(name, values.Length - count, min, max, sum / count, DesignColumns.Typical(values));
    }
}
