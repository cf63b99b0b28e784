using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Blocks;

/// <summary>
/// Boxes of rock that do not overlap, with their attributes. The boxes lie along the axes of one frame, and may differ
/// in size and leave gaps. Lengths are metres. The arrays are shared, never copied: do not write to them.
/// </summary>
internal sealed class BlockModel
{
    private readonly Lazy<BlockIndex> _index;

    /// <param name="centres">In the frame's coordinates.</param>
    /// <param name="sizes">Along the frame's axes: one for each block, or one for all.</param>
    public BlockModel(
        Frame frame,
        Point3[] centres,
        Point3[] sizes,
        IReadOnlyList<NumberColumn> numbers,
        IReadOnlyList<CategoryColumn> categories
    )
    {
        var lengthsMatch =
            (sizes.Length == 1 || sizes.Length == centres.Length)
            && numbers.All(column => column.Values.Length == centres.Length)
            && categories.All(column => column.Codes.Length == centres.Length);
        if (!lengthsMatch)
            throw new ArgumentException("Every column needs one entry for each block.");
        Frame = frame;
        Centres = centres;
        Sizes = sizes;
        Numbers = numbers;
        Categories = categories;
        _index = new Lazy<BlockIndex>(() => new BlockIndex(this));
    }

    public Frame Frame { get; }

    /// <summary>The centre of each block, in the frame's coordinates.</summary>
    public Point3[] Centres { get; }

    /// <summary>One size for each block, or a single size for all. <see cref="SizeOf"/> handles both.</summary>
    public Point3[] Sizes { get; }

    public IReadOnlyList<NumberColumn> Numbers { get; }

    public IReadOnlyList<CategoryColumn> Categories { get; }

    public int Count => Centres.Length;

    public Point3 SizeOf(int block) => Sizes[Sizes.Length == 1 ? 0 : block];

    public double VolumeOf(int block) => SizeOf(block).X * SizeOf(block).Y * SizeOf(block).Z;

    /// <summary>The block in the frame's coordinates.</summary>
    public Bounds BoxOf(int block) => new(Centres[block] - SizeOf(block) * 0.5, Centres[block] + SizeOf(block) * 0.5);

    /// <summary>The block's upper face in world coordinates, anticlockwise as seen from above.</summary>
    public Point3[] TopFaceOf(int block)
    {
        var box = BoxOf(block);
        Point3[] corners = [box.Corner(4), box.Corner(5), box.Corner(7), box.Corner(6)];
        return Array.ConvertAll(corners, Frame.ToWorld);
    }

    public Point3 WorldCentreOf(int block) => Frame.ToWorld(Centres[block]);

    /// <summary>The block's bounding box in world coordinates.</summary>
    public Bounds WorldBoxOf(int block) =>
        Frame.IsRotated
            ? BoxOf(block).Transformed(Frame.ToWorld)
            : new Bounds(BoxOf(block).Min + Frame.Origin, BoxOf(block).Max + Frame.Origin);

    /// <summary>The model's bounding box in world coordinates. Each call visits every block.</summary>
    public Bounds Extent() =>
        Enumerable.Range(0, Count).Aggregate(Bounds.Empty, (extent, block) => extent.Union(WorldBoxOf(block)));

    /// <summary>The block as a closed solid, in world coordinates.</summary>
    public Mesh SolidOf(int block)
    {
        var local = Mesh.Box(BoxOf(block));
        return local with { Vertices = Array.ConvertAll(local.Vertices, Frame.ToWorld) };
    }

    /// <summary>Finds a numeric column by name. An exact match is preferred to one that differs in case.</summary>
    public NumberColumn? FindNumbers(string name) => Find(Numbers, column => column.Name, name);

    /// <summary>Finds a text column by name, or else a numeric one, whose values then become labels.</summary>
    public CategoryColumn? FindCategories(string name)
    {
        var categories = Find(Categories, column => column.Name, name);
        if (categories is not null)
            return categories;
        var numbers = FindNumbers(name);
        return numbers is null ? null : ToCategories(numbers);
    }

    /// <summary>
    /// The blocks that touch a box in world coordinates, in ascending order. In a rotated model, the result may also
    /// include blocks that are near the box without touching it.
    /// </summary>
    public int[] BlocksNear(Bounds world) => _index.Value.FindOverlapping(world.Transformed(Frame.ToLocal));

    /// <summary>A model of just these blocks, in this order.</summary>
    public BlockModel Subset(int[] blocks)
    {
        T[] Pick<T>(T[] values) => Array.ConvertAll(blocks, block => values[block]);
        return new BlockModel(
            Frame,
            Pick(Centres),
            Sizes.Length == 1 ? Sizes : Pick(Sizes),
            [.. Numbers.Select(column => column with { Values = Pick(column.Values) })],
            [.. Categories.Select(column => column with { Codes = Pick(column.Codes) })]
        );
    }

    private static CategoryColumn ToCategories(NumberColumn numbers)
    {
        double[] distinct = [.. numbers.Values.Where(value => !double.IsNaN(value)).Distinct().Order()];
        int CodeOf(double value) => double.IsNaN(value) ? -1 : Array.BinarySearch(distinct, value);
        var codes = Array.ConvertAll(numbers.Values, CodeOf);
        var labels = Array.ConvertAll(distinct, CategoryColumn.LabelOf);
        return new CategoryColumn(numbers.Name, codes, labels);
    }

    private static T? Find<T>(IReadOnlyList<T> columns, Func<T, string> nameOf, string name) =>
        columns.FirstOrDefault(column => nameOf(column) == name)
        ?? columns.FirstOrDefault(column => nameOf(column).Equals(name, StringComparison.OrdinalIgnoreCase));
}
