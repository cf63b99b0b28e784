using System.Collections.Concurrent;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using static System.FormattableString;

namespace StopeGrid.Stability;

/// <summary>The two blocks that give the rock properties at a point of a face. An index of −1 means no block.</summary>
/// <param name="Behind">The block in the rock behind the face.</param>
/// <param name="Inside">The block just inside the stope. It is a fallback, since many models list only the ore.</param>
internal readonly record struct FaceBlocks(int Behind, int Inside);

/// <summary>Looks up rock properties by position, from numbers and model columns. It is thread-safe.</summary>
internal sealed class RockMass
{
    /// <summary>The distance in metres, on each side of a face, at which blocks are read.</summary>
    public const double SampleDepth = 1.5;

    /// <summary>The side, in metres, of the cubes whose blocks are cached. It affects only speed.</summary>
    private const double BinSize = 6;

    private const int NoBlock = -1;

    private readonly GroundRules _rules;
    private readonly BlockModel _model;
    private readonly Dictionary<RockProperty, NumberColumn> _columns = [];

    /// <summary>The blocks near each bin that has been read, by the bin's minimum corner.</summary>
    private readonly ConcurrentDictionary<Point3, int[]> _blocksByBin = [];

    /// <exception cref="InputException">The model lacks a column that the rules name.</exception>
    public RockMass(GroundRules rules, BlockModel model)
    {
        _rules = rules;
        _model = model;
        foreach (var (property, source) in rules.Properties)
        {
            if (source.Column is { } name)
                _columns[property] = model.FindNumbers(name) ?? throw NoSuchColumnError(property, name);
        }
    }

    /// <summary>True if any property is read from a column, and so may vary from place to place.</summary>
    public bool Varies => _columns.Count > 0;

    /// <exception cref="InputException">A block has a value outside its property's range.</exception>
    public void CheckColumns()
    {
        foreach (var (property, column) in _columns)
        {
            var range = PropertyRange.Of(property);
            var block = Array.FindIndex(column.Values, value => !double.IsNaN(value) && !range.Contains(value));
            if (block < 0)
                continue;

            var position = FormatPosition(_model.WorldCentreOf(block));
            throw new InputException(
                Invariant($"Column \"{column.Name}\" is {column.Values[block]} in the block at {position}, ")
                    + $"but rock.{range.Name} must be {range}. Correct it, or mark it as missing."
            );
        }
    }

    /// <param name="point">A point on a face.</param>
    /// <param name="normal">The unit vector into the rock.</param>
    public FaceBlocks FindBlocks(Point3 point, Point3 normal) =>
        Varies
            ? new FaceBlocks(FindBlock(point + normal * SampleDepth), FindBlock(point - normal * SampleDepth))
            : new FaceBlocks(NoBlock, NoBlock);

    /// <summary>
    /// The value of a property at a point of a face; NaN if there is none. For a column, it is the first that exists
    /// of: the value behind the face, the rules' value for missing rock, and the value inside the stope.
    /// </summary>
    public double ValueAt(RockProperty property, FaceBlocks blocks)
    {
        if (!_columns.TryGetValue(property, out var column))
            return _rules.Properties.GetValueOrDefault(property)?.Number ?? double.NaN;

        var behind = ValueInBlock(column, blocks.Behind);
        if (!double.IsNaN(behind))
            return behind;
        return _rules.Missing.GetValueOrDefault(property, ValueInBlock(column, blocks.Inside));
    }

    /// <summary>The error for a stope that has no value of a property anywhere round it.</summary>
    public InputException NoValuesError(RockProperty property, Point3 stopeCentre) =>
        new(
            $"Column \"{_columns[property].Name}\" has no values round the stope at {FormatPosition(stopeCentre)}. "
                + $"Fill them in, or give {PropertyRange.Of(property).Name} under [rock.missing] for such rock."
        );

    private static InputException NoSuchColumnError(RockProperty property, string column) =>
        new(
            $"rock.{PropertyRange.Of(property).Name} names \"{column}\", "
                + "but the block model has no such column of numbers."
        );

    private static double ValueInBlock(NumberColumn column, int block) =>
        block == NoBlock ? double.NaN : column.Values[block];

    private static string FormatPosition(Point3 point) => Invariant($"({point.X:0.#}, {point.Y:0.#}, {point.Z:0.#})");

    /// <summary>
    /// The block that contains a point. A point on a boundary belongs to the block on its upper side.
    /// </summary>
    private int FindBlock(Point3 world)
    {
        var local = _model.Frame.ToLocal(world);
        foreach (var block in BlocksInBinOf(world))
        {
            var (min, max) = _model.BoxOf(block);
            var atOrAboveMin = local.X >= min.X && local.Y >= min.Y && local.Z >= min.Z;
            var belowMax = local.X < max.X && local.Y < max.Y && local.Z < max.Z;
            if (atOrAboveMin && belowMax)
                return block;
        }
        return NoBlock;
    }

    private int[] BlocksInBinOf(Point3 world)
    {
        var bin = new Point3(
            Math.Floor(world.X / BinSize),
            Math.Floor(world.Y / BinSize),
            Math.Floor(world.Z / BinSize)
        );
        return _blocksByBin.GetOrAdd(
            bin * BinSize,
            static (min, model) => model.BlocksNear(new Bounds(min, min + new Point3(BinSize, BinSize, BinSize))),
            _model
        );
    }
}
