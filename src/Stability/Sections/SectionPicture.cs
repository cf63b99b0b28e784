using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// The strength factor round an opening, sampled on a square grid. Metres across and up; paint the outline over it.
/// </summary>
/// <param name="Min">Where the first sample is: the lower left.</param>
/// <param name="Samples">
/// Row by row from the bottom: 0 where the rock fails in tension, and otherwise 1 + ⌊<see cref="Steps"/> × factor⌋, up
/// to 255. A sample inside the opening repeats the nearest wall, so that interpolation holds right up to the outline.
/// </param>
internal sealed record SectionPicture(Point2[] Outline, Point2 Min, double Cell, int Columns, int Rows, byte[] Samples)
{
    /// <summary>Steps of a sample for each unit of strength factor.</summary>
    public const int Steps = 50;

    internal Point2 Size => new Point2(Columns - 1, Rows - 1) * Cell;

    /// <param name="cells">How many cells the longer side has.</param>
    /// <param name="window">What to show, in X and Y; by default the opening and its failed rock.</param>
    public static SectionPicture Of(RockSection section, FailedZone zone, int cells, Bounds? window = null)
    {
        var shape = section.Opening.Shape;
        var box = window
            ?? Stress.Outline.Extent(shape).Grown(Math.Max(0.3 * section.SearchDepth, 1.15 * zone.FailedDepth), 0);
        var cell = Math.Max(box.Size.X, box.Size.Y) / cells;
        var columns = (int)Math.Round(box.Size.X / cell) + 1;
        var rows = (int)Math.Round(box.Size.Y / cell) + 1;
        var min = box.Centre.Plan - new Point2(columns - 1, rows - 1) * (cell / 2);
        var samples = new byte[columns * rows];
        for (var n = 0; n < samples.Length; n++)
        {
            var probe = section.Opening.At(min + new Point2(n % columns, n / columns) * cell);
            var rock = section.RockAt(probe);
            samples[n] = (byte)(
                rock.FailsInTension(probe.Stress) ? 0 : Math.Min(255, 1 + Steps * rock.Factor(probe.Stress))
            );
        }
        return new SectionPicture(shape, min, cell, columns, rows, samples);
    }

    /// <summary>
    /// Loops, to fill by the even–odd rule, round the rock in tension or with a factor under a level.
    /// </summary>
    public Point2[][] Under(double factor)
    {
        // A rim of sound rock, a hair outside the picture, closes every contour.
        var wide = Columns + 2;
        var high = Rows + 2;
        Point3 Vertex(int i, int j) =>
            (
                Min + new Point2(Math.Clamp(i, -1e-6, Columns - 1 + 1e-6), Math.Clamp(j, -1e-6, Rows - 1 + 1e-6)) * Cell
            ).At(
                i < 0 || j < 0 || i == Columns || j == Rows ? 256
                : factor > 0 ? Samples[j * Columns + i]
                : Math.Min(1, (int)Samples[j * Columns + i])
            );
        var surface = new Mesh(
            [.. Enumerable.Range(0, wide * high).Select(n => Vertex(n % wide - 1, n / wide - 1))],
            [
                .. Enumerable
                    .Range(0, wide * (high - 1))
                    .Where(n => n % wide < wide - 1)
                    .SelectMany(n => (int[])[n, n + 1, n + wide + 1, n, n + wide + 1, n + wide]),
            ]
        );
        return Slicing.Outlines(surface, SlicePlane.Level(new Point3(0, 0, 0.5 + Steps * factor)));
    }
}
