using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Shapes the most valuable stope in a plot: cells, the exact programme, the polish, and then the solid's own figures.
/// </summary>
internal sealed class StopeShaper
{
    /// <summary>The share of a stope's value that a lower roof must promise, to be worth a second solve.</summary>
    private const double MinGain = 0.002;

    private readonly Design _design;
    private readonly ExclusionRaster _exclusions;
    private readonly EconomicBlockModel _economicModel;
    private readonly Evaluator _evaluator;
    private readonly StopeObjective _objective;
    private readonly CancellationToken _cancellation;
    private readonly double _rockValue;

    public StopeShaper(Design design, BlockModel rock, ExclusionRaster exclusions, CancellationToken cancellation)
    {
        _design = design;
        _exclusions = exclusions;
        _objective = design.CreateObjective();
        _economicModel = _objective.MarginalValues(rock);
        _cancellation = cancellation;
        _evaluator = new Evaluator(design.Price(rock), design.Categories);

        _rockValue = SearchValues.Typical(_economicModel);
    }

    /// <summary>The general solvers need far fewer cells than the fast engine.</summary>
    private bool IsCoarse => _design.Radial.Solver.Engine == Engine.Mip;

    /// <summary>The best stope that meets the quotas on grade, waste and tonnes; null where none is found.</summary>
    public Stope? Shape(Territory territory)
    {
        // The search's estimate can credit a tall stope with ore that only a thin limb would reach, which leaves a
        // chimney in waste.
        var full = ShapeToQuotas(territory);
        return
            territory.RoofMayDrop
            && full?.BetterRoof is { } roof
            && ShapeToQuotas(territory.WithRoof(roof)) is { } low
            && low.Stope.Value > full.Stope.Value
            ? low.Stope
            : full?.Stope;
    }

    /// <summary>The stope that a solid and its raise would be.</summary>
    public Stope Appraise(Raise raise, Mesh solid) => _objective.Appraise(raise, solid, _evaluator.Evaluate(solid));

    private Attempt? ShapeToQuotas(Territory territory)
    {
        // Each quota that is missed gets a price, doubled until all are met and then bisected.
        var prices = new double[_objective.Limits.Count];
        var missed = prices;
        Attempt? best = null;
        for (int round = 0, refinements = 0; round < 12 && refinements < 3; round++)
        {
            if (Shape(territory, prices) is not { Stope: var stope } attempt)
                return null;
            var met = _objective.Limits.Select(limit => limit.IsMetBy(stope.Contents)).ToArray();
            if (met.Contains(false))
            {
                if (best is null && !stope.Pays)
                    return null;
                missed = prices;
                prices =
                [
                    .. prices.Select(
                        (price, n) =>
                            met[n] ? price
                            : best is null ? Math.Max(0.2 * _rockValue, 2 * price)
                            : 1.2 * price
                    ),
                ];
            }
            else
            {
                if (round == 0)
                    return attempt;
                best = best?.Stope.Value >= stope.Value ? best : attempt;
                prices = [.. prices.Zip(missed, (high, low) => (high + low) / 2)];
            }
            refinements += best is null ? 0 : 1;
        }
        return best;
    }

    private Attempt? Shape(Territory territory, double[] prices)
    {
        var rules = _design.Radial;
        var raise = territory.Raise;
        var layers = Math.Max(1, (int)Math.Round(raise.Height / (_design.Radial.Solver.LevelHeight ?? UsualRise())));
        var grid = Grid(raise, layers, prices);
        if (FanFor(territory, layers, grid) is not { HoldsCore: true } fan)
            return null;
        var programme = new CellProgramme(fan, _design.Radial.Solver, rules.MaxRadius / (IsCoarse ? 12 : 32));
        var values = new RadialValues(fan, grid);
        var (wall, proof) = WallFinder.Find(rules, programme, values, _rockValue, _cancellation);
        var solid = wall.Solid();
        var stope = Appraise(raise, solid) with { Proof = proof };
        var costPerMetreOfHeight = _objective.CostPerRaiseMetre * raise.Length / raise.Height;
        var (height, gain) = values.BestCut(wall, costPerMetreOfHeight);
        return new Attempt(stope, gain > MinGain * Math.Abs(stope.Value) ? raise.Bottom.Z + height : null);
    }

    private double UsualRise()
    {
        var layer = SearchResolution.LayerHeight(_design.Radial);
        return IsCoarse
            ? 2 * layer
            : Math.Clamp(
                _economicModel.Model.Sizes.Select(size => size.Z).DefaultIfEmpty(layer).Max(),
                0.7 * layer,
                layer
            );
    }

    private ValueGrid Grid(Raise raise, int layers, double[] prices)
    {
        var (valueOf, unlisted) = SearchValues.Of(_economicModel, _objective.Limits, prices);
        var pitch = _design.Radial.MaxRadius / 48;
        var window = Bounds
            .Of([raise.Bottom, raise.Top])
            .Grown(Math.Max(_design.Radial.MaxRadius, Scales.CoreRoom(_design)) + 3 * pitch, 0);
        return new ValueGrid(_economicModel.Model, window, pitch, 2 * layers, valueOf, unlisted);
    }

    private CylindricalGrid FanFor(Territory territory, int layers, ValueGrid grid)
    {
        CylindricalGrid Of(double[] angles, ExclusionRaster exclusions) =>
            new(_design.Radial, territory, exclusions, angles, layers);
        if (_design.Radial.Solver.Sectors is not null || IsCoarse || _design.Radial.Convexity == Convexity.Rings)
        {
            return Of(
                RaySpread.Even(
                    Math.Max(
                        _design.Radial.Solver.Sectors ?? (IsCoarse ? 24 : 64),
                        Scales.FewestSectors(_design.Radial)
                    )
                ),
                _exclusions
            );
        }
        var rough = Of(RaySpread.Even(32), ExclusionRaster.None);
        return Of(
            RaySpread.Along(rough, new RadialValues(rough, grid).BestPrism(), territory.HalfSpaces, 64),
            _exclusions
        );
    }

    /// <param name="BetterRoof">The elevation above which the stope loses money, if there is one.</param>
    private sealed record Attempt(Stope Stope, double? BetterRoof);
}
