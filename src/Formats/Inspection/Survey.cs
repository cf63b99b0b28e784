using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Inspection;

/// <summary>Where a model lies, in metres and world coordinates.</summary>
/// <param name="Centres">The extremes of the block centres.</param>
/// <param name="Rotation">Azimuth, dip and pitch in degrees.</param>
/// <param name="Sizes">With their counts of blocks, the commonest first.</param>
internal sealed record PlaceFacts(
    double Volume,
    Bounds Centres,
    double[] Rotation,
    IReadOnlyList<KeyValuePair<Point3, int>> Sizes
)
{
    public static PlaceFacts Of(BlockModel model)
    {
        var blocks = Enumerable.Range(0, model.Count);
        KeyValuePair<Point3, int>[] sizes = model.Sizes is [var only]
            ? [new KeyValuePair<Point3, int>(only, model.Count)]
            : [.. model.Sizes.CountBy(size => size).OrderByDescending(same => same.Value)];
        return new PlaceFacts(
            sizes.Sum(same => same.Key.X * same.Key.Y * same.Key.Z * same.Value),
            Bounds.Of(blocks.Select(model.WorldCentreOf)),
            Models.Settings.Rotation.Angles(model.Frame),
            sizes
        );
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

    /// <summary>For a model on its own: the column that was taken as the density, and its unit.</summary>
    public (string Name, string Unit)? Density { get; private init; }

    /// <summary>For a model on its own: the column that has the volumes of part blocks.</summary>
    public string? PartVolumes { get; private init; }

    /// <summary>A project's model, whose columns are checked as for a run.</summary>
    /// <param name="grades">Columns to tabulate against cut-offs, in place of the design's metals.</param>
    public static Survey OfProject(
        ModelSettings settings,
        Design design,
        IReadOnlyList<string> grades,
        CancellationToken cancellation
    )
    {
        var table = ModelFile.Load(settings, [.. design.Columns(), .. grades], readAll: true, cancellation);
        var columns = new ColumnFacts(table, DesignColumns.Uses(design), grades);
        var blocks = ModelFile.Build(table, design, sorted: false);
        if (design.Tonnage.OreFraction is null)
            NoteOreFraction(table, columns);
        return Of(table, columns, blocks, TonnageCurve.ForProject(table, design.Price(blocks), grades));
    }

    /// <summary>A model with no project file.</summary>
    /// <param name="grades">Columns to tabulate against cut-offs, in place of those that names suggest.</param>
    public static Survey OfModel(
        ModelSettings settings,
        StandaloneTonnage tonnage,
        IReadOnlyList<string> grades,
        CancellationToken cancellation
    )
    {
        var table = ModelFile.Load(
            settings,
            [.. tonnage.Uses().Select(use => use.Name), .. grades],
            readAll: true,
            cancellation
        );
        var columns = new ColumnFacts(table, tonnage.Uses(), grades);
        var density = tonnage.DensityColumn(table, columns.Numbers);
        GuessFeet(table, columns, density);
        if (tonnage.OreFraction is null)
            NoteOreFraction(table, columns);
        if (Positions.Lacking(table) is { } lacking)
        {
            table.Warnings.Add($"{table.Path} {lacking}");
            return Of(table, columns, null, []) with { Density = density };
        }
        var placement = Placer.Place(table, sorted: false);
        var partVolumes = tonnage.OreFraction is null ? VolumeColumn.Check(table, placement) : null;
        var weighing = tonnage.GradedDensity(table, placement, density);
        var curves = TonnageCurve.ForModel(table, placement.Blocks, weighing, columns.Numbers, grades);
        return Of(table, columns, placement.Blocks, curves) with { Density = density, PartVolumes = partVolumes };
    }

    /// <summary>The column that looks like the share of each block that is ore, or null.</summary>
    public static NumberFacts? OreFraction(IEnumerable<NumberFacts> columns) =>
        columns.FirstOrDefault(column => ColumnGuess.IsOreFraction(column.Name) && column.Max is > 0 and <= 100.1);

    /// <summary>The columns that look like grades: the first for each metal.</summary>
    public static IEnumerable<Metal> Metals(IEnumerable<NumberFacts> columns) =>
        columns
            .Where(column => column.Max > 0)
            .Select(column => ColumnGuess.MetalOf(column.Name))
            .OfType<(string Symbol, Metal Metal)>()
            .DistinctBy(guess => guess.Symbol)
            .Select(guess => guess.Metal);

    private static Survey Of(
        BlockTable table,
        ColumnFacts columns,
        BlockModel? blocks,
        IEnumerable<TonnageCurve> curves
    ) =>
        new(table.Path, table.Format, table.Count)
        {
            PositionColumns = table.PositionNames,
            SizeColumns = [.. table.SizeNames.OfType<string>()],
            LengthUnit = table.LengthUnit,
            Place = blocks is null ? null : PlaceFacts.Of(blocks),
            Numbers = columns.Numbers,
            Texts = columns.Texts,
            Curves = [.. curves],
            Notes = [.. table.Notes.Distinct()],
            Warnings = [.. table.Warnings.Distinct()],
        };

    /// <summary>
    /// Where nothing states the unit of length, a density per cubic foot shows it, and ounces per ton hint at it.
    /// </summary>
    private static void GuessFeet(BlockTable table, ColumnFacts columns, (string Name, string Unit)? density)
    {
        if ((table.Settings.LengthUnit ?? table.Hints.LengthUnit) is not null)
            return;
        if (density is var (name, unit) && Units.IsImperial(unit))
        {
            table.Hints = table.Hints with { LengthUnit = "ft" };
            table.Warn(
                $"{Wording.Quote(name)} seems to be in {unit}, so the lengths are taken to be feet. "
                    + "Set model.length_unit to \"ft\", \"us-ft\" or \"m\" to confirm or correct that."
            );
        }
        else if (Metals(columns.Numbers).FirstOrDefault(metal => metal.Unit == "oz/st") is { } metal)
        {
            table.Warn(
                $"{Wording.Quote(metal.Column)} seems to be in ounces per short ton, and the lengths are read in "
                    + "metres. If they are feet, set model.length_unit = \"ft\"."
            );
        }
    }

    private static void NoteOreFraction(BlockTable table, ColumnFacts columns)
    {
        if (OreFraction(columns.Numbers) is { } column)
        {
            table.Notes.Add(
                $"{Wording.Quote(column.Name)} may be the share of each block that is ore. "
                    + "Whole blocks are counted unless model.ore_fraction names it."
            );
        }
    }
}
