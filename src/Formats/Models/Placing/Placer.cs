using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>Fits a table's positions to a lattice, checks them, and makes them boxes.</summary>
internal sealed class Placer(BlockTable table, RawBlocks blocks, GridFit fit)
{
    /// <summary>
    /// A centre or a size that is this near its value on the lattice keeps the file's number, so that an exact file is
    /// not changed by the error of arithmetic.
    /// </summary>
    private const double ExactTolerance = 1e-7;

    /// <summary>Rounding a centre and a size to two decimals moves a face by less than this.</summary>
    private const double FaceTolerance = 0.01;

    /// <summary>So many overlaps suggest a wrong setting, and not a few wrong rows. A rule of thumb.</summary>
    private const int MinPairsToSuspectSettings = 10;

    /// <param name="sorted">
    /// True to put blocks that are on a lattice in the order of their cells, so that the order of the file's rows
    /// cannot affect a result.
    /// </param>
    /// <exception cref="Mining.InputException">The positions or sizes are wrong or ambiguous.</exception>
    public static Placement Place(BlockTable table, bool sorted)
    {
        var (blocks, localFrame) = Positions.Resolve(table);
        if (!table.Hints.IsExact && Positions.KindOf(table) != Coordinates.Indices)
            blocks = RoundedAxis.RestoreAll(table, blocks);
        var fit = localFrame is null ? FitWorldCoordinates(table, blocks) : new GridFit(blocks, Frame.World);

        var check = new LatticeCheck(table, blocks, fit);
        check.CheckBlockSize();
        var placement = new Placer(table, blocks, fit).Build(localFrame ?? fit.Axes, sorted);
        if (!table.Hints.IsExact)
            check.WarnOfResiduals();
        return placement;
    }

    private static GridFit FitWorldCoordinates(BlockTable table, RawBlocks blocks)
    {
        var fit = Orientation.Fit(table, blocks);
        if (fit.OffLatticeCount == 0)
            return fit;
        return FitRoundedRotatedModel(table, blocks) ?? fit;
    }

    /// <summary>
    /// Fits again, allowing for the rounding that the values suggest, since a text file does not declare its precision.
    /// Returns null unless that puts every block on a rotated lattice. <see cref="RoundedAxis"/> handles unrotated
    /// ones.
    /// </summary>
    private static GridFit? FitRoundedRotatedModel(BlockTable table, RawBlocks blocks)
    {
        double Suspected(int axis) => LostPrecision.FindCoarsest(blocks, axis)?.Resolution ?? 0;
        var suspected = new Point3(Suspected(Axis.X), Suspected(Axis.Y), Suspected(Axis.Z));
        var resolution = Point3.Max(blocks.Resolution, suspected);
        if (resolution == blocks.Resolution)
            return null;

        var earlierWarningCount = table.Warnings.Count;
        var fit = Orientation.Fit(table, blocks.WithResolution(resolution));
        if (fit.OffLatticeCount == 0 && fit.Axes.IsRotated)
            return fit;
        table.Warnings.RemoveRange(earlierWarningCount, table.Warnings.Count - earlierWarningCount);
        return null;
    }

    private Placement Build(Frame frame, bool sorted)
    {
        // Blocks of one size are sorted even if the order is not wanted, since that finds their duplicates.
        var canNumberCells = CanNumberCells();
        var rowsByCell = canNumberCells && (sorted || blocks.IsUniform) ? SortByCell() : null;
        var rows = sorted ? rowsByCell : null;

        var centres = GC.AllocateUninitializedArray<Point3>(blocks.Count);
        var sizes = GC.AllocateUninitializedArray<Point3>(blocks.IsUniform ? 1 : blocks.Count);
        FillBoxes(centres, sizes, rows);

        var areDisjoint = canNumberCells && (blocks.IsUniform || AreDisjointOnLattice(centres, sizes));
        if (!areDisjoint)
            RefuseOverlaps(centres, sizes, rows);
        return new Placement(ToModelInMetres(frame, centres, sizes), rows);
    }

    /// <summary>True if every block is on the lattice, and a <see cref="long"/> can number all of its cells.</summary>
    private bool CanNumberCells()
    {
        var cellCount = fit.Along[Axis.X].PlaneCount * fit.Along[Axis.Y].PlaneCount * fit.Along[Axis.Z].PlaneCount;
        return fit.OffLatticeCount == 0 && cellCount < long.MaxValue / 2;
    }

    /// <summary>Sorts the rows by cell, with z varying fastest, and refuses two blocks in one cell.</summary>
    /// <returns>The rows in that order; null if they are in it already.</returns>
    private int[]? SortByCell()
    {
        var countY = (long)fit.Along[Axis.Y].PlaneCount;
        var countZ = (long)fit.Along[Axis.Z].PlaneCount;
        var cells = GC.AllocateUninitializedArray<long>(blocks.Count);
        var isAscending = true;
        for (var row = 0; row < cells.Length; row++)
        {
            table.Cancellation.ThrowIfCancellationRequested();
            var (i, j, k) = fit.CellOf(row);
            cells[row] = (i * countY + j) * countZ + k;
            isAscending &= row == 0 || cells[row] > cells[row - 1];
        }
        if (isAscending)
            return null;

        int[] rows = [.. Enumerable.Range(0, cells.Length)];
        Array.Sort(cells, rows);
        var pairsInOneCell = Enumerable
            .Range(1, cells.Length - 1)
            .Where(n => cells[n] == cells[n - 1])
            .Select(n => (rows[n - 1], rows[n]));
        RefusePairs(pairsInOneCell, blocks.IsUniform ? "duplicate each other" : "overlap");
        return rows;
    }

