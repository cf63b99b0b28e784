using System.Diagnostics;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning;
using StopeGrid.Planning.Results;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Verification;

namespace StopeGrid.Baselines;

/// <summary>
/// Runs the planner and the classic methods on one deposit under one design, and measures them all in the same way.
/// Each method gives the same result on any number of threads.
/// </summary>
internal sealed class Comparison
{
    /// <summary>The annealer's moves for each box at an effort of 1. A heuristic.</summary>
    private const double MovesPerBox = 200_000;

    /// <summary>The fraction of the full number of moves with which each frame is tried. A heuristic.</summary>
    private const double TrialFraction = 0.04;

    /// <summary>The most level origins that are tried. It limits time, since each needs a full greedy layout.</summary>
    private const int MaxOrigins = 12;

    private readonly Design _design;
    private readonly StopeObjective _objective;
    private readonly EconomicBlockModel _economicModel;
    private readonly Evaluator _evaluator;
    private readonly LayoutCheck _check;
    private readonly int _threads;
    private readonly CancellationToken _cancellation;
    private readonly Lazy<PreparedRegion[]> _regions;

    /// <exception cref="Mining.InputException">The design does not fit the model.</exception>
    public Comparison(BlockModel model, Design design, int threads, CancellationToken cancellation)
    {
        _design = design;
        _objective = design.CreateObjective();
        _economicModel = _objective.MarginalValues(model);
        _threads = threads;
        _cancellation = cancellation;
        _evaluator = new Evaluator(design.Price(model), design.Categories);

        // The classic methods choose their own positions, so layouts are not checked against the given raises.
        _check = new LayoutCheck(model, design with { Raises = [] }) { Threads = threads };
        _regions = new Lazy<PreparedRegion[]>(PrepareRegionsAtBestOrigin);
    }

    /// <summary>
    /// Runs one method. The time of the first box or envelope method to run includes work that they all share: sampling
    /// the blocks and placing the greedy boxes.
    /// </summary>
    /// <param name="plan">Runs the planner on this model. The box and envelope methods do not call it.</param>
    public async Task<MethodResult> RunAsync(Method method, Func<Design, Task<MineLayout>> plan)
    {
        var clock = Stopwatch.StartNew();
        if (method is Method.FloatingStope or Method.Neighbourhood)
        {
            var rock = EvaluateEnvelope(method);
            return new MethodResult(rock.Value, rock, Layout: null, BrokenRules: [])
            {
                Method = method,
                Time = clock.Elapsed,
            };
        }

        var layout = await LayOutAsync(method, plan);
        var time = clock.Elapsed;
        var result = _check.Run(DrawnLayout.Of(layout, _design), _cancellation);
        var brokenRules = result.Violations.Select(violation => violation.Rule).Distinct().Order();
        return new MethodResult(result.Value, result.Total, layout, [.. brokenRules]) { Method = method, Time = time };
    }

    /// <summary>Computes a value that no layout under the design can exceed.</summary>
    public double ComputeUpperBound() => UpperBound.Compute(_economicModel, _design, _cancellation);

