using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>Where a block lies along one axis of an OMF grid.</summary>
/// <param name="Parent">The index of its parent cell along the axis.</param>
/// <param name="From">Where the block starts, as a fraction of the parent's width.</param>
/// <param name="To">Where the block ends, as a fraction of the parent's width.</param>
internal readonly record struct BlockInterval(int Parent, double From, double To);

/// <summary>Gives the interval of the block in a row of the table, along an axis.</summary>
internal delegate BlockInterval BlockLocator(int row, int axis);

/// <summary>The parent cells of an OMF block model, in either version. Their axes are called U, V and W.</summary>
internal sealed class OmfGrid
{
    private readonly BlockTable _table;
    private readonly Frame _frame;
    private readonly double[][] _widths;

    /// <summary>For each axis, the distance from the origin to the start of each cell.</summary>
    private readonly double[][] _starts;

    /// <summary>For each axis, how far apart neighbouring cells are in an attribute's array.</summary>
    private readonly long[] _strides;

    /// <param name="widths">For each axis, the width of each cell.</param>
    /// <param name="defaultOrder">The order of the cells in an array, unless <c>model.cell_order</c> is set.</param>
    public OmfGrid(BlockTable table, Frame frame, double[][] widths, CellOrder defaultOrder)
    {
        if (widths.Any(alongAxis => alongAxis.Length == 0 || !alongAxis.All(width => width > 0)))
            throw new InvalidDataException("Its grid has no cells, or a cell with no width.");
        _table = table;
        _frame = frame;
        _widths = widths;
        _starts = Array.ConvertAll(widths, CellStarts);

        long nu = widths[0].Length;
        long nv = widths[1].Length;
        long nw = widths[2].Length;
        var order = table.Settings.CellOrder ?? defaultOrder;
        _strides = order == CellOrder.UFastest ? [1, nu, nu * nv] : [nv * nw, nw, 1];
        CellCount = (double)nu * nv * nw;
    }

    /// <summary>The number of parent cells. It is a double because a damaged file may claim any number.</summary>
    public double CellCount { get; }

    /// <summary>The <see cref="BlockLocator"/> of a model with no sub-blocks, in which each row is a cell.</summary>
    public BlockInterval LocateWholeCell(int row, int axis) =>
        new(Parent: (int)(row / _strides[axis] % _widths[axis].Length), From: 0, To: 1);

    /// <summary>The index of a block's parent cell in an attribute's array.</summary>
    public int ParentIndex(BlockLocator locate, int row)
    {
        long index = 0;
        for (var axis = 0; axis < 3; axis++)
        {
            var parent = locate(row, axis).Parent;
            if (!HasCell(axis, parent))
                throw new InvalidDataException("A sub-block has no parent.");
            index += parent * _strides[axis];
        }
        return (int)index;
    }

    /// <summary>Gives the table the centre and size of each block along the grid's axes, and the axes.</summary>
    public void SetGeometry(BlockLocator locate)
    {
        // A model's frame is right-handed, so the W axis of a left-handed grid is reversed, with its coordinates.
        var wSign = Math.Sign(_frame.U.Cross(_frame.V).Dot(_frame.W));
        _table.RowNoun = "block";
        _table.Position = [Centres(locate, 0, sign: 1), Centres(locate, 1, sign: 1), Centres(locate, 2, wSign)];
        _table.Size = [Sizes(locate, 0), Sizes(locate, 1), Sizes(locate, 2)];
        _table.Hints = new GridHints
        {
            Coordinates = Coordinates.Local,
            Axes = [new Frame(default, _frame.U, _frame.V, _frame.W * wSign)],
            Origin = _frame.Origin,
            IsExact = true,
        };
    }

    private static double[] CellStarts(double[] widths)
    {
        var starts = new double[widths.Length];
        for (var cell = 1; cell < widths.Length; cell++)
            starts[cell] = starts[cell - 1] + widths[cell - 1];
        return starts;
    }

    private RawColumn Centres(BlockLocator locate, int axis, int sign)
    {
        return RawColumn.Of($"{"uvw"[axis]}", _table.Count, CentreOf);

        double CentreOf(int row)
        {
            var (parent, from, to) = LocateChecked(locate, row, axis);
            return (_starts[axis][parent] + _widths[axis][parent] * (from + to) / 2) * sign;
        }
    }

    private RawColumn Sizes(BlockLocator locate, int axis)
    {
        return RawColumn.Of($"size {"uvw"[axis]}", _table.Count, SizeOf);

        double SizeOf(int row)
        {
            var (parent, from, to) = LocateChecked(locate, row, axis);
            return _widths[axis][parent] * (to - from);
        }
    }

    private BlockInterval LocateChecked(BlockLocator locate, int row, int axis)
    {
        _table.Cancellation.ThrowIfCancellationRequested();
        var interval = locate(row, axis);
        var isInsideParent = interval.From >= 0 && interval.From < interval.To && interval.To <= 1;
        if (!HasCell(axis, interval.Parent) || !isInsideParent)
            throw _table.Error([row], "the sub-block lies outside its parent or the grid. Export the model again.");
        return interval;
    }

    private bool HasCell(int axis, int index) => index >= 0 && index < _widths[axis].Length;
}
