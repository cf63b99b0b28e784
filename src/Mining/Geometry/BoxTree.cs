using System.Numerics;

namespace StopeGrid.Mining.Geometry;

/// <summary>A bounding volume hierarchy of axis-aligned boxes, split at the median along the longest axis.</summary>
internal sealed class BoxTree
{
    private const int Root = 1;

    /// <summary>The indices of the boxes, ordered so that each node covers a contiguous range.</summary>
    private readonly int[] _items;

    /// <summary>
    /// The bounding box of each node. Node n has children 2n and 2n + 1, each with half of its items.
    /// </summary>
    private readonly Bounds[] _nodes;

    public BoxTree(Bounds[] boxes)
    {
        _items = [.. Enumerable.Range(0, boxes.Length)];
        _nodes = new Bounds[2 * BitOperations.RoundUpToPowerOf2((uint)Math.Max(1, boxes.Length))];
        Build(boxes, new double[boxes.Length], Root, 0, boxes.Length);
    }

    /// <summary>The bounding box of all the boxes.</summary>
    public Bounds Extent => _nodes[Root];

    /// <summary>Returns the indices of the boxes that a predicate accepts.</summary>
    /// <param name="predicate">If it accepts a box, it must also accept every box that contains that one.</param>
    public List<int> Find(Func<Bounds, bool> predicate)
    {
        var found = new List<int>();
        if (_items.Length > 0)
            Find(predicate, found, Root, 0, _items.Length);
        return found;
    }

    /// <summary>The distance between two boxes along each axis, which is 0 if they overlap on that axis.</summary>
    public static Point3 Separation(Bounds a, Bounds b) =>
        new(
            IntervalGap(a.Min.X - b.Max.X, b.Min.X - a.Max.X),
            IntervalGap(a.Min.Y - b.Max.Y, b.Min.Y - a.Max.Y),
            IntervalGap(a.Min.Z - b.Max.Z, b.Min.Z - a.Max.Z)
        );

    /// <summary>
    /// The gap between two intervals, given how far the first starts after and ends before the second.
    /// </summary>
    private static double IntervalGap(double after, double before)
    {
        if (after > 0)
            return after;
        return before > 0 ? before : 0;
    }

    private static int LongestAxis(Point3 size)
    {
        if (size.X >= size.Y && size.X >= size.Z)
            return 0;
        return size.Y >= size.Z ? 1 : 2;
    }

    private void Find(Func<Bounds, bool> predicate, List<int> found, int node, int start, int count)
    {
        if (!predicate(_nodes[node]))
            return;
        if (count == 1)
        {
            found.Add(_items[start]);
            return;
        }
        Find(predicate, found, 2 * node, start, count / 2);
        Find(predicate, found, 2 * node + 1, start + count / 2, count - count / 2);
    }

    private void Build(Bounds[] boxes, double[] sortKeys, int node, int start, int count)
    {
        var extent = Bounds.Empty;
        for (var n = start; n < start + count; n++)
            extent = extent.Union(boxes[_items[n]]);
        _nodes[node] = extent;
        if (count <= 1)
            return;
        var axis = LongestAxis(extent.Size);
        for (var n = start; n < start + count; n++)
            sortKeys[n] = boxes[_items[n]].Centre.Coordinate(axis);
        Array.Sort(sortKeys, _items, start, count);
        Build(boxes, sortKeys, 2 * node, start, count / 2);
        Build(boxes, sortKeys, 2 * node + 1, start + count / 2, count - count / 2);
    }
}
