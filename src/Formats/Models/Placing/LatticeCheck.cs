using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Decides whether the spacing of the centres can be trusted as the block size, and reports blocks that are off the
/// lattice.
/// </summary>
internal sealed class LatticeCheck(BlockTable table, RawBlocks blocks, GridFit fit)
{
    private const string SubBlocks =
        "If the model is sub-blocked, export its block sizes, or name them in model.dx, model.dy and model.dz.";

    public void Run()
    {
        var guessed = Enumerable.Range(0, 3).Where(axis => !blocks.IsSized(axis)).ToList();
        foreach (var axis in Enumerable.Range(0, 3).Where(axis => table.Size[axis] is null && fit.Along[axis].Off > 0))
            throw OffLattice(axis, fit.Along[axis].Lattice, row => !Holds(row, axis));
        foreach (var axis in guessed.Where(axis => fit.Along[axis].IsFlat))
        {
            throw table.Error(
                $"is one block thick along {"xyz"[axis]}, so the spacing cannot give the block size. Set model.block_size = {Sizes()}."
            );
        }
        guessed.ForEach(CheckSpacing);
        if (guessed.Count > 0)
            table.Notes.Add("The block size is taken from the spacing of the centres.");
        if (
            table.Settings.BlockSize is not null
            && blocks.IsUniform
            && blocks.Count > 1
            && fit.Off == 0
            && !Enumerable.Range(0, 3).Any(fit.Touches)
        )
        {
            table.Warn(
                "no two blocks touch. Check that model.block_size is right, and in the same unit as the coordinates."
            );
        }
    }

    /// <summary>For blocks that do not overlap, and whose sizes the file gives.</summary>
    public void Remark()
    {
        if (fit.Off > 0 && blocks.IsUniform)
        {
            table.Warn(
                table.RowsWhere(row => !(Holds(row, 0) && Holds(row, 1) && Holds(row, 2))),
                "the centre is off the lattice of the other blocks, and is used as it is. If the model is rotated, set model.rotation."
            );
        }
        foreach (
            var (axis, along) in fit
                .Along.Index()
                .Where(along => along.Item.Off == 0 && along.Item.Shift > Orientation.Unremarkable)
        )
        {
            table.Warn(
                [along.ShiftedRow],
                $"{"xyz"[axis]} is {Figure(Math.Round(along.Shift * along.Lattice.Step, 3))} off the lattice, the most of any block. "
                    + "This is taken as rounding, and the blocks are moved onto the lattice."
                    + LostPrecision.Advice(blocks, fit.Axes.IsRotated ? [1, 0] : [axis])
            );
        }
    }

    private bool Holds(int row, int axis) =>
        fit.Mark(row) is var (mark, size) && fit.Along[axis].Holds(mark.Along(axis), size.Along(axis));

    private string Sizes() =>
        $"[{string.Join(", ", fit.Along.Select(axis => axis.IsFlat ? "?" : Figure(axis.Lattice.Step)))}]";

    private bool IsAttested(int axis)
    {
        var counts = fit.Gaps(axis).SelectMany(line => line).CountBy(gap => gap).ToDictionary();
        return counts.TryGetValue(1, out var touching)
            && (fit.Along[axis].Coarse is null || 4 * touching >= counts.Values.Max());
    }

    private void CheckSpacing(int axis)
    {
        var along = fit.Along[axis];
        if (IsAttested(axis))
        {
            CheckParents(axis);
            return;
        }
        var likeAnother = Enumerable
            .Range(0, 3)
            .Any(other =>
                (blocks.IsSized(other) || IsAttested(other))
                && Math.Abs(fit.Along[other].Lattice.Step / along.Lattice.Step - 1) < Lattice.SizeRounding
            );
        if (along.Coarse is { } coarse && !likeAnother)
        {
            var wide = new AxisFit(coarse, null, 0);
            throw OffLattice(axis, coarse, row => !wide.Holds(fit.Mark(row).Mark.Along(axis), double.NaN));
        }
        if (!likeAnother && !IsChequer() && (fit.Gaps(axis).Length > 0 || along.Lattice.Step < 0.25))
        {
            throw table.Error(
                $"has no two blocks side by side along {"xyz"[axis]}, so the spacing cannot give the block size. {SubBlocks} "
                    + $"If it is only sparse, set model.block_size, perhaps to {Sizes()}."
                    + LostPrecision.Advice(blocks, [axis, 1])
            );
        }
        table.Warn(
            $"no two blocks are side by side along {"xyz"[axis]}. "
                + $"The size is taken as {Figure(along.Lattice.Step)}, the largest that fits "
                + "the centres. Set model.block_size if it is another."
        );
    }

    private bool IsChequer() =>
        blocks.Sample.Select(fit.Cell).DistinctBy(cell => (cell.I % 2, cell.J % 2, cell.K % 2)).ToList()
            is { Count: 2 or 4 } kinds
        && (kinds.Count == 4 || fit.Along.Any(axis => axis.IsFlat))
        && kinds.DistinctBy(cell => (cell.I + cell.J + cell.K) % 2).Count() == 1;

    /// <summary>
    /// A parent that is split in three or five has its centre on the lattice of its sub-blocks, so only its neighbours
    /// betray it.
    /// </summary>
    private void CheckParents(int axis)
    {
        const int Least = 6;
        var evenly = fit.Gaps(axis)
            .SelectMany(line => line.Zip(line.Skip(1)))
            .Where(gaps => gaps.First == gaps.Second)
            .CountBy(gaps => gaps.First)
            .ToDictionary();
        foreach (var parts in (int[])[3, 5])
        {
            var lone = evenly.GetValueOrDefault(parts);
            var chance = evenly.GetValueOrDefault(parts - 1) + evenly.GetValueOrDefault(parts + 1);
            if (lone >= Least + 3 * chance)
            {
                throw table.Error(
                    $"has runs of blocks {parts} steps apart along {"xyz"[axis]}, as parents are among their sub-blocks. {SubBlocks} "
                        + $"If every block is {Sizes()}, say so in model.block_size."
                );
            }
        }
    }

    private InputException OffLattice(int axis, Lattice lattice, Func<int, bool> isOff)
    {
        var grid = double.IsNaN(lattice.Step) ? "plane" : $"lattice (every {Figure(Math.Round(lattice.Step, 4))})";
        var indices =
            table.Settings.Coordinates is null
            && blocks.IsSized(axis)
            && blocks.Sample.All(row => double.IsInteger(blocks.At(row).Along(axis)));
        return table.Error(
            table.RowsWhere(isOff),
            $"the centre is off the {grid} of the other blocks along {"xyz"[axis]}."
                + $"{LostPrecision.Advice(blocks, [axis, 1])} Correct any that is mistyped. {SubBlocks} Otherwise check "
                + $"model.block_size and model.rotation{(indices ? ", or set model.coordinates = \"indices\" if these are grid indices" : "")}."
        );
    }
}
