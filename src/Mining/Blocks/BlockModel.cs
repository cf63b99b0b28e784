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
        if (
            (sizes.Length != 1 && sizes.Length != centres.Length)
            || numbers.Any(column => column.Values.Length != centres.Length)
            || categories.Any(column => column.Codes.Length != centres.Length)
        )
        {
            throw new ArgumentException("Every column needs one entry for each block.");
        }
        Frame = frame;
        Centres = centres;
        Sizes = sizes;
        Numbers = numbers;
        Categories = categories;
        _index = new(() => new BlockIndex(this));
    }

    public Frame Frame { get; }

    public Point3[] Centres { get; }

    public Point3[] Sizes { get; }

    public IReadOnlyList<NumberColumn> Numbers { get; }

    public IReadOnlyList<CategoryColumn> Categories { get; }

    public int Count => Centres.Length;

    public Point3 SizeOf(int block) => Sizes[Sizes.Length == 1 ? 0 : block];

    public double VolumeOf(int block) => SizeOf(block).X * SizeOf(block).Y * SizeOf(block).Z;

    /// <summary>The block in the frame's coordinates.</summary>
    public Bounds BoxOf(int block) => new(Centres[block] - SizeOf(block) * 0.5, Centres[block] + SizeOf(block) * 0.5);

    public Point3 WorldCentreOf(int block) => Frame.ToWorld(Centres[block]);

    /// <summary>The least box along the world's axes that holds the block.</summary>
    public Bounds WorldBoxOf(int block) =>
        Frame.IsRotated
            ? BoxOf(block).Mapped(Frame.ToWorld)
            : new Bounds(BoxOf(block).Min + Frame.Origin, BoxOf(block).Max + Frame.Origin);

    /// <summary>The least box along the world's axes that holds every block. This visits them all.</summary>
    public Bounds Extent() =>
        Enumerable.Range(0, Count).Aggregate(Bounds.Empty, (all, block) => all.With(WorldBoxOf(block)));

    /// <summary>The block as a closed solid, in world coordinates.</summary>
    public Mesh SolidOf(int block)
    {
        var local = Mesh.Box(BoxOf(block));
        return local with { Vertices = Array.ConvertAll(local.Vertices, Frame.ToWorld) };
    }

    /// <summary>The column of that name, in its own spelling or else in any case.</summary>
    public NumberColumn? FindNumbers(string name) => Find(Numbers, column => column.Name, name);

    /// <summary>As <see cref="FindNumbers"/>. A numeric column serves too, with its values as labels.</summary>
    public CategoryColumn? FindCategories(string name)
    {
        if (Find(Categories, column => column.Name, name) is { } text)
            return text;
        if (FindNumbers(name) is not { } numbers)
            return null;
        double[] distinct = [.. numbers.Values.Where(value => !double.IsNaN(value)).Distinct().Order()];
        return new CategoryColumn(
            numbers.Name,
            Array.ConvertAll(numbers.Values, value => double.IsNaN(value) ? -1 : Array.BinarySearch(distinct, value)),
            Array.ConvertAll(distinct, CategoryColumn.LabelOf)
        );
    }

    /// <summary>
    /// In ascending order, every block that touches a box in world coordinates; in a rotated model, some more.
    /// </summary>
    public int[] BlocksNear(Bounds world) => _index.Value.Touching(world.Mapped(Frame.ToLocal));

    /// <summary>A model of just these blocks, in this order.</summary>
    public BlockModel Subset(int[] blocks)
    {
        T[] Pick<T>(T[] all) => Array.ConvertAll(blocks, block => all[block]);
        return new BlockModel(
            Frame,
            Pick(Centres),
            Sizes.Length == 1 ? Sizes : Pick(Sizes),
            [.. Numbers.Select(column => column with { Values = Pick(column.Values) })],
            [.. Categories.Select(column => column with { Codes = Pick(column.Codes) })]
        );
    }

    private static T? Find<T>(IReadOnlyList<T> columns, Func<T, string> nameOf, string name) =>
        columns.FirstOrDefault(column => nameOf(column) == name)
        ?? columns.FirstOrDefault(column => nameOf(column).Equals(name, StringComparison.OrdinalIgnoreCase));
}
