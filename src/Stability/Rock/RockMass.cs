using System.Collections.Concurrent;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static System.FormattableString;

namespace StopeGrid.Stability.Rock;

/// <summary>The blocks that speak for a point of a stope's face; −1 for none.</summary>
/// <param name="Behind">In the rock behind the face.</param>
/// <param name="Within">Just inside the stope, for what the other does not say: many models list only the ore.</param>
internal readonly record struct FaceBlocks(int Behind, int Within);

/// <summary>Rock properties by place, from numbers and model columns. Any thread may ask.</summary>
internal sealed class RockMass
{
    /// <summary>Metres from a face at which blocks are read.</summary>
    public const double SampleDepth = 1.5;

    private const double BinSize = 6;

    private readonly GroundRules _rules;
    private readonly BlockModel _model;
    private readonly Dictionary<RockProperty, NumberColumn> _columns;
    private readonly ConcurrentDictionary<Point3, int[]> _bins = [];

    /// <exception cref="InputException">The model lacks a column.</exception>
    public RockMass(GroundRules rules, BlockModel model)
    {
        _rules = rules;
        _model = model;
        _columns = rules
            .Properties.Where(given => given.Value.Column is not null)
            .ToDictionary(
                given => given.Key,
                given =>
                    model.FindNumbers(given.Value.Column!)
                    ?? throw new InputException(
                        $"rock.{PropertyRange.Of(given.Key).Name} names \"{given.Value.Column}\", but the block model has no such column of numbers."
                    )
            );
    }

    /// <summary>True where any property is a column.</summary>
    public bool Varies => _columns.Count > 0;

    /// <exception cref="InputException">A block has an impossible value.</exception>
    public void CheckColumns()
    {
        foreach (var (property, column) in _columns)
        {
            var range = PropertyRange.Of(property);
            if (
                Array.FindIndex(column.Values, value => !double.IsNaN(value) && !range.Holds(value))
                is >= 0
                    and var block
            )
            {
                throw new InputException(
                    Invariant(
                        $"Column \"{column.Name}\" is {column.Values[block]} in the block at {Place(_model.WorldCentreOf(block))}, but rock.{range.Name} must be {range}."
                    ) + " Correct it, or mark it as missing."
                );
            }
        }
    }

    /// <param name="normal">The unit vector into the rock.</param>
    public FaceBlocks At(Point3 face, Point3 normal) =>
        Varies
            ? new FaceBlocks(BlockAt(face + normal * SampleDepth), BlockAt(face - normal * SampleDepth))
            : new FaceBlocks(-1, -1);

    /// <summary>
    /// A property behind a face; failing that, the value given for missing rock, and then that within the stope. NaN
    /// where nothing says.
    /// </summary>
    public double Value(RockProperty property, FaceBlocks blocks)
    {
        if (!_columns.TryGetValue(property, out var column))
            return _rules.Properties.GetValueOrDefault(property)?.Number ?? double.NaN;
        double In(int block) => block >= 0 ? column.Values[block] : double.NaN;
        return double.IsNaN(In(blocks.Behind))
            ? _rules.Missing.GetValueOrDefault(property, In(blocks.Within))
            : In(blocks.Behind);
    }

    /// <summary>The error for a stope that has no value of a property anywhere round it.</summary>
    public InputException Unknown(RockProperty property, Point3 stope) =>
        new(
            $"Column \"{_columns[property].Name}\" has no values round the stope at {Place(stope)}. "
                + $"Fill them in, or give {PropertyRange.Of(property).Name} under [rock.missing] for such rock."
        );

    private static string Place(Point3 point) => Invariant($"({point.X:0.#}, {point.Y:0.#}, {point.Z:0.#})");

    /// <summary>The block that holds a point, or −1.</summary>
    private int BlockAt(Point3 world)
    {
        var corner =
            new Point3(Math.Floor(world.X / BinSize), Math.Floor(world.Y / BinSize), Math.Floor(world.Z / BinSize))
            * BinSize;
        var local = _model.Frame.ToLocal(world);
        foreach (
            var block in _bins.GetOrAdd(corner, low =>
                _model.BlocksNear(new Bounds(low, low + new Point3(BinSize, BinSize, BinSize)))
            )
        )
        {
            var (min, max) = _model.BoxOf(block);
            if (
                local.X >= min.X
                && local.X < max.X
                && local.Y >= min.Y
                && local.Y < max.Y
                && local.Z >= min.Z
                && local.Z < max.Z
            )
            {
                return block;
            }
        }
        return -1;
    }
}
