using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>Measures the roof of a solid as patches: sets of roof triangles that are joined by their edges.</summary>
internal sealed class RoofPatches
{
    /// <summary>A triangle is roof if it overhangs and the cosine of its dip is above this: a dip under 30°.</summary>
    public const double MinDipCosine = 0.866;

    private readonly Mesh _solid;

    /// <summary>The roof triangle that has each directed edge.</summary>
    private readonly Dictionary<(Point3 From, Point3 To), int> _triangleByEdge = [];

    /// <summary>The area of each roof triangle that is not yet in a patch.</summary>
    private readonly SortedDictionary<int, double> _unvisitedAreas = [];

    private RoofPatches(Mesh solid)
    {
        _solid = solid;
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            var (a, b, c) = solid.Triangle(triangle);
            var normal = (b - a).Cross(c - a);
            if (normal.Z > MinDipCosine * normal.Length)
            {
                _unvisitedAreas[triangle] = normal.Length / 2;
                _triangleByEdge[(a, b)] = triangle;
                _triangleByEdge[(b, c)] = triangle;
                _triangleByEdge[(c, a)] = triangle;
            }
        }
    }

    /// <summary>The maximum hydraulic radius of any patch; 0 for a solid that has no roof triangles.</summary>
    public static double MaxHydraulicRadius(Mesh solid)
    {
        var patches = new RoofPatches(solid);
        var maxRadius = 0.0;
        while (patches._unvisitedAreas.Count > 0)
            maxRadius = Math.Max(maxRadius, patches.MeasureNextPatch());
        return maxRadius;
    }

    /// <summary>Visits the patch of the first unvisited triangle, and returns its hydraulic radius.</summary>
    private double MeasureNextPatch()
    {
        var area = 0.0;
        var perimeter = 0.0;
        var pending = new Stack<int>([_unvisitedAreas.First().Key]);
        while (pending.TryPop(out var triangle))
        {
            if (!_unvisitedAreas.TryGetValue(triangle, out var triangleArea))
                continue;
            _unvisitedAreas.Remove(triangle);
            area += triangleArea;

            var (a, b, c) = _solid.Triangle(triangle);
            ReadOnlySpan<(Point3, Point3)> edges = [(a, b), (b, c), (c, a)];
            foreach (var (from, to) in edges)
            {
                if (_triangleByEdge.TryGetValue((to, from), out var neighbour))
                    pending.Push(neighbour);
                else
                    perimeter += (to - from).Length;
            }
        }
        return perimeter > 0 ? area / perimeter : 0;
    }
}
