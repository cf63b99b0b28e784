using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>Gives a layout's solids and lines in one unit of length.</summary>
/// <param name="Unit">A key of <see cref="Units.MetresPerUnit"/>.</param>
internal sealed record Drawing(string Unit)
{
    /// <summary>Metres. An outline is cut this far above its elevation, since a cut at a floor meets nothing.</summary>
    private const double CutOffset = 1e-7;

    /// <summary>Metres. An outline leaves out a point that is no further than this from the next.</summary>
    private const double MinEdgeLength = 1e-4;

    /// <summary>
    /// A coordinate as text. The same number gives the same text in every file, so shared vertices stay shared. Adding
    /// 0.0 turns −0 into 0.
    /// </summary>
    public static string Format(double coordinate) =>
        (Math.Round(coordinate, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture);

    /// <summary>The three coordinates as text, with spaces between them.</summary>
    public static string Format(Point3 point) => $"{Format(point.X)} {Format(point.Y)} {Format(point.Z)}";

    /// <summary>Converts a point from metres to <see cref="Unit"/>.</summary>
    public Point3 Scale(Point3 metres) => metres * (1 / Units.MetresPerUnit[Unit]);

    /// <summary>Each stope's solid, named by its id.</summary>
    public NamedMesh[] Solids(MineLayout layout) => [.. layout.Stopes.Select(SolidOf)];

    /// <summary>Each stope's outline on its level and at half its height, then the raises and the drifts.</summary>
    public Polyline[] Lines(MineLayout layout) =>
        [
            .. layout.Stopes.SelectMany(stope => Outlines(stope, "LEVEL", stope.Level)),
            .. layout.Stopes.SelectMany(stope => Outlines(stope, "MID", stope.Level + stope.Raise.Height / 2)),
            .. layout.Stopes.Select(stope => Segment("RAISES", stope.Raise.Bottom, stope.Raise.Top)),
            .. layout.Drifts.Select(drift => Segment("DRIFTS", drift.From, drift.To)),
        ];

    private NamedMesh SolidOf(Stope stope)
    {
        var vertices = Array.ConvertAll(stope.Solid.Vertices, Scale);
        return new NamedMesh(stope.Id, stope.Solid with { Vertices = vertices });
    }

    private Polyline Segment(string layer, Point3 from, Point3 to) =>
        new(layer, [Scale(from), Scale(to)], Closed: false);

    /// <summary>The outlines of a stope at an elevation, on a layer that is named for the stope's floor.</summary>
    private IEnumerable<Polyline> Outlines(Stope stope, string layerPrefix, double elevation)
    {
        var plane = SlicePlane.Horizontal(stope.Raise.Bottom with { Z = elevation + CutOffset });
        var floor = Math.Round(Scale(stope.Raise.Bottom).Z, 1) + 0.0;
        var layer = $"{layerPrefix}_{Wording.Figure(floor)}";
        foreach (var outline in Slicing.Outlines(stope.Solid, plane))
        {
            var points = outline
                .Where((point, index) => (point - outline[(index + 1) % outline.Length]).Length > MinEdgeLength)
                .Select(point => Scale(plane.ToWorld(point)));
            yield return new Polyline(layer, [.. points], Closed: true);
        }
    }
}

/// <summary>A line through points, on a named layer.</summary>
internal sealed record Polyline(string Layer, IReadOnlyList<Point3> Points, bool Closed);
