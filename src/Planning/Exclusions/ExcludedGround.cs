using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>
/// A design's zones and the air above its ground, in their true shapes. The figures use these. The search uses
/// <see cref="Searching.Grids.ExclusionRasteriser"/>, which is faster and bars a little more. Safe on any thread.
/// </summary>
internal sealed class ExcludedGround
{
    /// <summary>A share of a block that is this close to none or all of it is rounding noise.</summary>
    private const double Noise = 1e-7;

    /// <summary>The sample points to spread over the blocks that several exclusions each take a part of.</summary>
    private const int SamplePoints = 400_000;

    private const int MinPointsInBlock = 8;
    private const int MaxPointsInBlock = 20_000;

    private readonly IExclusion[] _zones;
    private readonly IExclusion? _air;
    private readonly IExclusion[] _all;

    /// <exception cref="Mining.InputException">A zone names a column that the model lacks.</exception>
    public ExcludedGround(BlockModel model, Design design)
    {
        _zones =
        [
            .. design.Zones.Select(
                IExclusion (zone) =>
                    zone.Solid is { } solid
                        ? new SolidZone(solid, zone.Standoff, zone.KeepInside)
                        : new BlockZone(model, zone.CreateBlockFilter(model), zone.Standoff)
            ),
        ];
        _air = design.Cover switch
        {
            { Surface: { } surface } cover => new AboveSurface(surface, cover.Depth),
            { } cover => new AboveModelTop(model, cover.Depth),
            null => null,
        };
        _all = _air is null ? _zones : [.. _zones, _air];
    }

    /// <summary>A share of a block, with rounding noise taken off 0 and 1.</summary>
    public static double Snapped(double share) =>
        share < Noise ? 0
        : share > 1 - Noise ? 1
        : share;

    public bool Contains(Point3 point) => Array.Exists(_all, exclusion => exclusion.Contains(point));

    public bool IsInStandoff(Point3 point) => Array.Exists(_zones, zone => zone.MarginContains(point));

    public bool IsInCover(Point3 point) => _air?.MarginContains(point) ?? false;

    public ExcludedSections[] Within(PlanWindow window) =>
        [.. _all.Select(exclusion => exclusion.Within(window)).OfType<ExcludedSections>()];

    /// <summary>
    /// The value of the ore that is excluded. It is exact, except in blocks that several exclusions each take a part
    /// of, which are sampled.
    /// </summary>
    public double ValueOf(OreBlocks ore, CancellationToken cancellation)
    {
        var shares = new double[ore.Blocks.Length];
        foreach (var exclusion in _all)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var (n, share) in exclusion.SharesOf(ore).Index())
                shares[n] = Union(shares[n], share);
        }

        int[] unknown = [.. Enumerable.Range(0, shares.Length).Where(n => double.IsNaN(shares[n]))];
        var points = Math.Clamp(SamplePoints / Math.Max(1, unknown.Length), MinPointsInBlock, MaxPointsInBlock);
        foreach (var (rank, n) in unknown.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            var samples = Enumerable
                .Range(rank * points, points)
                .Select(index => ore.SamplePoint(ore.Blocks[n], index));
            shares[n] = (double)samples.Count(Contains) / points;
        }
        return shares.Zip(ore.Values, (share, value) => share * value).Sum();
    }

    /// <summary>
    /// The share of a block that two exclusions take together; NaN where their own shares do not tell.
    /// </summary>
    private static double Union(double first, double second) =>
        (first, second) switch
        {
            (1, _) or (_, 1) => 1,
            (0, _) => second,
            (_, 0) => first,
            _ => double.NaN,
        };
}
