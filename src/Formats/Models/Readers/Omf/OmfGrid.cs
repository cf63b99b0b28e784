using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>The parent cells of an OMF block model, in either version.</summary>
internal sealed class OmfGrid
{
    private readonly Frame _frame;
    private readonly double[][] _widths;
    private readonly double[][] _starts;
    private readonly bool _uFastest;

    /// <param name="widths">Of the cells along each axis.</param>
    public OmfGrid(BlockTable table, Frame frame, double[][] widths, CellOrder usual)
    {
        if (widths.Any(axis => axis.Length == 0 || !axis.All(width => width > 0)))
            throw new InvalidDataException("Its grid has no cells, or a cell with no width.");
        _frame = frame;
        _widths = widths;
        _uFastest = (table.Settings.CellOrder ?? usual) == CellOrder.UFastest;
        Count = widths.Aggregate(1.0, (cells, axis) => cells * axis.Length);
        _starts = Array.ConvertAll(widths, axis => new double[axis.Length]);
        foreach (var (starts, axis) in _starts.Zip(widths))
        {
            for (var cell = 1; cell < axis.Length; cell++)
                starts[cell] = starts[cell - 1] + axis[cell - 1];
        }
    }

    /// <summary>May be past any limit.</summary>
    public double Count { get; }

    /// <summary>The block model that the settings name, or the only one.</summary>
    public static JsonElement Choose(BlockTable table, IReadOnlyList<JsonElement> models)
    {
        var names = models.Select(model => model.Text("name")).ToList();
        if (models.Count == 0)
            throw table.Error("holds no block model. Export it again, with the block model selected.");
        if (table.Settings.Element is not { } wanted)
        {
            return models.Count == 1
                ? models[0]
                : throw table.Error(
                    $"holds {models.Count} block models. "
                        + $"Name one in model.element: {string.Join(", ", names.Take(30).Select(name => Wording.Quote(name)))}."
                );
        }
        return models
            .Where(model => model.Text("name").Equals(wanted, StringComparison.OrdinalIgnoreCase))
            .ToList() switch
        {
            [var only] => only,
            [] => throw table.Error(
                $"has no block model {Wording.Quote(wanted)} for model.element. {Wording.Suggest(wanted, names)}"
            ),
            _ => throw table.Error($"has several block models named {Wording.Quote(wanted)}. Export just one."),
        };
    }

    /// <summary>The index along an axis of the cell at a place in the arrays.</summary>
    public int IndexOf(int cell, int axis) => (int)(cell / Stride(axis) % _widths[axis].Length);

    /// <summary>The place in the arrays of the cell with these indices.</summary>
    public int CellAt(Func<int, int> index) =>
        (int)
            Enumerable
                .Range(0, 3)
                .Sum(axis =>
                    (uint)index(axis) < _widths[axis].Length
                        ? index(axis) * Stride(axis)
                        : throw new InvalidDataException("A sub-block has no parent.")
                );

    /// <summary>Gives the table its geometry.</summary>
    /// <param name="extent">
    /// For a row and an axis: the parent's index, and the shares of it at which the block starts and ends.
    /// </param>
    public void Place(BlockTable table, string units, Func<int, int, (int Parent, double From, double To)> extent)
    {
        // A frame is right-handed, so a left-handed grid runs backward along its third axis.
        var hand = Math.Sign(_frame.U.Cross(_frame.V).Dot(_frame.W));
        RawColumn Along(int axis, bool size) =>
            RawColumn.Of($"{(size ? "size " : "")}{"uvw"[axis]}", table.Count, row =>
            {
                table.Cancellation.ThrowIfCancellationRequested();
                var (parent, from, to) = extent(row, axis);
                if (parent < 0 || parent >= _widths[axis].Length || !(from >= 0 && from < to && to <= 1))
                {
                    throw table.Error(
                        [row],
                        "the sub-block lies outside its parent or the grid. Export the model again."
                    );
                }
                var width = _widths[axis][parent];
                return size
                    ? width * (to - from)
                    : (_starts[axis][parent] + width * (from + to) / 2) * (axis == 2 ? hand : 1);
            });
        table.Rows = table.Rows with { Noun = "block" };
        table.Position = [Along(0, false), Along(1, false), Along(2, false)];
        table.Size = [Along(0, true), Along(1, true), Along(2, true)];
        table.Hints = new GridHints()
        {
            Coordinates = Coordinates.Local,
            Axes = [new Frame(default, _frame.U, _frame.V, _frame.W * hand)],
            Origin = _frame.Origin,
            IsExact = true,
        };
        table.StatedUnits.Add(units);
    }

    private long Stride(int axis) =>
        axis == 1 ? _widths[_uFastest ? 0 : 2].Length
        : (axis == 0) == _uFastest ? 1
        : (long)_widths[1].Length * _widths[2 - axis].Length;
}
