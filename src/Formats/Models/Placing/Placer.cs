using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A table's blocks as boxes in metres that do not overlap.</summary>
/// <param name="Blocks">With no attributes.</param>
/// <param name="Rows">The table's row for each block; null where they are in the same order.</param>
internal sealed record Placement(BlockModel Blocks, int[]? Rows);

/// <summary>Fits a table's positions to a lattice, checks them, and makes them boxes.</summary>
internal sealed class Placer(BlockTable table, RawBlocks blocks, GridFit fit)
{
    /// <summary>A coordinate that is this near its place keeps the very number that the file gives.</summary>
    private const double Exact = 1e-7;

    /// <summary>Two decimals on a centre and on a size move a face by less than this.</summary>
    private const double FaceRounding = 0.01;

    /// <param name="sorted">
    /// True to put blocks that are on a lattice in the order of their cells, so that a file's order decides nothing.
    /// </param>
    public static Placement Place(BlockTable table, bool sorted)
    {
        var (blocks, frame) = Positions.Of(table);
        if (!table.Hints.IsExact && Positions.KindOf(table) != Coordinates.Indices)
            blocks = RoundedAxis.Restore(table, blocks);
        var fit = frame is null ? Orientation.Fit(table, blocks) : new GridFit(blocks, Frame.World);
        if (frame is null && fit.Off > 0)
            fit = FitRoundedRotation(table, blocks) ?? fit;
        var check = new LatticeCheck(table, blocks, fit);
        check.Run();
        var placement = new Placer(table, blocks, fit).Build(frame ?? fit.Axes, sorted);
        if (!table.Hints.IsExact)
            check.Remark();
        return placement;
    }

    /// <summary>
    /// Text does not say that it was rounded, so a rotated model is tried again with the rounding that its values
    /// suggest.
    /// </summary>
    private static GridFit? FitRoundedRotation(BlockTable table, RawBlocks blocks)
    {
        LostPrecision?[] lost = [.. Enumerable.Range(0, 3).Select(axis => LostPrecision.Suspected(blocks, axis))];
        var blur = Point3.Max(
            blocks.Blur,
            new Point3(lost[0]?.Spacing ?? 0, lost[1]?.Spacing ?? 0, lost[2]?.Spacing ?? 0)
        );
        if (blur == blocks.Blur)
            return null;
        var earlier = table.Warnings.Count;
        var fit = Orientation.Fit(table, blocks.WithBlur(blur));
        if (fit.Off > 0 || !fit.Axes.IsRotated)
        {
            table.Warnings.RemoveRange(earlier, table.Warnings.Count - earlier);
            return null;
        }
        return fit;
    }

    private Placement Build(Frame frame, bool sorted)
    {
        var numbered = fit.Off == 0 && fit.Along.Aggregate(1.0, (cells, axis) => cells * axis.Span) < long.MaxValue / 2;
        var order = numbered && (sorted || blocks.IsUniform) ? Sort() : null;
        var rows = sorted ? order : null;
        var centres = GC.AllocateUninitializedArray<Point3>(blocks.Count);
        var sizes = GC.AllocateUninitializedArray<Point3>(blocks.IsUniform ? 1 : blocks.Count);
        for (var block = 0; block < centres.Length; block++)
        {
            table.Cancellation.ThrowIfCancellationRequested();
            var row = rows?[block] ?? block;
            var (mark, size) = fit.Mark(row);
            var at = fit.Axes.Turn(blocks.At(row));
            var x = Box(0, at.X, mark.X, size.X);
            var y = Box(1, at.Y, mark.Y, size.Y);
            var z = Box(2, at.Z, mark.Z, size.Z);
            centres[block] = new Point3(x.Centre, y.Centre, z.Centre);
            sizes[sizes.Length == 1 ? 0 : block] = new Point3(x.Size, y.Size, z.Size);
        }

        Point3 step = new(fit.Along[0].Lattice.Step, fit.Along[1].Lattice.Step, fit.Along[2].Lattice.Step);
        if (!(numbered && (blocks.IsUniform || Occupancy.IsClear(centres, sizes, step, table.Cancellation))))
        {
            var margin = Point3.Max(new Point3(FaceRounding, FaceRounding, FaceRounding), fit.Blur);
            var pairs = new Overlaps(centres, sizes, margin, table.Cancellation).Find();
            Refuse(rows is null ? pairs : pairs.Select(pair => (rows[pair.First], rows[pair.Second])), "overlap");
        }

        // A rotated model's own coordinates start at its first block, not at the world's far-off origin.
        var metres = Units.Metres[table.LengthUnit];
        var start = fit.Axes.IsRotated ? centres[0] : default;
        for (var row = 0; row < centres.Length && (metres != 1 || start != default); row++)
            centres[row] = (centres[row] - start) * metres;
        for (var row = 0; row < sizes.Length; row++)
            sizes[row] *= metres;
        return new Placement(
            new BlockModel(frame with { Origin = frame.ToWorld(start) * metres }, centres, sizes, [], []),
            rows
        );
    }

    private (double Centre, double Size) Box(int axis, double position, double mark, double size)
    {
        var along = fit.Along[axis];
        if (along.Off > 0 || table.Hints.IsExact)
            return (position + size * (0.5 - blocks.Share), size);
        var (whole, share) = double.IsNaN(size) ? (along.Lattice.Step, blocks.Share) : (along.Whole(size), 0);
        var centre = along.Lattice.Nearest(mark) + whole * (0.5 - share);
        return (Math.Abs(centre - position) < Exact ? position : centre, Math.Abs(whole - size) < Exact ? size : whole);
    }

    /// <summary>Refuses two blocks in one cell.</summary>
    private int[]? Sort()
    {
        var across = (long)fit.Along[1].Span;
        var up = (long)fit.Along[2].Span;
        var keys = GC.AllocateUninitializedArray<long>(blocks.Count);
        var ascending = true;
        for (var row = 0; row < keys.Length; row++)
        {
            table.Cancellation.ThrowIfCancellationRequested();
            var (i, j, k) = fit.Cell(row);
            keys[row] = (i * across + j) * up + k;
            ascending &= row == 0 || keys[row] > keys[row - 1];
        }
        if (ascending)
            return null;
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        Refuse(
            Enumerable
                .Range(1, keys.Length - 1)
                .Where(n => keys[n] == keys[n - 1])
                .Select(n => (order[n - 1], order[n])),
            blocks.IsUniform ? "duplicate each other" : "overlap"
        );
        return order;
    }

    private void Refuse(IEnumerable<(int A, int B)> rows, string fault)
    {
        var pairs = rows.Select(pair => (First: Math.Min(pair.A, pair.B), Second: Math.Max(pair.A, pair.B)))
            .Order()
            .ToList();
        if (pairs.Count == 0)
            return;
        var (first, second) = pairs[0];
        var others =
            pairs.Count == 1
                ? ""
                : $" See also {table.Places([.. pairs.Skip(1).Select(pair => pair.Second).Distinct().Order()])}.";
        var cause =
            pairs.Count < 10
                ? ""
                : " If most blocks do, check the coordinate columns, the block sizes and model.rotation."
                    + LostPrecision.Advice(blocks, [1, 0]);
        throw table.Error(
            [first, second],
            $"the blocks at {Point(blocks.At(second))} {fault}.{others} Remove one of each pair.{cause}"
        );
    }
}
