using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Exclusions;

namespace StopeGrid.Planning.Results;

/// <summary>Says why the ore that no stope takes was left. Safe on any thread.</summary>
internal sealed class UnminedOre
{
    /// <summary>The points, of equal value, from which the missed ore is split by reason.</summary>
    private const int SamplePoints = 40_000;

    /// <summary>The points from which one block's reason is judged.</summary>
    private const int PointsInBlock = 4;

    private readonly EconomicBlockModel _economicModel;
    private readonly Design _design;
    private readonly OreBlocks _ore;
    private readonly ExcludedGround _excluded;
    private readonly StopeSurroundings[] _stopes;
    private readonly BoxTree _stopeBoxes;
    private readonly double? _levelOrigin;

    public UnminedOre(
        EconomicBlockModel economicModel,
        Design design,
        MineLayout layout,
        OreBlocks ore,
        ExcludedGround excluded
    )
    {
        _economicModel = economicModel;
        _design = design;
        _ore = ore;
        _excluded = excluded;
        _stopes = [.. layout.Stopes.Select(stope => new StopeSurroundings(stope))];
        _stopeBoxes = new BoxTree([.. _stopes.Select(stope => stope.Extent)]);
        _levelOrigin = design.Layout.LevelOrigin ?? (layout.Stopes.Count > 0 ? layout.Stopes[0].Level : null);
        Values = Split(layout);
    }

    /// <summary>
    /// The value left for each reason that has any, in the reasons' order. <see cref="UnminedReason.Excluded"/> is the
    /// layout's own figure. The others add up to its missed ore exactly, but their shares are estimated by sampling.
    /// </summary>
    public IReadOnlyList<(UnminedReason Reason, double Value)> Values { get; }

    public static UnminedOre Of(EconomicBlockModel economicModel, Design design, MineLayout layout) =>
        new(
            economicModel,
            design,
            layout,
            new OreBlocks(economicModel),
            new ExcludedGround(economicModel.Model, design)
        );

    public double ValueOf(UnminedReason reason) => Values.Where(left => left.Reason == reason).Sum(left => left.Value);

    /// <summary>
    /// The commonest reason at a few points of a block; null for waste, and where all of them are mined.
    /// </summary>
    public UnminedReason? ReasonOf(int block)
    {
        if (_economicModel.Value(block) <= 0)
            return null;
        var reasons = Enumerable.Range(0, PointsInBlock).Select(index => ReasonAt(_ore.SamplePoint(block, index)));
        var counts = reasons.OfType<UnminedReason>().CountBy(reason => reason).ToList();
        return counts.Count > 0 ? counts.MaxBy(count => count.Value).Key : null;
    }

    /// <summary>Null where the point is inside a stope.</summary>
    private UnminedReason? ReasonAt(Point3 point)
    {
        var rules = _design.Layout;

        // No further stope fits within a pillar of a stope. With no pillar, the least width is the measure of "beside".
        var besideInPlan = Math.Max(rules.Pillar, _design.Stope.MinWidth);
        var besideInHeight = Math.Max(rules.SillPillar, _design.Stope.MinWidth);
        var around = new Bounds(point, point).Expanded(besideInPlan, besideInHeight);
        var near = _stopeBoxes.Find(around.Overlaps).ConvertAll(stope => _stopes[stope]);
        if (near.Exists(stope => stope.Contains(point)))
            return null;
        if (_excluded.Contains(point))
            return UnminedReason.Excluded;
        if (_excluded.IsInStandoff(point))
            return UnminedReason.Standoff;
        if (_excluded.IsInCover(point))
            return UnminedReason.Cover;

        var gaps = near.ConvertAll(stope => stope.GapsTo(point, rules.SillPillar));
        if (gaps.Count(gap => gap.Plan <= rules.Pillar && gap.Height <= rules.SillPillar) > 1)
            return UnminedReason.Pillar;
        if (HeightAboveLevel(point.Z, rules) > _design.Stope.MaxHeight)
            return UnminedReason.BetweenLevels;
        return gaps.Exists(gap => gap.Plan <= besideInPlan && gap.Height <= besideInHeight)
            ? UnminedReason.BesideStope
            : UnminedReason.NoStope;
    }

    /// <summary>
    /// Metres above the nearest level below: infinite where there is none, and 0 where floors are free.
    /// </summary>
    private double HeightAboveLevel(double z, LayoutRules rules)
    {
        if (rules.Levels.Count > 0)
            return z - rules.Levels.Where(level => level <= z).DefaultIfEmpty(double.NegativeInfinity).Max();
        if (rules.LevelSpacing is { } spacing && _levelOrigin is { } origin)
            return z - origin - spacing * Math.Floor((z - origin) / spacing);
        return 0;
    }

    private (UnminedReason, double)[] Split(MineLayout layout)
    {
        // Missed ore that is too little for any sample to meet is taken to lie beside the stopes.
        var missed = Samples()
            .Select(ReasonAt)
            .OfType<UnminedReason>()
            .Where(reason => reason != UnminedReason.Excluded)
            .DefaultIfEmpty(UnminedReason.BesideStope)
            .ToList();
        var values = missed
            .CountBy(reason => reason)
            .Select(count => (Reason: count.Key, Value: layout.MissedOreValue * count.Value / missed.Count))
            .Append((Reason: UnminedReason.Excluded, Value: layout.ExcludedOreValue));
        return [.. values.Where(left => left.Value > 0).Order()];
    }

    /// <summary>Points in the ore, each standing for the same value.</summary>
    private IEnumerable<Point3> Samples()
    {
        var valueOfPoint = _ore.Values.Sum() / SamplePoints;

        // Each point is at a random place in its share, so that the points do not fall in step with a regular grid.
        var random = new Random(Seed: 1);
        var index = 0;
        var next = random.NextDouble() * valueOfPoint;
        var passed = 0.0;
        for (var n = 0; n < _ore.Blocks.Length; n++)
        {
            passed += _ore.Values[n];
            while (next < passed)
            {
                yield return _ore.SamplePoint(_ore.Blocks[n], index);
                index++;
                next = (index + random.NextDouble()) * valueOfPoint;
            }
        }
    }
}
