using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Results;

/// <summary>A layout's geometry in one unit of length.</summary>
internal sealed record Drawing(string Unit)
{
    /// <summary>
    /// A coordinate as text. The same number gives the same text in every file, so shared corners stay shared.
    /// </summary>
    public static string Text(double coordinate) =>
        (Math.Round(coordinate, 6) + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture);

    public Point3 Scale(Point3 metres) => metres * (1 / Units.Metres[Unit]);

    public NamedMesh[] Solids(MineLayout layout) =>
        [
            .. layout.Stopes.Select(stope => new NamedMesh(
                stope.Id,
                stope.Solid with
                {
                    Vertices = Array.ConvertAll(stope.Solid.Vertices, Scale),
                }
            )),
        ];

    /// <summary>Each stope's outline on its level and at half its height, then the raises and the drifts.</summary>
    public Polyline[] Lines(MineLayout layout) =>
        [
            .. layout.Stopes.SelectMany(stope => Outlines(stope, "LEVEL", stope.Level)),
            .. layout.Stopes.SelectMany(stope => Outlines(stope, "MID", stope.Level + stope.Raise.Height / 2)),
            .. layout.Stopes.Select(stope => new Polyline(
                "RAISES",
                [Scale(stope.Raise.Bottom), Scale(stope.Raise.Top)],
                Closed: false
            )),
            .. layout.Drifts.Select(drift => new Polyline(
                "DRIFTS",
                [Scale(drift.From), Scale(drift.To)],
                Closed: false
            )),
        ];

    private IEnumerable<Polyline> Outlines(Stope stope, string kind, double elevation)
    {
        // A cut at the very floor meets nothing.
        const double Hair = 1e-7;
        var plane = SlicePlane.Level(stope.Raise.Bottom with { Z = elevation + Hair });
        var layer = $"{kind}_{Wording.Figure(Math.Round(Scale(stope.Raise.Bottom).Z, 1) + 0.0)}";
        return Slicing
            .Outlines(stope.Solid, plane)
            .Select(outline => new Polyline(
                layer,
                [
                    .. outline
                        .Where((point, n) => (point - outline[(n + 1) % outline.Length]).Length > 1e-4)
                        .Select(point => Scale(plane.ToWorld(point))),
                ],
                Closed: true
            ));
    }
}
