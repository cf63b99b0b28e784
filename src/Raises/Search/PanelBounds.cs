using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Raises.Search;

/// <summary>How far the raises and stopes of a panel can extend.</summary>
internal static class PanelBounds
{
    /// <summary>A raise may lie this many site pitches beyond the outermost sites with ore.</summary>
    private const int SiteMargin = 2;

    /// <summary>Cells beyond the furthest wall, because blurring leaves a grid's outermost cells unreliable.</summary>
    private const int CellMargin = 2;

    /// <summary>The box in which the middle of a raise may lie.</summary>
    public static Bounds RaiseBounds(this Panel panel, RadialRules rules)
    {
        var sitesOnLowestFloor = panel.Sites.Select(site => site.AtElevation(panel.Floors[0]));
        var pointOnHighestRoof = panel.Sites[0].AtElevation(panel.Floors[^1] + panel.Height);
        var sites = Bounds.Of(sitesOnLowestFloor.Append(pointOnHighestRoof));
        return sites.Expanded(SiteMargin * Panel.SitePitch(rules), 0);
    }

    /// <summary>The box that holds every stope that the panel could have.</summary>
    public static Bounds StopeBounds(this Panel panel, RadialRules rules)
    {
        var leanOffset = rules.MaxLeanRun() * panel.Height / 2;
        var margin = rules.MaxRadius + leanOffset + CellMargin * SearchResolution.Pitch(rules);
        return panel.RaiseBounds(rules).Expanded(margin, 0);
    }
}
