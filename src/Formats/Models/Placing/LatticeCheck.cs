using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Decides whether the spacing of the centres can be trusted as the block size, and reports blocks that are off the
/// lattice.
/// </summary>
internal sealed class LatticeCheck(BlockTable table, RawBlocks blocks, GridFit fit)
{
    private const string SubBlockAdvice =
        "If the model is sub-blocked, export its block sizes, or name them in model.dx, model.dy and model.dz.";

    /// <summary>
    /// A step finer than the median gap is trusted only if the commonest gap is at most this many times as frequent as
    /// adjacent blocks are. A rule of thumb, so that one mistyped centre does not halve the block size.
    /// </summary>
    private const int MaxCommonestGapRatio = 4;

    /// <summary>
    /// A smaller step that no adjacent blocks confirm is refused, since it is more likely scatter than a block size.
    /// </summary>
    private const double MinUnconfirmedStep = 0.25;

    /// <summary>The fewest runs of evenly spaced blocks that are taken for parent blocks. A rule of thumb.</summary>
    private const int MinParentRuns = 6;

    /// <summary>
    /// Each run at a spacing one step wider or narrower raises that minimum by this many, since a model that is merely
    /// sparse has runs at every spacing.
    /// </summary>
    private const int ChanceRunWeight = 3;

    /// <summary>The common odd numbers of sub-blocks into which a parent block is split along an axis.</summary>
    private static readonly int[] OddSplits = [3, 5];

    /// <summary>
    /// Checks each block size that comes from the settings or from the spacing, and not from a column.
    /// </summary>
    /// <exception cref="InputException">The positions contradict the size, or do not determine it.</exception>
    public void CheckBlockSize()
    {
        foreach (var axis in Axis.All)
        {
            if (table.Size[axis] is null && fit.Along[axis].OffLatticeCount > 0)
                throw OffLatticeError(axis, fit.Along[axis].Lattice, row => !fit.IsOnLattice(row, axis));
        }

        var inferredAxes = Axis.All.Where(axis => !blocks.HasSize(axis)).ToList();
        inferredAxes.ForEach(RequireSeveralPlanes);
        inferredAxes.ForEach(CheckInferredSize);
        if (inferredAxes.Count > 0)
            table.Notes.Add("The block size is taken from the spacing of the centres.");
        WarnIfNoBlocksTouch();
    }

    /// <summary>
    /// Warns of blocks that are off the lattice, and of any that are moved noticeably to put them on it. Call it once
    /// the blocks are known not to overlap.
    /// </summary>
    public void WarnOfResiduals()
    {
        if (fit.OffLatticeCount > 0 && blocks.IsUniform)
        {
            table.Warn(
                table.RowsWhere(row => !IsOnLattice(row)),
                "the centre is off the lattice of the other blocks, and is used as it is. "
                    + "If the model is rotated, set model.rotation."
            );
        }
        foreach (var (axis, along) in fit.Along.Index())
        {
            if (along.OffLatticeCount == 0 && along.MaxResidual > Orientation.NegligibleResidual)
                WarnOfMovedBlocks(axis, along);
        }
    }

    private bool IsOnLattice(int row) =>
        fit.IsOnLattice(row, Axis.X) && fit.IsOnLattice(row, Axis.Y) && fit.IsOnLattice(row, Axis.Z);

    private void WarnOfMovedBlocks(int axis, AxisFit along)
    {
        var distance = Math.Round(along.MaxResidual * along.Step, 3);
        int[] suspectAxes = fit.Axes.IsRotated ? [Axis.Y, Axis.X] : [axis];
        table.Warn(
            [along.MaxResidualRow],
            $"{Axis.NameOf(axis)} is {Figure(distance)} off the lattice, the most of any block. "
                + "This is taken as rounding, and the blocks are moved onto the lattice."
                + LostPrecision.Advice(blocks, suspectAxes)
        );
    }

    private void WarnIfNoBlocksTouch()
    {
        var usesGivenSize = table.Settings.BlockSize is not null && blocks.IsUniform;
        if (usesGivenSize && blocks.Count > 1 && fit.OffLatticeCount == 0 && !Axis.All.Any(fit.HasNeighboursAlong))
        {
            table.Warn(
                "no two blocks touch. Check that model.block_size is right, and in the same unit as the coordinates."
            );
        }
    }

    private void RequireSeveralPlanes(int axis)
    {
        if (fit.Along[axis].IsFlat)
        {
            throw table.Error(
                $"is one block thick along {Axis.NameOf(axis)}, so the spacing cannot give the block size. "
                    + $"Set model.block_size = {FormatSteps()}.",
                keys: ["model.block_size"]
            );
        }
    }

    private void CheckInferredSize(int axis)
    {
        if (IsStepConfirmed(axis))
        {
            RefuseParentBlocks(axis);
            return;
        }
        if (!MatchesTrustedStep(axis))
            RefuseDoubtfulStep(axis);
        table.Warn(
            $"no two blocks are side by side along {Axis.NameOf(axis)}. "
                + $"The size is taken as {Figure(fit.Along[axis].Step)}, the largest that fits "
                + "the centres. Set model.block_size if it is another."
        );
    }