    private Task<MineLayout> LayOutAsync(Method method, Func<Design, Task<MineLayout>> plan) =>
        method switch
        {
            Method.GreedyBoxes => LayOutBoxesAsync(region => region.Greedy),
            Method.OptimisedBoxes => LayOutBoxesAsync(region => Anneal(region.Greedy, moveFraction: 1)),
            Method.FittedBoxes => LayOutBoxesAsync(region => FitBoxes(region.Ore)),
            Method.Stopegrid => plan(_design),
            Method.NoConvexity => plan(_design.WithSolver(_design.Radial.Solver with { Engine = Engine.Flow })),
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    /// <summary>Places boxes in every region, and finishes the layout as the planner finishes its own.</summary>
    private async Task<MineLayout> LayOutBoxesAsync(Func<PreparedRegion, BoxLayout> placeBoxes)
    {
        var stopesByRegion = MapInParallel(_regions.Value, region => ToStopes(placeBoxes(region)));

        // Boxes are placed on sampled figures, so one may narrowly miss a limit once it is evaluated exactly.
        var qualifying = stopesByRegion.SelectMany(stopes => stopes).Where(_objective.Qualifies);
        Stope[] named = [.. qualifying.Select((stope, index) => stope with { Id = $"B{index + 1:000}" })];

        var model = _economicModel.Model;
        var dispatcher = new WorkDispatcher(model, new ThreadPoolExecutor(_threads));

        // The comparison shows no stability figures, so the finisher is given no ground to analyse.
        var finisher = new LayoutFinisher(model, _design with { Ground = null }, dispatcher);
        var layout = await finisher.FinishAsync(named, name: stopes => stopes, _cancellation);
        return layout with
        {
            WhyEmpty = layout.Stopes.Count > 0 ? null : "No box pays and keeps to the rules.",
            Warnings = [.. DesignWarnings.On(_design.Economics), .. layout.Warnings],
        };
    }

    /// <summary>Anneals briefly in each trial frame, and then in full from the best of those layouts.</summary>
    private BoxLayout FitBoxes(OreRegion region)
    {
        var emptyLayouts = BoxFrame
            .TrialFrames(_economicModel, _design, region)
            .Select(frame => new BoxLayout(CreateRules(region, frame), Boxes: []));
        var bestTrial = emptyLayouts.Select(empty => Anneal(empty, TrialFraction)).MaxBy(trial => trial.TotalValue())!;
        return Anneal(bestTrial, moveFraction: 1);
    }

    private BoxLayout Anneal(BoxLayout start, double moveFraction)
    {
        var movesPerBox = moveFraction * MovesPerBox * _design.Search.Effort;
        return new BoxAnnealer(start.Rules, _design.Search.Seed).Run(start.Boxes, movesPerBox, _cancellation);
    }

    /// <summary>Trims the boxes until they are stable, and evaluates them exactly.</summary>
    private List<Stope> ToStopes(BoxLayout layout)
    {
        var lattice = layout.Rules.Lattice;
        var stopes = new List<Stope>();
        foreach (var box in layout.Boxes.Select(layout.Rules.TrimUntilStable).OfType<Box>())
        {
            var solid = lattice.SolidOf(box);
            stopes.Add(_objective.Appraise(lattice.RaiseOf(box), solid, _evaluator.Evaluate(solid)));
        }
        return stopes;
    }

    private Contents EvaluateEnvelope(Method method)
    {
        Contents? EvaluateRegion(PreparedRegion region)
        {
            var envelopes = new Envelopes(region.Greedy.Rules, _cancellation);
            var solid =
                method == Method.FloatingStope
                    ? envelopes.BuildFloatingStope()
                    : envelopes.BuildMaximumValueNeighbourhood();
            return solid.TriangleCount > 0 ? _evaluator.Evaluate(solid) : null;
        }

        return Contents.Sum(MapInParallel(_regions.Value, EvaluateRegion).OfType<Contents>());
    }

    /// <summary>The level origin that is best for greedy boxes is used for every box and envelope method.</summary>
    private PreparedRegion[] PrepareRegionsAtBestOrigin() =>
        ListLevelOrigins().Select(PrepareRegions).MaxBy(regions => regions.Sum(region => region.Greedy.TotalValue()))!;

    /// <summary>Several origins where levels have a spacing but no origin, and otherwise one.</summary>
    private IEnumerable<double> ListLevelOrigins()
    {
        var model = _economicModel.Model;
        var firstBlockBottom = model.Count > 0 ? model.WorldBoxOf(0).Min.Z : 0;
        if (_design.Layout is not { LevelSpacing: { } spacing, LevelOrigin: null })
            return [_design.Layout.LevelOrigin ?? firstBlockBottom];
        var count = Math.Min(MaxOrigins, Steps.ToCover(spacing, Steps.Vertical(_design)));
        return Enumerable.Range(0, count).Select(index => firstBlockBottom + spacing * index / count);
    }

    private PreparedRegion[] PrepareRegions(double levelOrigin) =>
        MapInParallel(OreRegion.Split(_economicModel, _design, levelOrigin), PrepareRegion);

    private PreparedRegion PrepareRegion(OreRegion region)
    {
        var rules = CreateRules(region, BoxFrame.AlignedWithBlocks(_economicModel, _design, region));
        return new PreparedRegion(region, GreedyBoxes.Place(rules, _cancellation));
    }

    private BoxRules CreateRules(OreRegion region, BoxFrame frame) =>
        new(_economicModel, _design, _check, region, frame, _cancellation);

    private TResult[] MapInParallel<T, TResult>(T[] items, Func<T, TResult> map)
    {
        var results = new TResult[items.Length];
        var options = new ParallelOptions { MaxDegreeOfParallelism = _threads, CancellationToken = _cancellation };
        Parallel.For(0, items.Length, options, index => results[index] = map(items[index]));
        return results;
    }

    /// <param name="Greedy">The greedy boxes, on the lattice that is aligned with the blocks.</param>
    private sealed record PreparedRegion(OreRegion Ore, BoxLayout Greedy);
}
