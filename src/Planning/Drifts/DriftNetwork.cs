using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>
/// Points, and the straight drifts between them. Each drift is held once, and the order is repeatable.
/// </summary>
internal sealed class DriftNetwork
{
    private readonly OrderedDictionary<Point3, List<Point3>> _neighbours = [];

    public IEnumerable<Point3> Points => _neighbours.Keys;

    public IEnumerable<Drift> Drifts =>
        from point in Points
        from other in _neighbours[point]
        where _neighbours.IndexOf(point) < _neighbours.IndexOf(other)
        select new Drift(point, other);

    public IReadOnlyList<Point3> NeighboursOf(Point3 point) => _neighbours[point];

    public void Connect(Point3 a, Point3 b)
    {
        if (a == b)
            return;
        _neighbours.TryAdd(a, []);
        _neighbours.TryAdd(b, []);
        if (_neighbours[a].Contains(b))
            return;
        _neighbours[a].Add(b);
        _neighbours[b].Add(a);
    }

    /// <summary>Replaces the drifts from one point to some ends by drifts from another point to those ends.</summary>
    public void MoveJunction(Point3 from, Point3 to, Point3[] ends)
    {
        foreach (var end in ends)
        {
            _neighbours[from].Remove(end);
            _neighbours[end].Remove(from);
        }
        foreach (var end in ends)
            Connect(to, end);
    }
}