    /// <summary>True if enough blocks are adjacent along an axis to show that its step is the block size.</summary>
    private bool IsStepConfirmed(int axis)
    {
        var countByGap = fit.GapsAlong(axis).SelectMany(line => line).CountBy(gap => gap).ToDictionary();
        if (!countByGap.TryGetValue(1, out var adjacentCount))
            return false;
        return fit.Along[axis].Coarse is null || MaxCommonestGapRatio * adjacentCount >= countByGap.Values.Max();
    }

    /// <summary>True if an axis has the same step as one whose size is given or confirmed.</summary>
    private bool MatchesTrustedStep(int axis) =>
        Axis
            .All.Where(other => blocks.HasSize(other) || IsStepConfirmed(other))
            .Any(other => Math.Abs(fit.Along[other].Step / fit.Along[axis].Step - 1) < Lattice.SizeTolerance);

    /// <summary>
    /// For a step that neither adjacent blocks nor another axis confirm. It is accepted only in a chequerboard, or if
    /// no line along the axis has two blocks that could contradict it.
    /// </summary>
    private void RefuseDoubtfulStep(int axis)
    {
        var along = fit.Along[axis];
        if (along.Coarse is { } coarse)
        {
            var coarseFit = new AxisFit(coarse, resolution: 0);
            bool IsOffCoarse(int row) => !coarseFit.IsOnLattice(fit.Align(row).Reference.Coordinate(axis), double.NaN);
            throw OffLatticeError(axis, coarse, IsOffCoarse);
        }
        if (!IsChequerboard() && (fit.GapsAlong(axis).Length > 0 || along.Step < MinUnconfirmedStep))
        {
            throw table.Error(
                $"has no two blocks side by side along {Axis.NameOf(axis)}, "
                    + $"so the spacing cannot give the block size. {SubBlockAdvice} "
                    + $"If it is only sparse, set model.block_size, perhaps to {FormatSteps()}."
                    + LostPrecision.Advice(blocks, [axis, Axis.Y]),
                keys: ["model.block_size", "model.dx", "model.dy", "model.dz"]
            );
        }
    }

    /// <summary>
    /// True if the blocks occupy the cells of one colour of a chequerboard. Their indices then show four of the eight
    /// patterns of odd and even, or two in a flat model, and the sums of the indices are all odd or all even.
    /// </summary>
    private bool IsChequerboard()
    {
        var patterns = blocks
            .SampleRows.Select(fit.CellOf)
            .DistinctBy(cell => (cell.I % 2, cell.J % 2, cell.K % 2))
            .ToList();
        var isFlat = fit.Along.Any(along => along.IsFlat);
        var hasEveryPattern = patterns.Count == 4 || (patterns.Count == 2 && isFlat);
        return hasEveryPattern && patterns.DistinctBy(cell => (cell.I + cell.J + cell.K) % 2).Count() == 1;
    }

    /// <summary>
    /// Refuses a sub-blocked model that has no sizes. If parents are split in three or five, the centre of a whole
    /// parent lies on the lattice of the sub-blocks, and the only sign of it is a run of blocks that many steps apart.
    /// </summary>
    private void RefuseParentBlocks(int axis)
    {
        // A run is three successive blocks with two equal gaps.
        var runsByGap = fit.GapsAlong(axis)
            .SelectMany(line => line.Zip(line.Skip(1)))
            .Where(gaps => gaps.First == gaps.Second)
            .CountBy(gaps => gaps.First)
            .ToDictionary();
        foreach (var parts in OddSplits)
        {
            var parentRuns = runsByGap.GetValueOrDefault(parts);
            var chanceRuns = runsByGap.GetValueOrDefault(parts - 1) + runsByGap.GetValueOrDefault(parts + 1);
            if (parentRuns >= MinParentRuns + ChanceRunWeight * chanceRuns)
            {
                throw table.Error(
                    $"has runs of blocks {parts} steps apart along {Axis.NameOf(axis)}, "
                        + $"as parents are among their sub-blocks. {SubBlockAdvice} "
                        + $"If every block is {FormatSteps()}, say so in model.block_size.",
                    keys: ["model.block_size", "model.dx", "model.dy", "model.dz"]
                );
            }
        }
    }

    private InputException OffLatticeError(int axis, Lattice lattice, Func<int, bool> isOffLattice)
    {
        var expected = double.IsNaN(lattice.Step) ? "plane" : $"lattice (every {Figure(Math.Round(lattice.Step, 4))})";
        var mayBeIndices =
            table.Settings.Coordinates is null
            && blocks.HasSize(axis)
            && blocks.SampleRows.All(row => double.IsInteger(blocks.PositionOf(row).Coordinate(axis)));
        var indexAdvice = mayBeIndices ? ", or set model.coordinates = \"indices\" if these are grid indices" : "";
        return table.Error(
            table.RowsWhere(isOffLattice),
            $"the centre is off the {expected} of the other blocks along {Axis.NameOf(axis)}."
                + LostPrecision.Advice(blocks, [axis, Axis.Y])
                + $" Correct any that is mistyped. {SubBlockAdvice} "
                + $"Otherwise check model.block_size and model.rotation{indexAdvice}.",
            keys: ["model.block_size", "model.rotation", "model.dx", "model.dy", "model.dz", "model.coordinates"]
        );
    }

    /// <summary>The steps as a value for <c>model.block_size</c>, such as "[5, 10, ?]".</summary>
    private string FormatSteps()
    {
        var steps = fit.Along.Select(along => along.IsFlat ? "?" : Figure(along.Step));
        return $"[{string.Join(", ", steps)}]";
    }
}
