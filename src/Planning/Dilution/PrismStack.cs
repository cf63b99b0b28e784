using Clipper2Lib;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Exclusions;

namespace StopeGrid.Planning.Dilution;

/// <summary>
/// Builds a mesh of upright prisms, for evaluation only. Each cap is a fan whose triangles may overlap with opposite
/// signs, which the evaluator sums rightly.
/// </summary>
internal sealed class PrismStack(PlanWindow window)
{
    private readonly List<Point3> _vertices = [];
    private readonly List<int> _corners = [];

    public void Add(Paths64 outline, double low, double high)
    {
        foreach (var loop in outline.Select(window.Corners))
        {
            var first = _vertices.Count;
            _vertices.AddRange(loop.SelectMany(point => (Point3[])[point.AtElevation(low), point.AtElevation(high)]));
            for (var n = 0; n < loop.Count; n++)
            {
                var here = first + 2 * n;
                var next = first + 2 * ((n + 1) % loop.Count);
                _corners.AddRange([here, next, next + 1, here, next + 1, here + 1]);
                if (here != first && next != first)
                    _corners.AddRange([first, next, here, first + 1, here + 1, next + 1]);
            }
        }
    }

    public Mesh ToMesh() => new([.. _vertices], [.. _corners]);
}
