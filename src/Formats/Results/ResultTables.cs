using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Stability;

namespace StopeGrid.Formats.Results;

/// <summary>The tables of a result, whatever file they go to.</summary>
internal static class ResultTables
{
    public static ResultTable Stopes(MineResult result)
    {
        var metals = result.Design.Economics.Metals;
        var stopes = result.Layout.Stopes;
        List<Column<Stope>> columns =
        [
            new("id", stope => stope.Id),
            Figure<Stope>("level", 4, stope => stope.Level),
            Figure<Stope>("height", 4, stope => stope.Raise.Height),
            Figure<Stope>("volume", 2, stope => stope.Contents.Volume),
            .. Rock<Stope>("", metals, stope => stope.Contents),
            Figure<Stope>("value", 2, stope => stope.Value),
            .. result.Design.Economics.StopeCosts.Select(cost =>
                Figure<Stope>(cost.Name, 2, stope => stope.ChargeFor(cost))
            ),
            Figure<Stope>("dilution", 5, stope => stope.Contents.Dilution),
            Figure<Stope>("unknown_share", 5, stope => stope.Contents.UnknownShare),
            Figure<Stope>("gap", 7, stope => stope.Gap),
            .. Place<Stope>("raise_bottom", stope => stope.Raise.Bottom),
            .. Place<Stope>("raise_top", stope => stope.Raise.Top),
            Figure<Stope>("grid_footwall_angle", 2, stope => GridOf(stope)?.FootwallAngle ?? double.NaN),
            Figure<Stope>("grid_hangingwall_angle", 2, stope => GridOf(stope)?.HangingwallAngle ?? double.NaN),
            Figure<Stope>("grid_width", 3, stope => GridOf(stope)?.Width ?? double.NaN),
            .. Extras<Stope>(result, stope => [stope]),
        ];
        foreach (
            var (heading, cell) in StabilityFigures.Columns([
                .. stopes.Select(stope => stope.Stability).OfType<StopeStability>(),
            ])
        )
        {
            columns.Add(new(heading, stope => stope.Stability is { } stability ? cell(stability) : null));
        }
        return Table(columns, stopes);
    }

    public static ResultTable Levels(MineResult result)
    {
        static Contents Total(IEnumerable<Stope> level) => Contents.Sum(level.Select(stope => stope.Contents));
        return Table<Stope[]>(
            [
                Figure<Stope[]>("level", 4, level => level[0].Level),
                Figure<Stope[]>("stopes", 0, level => level.Length),
                Figure<Stope[]>("volume", 2, level => Total(level).Volume),
                .. Rock<Stope[]>("", result.Design.Economics.Metals, Total),
                Figure<Stope[]>("value", 2, level => level.Sum(stope => stope.Value)),
                Figure<Stope[]>("dilution", 5, level => Total(level).Dilution),
                Figure<Stope[]>("unknown_share", 5, level => Total(level).UnknownShare),
                .. Extras<Stope[]>(result, level => level),
            ],
            result
                .Layout.Stopes.GroupBy(stope => Math.Round(stope.Level, 2))
                .OrderBy(level => level.Key)
                .Select(level => level.ToArray())
        );
    }

    /// <summary>One row for each stope and label of each category column.</summary>
    public static ResultTable Categories(MineResult result)
    {
        static IEnumerable<CategoryRow> Rows(Stope stope) =>
            stope
                .Contents.Categories.Concat(stope.Diluted?.Categories ?? [])
                .Select(share => new CategoryRow(stope, share.Column, share.Label))
                .Distinct();
        var metals = result.Design.Economics.Metals;
        return Table<CategoryRow>(
            [
                new("stope", row => row.Stope.Id),
                new("column", row => row.Column),
                new("label", row => row.Label),
                .. Rock<CategoryRow>("", metals, row => row.Within(row.Stope.Contents)),
                .. result.Design.Overbreak is null
                    ? []
                    : Rock<CategoryRow>("diluted_", metals, row => row.Within(row.Stope.Diluted ?? row.Stope.Contents)),
            ],
            result.Layout.Stopes.SelectMany(Rows)
        );
    }

    public static ResultTable Drifts(MineResult result) =>
        Table(
            [
                .. Place<Drift>("from", drift => drift.From),
                .. Place<Drift>("to", drift => drift.To),
                Figure<Drift>("length", 3, drift => drift.Length),
                Figure<Drift>("cost", 2, drift => drift.Length * (result.Design.Drifts?.Cost ?? 0)),
            ],
            result.Layout.Drifts
        );

