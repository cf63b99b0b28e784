using System.Runtime.InteropServices;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>Boxes in a model's frame, with their fields.</summary>
internal sealed record ShownBlocks(Point3[] Centres, Point3[] Sizes, IReadOnlyList<BlockField> Fields, string? Note)
{
    /// <summary>The box that holds each of the model's blocks; null where the boxes are the blocks.</summary>
    public int[]? BoxOfBlock { get; init; }
}

/// <summary>
/// Makes a model small enough to draw, by merging the blocks in each cell of a coarse grid into one box with their mean
/// by volume.
/// </summary>
internal static class BlockMerger
{
    /// <summary>
    /// Cells where the first field is anywhere above 0 keep their own blocks, if there is room for them all.
    /// </summary>
    public static ShownBlocks Merge(BlockModel model, IReadOnlyList<BlockField> fields, int most)
    {
        var (cellOf, cells) = Cells(model, Math.Max(1, most / 3));
        var whole = new bool[cells];
        for (var block = 0; block < model.Count; block++)
            whole[cellOf[block]] |= fields[0].Values[block] > 0;
        var keepsMined = cells + cellOf.Count(cell => whole[cell]) <= most;
        if (!keepsMined)
            (cellOf, cells) = Cells(model, most);

        var boxOfCell = new int[cells];
        Array.Fill(boxOfCell, -1);
        List<Bounds> boxes = [];
        var boxOfBlock = new int[model.Count];
        var volumes = new double[most];
        var sums = fields.Select(_ => new double[most]).ToArray();
        for (var block = 0; block < model.Count; block++)
        {
            ref var box = ref boxOfCell[cellOf[block]];
            if (box < 0 || (keepsMined && whole[cellOf[block]]))
            {
                box = boxes.Count;
                boxes.Add(Bounds.Empty);
            }
            boxes[box] = boxes[box].With(model.BoxOf(block));
            boxOfBlock[block] = box;
            var volume = model.VolumeOf(block);
            volumes[box] += volume;
            for (var field = 0; field < sums.Length; field++)
                sums[field][box] += volume * fields[field].Values[block];
        }
        return new ShownBlocks(
            [.. boxes.Select(box => box.Centre)],
            [.. boxes.Select(box => box.Size)],
            [
                .. fields.Select(
                    (field, f) => field with { Values = [.. boxes.Select((_, box) => sums[f][box] / volumes[box])] }
                ),
            ],
            $"The model's {Wording.Count(model.Count, "block")} are drawn as {Wording.Count(boxes.Count, "block")}: neighbours are merged"
                + $"{(keepsMined ? " away from the stopes" : "")}. Every figure comes from the whole model."
        )
        {
            BoxOfBlock = boxOfBlock,
        };
    }

    /// <summary>
    /// Each block's cell, in a grid that has no more than <paramref name="most"/> cells with blocks in them.
    /// </summary>
    private static (int[] CellOf, int Cells) Cells(BlockModel model, int most)
    {
        var size = model.Sizes.Aggregate(default(Point3), Point3.Max);
        var corner = Enumerable.Range(0, model.Count).Select(block => model.BoxOf(block).Min).Aggregate(Point3.Min);
        var cellOf = new int[model.Count];
        // Sub-blocks may be few enough once merged into their parents.
        var across = model.Sizes.Length > 1 ? 1 : Math.Ceiling(Math.Cbrt((double)model.Count / most));
        for (; ; across = Math.Ceiling(across * 1.3))
        {
            Dictionary<(long, long, long), int> cells = [];
            for (var block = 0; block < model.Count && cells.Count <= most; block++)
            {
                var at = (model.Centres[block] - corner) * (1 / across);
                ref var cell = ref CollectionsMarshal.GetValueRefOrAddDefault(
                    cells,
                    ((long)(at.X / size.X), (long)(at.Y / size.Y), (long)(at.Z / size.Z)),
                    out var seen
                );
                cellOf[block] = seen ? cell : cell = cells.Count - 1;
            }
            if (cells.Count <= most)
                return (cellOf, cells.Count);
        }
    }
}
