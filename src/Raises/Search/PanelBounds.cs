using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Raises.Search;

/// <summary>How far the raises and stopes of a panel can extend.</summary>
internal static class PanelBounds
{
    /// <summary>Where the middle of a raise may stand.</summary>
    public static Bounds Yard(this Panel panel, RadialRules rules)
    {
        var top = panel.Sites[0].At(panel.Floors[^1] + panel.Height);
        var sites = Bounds.Of(panel.Sites.Select(site => site.At(panel.Floors[0])).Append(top));
        return sites.Grown(2 * Panel.SitePitch(rules), 0);
    }

    /// <summary>All the rock that its stopes can reach.</summary>
    public static Bounds Reach(this Panel panel, RadialRules rules) =>
        panel
            .Yard(rules)
            .Grown(rules.MaxRadius + rules.LeanRun() * panel.Height / 2 + 2 * SearchResolution.Pitch(rules), 0);
}
