using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Planning.Levels;

/// <summary>A connected stretch of ore on one level, which is searched as one piece of work.</summary>
/// <param name="Sites">Centres of the squares that hold ore. New raises are tried in them.</param>
/// <param name="Floors">The elevations that a raise may start at, lowest first.</param>
/// <param name="Height">The greatest height of a stope here.</param>
/// <param name="Worth">A rough value of its ore, which decides its share of the work.</param>
internal sealed record Panel(Point2[] Sites, double[] Floors, double Height, double Worth)
{
    /// <summary>The side of a site's square.</summary>
    public static double SitePitch(StopeRules rules) => rules.MaxRadius / 4;

    /// <summary>Where the middle of a raise may stand.</summary>
    public Bounds Yard(StopeRules rules) =>
        Bounds
            .Of(Sites.Select(site => site.At(Floors[0])).Append(Sites[0].At(Floors[^1] + Height)))
            .Grown(2 * SitePitch(rules), 0);

    /// <summary>All the rock that its stopes can reach.</summary>
    public Bounds Reach(StopeRules rules) =>
        Yard(rules).Grown(rules.MaxRadius + rules.LeanRun() * Height / 2 + 2 * Scales.SearchPitch(rules), 0);
}
