using System.Globalization;
using System.Xml.Linq;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;
using static System.FormattableString;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// Draws pictures of the strength factor as one SVG image. The image has no script, style sheet or identifier, so a
/// page can contain many of them. Sizes are in pixels unless they are said to be in metres.
/// </summary>
internal static class SectionSvg
{
    /// <summary>The space between panels, and at the left edge.</summary>
    private const double Gap = 16;

    /// <summary>The height of the two lines of text above each picture.</summary>
    private const double HeadingHeight = 42;

    /// <summary>The width that keeps a panel's line of figures from running into the next panel.</summary>
    private const double MinPanelWidth = 310;

    private const double LegendWidth = 640;
    private const double LegendHeight = 44;
    private const double LegendTitleWidth = 110;
    private const double SwatchWidth = 72;

    /// <summary>
    /// A contour's corner is dropped if its triangle's area is no more than this many cells. That removes the steps
    /// that the grid leaves, each of which is half a cell.
    /// </summary>
    private const double GridStepArea = 0.6;

    private const string TextColour = "#1f2933";
    private const string BackgroundColour = "#fff";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>The bands of strength factor, in the order in which they are painted over each other.</summary>
    private static readonly Band[] Bands =
    [
        new Band(SectionPicture.MaxFactor, "over 3", "#e9eef0"),
        new Band(3, "2 to 3", "#cfe0dd"),
        new Band(2, "1.5 to 2", "#b4d2c0"),
        new Band(1.5, "1 to 1.5", "#f6e3a1"),
        new Band(1, "0.5 to 1", "#ee8f4f"),
        new Band(0.5, "under 0.5", "#c23b2b"),
        new Band(0, "tension", "#4b2a85"),
    ];

    /// <summary>Draws the panels row by row, all to one scale, above one legend.</summary>
    public static string Draw(IReadOnlyList<(string Title, SectionStability Section)> panels, int columns = 1)
    {
        var maxWidthInMetres = panels.Max(panel => panel.Section.Picture.Size.X);
        var maxHeightInMetres = panels.Max(panel => panel.Section.Picture.Size.Y);
        var panelWidth = Math.Max(MinPanelWidth, LegendWidth / columns);
        var scale = panelWidth / Math.Max(maxWidthInMetres, maxHeightInMetres);
        var columnPitch = panelWidth + Gap;
        var rowPitch = maxHeightInMetres * scale + HeadingHeight + Gap;
        var rows = Math.Ceiling((double)panels.Count / columns);
        var height = rows * rowPitch + LegendHeight;

        var image = CreateImage(Gap + columns * columnPitch, height);
        foreach (var (index, (title, section)) in panels.Index())
        {
            var topLeft = new Point2(Gap + index % columns * columnPitch, index / columns * rowPitch);
            image.Add(DrawPanel(title, section, topLeft, panelWidth, scale));
        }
        image.Add(DrawLegend(top: height - 36));
        return image.ToString();
    }

    private static XElement CreateImage(double width, double height) =>
        Element(
            "svg",
            [
                ("viewBox", Invariant($"0 0 {width:0} {height:0}")),
                ("width", Math.Round(width)),
                ("height", Math.Round(height)),
                ("role", "img"),
                ("font-family", "system-ui, sans-serif"),
                ("font-size", 12),
                ("fill", TextColour),
            ],
            Element("title", [], "Strength factor round the opening"),
            Element("rect", [("width", "100%"), ("height", "100%"), ("fill", BackgroundColour)])
        );

    /// <param name="scale">Pixels per metre.</param>
    private static XElement DrawPanel(
        string title,
        SectionStability section,
        Point2 topLeft,
        double width,
        double scale
    )
    {
        var picture = section.Picture;
        var view = new PictureView(picture, Left: (width - picture.Size.X * scale) / 2, scale);
        return Element(
            "g",
            [("transform", Invariant($"translate({topLeft.X:0.#} {topLeft.Y:0.#})")), ("fill-rule", "evenodd")],
            Element("text", [("y", 22), ("font-size", 14), ("font-weight", 600)], title),
            Element("text", [("y", 39)], Describe(section.Zone)),
            Bands.Select(band => DrawBand(view, band)),
            DrawOpening(view),
            DrawScaleBar(view)
        );
    }