    public static ResultTable MinedBlocks(MineResult result, Drawing drawing, CancellationToken cancellation) =>
        new(
            ["x", "y", "z", "stope", "fraction"],
            result.Layout.Stopes.SelectMany(stope =>
            {
                cancellation.ThrowIfCancellationRequested();
                return BlockCutter
                    .Cut(result.Model, stope.Solid)
                    .Select(cut =>
                    {
                        var centre = drawing.Scale(result.Model.WorldCentreOf(cut.Block));
                        var fraction = Math.Round(cut.Volume / result.Model.VolumeOf(cut.Block), 9);
                        return new object?[]
                        {
                            Math.Round(centre.X, 5),
                            Math.Round(centre.Y, 5),
                            Math.Round(centre.Z, 5),
                            stope.Id,
                            fraction,
                        };
                    });
            })
        );

    /// <summary>Null for a stope that was not solved on a cylindrical grid.</summary>
    private static CellGridFacts? GridOf(Stope stope) => (stope.Proof as RadialProof)?.Grid;

    /// <summary>The diluted figures and the spread of value, where the design gives rise to them.</summary>
    private static List<Column<T>> Extras<T>(MineResult result, Func<T, Stope[]> stopesOf)
    {
        Contents Diluted(T row) => Contents.Sum(stopesOf(row).Select(stope => stope.Diluted ?? stope.Contents));
        double Cost(T row) => stopesOf(row).Sum(stope => stope.Cost);
        Column<T> Spread(string heading, int decimals, Func<ValueSpread, double> figure) =>
            Figure<T>(heading, decimals, row =>
                ValueSpread.Of(Contents.Sum(stopesOf(row).Select(stope => stope.Contents)), Cost(row)) is { } spread
                    ? figure(spread)
                    : double.NaN
            );

        List<Column<T>> columns = [];
        if (result.Design.Overbreak is not null)
        {
            columns.AddRange([
                Figure<T>("diluted_volume", 2, row => Diluted(row).Volume),
                .. Rock<T>("diluted_", result.Design.Economics.Metals, Diluted),
                Figure<T>("diluted_value", 2, row => Diluted(row).Value - Cost(row)),
                Figure<T>("diluted_dilution", 5, row => Diluted(row).Dilution),
            ]);
        }
        if (result.Design.Economics.Metals.Any(metal => metal.Realisations.Count > 0))
        {
            columns.AddRange(
                Spread("value_p10", 2, spread => spread.P10),
                Spread("value_p50", 2, spread => spread.P50),
                Spread("value_p90", 2, spread => spread.P90),
                Spread("loss_chance", 4, spread => spread.LossChance)
            );
        }
        return columns;
    }

    private static IEnumerable<Column<T>> Place<T>(string name, Func<T, Point3> point) =>
        "xyz".Select((letter, axis) => Figure<T>($"{name}_{letter}", 4, row => point(row).Along(axis)));

    private static IEnumerable<Column<T>> Rock<T>(string prefix, IReadOnlyList<Metal> metals, Func<T, Contents> rock) =>
        [
            Figure<T>($"{prefix}tonnes", 2, row => rock(row).Tonnes),
            .. metals.Select((metal, m) => Figure<T>($"{prefix}grade_{metal.Column}", 8, row => rock(row).Grade(m))),
            .. metals
                .Index()
                .Where(metal => !metal.Item.IsRevenue)
                .Select(metal =>
                    Figure<T>($"{prefix}metal_{metal.Item.Column}_{metal.Item.Per}", 4, row =>
                        rock(row).Contained(metal.Item, metal.Index)
                    )
                ),
        ];

    private static Column<T> Figure<T>(string heading, int decimals, Func<T, double> value) =>
        new(heading, row => Math.Round(value(row), decimals));

    private static ResultTable Table<T>(IReadOnlyList<Column<T>> columns, IEnumerable<T> rows) =>
        new(
            [.. columns.Select(column => column.Heading)],
            rows.Select(row => columns.Select(column => column.Cell(row)))
        );

    private sealed record CategoryRow(Stope Stope, string Column, string Label)
    {
        public Contents Within(Contents rock) => rock.InCategory(Column, Label);
    }

    private sealed record Column<T>(string Heading, Func<T, object?> Cell);
}
