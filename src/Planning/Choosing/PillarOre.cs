using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Territories;

namespace StopeGrid.Planning.Choosing;

/// <summary>Estimates the ore that is left in pillars: that which is in no stope's outline, and within a pillar of two.</summary>
internal static class PillarOre
{
    /// <summary>The steps of a sequence that fills a cube evenly.</summary>
    private static readonly Point3 Stride = new(0.8191725134, 0.6710436067, 0.5497004779);

    public static double Value(Orebody orebody, IReadOnlyList<Outline> stopes, LayoutRules rules, CancellationToken cancellation)
    {
        var near = new Neighbourhood(stopes.Select(stope => stope.Extent), rules);
        int[] ore = [.. Enumerable.Range(0, orebody.Model.Count).Where(block => orebody.Value(block) > 0)];

        // About 40,000 points, however many blocks there are.
        var (skip, points, sum) = (1 + ore.Length / 40_000, Math.Clamp(40_000 / Math.Max(1, ore.Length), 1, 64), 0.0);
        for (var n = 0; n < ore.Length; n += skip)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = orebody.Model.WorldBoxOf(ore[n]);
            var around = near.Near(box).ConvertAll(stope => stopes[stope]);
            for (var point = 0; point < points && around.Count > 1; point++)
            {
                var turn = Stride * ((double)n * points + point + 1);
                if (IsInPillar(
                    box.Min + new Point3(turn.X % 1 * box.Size.X, turn.Y % 1 * box.Size.Y, turn.Z % 1 * box.Size.Z), around, rules))
                    sum += orebody.Value(ore[n]) * orebody.Model.VolumeOf(ore[n]) * skip / points;
            }
        }
        return sum;
    }

    private static bool IsInPillar(Point3 point, List<Outline> stopes, LayoutRules rules)
    {
        var beside = 0;
        foreach (var stope in stopes)
        {
            var (plan, height) = stope.GapsTo(point);
            if (plan <= 0 && height <= 0)
                return false;
            beside += plan <= rules.Pillar && height <= rules.SillPillar ? 1 : 0;
        }
        return beside > 1;
    }

    /// <summary>The least convex prism that holds a stope and leans with its raise.</summary>
    public sealed class Outline(Mesh solid, Point2 lean)
    {
        private readonly Footprint _upright = Footprint.Of(
            [.. solid.Vertices.Select(corner => (corner.Plan - lean * corner.Z).At(corner.Z))]);

        public Bounds Extent { get; } = Bounds.Of(solid.Vertices);

        /// <summary>How far a point lies outside it, level and vertically.</summary>
        public (double Plan, double Height) GapsTo(Point3 point) => (
            _upright.SeenFrom(point.Plan - lean * Math.Clamp(point.Z, _upright.Floor, _upright.Roof)).Gap,
            Math.Max(_upright.Floor - point.Z, point.Z - _upright.Roof));
    }
}
