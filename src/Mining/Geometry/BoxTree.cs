namespace StopeGrid.Mining.Geometry;

/// <summary>Finds, among many boxes, those that a test of boxes accepts.</summary>
internal sealed class BoxTree
{
    private readonly int[] _items;

    /// <summary>A heap: node n has children 2n and 2n + 1, which halve its items.</summary>
    private readonly Bounds[] _nodes;

    public BoxTree(Bounds[] boxes)
    {
        _items = [.. Enumerable.Range(0, boxes.Length)];
        _nodes = new Bounds[2 * System.Numerics.BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, boxes.Length))];
        Build(boxes, new double[boxes.Length], 1, 0, boxes.Length);
    }

    public Bounds Extent => _nodes[1];

    /// <param name="near">Must accept every box that holds one that it accepts.</param>
    public List<int> Find(Func<Bounds, bool> near)
    {
        var found = new List<int>();
        if (_items.Length > 0)
            Find(near, found, 1, 0, _items.Length);
        return found;
    }

    /// <summary>How far apart two boxes are along each axis; 0 where they overlap on it.</summary>
    public static Point3 Gap(Bounds a, Bounds b) =>
        new(
            Apart(a.Min.X - b.Max.X, b.Min.X - a.Max.X),
            Apart(a.Min.Y - b.Max.Y, b.Min.Y - a.Max.Y),
            Apart(a.Min.Z - b.Max.Z, b.Min.Z - a.Max.Z)
        );

    private static double Apart(double after, double before) =>
        after > 0 ? after
        : before > 0 ? before
        : 0;

    private void Find(Func<Bounds, bool> near, List<int> found, int node, int start, int count)
    {
        if (!near(_nodes[node]))
            return;
        if (count == 1)
        {
            found.Add(_items[start]);
            return;
        }
        Find(near, found, 2 * node, start, count / 2);
        Find(near, found, 2 * node + 1, start + count / 2, count - count / 2);
    }

    private void Build(Bounds[] boxes, double[] keys, int node, int start, int count)
    {
        var extent = Bounds.Empty;
        for (var n = start; n < start + count; n++)
            extent = extent.With(boxes[_items[n]]);
        _nodes[node] = extent;
        if (count <= 1)
            return;
        var size = extent.Size;
        var axis =
            size.X >= size.Y && size.X >= size.Z ? 0
            : size.Y >= size.Z ? 1
            : 2;
        for (var n = start; n < start + count; n++)
            keys[n] = boxes[_items[n]].Centre.Along(axis);
        Array.Sort(keys, _items, start, count);
        Build(boxes, keys, 2 * node, start, count / 2);
        Build(boxes, keys, 2 * node + 1, start + count / 2, count - count / 2);
    }
}
