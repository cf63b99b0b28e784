using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Rechecks any layout from its solids and raises alone. It shares only the evaluator, a spatial index and the stress
/// analysis with the planner.
/// </summary>
internal sealed class LayoutCheck
{
    private readonly Design _design;
    private readonly Evaluator _evaluator;
    private readonly StopeObjective _objective;
    private readonly IShapeCheck _familyCheck;
    private readonly FigureCheck _figures;
    private readonly (Zone Zone, ZoneCheck Check)[] _zones;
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
        _zones = [.. design.Zones.Select(zone => (zone, new ZoneCheck(model, zone)))];
        _cover = design.Cover is { } cover ? new CoverCheck(model, cover) : null;
        _stability = design.EnforcesStability ? new StabilityCheck(design.Ground!, model) : null;
    }

    /// <summary>How many cores a check may use.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Checks stopes and their figures, leaving drifts aside.</summary>
    public static VerificationResult Run(BlockModel model, Design design, IEnumerable<Stope> stopes) =>
        new LayoutCheck(model, design).Run(DrawnLayout.Of(stopes, design), CancellationToken.None);

    /// <summary>Checks a whole layout, with its drifts and totals.</summary>
    public static VerificationResult Run(BlockModel model, Design design, MineLayout layout) =>
        new LayoutCheck(model, design).Run(DrawnLayout.Of(layout, design), CancellationToken.None);

    /// <summary>The faults come in the order of the stopes, and then those of the layout as a whole.</summary>
    public VerificationResult Run(DrawnLayout layout, CancellationToken cancellation)
    {
        var all = InParallel(layout.Stopes, cancellation).Select(Measure).ToList();
        var closed = all.Select(stope => stope.Seen).OfType<Measures>().ToList();
        var solids = closed.ConvertAll(seen => (seen.Stope.Id, seen.Solid));
        List<Violation> faults =
        [
            .. all.SelectMany(stope => stope.Faults),
            .. SpacingCheck.Levels(closed.ConvertAll(seen => (seen.Stope.Id, seen.Floor)), _design.Layout),
            .. SpacingCheck.GivenRaises(layout.Stopes.Where(stope => stope.HasRaise), _design),
            .. SpacingCheck.Pillars(
                solids,
                InParallel(Enumerable.Range(0, solids.Count), cancellation),
                _design.Layout
            ),
        ];

        var driftCost = 0.0;
        if (_design.Drifts is { } rules && layout.Drifts is { } drifts)
        {
            driftCost = DriftCheck.Cost(drifts, rules);
            faults.AddRange(DriftCheck.Access(solids, drifts, rules).Concat(DriftCheck.Zones(drifts, _zones)));
        }
        if (FigureCheck.Differs(layout.DriftCost, driftCost, driftCost))
        {
            faults.Add(
                Violation.Of(
                    Rule.Reported,
                    $"reports a drift cost of {layout.DriftCost:N0}, but its drifts cost {driftCost:N0}"
                )
            );
        }

        var total = Contents.Sum(closed.Select(seen => seen.Stope.Contents));
        var value = closed.Sum(seen => seen.Stope.Value) - driftCost;
        if (closed.Count == all.Count)
            faults.AddRange(_figures.Claimed(layout.Claims, total, value));

        var places = layout
            .Stopes.Index()
            .DistinctBy(stope => stope.Item.Id)
            .ToDictionary(stope => stope.Item.Id, stope => stope.Index);
        var thin =
            total.Volume > 0 ? closed.Sum(seen => seen.ThinShare * seen.Stope.Contents.Volume) / total.Volume : 0;
        return new VerificationResult(
            [.. faults.OrderBy(fault => fault.Stope is { } id ? places[id] : int.MaxValue)],
            all.Count,
            total,
            value,
            driftCost,
            thin
        )
        {
            Unchecked = [.. Unchecked(layout).Order()],
            Measured = closed.ConvertAll(seen => seen.Stope),
        };
    }

    /// <summary>
    /// The faults in where a solid lies, once drawn in by <see cref="Tolerances.Contact"/>: zones and cover.
    /// </summary>
    public IEnumerable<Violation> Placement(Shell solid) =>
        _zones.Select(zone => zone.Check.Check(solid)).Append(_cover?.Check(solid)).OfType<Violation>();

    private ParallelQuery<T> InParallel<T>(IEnumerable<T> items, CancellationToken cancellation)
    {
        // The most that parallel queries accept.
        const int MaxThreads = 512;
        return items
            .AsParallel()
            .AsOrdered()
            .WithDegreeOfParallelism(Math.Min(Threads, MaxThreads))
            .WithCancellation(cancellation);
    }

    private IEnumerable<Rule> Unchecked(DrawnLayout layout)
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

    private (Violation[] Faults, Measures? Seen) Measure(DrawnStope stope)
    {
        var mesh = Solids.Welded(stope.Solid);
        if (SurfaceCheck.Closure(mesh) is { } open)
            return ([open with { Stope = stope.Id }], null);
        var shape = new ShapeCheck(stope with { Solid = mesh }, _design.Stope, _familyCheck);
        var solid = new Shell(Solids.Shrunk(mesh, Tolerances.Contact));
        var rock = _evaluator.Evaluate(mesh);
        var measured = _objective.Appraise(stope.Raise, mesh, rock) with { Id = stope.Id };
        var brokenLimits = _objective.Limits.Where(limit => !limit.IsMetBy(rock, Tolerances.Limit));
        List<Violation> faults =
        [
            .. SurfaceCheck.Faults(mesh),
            .. shape.Violations(),
            .. Placement(solid),
            .. brokenLimits.Select(limit => limit.ViolationBy(rock)),
            .. _figures.Claimed(stope.Claims, rock, measured.Value),
        ];
        faults.AddRange(_stability?.Faults(mesh, faults) ?? []);
        return (
            [.. faults.Select(fault => fault with { Stope = stope.Id })],
            new Measures(measured, solid, mesh.Extent().Min.Z, shape.ThinShare)
        );
    }

    private sealed record Measures(Stope Stope, Shell Solid, double Floor, double ThinShare);
}