    /// <summary>Works out each block's centre and size along the fitted axes, in the file's unit.</summary>
    /// <param name="rows">The row for each block; null if they are in the same order.</param>
    private void FillBoxes(Point3[] centres, Point3[] sizes, int[]? rows)
    {
        for (var block = 0; block < centres.Length; block++)
        {
            table.Cancellation.ThrowIfCancellationRequested();
            var row = rows?[block] ?? block;
            var (reference, size) = fit.Align(row);
            var position = fit.Axes.ToLocalDirection(blocks.PositionOf(row));
            var x = Snap(fit.Along[Axis.X], position.X, reference.X, size.X);
            var y = Snap(fit.Along[Axis.Y], position.Y, reference.Y, size.Y);
            var z = Snap(fit.Along[Axis.Z], position.Z, reference.Z, size.Z);
            centres[block] = new Point3(x.Centre, y.Centre, z.Centre);
            sizes[sizes.Length == 1 ? 0 : block] = new Point3(x.Size, y.Size, z.Size);
        }
    }

    /// <summary>
    /// A block's centre and size along one axis. They are moved onto the lattice, unless some block is off it or the
    /// file's positions are exact.
    /// </summary>
    private Segment Snap(AxisFit along, double position, double reference, double size)
    {
        if (along.OffLatticeCount > 0 || table.Hints.IsExact)
            return new Segment(position + size * (0.5 - blocks.AnchorFraction), size);

        // The reference point is the lower face if the size is known, and otherwise the anchor.
        var isSizeKnown = !double.IsNaN(size);
        var snappedSize = isSizeKnown ? along.RoundToSteps(size) : along.Step;
        var referenceFraction = isSizeKnown ? 0 : blocks.AnchorFraction;
        var snappedCentre = along.Lattice.Nearest(reference) + snappedSize * (0.5 - referenceFraction);
        return new Segment(KeepIfExact(position, snappedCentre), KeepIfExact(size, snappedSize));
    }

    private static double KeepIfExact(double inFile, double snapped) =>
        Math.Abs(snapped - inFile) < ExactTolerance ? inFile : snapped;

    private bool AreDisjointOnLattice(Point3[] centres, Point3[] sizes)
    {
        var step = new Point3(fit.Along[Axis.X].Step, fit.Along[Axis.Y].Step, fit.Along[Axis.Z].Step);
        return OccupancyBitmap.ProvesDisjoint(centres, sizes, step, table.Cancellation);
    }

    private void RefuseOverlaps(Point3[] centres, Point3[] sizes, int[]? rows)
    {
        var margin = Point3.Max(new Point3(FaceTolerance, FaceTolerance, FaceTolerance), fit.Resolution);
        var blockPairs = new OverlapFinder(centres, sizes, margin, table.Cancellation).Find();
        var rowPairs = rows is null ? blockPairs : blockPairs.Select(pair => (rows[pair.First], rows[pair.Second]));
        RefusePairs(rowPairs, "overlap");
    }

    /// <summary>Throws if there are any pairs of rows.</summary>
    /// <param name="problem">The words that follow "the blocks at [x, y, z]".</param>
    private void RefusePairs(IEnumerable<(int A, int B)> rowPairs, string problem)
    {
        var pairs = rowPairs
            .Select(pair => (First: Math.Min(pair.A, pair.B), Second: Math.Max(pair.A, pair.B)))
            .Order()
            .ToList();
        if (pairs.Count == 0)
            return;

        var (first, second) = pairs[0];
        var message = $"the blocks at {Point(blocks.PositionOf(second))} {problem}.";
        if (pairs.Count > 1)
        {
            var otherRows = pairs.Skip(1).Select(pair => pair.Second).Distinct().Order().ToList();
            message += $" See also {table.DescribeRows(otherRows)}.";
        }
        message += " Remove one of each pair.";
        if (pairs.Count >= MinPairsToSuspectSettings)
        {
            message += " If most blocks do, check the coordinate columns, the block sizes and model.rotation.";
            message += LostPrecision.Advice(blocks, [Axis.Y, Axis.X]);
            throw table.Error([first, second], message, keys: ["model.rotation"]);
        }
        throw table.Error([first, second], message);
    }

    /// <summary>Converts the arrays to metres in place, and makes a model of them.</summary>
    private BlockModel ToModelInMetres(Frame frame, Point3[] centres, Point3[] sizes)
    {
        // A rotated model's own coordinates start at its first block, since the world's origin is far away.
        var origin = fit.Axes.IsRotated ? centres[0] : default;
        var metresPerUnit = Units.MetresPerUnit[table.LengthUnit];
        if (metresPerUnit != 1 || origin != default)
        {
            for (var block = 0; block < centres.Length; block++)
                centres[block] = (centres[block] - origin) * metresPerUnit;
        }
        for (var block = 0; block < sizes.Length; block++)
            sizes[block] *= metresPerUnit;
        var frameInMetres = frame with { Origin = frame.ToWorld(origin) * metresPerUnit };
        return new BlockModel(frameInMetres, centres, sizes, [], []);
    }

    /// <summary>A block along one axis.</summary>
    private readonly record struct Segment(double Centre, double Size);
}
