using System.Runtime.InteropServices;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Report.Data;

/// <summary>
/// Makes a model small enough to draw. The blocks in each cell of a coarse grid are merged into one box, whose values
/// are their means by volume.
/// </summary>
internal static class BlockMerger
{
    /// <summary>The first grid may use one in this many of the boxes. The rest are kept for the mined blocks.</summary>
    private const int CoarseGridDivisor = 3;

    /// <summary>While a grid has too many cells, their edges grow by this factor, which about halves them.</summary>
    private const double CellGrowth = 1.3;

    /// <summary>
    /// Merges the blocks into at most <paramref name="maxBoxes"/> boxes. Cells that have a mined block are left
    /// unmerged, if there is room for all their blocks.
    /// </summary>
    /// <param name="fields">The first is the share mined.</param>
    public static ShownBlocks Merge(BlockModel model, IReadOnlyList<BlockField> fields, int maxBoxes)
    {
        var cells = AssignCells(model, Math.Max(1, maxBoxes / CoarseGridDivisor));
        var isCellMined = FindMinedCells(cells, fields[0].Values);
        var keepsMined = cells.Count + cells.OfBlock.Count(cell => isCellMined[cell]) <= maxBoxes;
        var boxes = keepsMined ? SplitCells(cells, isCellMined) : AssignCells(model, maxBoxes);

        var bounds = MeasureBounds(model, boxes);
        var volumes = SumByVolume(model, boxes, _ => 1);
        BlockField Average(BlockField field)
        {
            var sums = SumByVolume(model, boxes, block => field.Values[block]);
            return field with { Values = [.. sums.Zip(volumes, (sum, volume) => sum / volume)] };
        }

        return new ShownBlocks(
            [.. bounds.Select(box => box.Centre)],
            [.. bounds.Select(box => box.Size)],
            [.. fields.Select(Average)],
            DescribeMerge(model.Count, boxes.Count, keepsMined)
        )
        {
            BoxOfBlock = boxes.OfBlock,
        };
    }

    /// <summary>Groups the blocks by cell, in a grid where at most <paramref name="maxCells"/> have any.</summary>
    private static BlockGroups AssignCells(BlockModel model, int maxCells)
    {
        var blockSize = model.Sizes.Aggregate(default(Point3), Point3.Max);
        var corner = Enumerable.Range(0, model.Count).Select(block => model.BoxOf(block).Min).Aggregate(Point3.Min);
        var cellOfBlock = new int[model.Count];

        // Sub-blocks may be few enough once they are merged into their parents.
        var blocksPerEdge = model.Sizes.Length > 1 ? 1 : Math.Ceiling(Math.Cbrt((double)model.Count / maxCells));
        while (true)
        {
            Dictionary<(long X, long Y, long Z), int> cells = [];
            for (var block = 0; block < model.Count && cells.Count <= maxCells; block++)
            {
                var (x, y, z) = (model.Centres[block] - corner) * (1 / blocksPerEdge);
                var position = ((long)(x / blockSize.X), (long)(y / blockSize.Y), (long)(z / blockSize.Z));
                ref var cell = ref CollectionsMarshal.GetValueRefOrAddDefault(cells, position, out var exists);
                if (!exists)
                    cell = cells.Count - 1;
                cellOfBlock[block] = cell;
            }
            if (cells.Count <= maxCells)
                return new BlockGroups(cellOfBlock, cells.Count);
            blocksPerEdge = Math.Ceiling(blocksPerEdge * CellGrowth);
        }
    }

    private static bool[] FindMinedCells(BlockGroups cells, double[] mined)
    {
        var isMined = new bool[cells.Count];
        for (var block = 0; block < cells.OfBlock.Length; block++)
            isMined[cells.OfBlock[block]] |= mined[block] > 0;
        return isMined;
    }

    /// <summary>The same groups, but with each block of the chosen cells in a group of its own.</summary>
    private static BlockGroups SplitCells(BlockGroups cells, bool[] isSplit)
    {
        var groupOfCell = new int[cells.Count];
        Array.Fill(groupOfCell, -1);
        var groupOfBlock = new int[cells.OfBlock.Length];
        var count = 0;
        for (var block = 0; block < groupOfBlock.Length; block++)
        {
            var cell = cells.OfBlock[block];
            if (groupOfCell[cell] < 0 || isSplit[cell])
                groupOfCell[cell] = count++;
            groupOfBlock[block] = groupOfCell[cell];
        }
        return new BlockGroups(groupOfBlock, count);
    }

    private static Bounds[] MeasureBounds(BlockModel model, BlockGroups groups)
    {
        var bounds = new Bounds[groups.Count];
        Array.Fill(bounds, Bounds.Empty);
        for (var block = 0; block < model.Count; block++)
        {
            var group = groups.OfBlock[block];
            bounds[group] = bounds[group].Union(model.BoxOf(block));
        }
        return bounds;
    }

    /// <summary>For each group, the sum over its blocks of volume times value.</summary>
    private static double[] SumByVolume(BlockModel model, BlockGroups groups, Func<int, double> valueOf)
    {
        var sums = new double[groups.Count];
        for (var block = 0; block < model.Count; block++)
            sums[groups.OfBlock[block]] += model.VolumeOf(block) * valueOf(block);
        return sums;
    }

    private static string DescribeMerge(int blockCount, int boxCount, bool keepsMined)
    {
        var place = keepsMined ? " away from the stopes" : "";
        return $"The model's {Wording.Count(blockCount, "block")} are drawn as {Wording.Count(boxCount, "block")}: "
            + $"neighbours are merged{place}. Every figure comes from the whole model.";
    }

    /// <summary>A division of the blocks into groups, which are numbered in the order of their first blocks.</summary>
    /// <param name="OfBlock">The group of each block.</param>
    private sealed record BlockGroups(int[] OfBlock, int Count);
}
