using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>Redraws a stope's territory from the shapes that its neighbours really took.</summary>
internal static class TerritoryExpansion
{
    /// <summary>A stope is shaped again only where a wall or its roof could move by more metres than this.</summary>
    private const double MinMovement = 0.05;

    /// <summary>The roofs to try, in layers above the present one. The search tried only whole layers.</summary>
    private static readonly double[] RoofSteps = [0.5, -0.5];

    /// <summary>
    /// The territories in which a stope may do better. Each is a pillar away from all its neighbours.
    /// </summary>
    /// <param name="neighbours">Its <see cref="ExpansionNeighbours"/>.</param>
    public static IEnumerable<Territory> Propose(Candidate own, IReadOnlyList<Candidate> neighbours, Design design)
    {
        var expanded = Expand(own, own.Stope.Raise, neighbours, design, shareOfSlack: 1);
        var hadReducedRadius = own.Territory.Radius is not null;
        if (hadReducedRadius || FreesAWall(own, expanded))
            yield return expanded;
        if (own.IsGiven)
            yield break;
        foreach (var roof in RoofsToTry(own, neighbours, design))
            yield return Expand(own, expanded.WithRoof(roof).Raise, neighbours, design, shareOfSlack: 1);
    }

    /// <summary>A territory that holds a stope, and a share of the slack between it and each neighbour.</summary>
    /// <param name="raise">The stope's raise, perhaps with another roof.</param>
    public static Territory Expand(
        Candidate own,
        Raise raise,
        IEnumerable<Candidate> neighbours,
        Design design,
        double shareOfSlack
    )
    {
        List<HalfSpace> halfSpaces = [];
        foreach (var neighbour in neighbours)
        {
            if (!neighbour.Footprint.IsBeside(raise.Bottom.Z, raise.Top.Z, design.Layout))
                continue;
            var pillar = own.BestPillarToward(neighbour, design.Layout);
            var margin = (1 - shareOfSlack) * Math.Max(0, pillar.Slack);
            halfSpaces.Add(neighbour.HalfSpaceClearOf(pillar, design.Layout, margin));
        }
        return new Territory(raise, halfSpaces);
    }

    /// <summary>True where a vertex that touches a face of the old territory touches none of the new one.</summary>
    private static bool FreesAWall(Candidate own, Territory expanded)
    {
        bool TouchesOldFace(Point3 vertex) =>
            own.Territory.HalfSpaces.Any(face => face.Clearance(vertex) < MinMovement);
        bool ClearsNewFaces(Point3 vertex) => expanded.HalfSpaces.All(face => face.Clearance(vertex) > MinMovement);

        return own.Stope.Solid.Vertices.Any(vertex => TouchesOldFace(vertex) && ClearsNewFaces(vertex));
    }

    /// <summary>
    /// Elevations near the stope's roof. There are none where the roof is already as high as it can be.
    /// </summary>
    private static IEnumerable<double> RoofsToTry(Candidate own, IReadOnlyList<Candidate> neighbours, Design design)
    {
        var raise = own.Stope.Raise;
        var minRoof = raise.Bottom.Z + design.Radial.MinHeight;
        var maxRoof = MaxRoof(own, neighbours, design);
        if (raise.Top.Z >= maxRoof - MinMovement)
            yield break;
        foreach (var step in RoofSteps)
        {
            var steppedRoof = raise.Top.Z + step * SearchResolution.LayerHeight(design.Radial);
            var roof = Math.Max(minRoof, Math.Min(steppedRoof, maxRoof));
            if (Math.Abs(roof - raise.Top.Z) > MinMovement)
                yield return roof;
        }
    }

    /// <summary>The highest roof within the greatest height that leaves a sill pillar under each stope above.</summary>
    private static double MaxRoof(Candidate own, IReadOnlyList<Candidate> neighbours, Design design)
    {
        var floor = own.Stope.Raise.Bottom.Z;
        return neighbours
            .Where(neighbour => neighbour.Footprint.Floor > floor && !neighbour.IsClearOf(own, design.Layout))
            .Select(above => above.Footprint.Floor - design.Layout.SillPillar)
            .Append(floor + design.Radial.MaxHeight)
            .Min();
    }
}
