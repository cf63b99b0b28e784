using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Report.Data;

/// <summary>The <see cref="GroupFigures"/> of a stope, a level or a mine, as a page receives them.</summary>
/// <param name="Contained">Each metal in its unit of sale, before recovery.</param>
/// <param name="Gap">The worst of the stopes' gaps; null where it is not finite.</param>
/// <param name="Utilisation">The largest ratio of a stability measure to its limit; null where no limit is set.</param>
/// <param name="FailedDepth">
/// The deepest failed rock on any stope's sections, in metres; null where there is no failure criterion.
/// </param>
internal sealed record FiguresData(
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
    DilutedFiguresData? Diluted,
    double? Utilisation,
    double? FailedDepth = null
)
{
    public static FiguresData Of(GroupFigures group)
    {
        var rock = group.Designed;
        return new FiguresData(
            group.StopeCount,
            rock.Volume,
            rock.Tonnes,
            GradesOf(rock),
            [.. rock.Metals.Select(metal => metal.Contained)],
            rock.Value,
            rock.Dilution,
            rock.UnknownVolume,
            double.IsFinite(group.WorstGap) ? group.WorstGap : null,
            rock.Spread,
            group.Diluted is null ? null : DilutedFiguresData.Of(group.Diluted),
            group.Stability.MaxUtilisation,
            group.Stability.MaxFailedDepth
        );
    }

    public static double[] GradesOf(RockFigures rock) => [.. rock.Metals.Select(metal => metal.Grade)];
}

/// <summary>The rock that reaches the mill, after overbreak and mining recovery.</summary>
/// <remarks>The figures that default to null are absent from some stored cases.</remarks>
internal sealed record DilutedFiguresData(
    double Tonnes,
    double[] Grades,
    double Value,
    double? Volume = null,
    double? Dilution = null,
    ValueSpread? Spread = null
)
{
    public static DilutedFiguresData Of(RockFigures rock) =>
        new(rock.Tonnes, FiguresData.GradesOf(rock), rock.Value, rock.Volume, rock.Dilution, rock.Spread);
}
