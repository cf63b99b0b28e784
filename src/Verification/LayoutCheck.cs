using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// The independent check: it measures any layout from its solids, raises and drifts alone. It shares only the
/// evaluator, a spatial index and the stability analysis with the planner. The rest of its geometry is deliberately its
/// own, so that an error in the planner's geometry cannot pass unseen.
/// </summary>
internal sealed class LayoutCheck
{
    /// <summary>The highest degree of parallelism that PLINQ accepts.</summary>
    private const int MaxThreads = 512;

    private readonly Design _design;
    private readonly Evaluator _evaluator;
    private readonly StopeObjective _objective;
    private readonly IShapeCheck _familyCheck;
    private readonly FigureCheck _figures;
    private readonly ZoneCheck[] _zones;
    private readonly CoverCheck? _cover;
    private readonly StabilityCheck? _stability;

    /// <exception cref="Mining.InputException">The design does not fit the model.</exception>
    public LayoutCheck(BlockModel model, Design design)
    {
        design.ThrowIfInvalid();
        _design = design;
        _objective = design.CreateObjective();
        _familyCheck = design.Stope.Family.CreateCheck(design);
        _evaluator = new Evaluator(design.Price(model), []);
        _figures = new FigureCheck(design.Economics);
        _zones = [.. design.Zones.Select(zone => new ZoneCheck(model, zone))];
        _cover = design.Cover is { } cover ? new CoverCheck(model, cover) : null;
        _stability = design.EnforcesStability ? new StabilityCheck(design.Ground!, model) : null;
    }

    /// <summary>The maximum number of threads that a check uses.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Checks planned stopes and their figures. Drifts are neither checked nor charged.</summary>
    public static VerificationResult Run(BlockModel model, Design design, IEnumerable<Stope> stopes) =>
        new LayoutCheck(model, design).Run(DrawnLayout.Of(stopes, design), CancellationToken.None);

    /// <summary>Checks a planned layout, with its drifts and totals.</summary>
    public static VerificationResult Run(BlockModel model, Design design, MineLayout layout) =>
        new LayoutCheck(model, design).Run(DrawnLayout.Of(layout, design), CancellationToken.None);

    /// <summary>Checks each stope alone, then the stopes together, then the drifts and the claimed totals.</summary>
    public VerificationResult Run(DrawnLayout layout, CancellationToken cancellation)
    {
        var results = InParallel(layout.Stopes, cancellation).Select(CheckStope).ToList();
        var closed = results.Select(result => result.Measured).OfType<MeasuredStope>().ToList();
        var driftCost = MeasureDriftCost(layout);
        List<Violation> violations =
        [
            .. results.SelectMany(result => result.Violations),
            .. LevelCheck.Check(closed, _design.Layout),
            .. GivenRaiseCheck.Check(layout.Stopes, _design),
            .. CheckPillars(closed, cancellation),
            .. CheckDrifts(layout, closed),
            .. FigureCheck.CheckDriftCost(layout.DriftCost, driftCost),
        ];

        var total = Contents.Sum(closed.Select(measured => measured.Stope.Contents));
        var value = closed.Sum(measured => measured.Stope.Value) - driftCost;

        // The measured totals leave out solids that are not closed, so they could not match the claims.
        if (closed.Count == results.Count)
            violations.AddRange(_figures.CheckClaims(layout.Claims, total, value));

        var thinVolume = closed.Sum(measured => measured.ThinShare * measured.Stope.Contents.Volume);
        var thinShare = total.Volume > 0 ? thinVolume / total.Volume : 0;
        var sorted = SortByStope(violations, layout);
        return new VerificationResult(sorted, results.Count, total, value, driftCost, thinShare)
        {
            UncheckedRules = [.. UncheckedRules(layout).Order()],
            Measured = closed.ConvertAll(measured => measured.Stope),
        };
    }

    /// <summary>True where a closed, welded solid keeps to the zones and has its cover.</summary>
    public bool AllowsPlacement(Mesh solid) => !CheckPlacement(Shrink(solid)).Any();

    private static Shell Shrink(Mesh solid) => new(Solids.Shrink(solid, Tolerances.Contact));

