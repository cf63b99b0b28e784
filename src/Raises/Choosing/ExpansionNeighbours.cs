using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>Finds which stopes of a layout could come within a pillar of each other, however far they grew.</summary>
internal sealed class ExpansionNeighbours
{
    private readonly Bounds[] _maxBounds;
    private readonly Neighbourhood _neighbourhood;

    public ExpansionNeighbours(IEnumerable<Candidate> stopes, Design design)
    {
        _maxBounds = [.. stopes.Select(candidate => MaxBounds(candidate.Stope.Raise, design.Radial))];
        _neighbourhood = new Neighbourhood(_maxBounds, design.Layout);
    }

    /// <summary>The indices of a stope's neighbours, ascending, without its own.</summary>
    public List<int> Of(int index) => _neighbourhood.Near(_maxBounds[index]).FindAll(other => other != index);

    /// <summary>The box that holds a stope of the greatest radius and height round a raise.</summary>
    private static Bounds MaxBounds(Raise raise, RadialRules rules)
    {
        var maxRoof = raise.Bottom.Z + rules.MaxHeight;
        var maxTop = raise.PlanPositionAt(maxRoof).AtElevation(maxRoof);
        return Bounds.Of([raise.Bottom, maxTop]).Expanded(rules.MaxRadius, 0);
    }
}
