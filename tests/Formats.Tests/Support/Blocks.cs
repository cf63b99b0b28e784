using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>A block as a test means it.</summary>
internal sealed record Block(Point3 At, Point3 Size, double Cu);

/// <summary>Makes blocks, writes them as text, and compares them with what is read back.</summary>
internal static class Blocks
{
    public static readonly Point3 Far = new(512_000, 7_204_000, 600);

    /// <summary>Four by three by two blocks of 5 by 10 by 2.5 m, each with a grade of its own.</summary>
    public static readonly Block[] Small = Grid(4, 3, 2, new Point3(5, 10, 2.5)).In(Turned(0));

    public static Frame Turned(params double[] angles) => Rotation.Of(angles, Rotation.UsualAxes) with { Origin = Far };

    /// <summary>From a corner at zero, with Z fastest.</summary>
    public static Block[] Grid(int nx, int ny, int nz, Point3 size, Func<int, int, int, bool>? keep = null) =>
        [
            .. from i in Enumerable.Range(0, nx)
            from j in Enumerable.Range(0, ny)
            from k in Enumerable.Range(0, nz)
            where keep?.Invoke(i, j, k) ?? true
            select new Block(
                new Point3((i + 0.5) * size.X, (j + 0.5) * size.Y, (k + 0.5) * size.Z),
                size,
                Math.Round(0.25 + (i * 61 + j * 17 + k * 5) % 400 / 100.0, 2)
            ),
        ];

    public static Block[] In(this IEnumerable<Block> blocks, Frame frame) =>
        [.. blocks.Select(block => block with { At = frame.ToWorld(block.At) })];

    /// <summary>Cuts the chosen blocks into equal parts of the same grade.</summary>
    public static Block[] Split(this IEnumerable<Block> blocks, int nx, int ny, int nz, Func<Block, bool> chosen) =>
        [
            .. blocks.SelectMany(block =>
                !chosen(block)
                    ? [block]
                    : Grid(nx, ny, nz, new Point3(block.Size.X / nx, block.Size.Y / ny, block.Size.Z / nz))
                        .Select(part => part with { At = block.At - block.Size * 0.5 + part.At, Cu = block.Cu })
            ),
        ];

    /// <summary>The cells x, y, z, [dx, dy, dz,] cu.</summary>
    public static string[] Cells(this Block block, bool sizes = false, int decimals = 9) =>
        [
            .. (
                (double[])
                    [
                        block.At.X,
                        block.At.Y,
                        block.At.Z,
                        .. sizes ? [block.Size.X, block.Size.Y, block.Size.Z] : Array.Empty<double>(),
                    ]
            )
                .Select(length => Math.Round(length, decimals))
                .Append(block.Cu)
                .Select(number => number.ToString(CultureInfo.InvariantCulture)),
        ];

    public static string Lines(
        this IEnumerable<Block> blocks,
        string header,
        Func<string[], string> line,
        bool sizes = false,
        int decimals = 9
    ) => header + "\n" + string.Concat(blocks.Select(block => line(block.Cells(sizes, decimals)) + "\n"));

    public static string Csv(this IEnumerable<Block> blocks, bool sizes = false, int decimals = 9) =>
        blocks.Lines(sizes ? "x,y,z,dx,dy,dz,cu" : "x,y,z,cu", cells => string.Join(',', cells), sizes, decimals);

    /// <summary>
    /// Asserts that the model holds just these blocks, in any order: the same centres in the world, volumes and grades.
    /// </summary>
    public static void AreRead(this IReadOnlyList<Block> expected, BlockModel model, double within = 1e-6)
    {
        Assert.Equal(expected.Count, model.Count);
        var grades = model.FindNumbers("cu")!.Values;
        foreach (var block in expected)
        {
            var near = model
                .BlocksNear(new Bounds(block.At, block.At))
                .Where(at => (model.WorldCentreOf(at) - block.At).Length <= within)
                .ToList();
            Assert.True(near.Count == 1, $"{near.Count} blocks were read at {block.At}.");
            Assert.Equal(
                1,
                model.VolumeOf(near[0]) / (block.Size.X * block.Size.Y * block.Size.Z),
                Math.Max(1e-9, within / 5)
            );
            Assert.Equal(block.Cu, grades[near[0]], 1e-9);
        }
    }
}
