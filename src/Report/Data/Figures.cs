using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;

namespace StopeGrid.Report.Data;

/// <summary>The rock of a stope, a level or a mine.</summary>
/// <param name="Contained">Each metal in its unit of sale, before recovery.</param>
/// <param name="Gap">The worst of the stopes' gaps; null where one has no finite gap.</param>
/// <param name="Utilisation">
/// The worst of the stopes' stability measures, over its limit; null where there are no limits.
/// </param>
/// <param name="FailedDepth">
/// The deepest failed rock on any stope's sections, in metres; null where there is no failure criterion.
/// </param>
internal sealed record Figures(
    int Stopes,
    double Volume,
    double Tonnes,
    double[] Grades,
    double[] Contained,
    double Value,
    double Dilution,
    double UnknownVolume,
    double? Gap,
    ValueSpread? Spread,
    DilutedFigures? Diluted,
    double? Utilisation,
    double? FailedDepth = null
)
{
    public static Figures Of(MineLayout layout, IReadOnlyList<Metal> metals) =>
        Of(layout.Stopes, metals, layout.DriftCost);

    public static Figures Of(IReadOnlyList<Stope> stopes, IReadOnlyList<Metal> metals, double driftCost = 0)
    {
        var rock = stopes is [var only] ? only.Contents : Contents.Sum(stopes.Select(stope => stope.Contents));
        var diluted = Stope.DilutedTotal(stopes);
        var charges = stopes.Sum(stope => stope.Cost) + driftCost;
        var gap = stopes.Count > 0 ? stopes.Max(stope => stope.Gap) : 0;
        return new Figures(
            stopes.Count,
            rock.Volume,
            rock.Tonnes,
            GradesOf(rock, metals),
            [.. metals.Select(rock.Contained)],
            stopes.Sum(stope => stope.Value) - driftCost,
            rock.Dilution,
            rock.UnknownVolume,
            double.IsFinite(gap) ? gap : null,
            ValueSpread.Of(rock, charges),
            diluted is null ? null : DilutedFigures.Of(diluted, metals, charges),
            stopes.Max(stope =>
                stope.Stability is { Governing: not StabilityLimit.None } limited ? limited.Utilisation : (double?)null
            ),
            stopes
                .SelectMany(stope => StabilityData.SectionsOf(stope.Stability))
                .Max(section => (double?)section.Zone.FailedDepth)
        );
    }

    public static double[] GradesOf(Contents rock, IReadOnlyList<Metal> metals) =>
        [.. metals.Select((_, metal) => rock.Grade(metal))];
}

/// <summary>What reaches the mill, after overbreak and mining recovery.</summary>
/// <remarks>The figures that default to null are absent from some stored cases.</remarks>
internal sealed record DilutedFigures(
    double Tonnes,
    double[] Grades,
    double Value,
    double? Volume = null,
    double? Dilution = null,
    ValueSpread? Spread = null
)
{
    /// <param name="charges">The cost of the raises and drifts.</param>
    public static DilutedFigures Of(Contents rock, IReadOnlyList<Metal> metals, double charges) =>
        new(
            rock.Tonnes,
            Figures.GradesOf(rock, metals),
            rock.Value - charges,
            rock.Volume,
            rock.Dilution,
            ValueSpread.Of(rock, charges)
        );
}

/// <summary>A grade column, as a page names and values it.</summary>
/// <param name="Per">The unit of contained metal; null for a revenue column.</param>
/// <param name="Earns">Revenue from a tonne at a grade of 1.</param>
/// <param name="Content">The metal in a tonne at a grade of 1, in <paramref name="Per"/>.</param>
internal sealed record MetalData(string Name, string Unit, string? Per, double Earns, double Content)
{
    public static MetalData Of(Metal metal) =>
        new(metal.Label, metal.Unit, metal.IsRevenue ? null : metal.Per, metal.RevenuePerGrade, metal.ContentPerGrade);
}
