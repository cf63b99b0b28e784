using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>A block that a test writes to a file and expects to read back.</summary>
/// <param name="Centre">Its centre.</param>
/// <param name="Cu">Its copper grade.</param>
internal sealed record Block(Point3 Centre, Point3 Size, double Cu);

/// <summary>Makes blocks, writes them as text, and compares them with what is read back.</summary>
internal static class Blocks
{
    /// <summary>An origin at UTM coordinates, which are large enough for rounding to matter.</summary>
    public static readonly Point3 UtmOrigin = new(512_000, 7_204_000, 600);

    /// <summary>Four by three by two blocks of 5 by 10 by 2.5 m, each with a grade of its own.</summary>
    public static readonly Block[] Small = Grid(4, 3, 2, new Point3(5, 10, 2.5)).In(RotatedFrame(0));

    /// <summary>A frame at <see cref="UtmOrigin"/>, rotated by an azimuth and optionally a dip and a pitch.</summary>
    public static Frame RotatedFrame(params double[] angles) =>
        Rotation.FromAngles(angles, Rotation.DefaultAxes) with
        {
            Origin = UtmOrigin,
        };

    /// <summary>A regular grid with its minimum corner at zero, listed with z varying fastest.</summary>
    /// <param name="keep">Chooses cells by their indices; null to keep them all.</param>
    public static Block[] Grid(int nx, int ny, int nz, Point3 size, Func<int, int, int, bool>? keep = null)
    {
        Block BlockAt(int i, int j, int k)
        {
            var centre = new Point3((i + 0.5) * size.X, (j + 0.5) * size.Y, (k + 0.5) * size.Z);

            // From 0.25 to 4.24, and different in adjacent cells, so that a misplaced block shows.
            var grade = Math.Round(0.25 + (i * 61 + j * 17 + k * 5) % 400 / 100.0, 2);
            return new Block(centre, size, grade);
        }

        var blocks =
            from i in Enumerable.Range(0, nx)
            from j in Enumerable.Range(0, ny)
            from k in Enumerable.Range(0, nz)
            where keep?.Invoke(i, j, k) ?? true
            select BlockAt(i, j, k);
        return [.. blocks];
    }

    /// <summary>The blocks in world coordinates, taking their centres as local to a frame.</summary>
    public static Block[] In(this IEnumerable<Block> blocks, Frame frame) =>
        [.. blocks.Select(block => block with { Centre = frame.ToWorld(block.Centre) })];

    /// <summary>Splits the chosen blocks into equal sub-blocks of the same grade.</summary>
    public static Block[] Split(this IEnumerable<Block> blocks, int nx, int ny, int nz, Func<Block, bool> chosen)
    {
        IEnumerable<Block> SubBlocksOf(Block parent)
        {
            var size = new Point3(parent.Size.X / nx, parent.Size.Y / ny, parent.Size.Z / nz);
            var corner = parent.Centre - parent.Size * 0.5;
            return Grid(nx, ny, nz, size).Select(part => new Block(corner + part.Centre, size, parent.Cu));
        }

        return [.. blocks.SelectMany(block => chosen(block) ? SubBlocksOf(block) : [block])];
    }

    /// <summary>The cells x, y, z, then dx, dy, dz if sizes are wanted, then cu.</summary>
    /// <param name="decimals">For the lengths.</param>
    public static string[] Cells(this Block block, bool sizes = false, int decimals = 9)
    {
        List<double> lengths = [block.Centre.X, block.Centre.Y, block.Centre.Z];
        if (sizes)
            lengths.AddRange(block.Size.X, block.Size.Y, block.Size.Z);
        var numbers = lengths.Select(length => Math.Round(length, decimals)).Append(block.Cu);
        return [.. numbers.Select(number => number.ToString(CultureInfo.InvariantCulture))];
    }

    /// <summary>A header, and a line for each block.</summary>
    /// <param name="line">Makes a line from a block's <see cref="Cells"/>.</param>
    public static string Lines(
        this IEnumerable<Block> blocks,
        string header,
        Func<string[], string> line,
        bool sizes = false,
        int decimals = 9
    ) => header + "\n" + string.Concat(blocks.Select(block => line(block.Cells(sizes, decimals)) + "\n"));

    public static string Csv(this IEnumerable<Block> blocks, bool sizes = false, int decimals = 9) =>
        blocks.Lines(sizes ? "x,y,z,dx,dy,dz,cu" : "x,y,z,cu", cells => string.Join(',', cells), sizes, decimals);

    /// <summary>CSV with the cells x, y, z and cu under another header.</summary>
    public static string CsvWithHeader(this IEnumerable<Block> blocks, string header) =>
        blocks.Lines(header, cells => string.Join(',', cells));

    /// <summary>CSV with the cells x, y, z and cu, and more after them.</summary>
    /// <param name="header">The names of all the columns.</param>
    /// <param name="extraCells">For a block's index, the text that follows its grade and a comma.</param>
    public static string CsvWithExtraCells(this IEnumerable<Block> blocks, string header, Func<int, string> extraCells)
    {
        var lines = blocks.Select((block, index) => $"{string.Join(',', block.Cells())},{extraCells(index)}\n");
        return header + "\n" + string.Concat(lines);
    }

    /// <summary>
    /// Asserts that a model holds exactly these blocks, in any order, with the same world centres, volumes and grades.
    /// </summary>
    /// <param name="within">
    /// The tolerance on a centre, in metres. The relative one on a volume is a fifth of it.
    /// </param>
    public static void AssertReadAs(this IReadOnlyList<Block> expected, BlockModel model, double within = 1e-6)
    {
        Assert.Equal(expected.Count, model.Count);
        var grades = model.FindNumbers("cu")!.Values;
        var volumeTolerance = Math.Max(1e-9, within / 5);
        foreach (var block in expected)
        {
            var matches = model
                .BlocksNear(new Bounds(block.Centre, block.Centre))
                .Where(index => (model.WorldCentreOf(index) - block.Centre).Length <= within)
                .ToList();
            Assert.True(matches.Count == 1, $"{matches.Count} blocks were read at {block.Centre}.");
            var volume = block.Size.X * block.Size.Y * block.Size.Z;
            Assert.Equal(1, model.VolumeOf(matches[0]) / volume, volumeTolerance);
            Assert.Equal(block.Cu, grades[matches[0]], 1e-9);
        }
    }
}