    private static string Describe(FailedZone zone) =>
        Invariant($"Failed {zone.FailedArea:0.0} m², tension {zone.TensionArea:0.0} m², ")
        + Invariant($"depth {(zone.Unbounded ? "over " : "")}{zone.FailedDepth:0.0} m");

    private static XElement DrawBand(PictureView view, Band band)
    {
        var picture = view.Picture;
        var negligibleArea = GridStepArea * picture.Cell * picture.Cell;
        var contours = picture
            .TraceContours(band.MaxFactor)
            .Select(contour => Outline.Simplify(contour, contour.Length, negligibleArea));
        return Element("path", [("fill", band.Colour), ("d", string.Concat(contours.Select(view.FormatPath)))]);
    }

    private static XElement DrawOpening(PictureView view) =>
        Element(
            "path",
            [
                ("fill", BackgroundColour),
                ("stroke", TextColour),
                ("stroke-width", 1.5),
                ("stroke-linejoin", "round"),
                ("d", view.FormatPath(view.Picture.Outline)),
            ]
        );

    /// <summary>Draws a bar at the lower left of a picture, no longer than a quarter of its width.</summary>
    private static XElement[] DrawScaleBar(PictureView view)
    {
        var metres = RoundDownToOneTwoOrFive(view.Picture.Size.X / 4);
        var x = view.Left + 10;
        var y = HeadingHeight + view.Picture.Size.Y * view.Scale - 4;
        return
        [
            Element("rect", [("x", x), ("y", y), ("width", metres * view.Scale), ("height", 3)]),
            Element("text", [("x", x), ("y", y - 5)], Invariant($"{metres:G3} m")),
        ];
    }

    /// <summary>Rounds down to 1, 2 or 5 times a power of ten.</summary>
    private static double RoundDownToOneTwoOrFive(double value)
    {
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(value)));
        if (value >= 5 * powerOfTen)
            return 5 * powerOfTen;
        return value >= 2 * powerOfTen ? 2 * powerOfTen : powerOfTen;
    }

    private static IEnumerable<XElement> DrawLegend(double top)
    {
        yield return Element("text", [("x", Gap), ("y", top + 11), ("font-weight", 600)], "Strength factor");
        foreach (var (index, band) in Bands.Reverse().Index())
        {
            var left = Gap + LegendTitleWidth + SwatchWidth * index;
            var centre = left + SwatchWidth / 2;
            yield return Element(
                "rect",
                [("x", left), ("y", top), ("width", SwatchWidth), ("height", 12), ("fill", band.Colour)]
            );
            yield return Element("text", [("x", centre), ("y", top + 26), ("text-anchor", "middle")], band.Label);
        }
    }

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => Attribute(attribute.Name, attribute.Value)), content);

    private static XAttribute Attribute(string name, object value) =>
        new(name, value is double number ? number.ToString("0.#", CultureInfo.InvariantCulture) : value);

    /// <summary>One colour of the legend, which is painted wherever the strength factor is under a maximum.</summary>
    private sealed record Band(double MaxFactor, string Label, string Colour);

    /// <summary>A picture's position within its panel.</summary>
    /// <param name="Scale">Pixels per metre.</param>
    private sealed record PictureView(SectionPicture Picture, double Left, double Scale)
    {
        private const double Top = HeadingHeight + 6;

        /// <summary>The SVG path data of a polygon that is given in metres.</summary>
        public string FormatPath(IEnumerable<Point2> polygon) => $"M{string.Join(' ', polygon.Select(FormatPoint))}Z";

        private string FormatPoint(Point2 point)
        {
            var x = Left + (point.X - Picture.Min.X) * Scale;
            var y = Top + (Picture.Min.Y + Picture.Size.Y - point.Y) * Scale;
            return Invariant($"{x:0.#},{y:0.#}");
        }
    }
}
