using System.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>The grid of <see cref="Blocks.Small"/>, in the forms that the formats for grids need.</summary>
internal static class SmallGrid
{
    public static readonly Point3 CellCounts = new(4, 3, 2);
    public static readonly Point3 CellSize = new(5, 10, 2.5);

    /// <summary>For each axis, the width of each cell.</summary>
    public static readonly double[][] Widths =
    [
        [5, 5, 5, 5],
        [10, 10, 10],
        [2.5, 2.5],
    ];

    /// <summary>The blocks from a corner at zero, with Z changing fastest.</summary>
    public static readonly Block[] Local = Blocks.Grid(4, 3, 2, CellSize);

    /// <summary>The same blocks, with X changing fastest.</summary>
    public static readonly Block[] LocalXFastest = InXFastestOrder(Local);

    public static Block[] InXFastestOrder(IEnumerable<Block> blocks) =>
        [.. blocks.OrderBy(block => (block.Centre.Z, block.Centre.Y, block.Centre.X))];

    public static double[] GradesOf(IEnumerable<Block> blocks) => [.. blocks.Select(block => block.Cu)];

    /// <summary>An OMF 1 file of the grid.</summary>
    public static byte[] AsOmf1(Frame frame, string units = "") =>
        BinaryModels.Omf1(frame, Widths, GradesOf(Local), units);

    /// <inheritdoc cref="BinaryModels.Omf2Index"/>
    public static byte[] AsOmf2Index(Frame frame, string moreGeometry = "") =>
        Encoding.UTF8.GetBytes(BinaryModels.Omf2Index(frame, CellSize, CellCounts, moreGeometry));
}
