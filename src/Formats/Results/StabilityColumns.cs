using StopeGrid.Formats.Text;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Sections;
using Column = StopeGrid.Formats.Results.TableColumn<StopeGrid.Stability.StopeStability>;

namespace StopeGrid.Formats.Results;

/// <summary>The stability columns of the table of stopes. docs/stability.md describes them.</summary>
internal static class StabilityColumns
{
    /// <summary>The columns in which any of these stopes has a value.</summary>
    public static IEnumerable<Column> For(IReadOnlyList<StopeStability> stopes)
    {
        Column[] columns =
        [
            Column.Number("stability_utilisation", Decimals.Utilisation, stope =>
                HasLimit(stope) ? stope.Utilisation : null
            ),
            new Column("stability_limit", stope => HasLimit(stope) ? EnumWords.Of(stope.Governing) : null),
            Column.Number("strike", 1, stope => stope.Strike),
            .. SectionColumns("across", stope => stope.Across),
            .. SectionColumns("along", stope => stope.Along),
            .. Enum.GetValues<FaceKind>().SelectMany(FaceColumns),
        ];
        return columns.Where(column => column.HasValueIn(stopes));
    }

    private static bool HasLimit(StopeStability stope) => stope.Governing != StabilityLimit.None;

    private static Column[] SectionColumns(string name, Func<StopeStability, SectionStability?> sectionOf) =>
        [
            Column.Number($"tension_area_{name}", 1, stope => sectionOf(stope)?.Zone.TensionArea),
            Column.Number($"failed_area_{name}", 1, stope => sectionOf(stope)?.Zone.FailedArea),
            Column.Number($"failed_depth_{name}", Decimals.FailedDepth, stope => sectionOf(stope)?.Zone.FailedDepth),
        ];

    private static Column[] FaceColumns(FaceKind kind)
    {
        FaceStability? FaceOf(StopeStability stope) => stope.Faces.ElementAtOrDefault((int)kind);

        var name = EnumWords.Of(kind).Replace('-', '_');
        return
        [
            Column.Number($"{name}_hr", 2, stope => FaceOf(stope)?.HydraulicRadius),
            Column.Number($"{name}_allowed_hr", 2, stope => FaceOf(stope)?.AllowedRadius),
            Column.Number($"{name}_n", 3, stope => FaceOf(stope)?.Rating?.StabilityNumber),
            new Column($"{name}_zone", stope => FaceOf(stope)?.Rating is { } rating ? EnumWords.Of(rating.Zone) : null),
        ];
    }
}
