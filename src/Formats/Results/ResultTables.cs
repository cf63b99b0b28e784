using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Stability;
using GroupColumn = StopeGrid.Formats.Results.TableColumn<StopeGrid.Layouts.Figures.GroupFigures>;
using RockColumn = StopeGrid.Formats.Results.TableColumn<StopeGrid.Layouts.Figures.RockFigures>;
using StopeColumn = StopeGrid.Formats.Results.TableColumn<StopeGrid.Layouts.Figures.StopeFigures>;

namespace StopeGrid.Formats.Results;

/// <summary>The tables of a result, for both the CSV files and the workbook.</summary>
internal static class ResultTables
{
    private const string DilutedPrefix = "diluted_";
    private const int LossChanceDecimals = 4;

    /// <summary>Enough that the mined fractions of the blocks add up to a stope's volume.</summary>
    private const int FractionDecimals = 9;

    public static ResultTable Stopes(MineResult result)
    {
        var design = result.Design;
        StopeStability[] analyses = [.. result.Layout.Stopes.Select(stope => stope.Stability).OfType<StopeStability>()];
        StopeColumn[] columns =
        [
            new StopeColumn("id", row => row.Stope.Id),
            StopeColumn.Number("level", Decimals.Coordinate, row => row.Stope.Level),
            StopeColumn.Number("height", Decimals.Coordinate, row => row.Stope.Raise.Height),
            .. AmountColumns("", design.Economics.Metals).From((StopeFigures row) => row.Designed),
            .. design.Economics.StopeCosts.Select(CostColumn),
            .. ShareColumns().From((StopeFigures row) => row.Designed),
            StopeColumn.Number("gap", Decimals.Gap, row => row.WorstGap),
            .. PointColumns<StopeFigures>("raise_bottom", row => row.Stope.Raise.Bottom),
            .. PointColumns<StopeFigures>("raise_top", row => row.Stope.Raise.Top),
            StopeColumn.Number("grid_footwall_angle", Decimals.Angle, row => GridOf(row)?.FootwallAngle),
            StopeColumn.Number("grid_hangingwall_angle", Decimals.Angle, row => GridOf(row)?.HangingwallAngle),
            StopeColumn.Number("grid_width", Decimals.Length, row => GridOf(row)?.Width),
            .. OptionalColumns(design).From((StopeFigures row) => row),
            .. StabilityColumns.For(analyses).From((StopeFigures row) => row.Stope.Stability),
        ];
        return ResultTable.Of(columns, result.ComputeFigures().Stopes);
    }

    public static ResultTable Levels(MineResult result)
    {
        var design = result.Design;
        TableColumn<LevelFigures>[] columns =
        [
            TableColumn<LevelFigures>.Number("level", Decimals.Coordinate, level => level.Elevation),
            TableColumn<LevelFigures>.Number("stopes", 0, level => level.StopeCount),
            .. AmountColumns("", design.Economics.Metals).From((LevelFigures level) => level.Designed),
            .. ShareColumns().From((LevelFigures level) => level.Designed),
            .. OptionalColumns(design).From((LevelFigures level) => level),
        ];
        return ResultTable.Of(columns, result.ComputeFigures().Levels);
    }

    /// <summary>One row for each stope and each label of each category column.</summary>
    public static ResultTable Categories(MineResult result)
    {
        var metals = result.Design.Economics.Metals;
        List<TableColumn<CategoryRow>> columns =
        [
            new("stope", row => row.Figures.Stope.Id),
            new("column", row => row.Column),
            new("label", row => row.Label),
            .. TonnageColumns("", metals).From((CategoryRow row) => row.Designed),
        ];
        if (result.Design.Overbreak is not null)
            columns.AddRange(TonnageColumns(DilutedPrefix, metals).From((CategoryRow row) => row.Milled));
        return ResultTable.Of(columns, result.ComputeFigures().Stopes.SelectMany(CategoryRows));
    }

    public static ResultTable Drifts(MineResult result)
    {
        var costPerMetre = result.Design.Drifts?.Cost ?? 0;
        TableColumn<Drift>[] columns =
        [
            .. PointColumns<Drift>("from", drift => drift.From),
            .. PointColumns<Drift>("to", drift => drift.To),
            TableColumn<Drift>.Number("length", Decimals.Length, drift => drift.Length),
            TableColumn<Drift>.Number("cost", Decimals.Amount, drift => drift.Length * costPerMetre),
        ];
        return ResultTable.Of(columns, result.Layout.Drifts);
    }

    /// <summary>
    /// One row for each stope and each block that it touches. The rows are computed as they are read.
    /// </summary>
    public static ResultTable MinedBlocks(MineResult result, Drawing drawing, CancellationToken cancellation) =>
        new(["x", "y", "z", "stope", "fraction"], MinedBlockRows(result, drawing, cancellation));

