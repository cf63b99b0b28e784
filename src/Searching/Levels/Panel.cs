using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Levels;

/// <summary>A connected stretch of ore on one level, which is searched as one piece of work.</summary>
/// <param name="Sites">Centres of the squares that hold ore. New raises are tried in them.</param>
/// <param name="Floors">The elevations that a raise may start at, lowest first.</param>
/// <param name="Height">The greatest height of a stope here.</param>
/// <param name="EstimatedValue">A rough estimate of the value of its ore, which decides its share of the work.</param>
internal sealed record Panel(Point2[] Sites, double[] Floors, double Height, double EstimatedValue)
{
    /// <summary>Enough sites to follow the outline of the ore within one stope.</summary>
    private const int SitesInReach = 4;

    /// <summary>The side of a site's square, in metres.</summary>
    public static double SitePitch(StopeRules rules) => rules.MaxReach / SitesInReach;
}
