using System.Diagnostics;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning;
using StopeGrid.Planning.Results;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Verification;

namespace StopeGrid.Baselines;

/// <summary>
/// Runs the classic methods on one deposit under one design. Each gives the same result on any number of threads.
/// </summary>
internal sealed class Comparison
{
    private const double MovesPerBox = 200_000;

    /// <summary>The share of the full work with which a frame is tried.</summary>
    private const double Trial = 0.04;

    private const int MaxOrigins = 12;

    private readonly Design _design;
    private readonly StopeObjective _objective;
    private readonly EconomicBlockModel _economicModel;
    private readonly Evaluator _evaluator;
    private readonly LayoutCheck _check;
    private readonly int _threads;
    private readonly CancellationToken _cancellation;
    private readonly Lazy<Prepared[]> _regions;

    /// <summary>The classic methods choose their own places, so given raises are left out for them.</summary>
    /// <exception cref="Mining.InputException">The design does not fit the model.</exception>
    public Comparison(BlockModel model, Design design, int threads, CancellationToken cancellation)
    {
        _design = design;
        _objective = design.CreateObjective();
        _economicModel = _objective.MarginalValues(model);
        _threads = threads;
        _cancellation = cancellation;
        _evaluator = new Evaluator(design.Price(model), design.Categories);
        _check = new LayoutCheck(model, design with { Raises = [] }) { Threads = threads };
        _regions = new(() =>
            Origins()
                .Select(Prepare)
                .MaxBy(regions => regions.Sum(region => region.Greedy.Sum(box => region.Rules.Value(box))))!
        );
    }

    /// <summary>
    /// The first box or envelope method to run also bears the time of sampling the rock and placing the greedy boxes.
    /// </summary>
    /// <param name="plan">Runs the planner on this model.</param>
    public async Task<MethodResult> RunAsync(Method method, Func<Design, Task<MineLayout>> plan)
    {
        var clock = Stopwatch.StartNew();
        var layout = method switch
        {
            Method.GreedyBoxes => await BoxesAsync(region => (region.Rules, region.Greedy)),
            Method.OptimisedBoxes => await BoxesAsync(region =>
                (region.Rules, Anneal(region.Rules, region.Greedy, 1).Boxes)
            ),
            Method.FittedBoxes => await BoxesAsync(region => Fit(region.Region)),
            Method.Stopegrid => await plan(_design),
            Method.NoConvexity => await plan(_design.WithSolver(_design.Radial.Solver with { Engine = Engine.Flow })),
            _ => null,
        };
        if (layout is null)
        {
            var rock = Envelope(envelopes =>
                method == Method.FloatingStope ? envelopes.FloatingStope() : envelopes.MaximumValueNeighbourhood()
            );
            return new MethodResult(rock.Value, rock, null, []) { Method = method, Time = clock.Elapsed };
        }
        var time = clock.Elapsed;
        var verdict = _check.Run(DrawnLayout.Of(layout, _design), _cancellation);
        return new MethodResult(
            verdict.Value,
            verdict.Total,
            layout,
            [.. verdict.Violations.Select(fault => fault.Rule).Distinct().Order()]
        )
        {
            Method = method,
            Time = time,
        };
    }

    public double Bound() => UpperBound.Of(_economicModel, _design, _cancellation);

    private (BoxRules Rules, List<Box> Boxes) Fit(OreRegion region)
    {
        var (rules, trial) = BoxFrame
            .Fitted(_economicModel, _design, region)
            .Select(frame => Rules(region, frame))
            .Select(rules => (rules, Trial: Anneal(rules, [], Trial)))
            .MaxBy(tried => tried.Trial.Value);
        return (rules, Anneal(rules, trial.Boxes, 1).Boxes);
    }

    private async Task<MineLayout> BoxesAsync(Func<Prepared, (BoxRules Rules, List<Box> Boxes)> place)
    {
        // Sampling can let a box through that misses a limit by a little.

        Stope[] sound =
        [
            .. Each(_regions.Value, region => Stopes(place(region)))
                .SelectMany(all => all)
                .Where(_objective.Qualifies)
                .Select((box, n) => box with { Id = $"B{n + 1:000}" }),
        ];
        var model = _economicModel.Model;
        var dispatcher = new WorkDispatcher(model, new ThreadPoolExecutor(_threads));
        // The comparison shows no stability figures, so the boxes are not analysed.
        var finisher = new LayoutFinisher(model, _design with { Ground = null }, dispatcher);
        var layout = await finisher.FinishAsync(sound, name: boxes => boxes, _cancellation);
        return layout with
        {
            WhyEmpty = layout.Stopes.Count > 0 ? null : "No box pays and keeps to the rules.",
            Warnings = [.. DesignWarnings.On(_design.Economics), .. layout.Warnings],
        };
    }

    private Contents Envelope(Func<Envelopes, Mesh> method) =>
        Contents.Sum(
            Each(_regions.Value, region =>
                    method(new Envelopes(region.Rules, _cancellation)) is { TriangleCount: > 0 } solid
                        ? _evaluator.Evaluate(solid)
                        : null
                )
                .OfType<Contents>()
        );

    /// <summary>
    /// Where the levels have no origin, several are tried, and the one that is best for greedy boxes serves every
    /// method.
    /// </summary>
    private IEnumerable<double> Origins()
    {
        var onBlocks = _economicModel.Model.Count > 0 ? _economicModel.Model.WorldBoxOf(0).Min.Z : 0;
        if (_design.Layout is not { LevelSpacing: { } spacing, LevelOrigin: null })
            return [_design.Layout.LevelOrigin ?? onBlocks];
        var count = Math.Min(MaxOrigins, Steps.Covering(spacing, Steps.Upward(_design)));
        return Enumerable.Range(0, count).Select(n => onBlocks + spacing * n / count);
    }

    private Prepared[] Prepare(double origin) => Each(OreRegion.Split(_economicModel, _design, origin), region =>
        {
            var rules = Rules(region, BoxFrame.OnBlocks(_economicModel, _design, region));
            return new Prepared(region, rules, GreedyBoxes.Place(rules, _cancellation));
        });

    private BoxRules Rules(OreRegion region, BoxFrame frame) =>
        new(_economicModel, _design, _check, region, frame, _cancellation);

    private (List<Box> Boxes, double Value) Anneal(BoxRules rules, List<Box> start, double share) =>
        new BoxAnnealer(rules, _design.Search.Seed).Run(
            start,
            share * MovesPerBox * _design.Search.Effort,
            _cancellation
        );

    private Stope[] Stopes((BoxRules Rules, List<Box> Boxes) placed) =>
        [
            .. from box in placed.Boxes.Select(placed.Rules.Stable).OfType<Box>()
            let raise = placed.Rules.Lattice.Raise(box)
            let solid = placed.Rules.Lattice.Solid(box)
            select _objective.Appraise(raise, solid, _evaluator.Evaluate(solid)),
        ];

    private TResult[] Each<T, TResult>(T[] items, Func<T, TResult> work)
    {
        var results = new TResult[items.Length];
        Parallel.For(
            0,
            items.Length,
            new ParallelOptions() { MaxDegreeOfParallelism = _threads, CancellationToken = _cancellation },
            n => results[n] = work(items[n])
        );
        return results;
    }

    private sealed record Prepared(OreRegion Region, BoxRules Rules, List<Box> Greedy);
}
