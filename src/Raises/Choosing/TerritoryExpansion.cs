using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Choosing;

/// <summary>Redraws a stope's territory from the shapes that its neighbours really took.</summary>
internal static class TerritoryExpansion
{
    /// <summary>Metres of spare ground that are worth shaping a stope again for.</summary>
    private const double Spare = 0.05;

    /// <summary>All that a stope round this raise could take, up to the greatest height.</summary>
    public static Bounds Reach(Raise raise, Design design)
    {
        var roof = raise.Bottom.Z + design.Radial.MaxHeight;
        return Bounds.Of([raise.Bottom, raise.At(roof).At(roof)]).Grown(design.Radial.MaxRadius, 0);
    }

    /// <summary>The plots worth trying for a stope, each clear of all its neighbours.</summary>
    /// <param name="neighbours">Every other stope within a pillar of <see cref="Reach"/>.</param>
    public static IEnumerable<Territory> Territories(Candidate own, IReadOnlyList<Candidate> neighbours, Design design)
    {
        var raise = own.Stope.Raise;
        var layout = design.Layout;
        var wide = Fenced(own, raise, neighbours, design, share: 1);
        var pressed = own.Stope.Solid.Vertices.Where(corner =>
            own.Territory.HalfSpaces.Any(halfSpace => halfSpace.Room(corner) < Spare)
        );
        if (
            own.Territory.Radius is not null
            || pressed.Any(corner => wide.HalfSpaces.All(halfSpace => halfSpace.Room(corner) > Spare))
        )
        {
            yield return wide;
        }
        if (own.Panel is null)
            yield break;

        // The search tries roofs a layer apart, so the best may lie between, or just under the sill of the stope above.
        var ceiling = neighbours
            .Where(other => other.Footprint.Floor > raise.Bottom.Z && !other.IsClearOf(own, layout))
            .Select(other => other.Footprint.Floor - layout.SillPillar)
            .Append(raise.Bottom.Z + design.Radial.MaxHeight)
            .Min();
        foreach (var step in (double[])[0.5, -0.5])
        {
            var roof = Math.Max(
                raise.Bottom.Z + design.Radial.MinHeight,
                Math.Min(raise.Top.Z + step * SearchResolution.LayerHeight(design.Radial), ceiling)
            );
            if (raise.Top.Z < ceiling - Spare && Math.Abs(roof - raise.Top.Z) > Spare)
                yield return Fenced(own, wide.WithRoof(roof).Raise, neighbours, design, share: 1);
        }
    }

    /// <summary>A plot that holds a stope, with a share of the spare ground between it and each neighbour.</summary>
    public static Territory Fenced(
        Candidate own,
        Raise raise,
        IEnumerable<Candidate> neighbours,
        Design design,
        double share
    ) =>
        new(
            raise,
            [
                .. from other in neighbours
                where other.Footprint.IsBeside(raise.Bottom.Z, raise.Top.Z, design.Layout)
                let parting = own.PartingFrom(other, design.Layout)
                select other.FenceFacing(parting, design.Layout, (1 - share) * Math.Max(0, parting.Spare)),
            ]
        );
}
