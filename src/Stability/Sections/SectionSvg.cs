using System.Globalization;
using System.Xml.Linq;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;
using static System.FormattableString;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// Draws strength-factor pictures as one SVG image, with no script, style sheet or identifier, so that a page can hold
/// many.
/// </summary>
internal static class SectionSvg
{
    private const double Gap = 16;
    private const double Heading = 42;
    private const double LegendWidth = 640;
    private const string Ink = "#1f2933";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Each band is painted over the one before. Its level is the factor that it lies under.</summary>
    private static readonly (double Level, string Label, string Colour)[] Bands =
    [
        (255.0 / SectionPicture.Steps, "over 3", "#e9eef0"),
        (3, "2 to 3", "#cfe0dd"),
        (2, "1.5 to 2", "#b4d2c0"),
        (1.5, "1 to 1.5", "#f6e3a1"),
        (1, "0.5 to 1", "#ee8f4f"),
        (0.5, "under 0.5", "#c23b2b"),
        (0, "tension", "#4b2a85"),
    ];

    /// <summary>Draws the panels row by row, all to one scale, over one legend.</summary>
    public static string Draw(IReadOnlyList<(string Title, SectionStability Section)> panels, int columns = 1)
    {
        var span = new Point2(panels.Max(p => p.Section.Picture.Size.X), panels.Max(p => p.Section.Picture.Size.Y));
        var side = Math.Max(310, LegendWidth / columns);
        var scale = side / Math.Max(span.X, span.Y);
        var pitch = new Point2(side + Gap, span.Y * scale + Heading + Gap);
        var size = new Point2(Gap + columns * pitch.X, Math.Ceiling((double)panels.Count / columns) * pitch.Y + 44);
        return Tag(
                "svg",
                [
                    ("viewBox", Invariant($"0 0 {size.X:0} {size.Y:0}")),
                    ("width", Math.Round(size.X)),
                    ("height", Math.Round(size.Y)),
                    ("role", "img"),
                    ("font-family", "system-ui, sans-serif"),
                    ("font-size", 12),
                    ("fill", Ink),
                ],
                Tag("title", [], "Strength factor round the opening"),
                Tag("rect", [("width", "100%"), ("height", "100%"), ("fill", "#fff")]),
                panels.Select(
                    (panel, n) =>
                        Panel(
                            panel.Title,
                            panel.Section,
                            new Point2(Gap + n % columns * pitch.X, n / columns * pitch.Y),
                            side,
                            scale
                        )
                ),
                Legend(size.Y - 36)
            )
            .ToString();
    }

    private static XElement Panel(string title, SectionStability section, Point2 corner, double width, double scale)
    {
        var picture = section.Picture;
        var span = section.Picture.Size;
        var zone = section.Zone;
        var left = (width - span.X * scale) / 2;
        string Path(IEnumerable<Point2[]> loops) =>
            string.Concat(
                loops.Select(loop =>
                    "M"
                    + string.Join(
                        ' ',
                        loop.Select(p =>
                            Invariant(
                                $"{left + (p.X - picture.Min.X) * scale:0.#},{Heading + 6 + (picture.Min.Y + span.Y - p.Y) * scale:0.#}"
                            )
                        )
                    )
                    + "Z"
                )
            );

        var decade = Math.Pow(10, Math.Floor(Math.Log10(span.X / 4)));
        var bar =
            decade
            * (
                span.X / 4 >= 5 * decade ? 5
                : span.X / 4 >= 2 * decade ? 2
                : 1
            );
        var foot = Heading + span.Y * scale - 4;
        return Tag(
            "g",
            [("transform", Invariant($"translate({corner.X:0.#} {corner.Y:0.#})")), ("fill-rule", "evenodd")],
            Tag("text", [("y", 22), ("font-size", 14), ("font-weight", 600)], title),
            Tag(
                "text",
                [("y", 39)],
                Invariant(
                    $"Failed {zone.FailedArea:0.0} m², tension {zone.TensionArea:0.0} m², depth {(zone.Unbounded ? "over " : "")}{zone.FailedDepth:0.0} m"
                )
            ),
            Bands.Select(band =>
                Tag(
                    "path",
                    [
                        ("fill", band.Colour),
                        ("d", Path(picture.Under(band.Level).Select(loop => Thinned(loop, picture.Cell)))),
                    ]
                )
            ),
            Tag(
                "path",
                [
                    ("fill", "#fff"),
                    ("stroke", Ink),
                    ("stroke-width", 1.5),
                    ("stroke-linejoin", "round"),
                    ("d", Path([picture.Outline])),
                ]
            ),
            Tag("rect", [("x", left + 10), ("y", foot), ("width", bar * scale), ("height", 3)]),
            Tag("text", [("x", left + 10), ("y", foot - 5)], Invariant($"{bar:G3} m"))
        );
    }

    /// <summary>Drops the steps that the grid leaves in a contour.</summary>
    private static Point2[] Thinned(Point2[] loop, double cell) =>
        [.. Outline.Simplify(loop, loop.Length, 0.6 * cell * cell)];

    private static IEnumerable<XElement> Legend(double top) =>
        Bands
            .Reverse()
            .SelectMany(
                (band, n) =>
                    (XElement[])
                        [
                            Tag(
                                "rect",
                                [
                                    ("x", Gap + 110 + 72 * n),
                                    ("y", top),
                                    ("width", 72),
                                    ("height", 12),
                                    ("fill", band.Colour),
                                ]
                            ),
                            Tag(
                                "text",
                                [("x", Gap + 146 + 72 * n), ("y", top + 26), ("text-anchor", "middle")],
                                band.Label
                            ),
                        ]
            )
            .Prepend(Tag("text", [("x", Gap), ("y", top + 11), ("font-weight", 600)], "Strength factor"));

    private static XElement Tag(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(
            Svg + name,
            attributes.Select(a => new XAttribute(
                a.Name,
                a.Value is double number ? number.ToString("0.#", CultureInfo.InvariantCulture) : a.Value
            )),
            content
        );
}
