using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Shapes the most valuable stope in a territory. It builds the grids, finds a wall on them, and evaluates the wall's
/// solid exactly. It repeats this where the stope misses a limit, or would gain by a lower roof.
/// </summary>
/// <remarks>The constants are heuristics.</remarks>
internal sealed class StopeShaper
{
    /// <summary>
    /// A lower roof is tried only if its estimated gain is more than this share of the stope's value.
    /// </summary>
    private const double MinRoofGain = 0.002;

    /// <summary>The number of times that a stope may be shaped in the search for the limits' prices.</summary>
    private const int MaxPricingRounds = 12;

    /// <summary>The search ends after this many rounds, counted from the first that meets every limit.</summary>
    private const int MaxRoundsOnceFeasible = 3;

    /// <summary>The first price of a missed limit, as a share of the typical value of a cubic metre.</summary>
    private const double InitialPriceShare = 0.2;

    /// <summary>The factor on a missed limit's price, until some stope has met every limit.</summary>
    private const double CoarsePriceFactor = 2;

    /// <summary>The factor on a missed limit's price after that, when the price is known to be near.</summary>
    private const double FinePriceFactor = 1.2;

    private readonly RadialRules _rules;
    private readonly StopeObjective _objective;
    private readonly EconomicBlockModel _marginalValues;
    private readonly Evaluator _evaluator;
    private readonly ShapingGrids _grids;
    private readonly CancellationToken _cancellation;

    /// <summary>What a cubic metre typically gains or loses. Prices and charges are multiples of it.</summary>
    private readonly double _typicalValue;

    public StopeShaper(Design design, BlockModel blocks, ExclusionRaster exclusions, CancellationToken cancellation)
    {
        _rules = design.Radial;
        _objective = design.CreateObjective();
        _marginalValues = _objective.MarginalValues(blocks);
        _evaluator = new Evaluator(design.Price(blocks), design.Categories);
        _grids = new ShapingGrids(design, _marginalValues.Model, exclusions);
        _cancellation = cancellation;
        _typicalValue = SearchValues.Typical(_marginalValues);
    }

    /// <summary>The best stope that meets the limits on grade, waste and tonnes; null where none is found.</summary>
    public Stope? Shape(Territory territory)
    {
        var fullHeight = ShapeWithinLimits(territory);
        if (!territory.RoofMayDrop || fullHeight?.BetterRoof is not { } roof)
            return fullHeight?.Stope;

        // The search can choose too tall a raise, because its estimate counts ore that only a thin protrusion would
        // reach. The top of such a stope is just its core, in waste.
        var lowered = ShapeWithinLimits(territory.WithRoof(roof));
        return lowered?.Stope.Value > fullHeight.Stope.Value ? lowered.Stope : fullHeight.Stope;
    }

    /// <summary>Evaluates a solid exactly, and makes a stope of it and its raise.</summary>
    public Stope Appraise(Raise raise, Mesh solid) => _objective.Appraise(raise, solid, _evaluator.Evaluate(solid));

    /// <summary>
    /// Meets the limits by Lagrangian relaxation. The price of each missed limit is raised until all are met, and the
    /// prices are then bisected toward the last ones that missed.
    /// </summary>
    private Attempt? ShapeWithinLimits(Territory territory)
    {
        var prices = new double[_objective.Limits.Count];
        var infeasiblePrices = prices;
        Attempt? best = null;
        var roundsOnceFeasible = 0;
        for (var round = 0; round < MaxPricingRounds && roundsOnceFeasible < MaxRoundsOnceFeasible; round++)
        {
            if (ShapeAtPrices(territory, prices) is not { } attempt)
                return null;

            var stope = attempt.Stope;
            if (_objective.Limits.All(limit => limit.IsMetBy(stope.Contents)))
            {
                if (round == 0)
                    return attempt;
                if (best is null || stope.Value > best.Stope.Value)
                    best = attempt;
                prices = [.. prices.Zip(infeasiblePrices, (high, low) => (high + low) / 2)];
            }
            else
            {
                // Higher prices would only move the stope further from its most valuable shape.
                if (best is null && !stope.Pays)
                    return null;
                infeasiblePrices = prices;
                prices = IncreasePricesOfMissedLimits(prices, stope, hasBeenFeasible: best is not null);
            }

            if (best is not null)
                roundsOnceFeasible++;
        }
        return best;
    }

    private double[] IncreasePricesOfMissedLimits(double[] prices, Stope stope, bool hasBeenFeasible)
    {
        double[] increased = [.. prices];
        foreach (var (index, limit) in _objective.Limits.Index())
        {
            if (limit.IsMetBy(stope.Contents))
                continue;
            increased[index] = hasBeenFeasible
                ? FinePriceFactor * prices[index]
                : Math.Max(InitialPriceShare * _typicalValue, CoarsePriceFactor * prices[index]);
        }
        return increased;
    }

    /// <summary>The best stope at one price for each limit; null where the core does not fit the territory.</summary>
    private Attempt? ShapeAtPrices(Territory territory, double[] prices)
    {
        var raise = territory.Raise;
        var valueGrid = _grids.CreateValueGrid(raise, SearchValues.Of(_marginalValues, _objective.Limits, prices));
        var grid = _grids.CreateCylindricalGrid(territory, valueGrid);
        if (!grid.HasRoomForCore)
            return null;

        var programme = new CellProgramme(grid, _rules.Solver, _grids.TargetRingWidth);
        var values = new RadialValues(grid, valueGrid);
        var (wall, proof) = new WallFinder(_rules, programme, values, _typicalValue).Find(_cancellation);
        var stope = Appraise(raise, wall.ToSolid()) with { Proof = proof };

        var costPerMetreOfHeight = _objective.CostPerRaiseMetre * raise.Length / raise.Height;
        var roof = values.FindBestRoof(wall, costPerMetreOfHeight);
        var gainsEnough = roof.Gain > MinRoofGain * Math.Abs(stope.Value);
        return new Attempt(stope, gainsEnough ? raise.Bottom.Z + roof.Height : null);
    }

    /// <param name="BetterRoof">The elevation above which the stope loses money, if there is one.</param>
    private sealed record Attempt(Stope Stope, double? BetterRoof);
}
