using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// Finds the boxes that are within a pillar of another box, in time that does not grow with the mine.
/// </summary>
internal sealed class Neighbourhood
{
    private readonly Bounds[] _boxes;
    private readonly LayoutRules _rules;
    private readonly ILookup<(long, long), int> _squares;
    private readonly double _side;

    public Neighbourhood(IEnumerable<Bounds> boxes, LayoutRules rules)
    {
        _boxes = [.. boxes];
        _rules = rules;
        _side = _boxes.Select(box => Math.Max(box.Size.X, box.Size.Y)).DefaultIfEmpty(1e6).Max() + rules.Pillar;
        _squares = Enumerable.Range(0, _boxes.Length).ToLookup(n => (Square(_boxes[n].Min.X), Square(_boxes[n].Min.Y)));
    }

    /// <summary>Their indices, ascending.</summary>
    public List<int> Near(Bounds box)
    {
        var reach = box.Grown(_rules.Pillar, _rules.SillPillar - GeometryPrecision.ElevationTolerance);
        var found = new List<int>();
        for (var i = Square(reach.Min.X) - 1; i <= Square(reach.Max.X); i++)
        {
            for (var j = Square(reach.Min.Y) - 1; j <= Square(reach.Max.Y); j++)
                found.AddRange(_squares[(i, j)].Where(n => _boxes[n].Overlaps(reach)));
        }
        found.Sort();
        return found;
    }

    private long Square(double metres) => (long)Math.Floor(metres / _side);
}