    private static IEnumerable<object?[]> MinedBlockRows(
        MineResult result,
        Drawing drawing,
        CancellationToken cancellation
    )
    {
        var model = result.Model;
        foreach (var stope in result.Layout.Stopes)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (block, volume) in BlockCutter.Cut(model, stope.Solid))
            {
                var centre = drawing.Scale(model.WorldCentreOf(block));
                yield return
                [
                    Math.Round(centre.X, Decimals.BlockCentre),
                    Math.Round(centre.Y, Decimals.BlockCentre),
                    Math.Round(centre.Z, Decimals.BlockCentre),
                    stope.Id,
                    Math.Round(volume / model.VolumeOf(block), FractionDecimals),
                ];
            }
        }
    }

    /// <summary>The labels of the designed rock, and then any that only the overbreak has.</summary>
    private static IEnumerable<CategoryRow> CategoryRows(StopeFigures stope) =>
        stope
            .Designed.Categories.Concat(stope.Milled.Categories)
            .Select(category => new CategoryRow(stope, category.Column, category.Label))
            .Distinct();

    /// <summary>Null for a stope that was not solved on a cylindrical grid.</summary>
    private static CellGridFacts? GridOf(StopeFigures row) => (row.Stope.Proof as RadialProof)?.Grid;

    private static StopeColumn CostColumn(StopeCost cost, int index) =>
        StopeColumn.Number(cost.Name, Decimals.Amount, row => row.StopeCosts[index].Amount);

    /// <summary>The diluted figures where the design has overbreak, and the spread where it has realisations.</summary>
    private static List<GroupColumn> OptionalColumns(Design design)
    {
        var metals = design.Economics.Metals;
        List<GroupColumn> columns = [];
        if (design.Overbreak is not null)
        {
            RockColumn[] diluted = [.. AmountColumns(DilutedPrefix, metals), DilutionColumn(DilutedPrefix)];
            columns.AddRange(diluted.From((GroupFigures group) => group.Milled));
        }
        if (metals.Any(metal => metal.Realisations.Count > 0))
        {
            columns.AddRange(
                GroupColumn.Number("value_p10", Decimals.Amount, group => group.Designed.Spread?.P10),
                GroupColumn.Number("value_p50", Decimals.Amount, group => group.Designed.Spread?.P50),
                GroupColumn.Number("value_p90", Decimals.Amount, group => group.Designed.Spread?.P90),
                GroupColumn.Number("loss_chance", LossChanceDecimals, group => group.Designed.Spread?.LossChance)
            );
        }
        return columns;
    }

    /// <summary>Volume, tonnes, grades, contained metal and value.</summary>
    private static RockColumn[] AmountColumns(string prefix, IReadOnlyList<Metal> metals) =>
        [
            RockColumn.Number($"{prefix}volume", Decimals.Amount, rock => rock.Volume),
            .. TonnageColumns(prefix, metals),
            RockColumn.Number($"{prefix}value", Decimals.Amount, rock => rock.Value),
        ];

    /// <summary>Tonnes, grades and contained metal.</summary>
    private static IEnumerable<RockColumn> TonnageColumns(string prefix, IReadOnlyList<Metal> metals)
    {
        yield return RockColumn.Number($"{prefix}tonnes", Decimals.Amount, rock => rock.Tonnes);
        foreach (var (index, metal) in metals.Index())
        {
            var heading = $"{prefix}grade_{metal.Column}";
            yield return RockColumn.Number(heading, Decimals.Grade, rock => rock.Metals[index].Grade);
        }
        foreach (var (index, metal) in metals.Index().Where(entry => !entry.Item.IsRevenue))
        {
            var heading = $"{prefix}metal_{metal.Column}_{metal.Per}";
            yield return RockColumn.Number(heading, Decimals.ContainedMetal, rock => rock.Metals[index].Contained);
        }
    }

    private static RockColumn[] ShareColumns() =>
        [DilutionColumn(""), RockColumn.Number("unknown_share", Decimals.Share, rock => rock.UnknownShare)];

    private static RockColumn DilutionColumn(string prefix) =>
        RockColumn.Number($"{prefix}dilution", Decimals.Share, rock => rock.Dilution);

    private static TableColumn<TRow>[] PointColumns<TRow>(string name, Func<TRow, Point3> pointOf) =>
        [
            TableColumn<TRow>.Number($"{name}_x", Decimals.Coordinate, row => pointOf(row).X),
            TableColumn<TRow>.Number($"{name}_y", Decimals.Coordinate, row => pointOf(row).Y),
            TableColumn<TRow>.Number($"{name}_z", Decimals.Coordinate, row => pointOf(row).Z),
        ];

    /// <summary>The same columns, for rows that hold their subject. They are blank in a row that holds none.</summary>
    private static IEnumerable<TableColumn<TRow>> From<TSubject, TRow>(
        this IEnumerable<TableColumn<TSubject>> columns,
        Func<TRow, TSubject?> subjectOf
    )
        where TSubject : class =>
        columns.Select(column => new TableColumn<TRow>(column.Heading, row =>
            subjectOf(row) is { } subject ? column.Cell(subject) : null
        ));

    private sealed record CategoryRow(StopeFigures Figures, string Column, string Label)
    {
        public RockFigures Designed => Figures.Designed.InCategory(Column, Label);

        public RockFigures Milled => Figures.Milled.InCategory(Column, Label);
    }
}
