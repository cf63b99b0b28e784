using StopeGrid.Mining.Rules;

namespace StopeGrid.Layouts.Figures;

/// <summary>
/// The figures that are shown of a layout. Summaries, tables, result files and pages all read them here, so that they
/// agree. Nothing is rounded.
/// </summary>
internal sealed class LayoutFigures(MineLayout layout, Design design)
{
    /// <summary>Floors that are equal to this many decimals of a metre belong to one level.</summary>
    public const int LevelDecimals = 2;

    /// <summary>All the stopes together. Its values are net of drifts.</summary>
    public GroupFigures Mine => field ??= new GroupFigures(layout.Stopes, design.Economics, layout.DriftCost);

    /// <summary>In the order of the layout's stopes.</summary>
    public IReadOnlyList<StopeFigures> Stopes =>
        field ??= [.. layout.Stopes.Select(stope => new StopeFigures(stope, design.Economics))];

    /// <summary>From the lowest up.</summary>
    public IReadOnlyList<LevelFigures> Levels => field ??= [.. GroupByLevel()];

    /// <summary>Metres.</summary>
    public double DriftLength => layout.Drifts.Sum(drift => drift.Length);

    /// <inheritdoc cref="MineLayout.OreValue"/>
    public double OreValue => layout.OreValue;

    /// <inheritdoc cref="MineLayout.ExcludedOreValue"/>
    public double ExcludedOreValue => layout.ExcludedOreValue;

    /// <inheritdoc cref="MineLayout.MissedOreValue"/>
    public double MissedOreValue => layout.MissedOreValue;

    /// <summary><see cref="MissedOreValue"/> over the value of the ore that is not excluded.</summary>
    public double MissedOreShare => layout.AvailableOreValue > 0 ? MissedOreValue / layout.AvailableOreValue : 0;

    /// <inheritdoc cref="MineLayout.PillarOreValue"/>
    public double PillarOreValue => layout.PillarOreValue;

    /// <inheritdoc cref="MineLayout.StabilityCost"/>
    public double? StabilityCost => layout.StabilityCost;

    /// <summary>One for each metal that has a price. A revenue column has none.</summary>
    public IEnumerable<BreakEvenGrade> BreakEvenGrades =>
        design
            .Economics.Metals.Where(metal => !metal.IsRevenue && metal.RevenuePerGrade > 0)
            .Select(metal => new BreakEvenGrade(metal, design.Economics.Cost / metal.RevenuePerGrade));

    private IEnumerable<LevelFigures> GroupByLevel() =>
        layout
            .Stopes.GroupBy(stope => Math.Round(stope.Level, LevelDecimals))
            .OrderBy(level => level.Key)
            .Select(level => new LevelFigures([.. level], design.Economics));
}

/// <summary>The grade at which one metal alone pays the cost per tonne, in that metal's unit.</summary>
internal sealed record BreakEvenGrade(Metal Metal, double Grade);