    /// <summary>A stable sort into the order of the stopes. Violations of the layout as a whole come last.</summary>
    private static Violation[] SortByStope(List<Violation> violations, DrawnLayout layout)
    {
        var indexById = new Dictionary<string, int>();
        foreach (var (index, stope) in layout.Stopes.Index())
            indexById.TryAdd(stope.Id, index);
        return [.. violations.OrderBy(violation => violation.Stope is { } id ? indexById[id] : int.MaxValue)];
    }

    /// <summary>Checks the rules that do not depend on other stopes.</summary>
    private StopeResult CheckStope(DrawnStope drawn)
    {
        var mesh = Solids.Weld(drawn.Solid);
        if (SurfaceCheck.CheckClosure(mesh) is { } notClosed)
            return new StopeResult([notClosed with { Stope = drawn.Id }], Measured: null);

        var shapeCheck = new ShapeCheck(drawn with { Solid = mesh }, _design.Stope, _familyCheck);
        var shrunk = Shrink(mesh);
        var rock = _evaluator.Evaluate(mesh);
        var stope = _objective.Appraise(drawn.Raise, mesh, rock) with { Id = drawn.Id };
        var brokenLimits = _objective.Limits.Where(limit => !limit.IsMetBy(rock, Tolerances.Limit));
        List<Violation> violations =
        [
            .. SurfaceCheck.CheckClosedSurface(mesh),
            .. shapeCheck.Check(),
            .. CheckPlacement(shrunk),
            .. brokenLimits.Select(limit => limit.ViolationBy(rock)),
            .. _figures.CheckClaims(drawn.Claims, rock, stope.Value),
        ];

        // A solid that is in pieces, or that crosses itself, has no section for the stability analysis.
        var canBeAnalysed = !violations.Exists(violation => violation.Rule is Rule.OneShell or Rule.SelfCrossing);
        if (_stability is not null && canBeAnalysed)
            violations.AddRange(_stability.Check(mesh));

        return new StopeResult(
            violations.ConvertAll(violation => violation with { Stope = drawn.Id }),
            new MeasuredStope(stope, shrunk, Floor: mesh.Extent().Min.Z, shapeCheck.ThinShare)
        );
    }

    /// <summary>Checks the zones and the cover.</summary>
    private IEnumerable<Violation> CheckPlacement(Shell shrunkSolid)
    {
        foreach (var zone in _zones)
        {
            if (zone.Check(shrunkSolid) is { } zoneViolation)
                yield return zoneViolation;
        }
        if (_cover?.Check(shrunkSolid) is { } coverViolation)
            yield return coverViolation;
    }

    private List<Violation> CheckPillars(List<MeasuredStope> stopes, CancellationToken cancellation)
    {
        var pillars = new PillarCheck(stopes, _design.Layout);
        var indices = InParallel(Enumerable.Range(0, stopes.Count), cancellation);
        return [.. indices.SelectMany(pillars.CheckAgainstEarlier)];
    }

    private double MeasureDriftCost(DrawnLayout layout) =>
        _design.Drifts is { } rules && layout.Drifts is { } drifts ? DriftCheck.Cost(drifts, rules) : 0;

    private IEnumerable<Violation> CheckDrifts(DrawnLayout layout, List<MeasuredStope> stopes)
    {
        if (_design.Drifts is not { } rules || layout.Drifts is not { } drifts)
            return [];
        return DriftCheck.CheckAccess(stopes, drifts, rules).Concat(DriftCheck.CheckZones(drifts, _zones));
    }

    private IEnumerable<Rule> UncheckedRules(DrawnLayout layout)
    {
        if (layout.Stopes.Any(stope => !stope.HasRaise))
        {
            foreach (var rule in _familyCheck.RulesNeedingRaise)
                yield return rule;
            if (_design.UsesOnlyGivenRaises)
                yield return Rule.GivenRaise;
        }
        if (_design.Drifts is not null && layout.Drifts is null)
            yield return Rule.Drift;
        if (_design.Ground is { HasLimits: true, Enforce: false })
            yield return Rule.Stability;
    }

    private ParallelQuery<T> InParallel<T>(IEnumerable<T> items, CancellationToken cancellation) =>
        items
            .AsParallel()
            .AsOrdered()
            .WithDegreeOfParallelism(Math.Min(Threads, MaxThreads))
            .WithCancellation(cancellation);

    /// <param name="Measured">Null where the solid is not closed.</param>
    private sealed record StopeResult(List<Violation> Violations, MeasuredStope? Measured);
}
