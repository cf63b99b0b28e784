using Riok.Mapperly.Abstractions;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability.Graph;

namespace StopeGrid.Jobs.Formats;

/// <summary>Maps a design to its stored form, and back.</summary>
[Mapper]
internal static partial class DesignMapper
{
    [MapProperty(nameof(Design.Stope), nameof(StoredDesign.Stope), Use = nameof(StopeRulesOf))]
    [MapProperty(nameof(Design.Stope), nameof(StoredDesign.Solver), Use = nameof(SolverSettingsOf))]
    public static partial StoredDesign ToStored(Design design);

    public static Design ToDomain(StoredDesign stored) => WithoutSolver(stored).WithSolver(ToDomain(stored.Solver));

    public static partial StoredStabilityGraph ToStored(StabilityGraph graph);

    [MapperIgnoreSource(nameof(StoredDesign.Solver))]
    private static partial Design WithoutSolver(StoredDesign stored);

    private static StoredStopeRules StopeRulesOf(StopeRules rules) => ToStored((RadialShape)rules);

    private static StoredSolverSettings SolverSettingsOf(StopeRules rules) => ToStored(((RadialShape)rules).Solver);

    public static StopeRules ToDomain(StoredStopeRules stored) => ToRadialShape(stored);

    [MapperIgnoreSource(nameof(RadialShape.Solver))]
    private static partial StoredStopeRules ToStored(RadialShape rules);

    [MapperIgnoreTarget(nameof(RadialShape.Solver))]
    private static partial RadialShape ToRadialShape(StoredStopeRules stored);

    private static partial StoredSolverSettings ToStored(SolverSettings settings);

    private static partial SolverSettings ToDomain(StoredSolverSettings stored);

    [MapProperty(nameof(Economics.StopeCosts), nameof(StoredEconomics.RaiseCost), Use = nameof(RaiseRateOf))]
    [MapProperty(nameof(Economics.StopeCosts), nameof(StoredEconomics.OtherStopeCosts), Use = nameof(OtherCostsOf))]
    private static partial StoredEconomics ToStored(Economics economics);

    private static Economics ToDomain(StoredEconomics stored)
    {
        var otherCosts = (stored.OtherStopeCosts ?? []).Select(ToDomain);
        return WithoutStopeCosts(stored) with { StopeCosts = [StopeCost.Raise(stored.RaiseCost), .. otherCosts] };
    }

    [MapperIgnoreSource(nameof(StoredEconomics.RaiseCost))]
    [MapperIgnoreSource(nameof(StoredEconomics.OtherStopeCosts))]
    [MapperIgnoreTarget(nameof(Economics.StopeCosts))]
    [UserMapping(Default = false)]
    private static partial Economics WithoutStopeCosts(StoredEconomics stored);

    [UserMapping(Default = false)]
    private static double RaiseRateOf(IReadOnlyList<StopeCost> costs) =>
        costs.Where(cost => cost.Name == StopeCost.RaiseName).Sum(cost => cost.Rate);

    /// <summary>Null where there are none, which keeps the job in format 1.</summary>
    [UserMapping(Default = false)]
    public static IReadOnlyList<StoredStopeCost>? OtherCostsOf(IReadOnlyList<StopeCost> costs)
    {
        StoredStopeCost[] others = [.. costs.Where(cost => cost.Name != StopeCost.RaiseName).Select(ToStored)];
        return others.Length > 0 ? others : null;
    }

    private static partial StoredStopeCost ToStored(StopeCost cost);

    private static partial StopeCost ToDomain(StoredStopeCost stored);
}
