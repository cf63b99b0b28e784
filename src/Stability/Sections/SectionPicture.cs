using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// The strength factor round an opening, sampled on a square grid. Coordinates are in metres, across and up.
/// </summary>
/// <param name="Outline">The opening, which is to be drawn over the samples.</param>
/// <param name="Min">The position of the first sample, at the lower left.</param>
/// <param name="Cell">The distance between samples.</param>
/// <param name="Samples">
/// Row by row from the bottom: 0 where the rock fails in tension, and otherwise 1 + ⌊<see cref="Steps"/> × factor⌋, up
/// to 255. A sample inside the opening repeats the nearest wall, so that interpolation is valid up to the outline.
/// </param>
internal sealed record SectionPicture(Point2[] Outline, Point2 Min, double Cell, int Columns, int Rows, byte[] Samples)
{
    /// <summary>The increase in a sample for each unit of strength factor.</summary>
    public const int Steps = 50;

    /// <summary>The strength factor at which the samples saturate.</summary>
    public const double MaxFactor = (double)byte.MaxValue / Steps;

    /// <summary>The default window's margin is at least this fraction of the opening's diagonal.</summary>
    private const double MarginPerDiagonal = 0.3;

    /// <summary>The default window's margin is at least this multiple of the failed depth.</summary>
    private const double MarginPerFailedDepth = 1.15;

    /// <summary>The width, in cells, of the border that closes the contours. It is too thin to see.</summary>
    private const double BorderWidth = 1e-6;

    /// <summary>The value of the border, which is above that of every sample.</summary>
    private const int BorderValue = byte.MaxValue + 1;

    internal Point2 Size => new Point2(Columns - 1, Rows - 1) * Cell;

    /// <param name="cells">The number of cells along the longer side.</param>
    /// <param name="window">The region to show, in X and Y. The default has the opening and its failed rock.</param>
    public static SectionPicture Of(RockSection section, FailedZone zone, int cells, Bounds? window = null)
    {
        var corners = section.Opening.Corners;
        var margin = Math.Max(MarginPerDiagonal * section.SearchDepth, MarginPerFailedDepth * zone.FailedDepth);
        var region = window ?? Stress.Outline.Extent(corners).Expanded(margin, 0);
        var cell = Math.Max(region.Size.X, region.Size.Y) / cells;
        var columns = (int)Math.Round(region.Size.X / cell) + 1;
        var rows = (int)Math.Round(region.Size.Y / cell) + 1;
        var min = region.Centre.Plan - new Point2(columns - 1, rows - 1) * (cell / 2);

        var samples = new byte[columns * rows];
        for (var n = 0; n < samples.Length; n++)
        {
            var point = min + new Point2(n % columns, n / columns) * cell;
            samples[n] = Encode(section, section.Opening.At(point));
        }
        return new SectionPicture(corners, min, cell, columns, rows, samples);
    }

    /// <summary>
    /// Traces closed contours round the rock that fails in tension or has a strength factor under the given one. A
    /// factor of 0 gives the rock in tension alone. Fill the contours by the even–odd rule.
    /// </summary>
    public Point2[][] TraceContours(double factor)
    {
        var surface = BuildSurface(tensionOnly: factor <= 0);
        return Slicing.Outlines(surface, SlicePlane.Horizontal(new Point3(0, 0, 0.5 + Steps * factor)));
    }

    private static byte Encode(RockSection section, StressSample sample)
    {
        var criterion = section.CriterionOf(sample.NearestElement);
        if (criterion.FailsInTension(sample.Stress))
            return 0;
        return (byte)Math.Min(byte.MaxValue, 1 + Steps * criterion.StrengthFactor(sample.Stress));
    }

    /// <summary>The samples as the heights of a surface, with a high border so that every contour closes.</summary>
    private Mesh BuildSurface(bool tensionOnly)
    {
        var vertices = new List<Point3>();
        for (var row = -1; row <= Rows; row++)
        {
            for (var column = -1; column <= Columns; column++)
            {
                var x = Math.Clamp(column, -BorderWidth, Columns - 1 + BorderWidth);
                var y = Math.Clamp(row, -BorderWidth, Rows - 1 + BorderWidth);
                vertices.Add((Min + new Point2(x, y) * Cell).AtElevation(SurfaceHeight(column, row, tensionOnly)));
            }
        }

        var stride = Columns + 2;
        var corners = new List<int>();
        for (var row = 0; row <= Rows; row++)
        {
            for (var column = 0; column <= Columns; column++)
            {
                var lowerLeft = row * stride + column;
                var upperLeft = lowerLeft + stride;
                corners.AddRange(lowerLeft, lowerLeft + 1, upperLeft + 1);
                corners.AddRange(lowerLeft, upperLeft + 1, upperLeft);
            }
        }
        return new Mesh([.. vertices], [.. corners]);
    }

    private int SurfaceHeight(int column, int row, bool tensionOnly)
    {
        if (column < 0 || row < 0 || column == Columns || row == Rows)
            return BorderValue;

        // The strength factor jumps where tensile failure begins. With only 0 and 1, that contour lies midway between
        // the samples on its two sides.
        int sample = Samples[row * Columns + column];
        return tensionOnly ? Math.Min(1, sample) : sample;
    }
}
