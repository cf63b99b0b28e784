using StopeGrid.Formats.Text;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Formats.Results;

/// <summary>A stope's stability, as the tables and layout.json give it. docs/stability.md lists the fields.</summary>
internal static class StabilityFigures
{
    /// <summary>The columns for which any of these stopes has a value.</summary>
    public static IEnumerable<(string Heading, Func<StopeStability, object?> Cell)> Columns(
        IReadOnlyList<StopeStability> stopes
    ) => AllColumns().Where(column => stopes.Any(stope => column.Cell(stope) is not null));

    /// <summary>Everything but the pictures.</summary>
    public static object Describe(StopeStability stope) =>
        new
        {
            stope.Utilisation,
            stope.Governing,
            stope.Zone,
            stope.Strike,
            stope.Depth,
            Across = stope.Across?.Zone,
            Along = stope.Along?.Zone,
            stope.Faces,
        };

    private static IEnumerable<(string Heading, Func<StopeStability, object?> Cell)> AllColumns()
    {
        yield return ("stability_utilisation", stope =>
            stope.Governing == StabilityLimit.None ? null : Rounded(stope.Utilisation, 3)
        );
        yield return ("stability_limit", stope =>
            stope.Governing == StabilityLimit.None ? null : EnumWords.Of(stope.Governing)
        );
        yield return ("strike", stope => Rounded(stope.Strike, 1));
        foreach (var name in (string[])["across", "along"])
        {
            SectionStability? Section(StopeStability stope) => name == "across" ? stope.Across : stope.Along;
            yield return ($"tension_area_{name}", stope => Rounded(Section(stope)?.Zone.TensionArea, 1));
            yield return ($"failed_area_{name}", stope => Rounded(Section(stope)?.Zone.FailedArea, 1));
            yield return ($"failed_depth_{name}", stope => Rounded(Section(stope)?.Zone.FailedDepth, 2));
        }
        foreach (var kind in Enum.GetValues<FaceKind>())
        {
            var name = EnumWords.Of(kind).Replace('-', '_');
            FaceStability? Face(StopeStability stope) => stope.Faces.ElementAtOrDefault((int)kind);
            yield return ($"{name}_hr", stope => Rounded(Face(stope)?.HydraulicRadius, 2));
            yield return ($"{name}_allowed_hr", stope => Rounded(Face(stope)?.AllowedRadius, 2));
            yield return ($"{name}_n", stope => Rounded(Face(stope)?.Rating?.StabilityNumber, 3));
            yield return ($"{name}_zone", stope =>
                Face(stope)?.Rating is { } rating ? EnumWords.Of(rating.Zone) : null
            );
        }
    }

    private static double? Rounded(double? value, int decimals) =>
        value is { } known ? Math.Round(known, decimals) : null;
}
