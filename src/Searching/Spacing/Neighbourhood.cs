using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Spacing;

/// <summary>
/// Finds the boxes that are within a pillar of another box, in time that does not grow with the mine.
/// </summary>
internal sealed class Neighbourhood
{
    /// <summary>With no boxes, squares this large make any query visit only a few.</summary>
    private const double SideWhereEmpty = 1e6;

    private readonly Bounds[] _boxes;
    private readonly LayoutRules _rules;

    /// <summary>
    /// The boxes, by the square in plan that holds their south-west corner. No box is wider than a square.
    /// </summary>
    private readonly ILookup<(long, long), int> _squares;
    private readonly double _side;

    public Neighbourhood(IEnumerable<Bounds> boxes, LayoutRules rules)
    {
        _boxes = [.. boxes];
        _rules = rules;
        var largestBox = _boxes.Select(box => Math.Max(box.Size.X, box.Size.Y)).DefaultIfEmpty(SideWhereEmpty).Max();
        _side = largestBox + rules.Pillar;
        _squares = Enumerable
            .Range(0, _boxes.Length)
            .ToLookup(index => (Square(_boxes[index].Min.X), Square(_boxes[index].Min.Y)));
    }

    /// <summary>The indices, ascending, of the boxes that are within a pillar of this one.</summary>
    public List<int> Near(Bounds box)
    {
        var window = box.Expanded(_rules.Pillar, _rules.SillPillar - GeometryPrecision.ElevationTolerance);
        var found = new List<int>();
        for (var i = Square(window.Min.X) - 1; i <= Square(window.Max.X); i++)
        {
            for (var j = Square(window.Min.Y) - 1; j <= Square(window.Max.Y); j++)
                found.AddRange(_squares[(i, j)].Where(index => _boxes[index].Overlaps(window)));
        }
        found.Sort();
        return found;
    }

    private long Square(double metres) => (long)Math.Floor(metres / _side);
}
