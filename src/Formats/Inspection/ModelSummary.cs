using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Rules;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Inspection;

/// <summary>
/// A summary of a model file as it was read, which <c>inspect</c> prints and <c>init</c> drafts from.
/// </summary>
/// <param name="Format">The file's format in words.</param>
/// <param name="BlockCount">The number of blocks.</param>
internal sealed record ModelSummary(string File, string Format, int BlockCount)
{
    /// <summary>
    /// A column with a greater value is not an ore fraction, even as a percentage that was rounded up.
    /// </summary>
    private const double MaxOrePercentage = 100.1;

    /// <summary>The names of the position columns; empty for a grid that has none.</summary>
    public required IReadOnlyList<string> PositionColumns { get; init; }

    public required IReadOnlyList<string> SizeColumns { get; init; }

    public required string LengthUnit { get; init; }

    /// <summary>Null if the blocks cannot be placed without more settings. A warning then says which.</summary>
    public required GeometrySummary? Geometry { get; init; }

    public required IReadOnlyList<NumberSummary> Numbers { get; init; }

    public required IReadOnlyList<LabelSummary> Texts { get; init; }

    public required IReadOnlyList<TonnageCurve> Curves { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    /// <summary>For a model with no project file: the column that was taken as the density, if any.</summary>
    public ChosenDensity? Density { get; private init; }

    /// <summary>
    /// For a model with no project file: the column that holds the volumes of parts of blocks, if any.
    /// </summary>
    public string? PartVolumeColumn { get; private init; }

    /// <summary>Inspects a project's model. Its columns are checked as they are for a run.</summary>
    /// <param name="grades">Columns to tabulate against cut-offs, in place of the design's metals.</param>
    public static ModelSummary OfProject(
        ModelSettings settings,
        Design design,
        IReadOnlyList<string> grades,
        CancellationToken cancellation
    )
    {
        var table = ModelFile.LoadTable(settings, [.. design.Columns(), .. grades], readAll: true, cancellation);

        // The summaries are in the file's units, so they come before the model, which converts the columns in place.
        var columns = new ColumnSummaries(table, DesignColumns.UsedBy(design), grades);
        var blocks = ModelFile.BuildModel(table, design, sorted: false);
        if (design.Tonnage.OreFraction is null)
            NoteOreFraction(table, columns);
        var curves = TonnageCurve.ForProject(table, design.Price(blocks), grades);
        return Create(table, columns, blocks, curves);
    }

    /// <summary>Inspects a model that has no project file.</summary>
    /// <param name="grades">
    /// Columns to tabulate against cut-offs, in place of those whose names look like grades.
    /// </param>
    public static ModelSummary OfModel(
        ModelSettings settings,
        StandaloneTonnage tonnage,
        IReadOnlyList<string> grades,
        CancellationToken cancellation
    )
    {
        var requiredColumns = tonnage.UsedColumns().Select(column => column.Name).Concat(grades);
        var table = ModelFile.LoadTable(settings, requiredColumns, readAll: true, cancellation);
        var columns = new ColumnSummaries(table, tonnage.UsedColumns(), grades);
        var density = tonnage.ChooseDensityColumn(table, columns.Numbers);
        GuessLengthUnit(table, columns, density);
        if (tonnage.OreFraction is null)
            NoteOreFraction(table, columns);
        if (Positions.DescribeMissingSettings(table) is { } message)
        {
            table.Warnings.Add($"{table.Path} {message}");
            return Create(table, columns, blocks: null, curves: []) with { Density = density };
        }

        var placement = Placer.Place(table, sorted: false);
        var partVolumes = tonnage.OreFraction is null ? VolumeColumn.Check(table, placement) : null;
        var densities = tonnage.GradedDensities(table, placement, density);
        var curves = TonnageCurve.ForModel(table, placement.Blocks, densities, columns.Numbers, grades);
        return Create(table, columns, placement.Blocks, curves) with
        {
            Density = density,
            PartVolumeColumn = partVolumes,
        };
    }

    /// <summary>The first column that looks like an ore fraction; null if there is none.</summary>
    public static NumberSummary? GuessOreFraction(IEnumerable<NumberSummary> columns) =>
        columns.FirstOrDefault(column =>
            ColumnGuess.IsOreFraction(column.Name) && column.Max is > 0 and <= MaxOrePercentage
        );

    /// <summary>For each metal, the first column that looks like its grade.</summary>
    public static IEnumerable<Metal> GuessMetals(IEnumerable<NumberSummary> columns) =>
        columns
            .Where(column => column.Max > 0)
            .Select(column => ColumnGuess.GuessMetal(column.Name))
            .OfType<MetalGuess>()
            .DistinctBy(guess => guess.Symbol)
            .Select(guess => guess.Metal);

    private static ModelSummary Create(
        BlockTable table,
        ColumnSummaries columns,
        BlockModel? blocks,
        IEnumerable<TonnageCurve> curves
    ) =>
        new(table.Path, table.Format, table.Count)
        {
            PositionColumns = table.PositionNames,
            SizeColumns = [.. table.SizeNames.OfType<string>()],
            LengthUnit = table.LengthUnit,
            Geometry = blocks is null ? null : GeometrySummary.Of(blocks),
            Numbers = columns.Numbers,
            Texts = columns.Texts,
            Curves = [.. curves],
            Notes = [.. table.Notes.Distinct()],
            Warnings = [.. table.Warnings.Distinct()],
        };

    /// <summary>
    /// If nothing states the unit of length, a density in imperial units makes it feet. A grade in ounces per ton is
    /// weaker evidence, and only draws a warning.
    /// </summary>
    private static void GuessLengthUnit(BlockTable table, ColumnSummaries columns, ChosenDensity? density)
    {
        if ((table.Settings.LengthUnit ?? table.Hints.LengthUnit) is not null)
            return;
        if (density is not null && Units.IsImperial(density.Unit))
        {
            table.Hints = table.Hints with { LengthUnit = "ft" };
            table.Warn(
                $"{Quote(density.Name)} seems to be in {density.Unit}, so the lengths are taken to be feet. "
                    + "Set model.length_unit to \"ft\", \"us-ft\" or \"m\" to confirm or correct that."
            );
        }
        else if (GuessMetals(columns.Numbers).FirstOrDefault(metal => metal.Unit == "oz/st") is { } metal)
        {
            table.Warn(
                $"{Quote(metal.Column)} seems to be in ounces per short ton, and the lengths are read in "
                    + "metres. If they are feet, set model.length_unit = \"ft\"."
            );
        }
    }

    private static void NoteOreFraction(BlockTable table, ColumnSummaries columns)
    {
        if (GuessOreFraction(columns.Numbers) is { } column)
        {
            table.Notes.Add(
                $"{Quote(column.Name)} may be the share of each block that is ore. "
                    + "Whole blocks are counted unless model.ore_fraction names it."
            );
        }
    }
}
