using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>Solves and polishes a wall, more strictly each time, until it is neither hollow nor thin.</summary>
internal static class WallFinder
{
    private const int Rounds = 4;

    /// <summary>
    /// The share of a stope that twisted facets may leave as hollows: along the raise, and round the rings.
    /// </summary>
    private const double MaxHollows = 0.0008;
    private const double MaxRingHollows = 0.004;

    /// <summary>
    /// The share of a stope that may be thinner than the least width: besides its corners, with no attempt to mend it;
    /// and in all.
    /// </summary>
    private const double UsualThin = 0.03;
    private const double MaxThin = 0.23;

    /// <summary>
    /// The best sound wall of those tried, with thin rock counted at half its value. A wall that is not sound is cut
    /// back to a prism.
    /// </summary>
    public static (Wall Wall, RadialProof Proof) Find(
        RadialRules rules,
        CellProgramme programme,
        RadialValues values,
        double rockValue,
        CancellationToken cancellation
    )
    {
        var charges = WallCharges.Of(rules, rockValue);
        List<Point2> limbs = [];
        List<(Wall Wall, RadialProof Proof, double Worth)> tried = [];

        // A step between two rays adds about half its length to the wall.
        (Wall, RadialProof) Cells() => programme.Solve(values, charges.Area / 2, limbs, cancellation);
        var (wall, proof) = Cells();
        var affordable = charges.AffordableBy(values.Behind(wall), wall.Area());
        if (affordable != charges)
        {
            charges = affordable;
            (wall, proof) = Cells();
        }
        for (var round = 1; ; round++)
        {
            // The polish keeps each ray convex, but not each ring.
            var byRings = rules.Convexity == Convexity.Rings;
            if (!byRings)
                new WallPolish(wall, values, charges, rockValue).Run(programme.RingWidth, cancellation);
            var hollow =
                (rules.Convexity != Convexity.None && wall.HollowShare(rules.Rho) > MaxHollows)
                || (byRings && wall.RingHollowShare(rules.Rho) > MaxRingHollows);
            var (thin, corners) = ThinParts.Share(wall);
            var sound =
                hollow || thin > MaxThin
                    ? ThinParts.Trimmed(wall.Prism(), MaxThin)
                    : new Wall(wall.Fan, [.. wall.Reach]);
            var value = values.Behind(sound);
            tried.Add((sound, proof, value - Math.Abs(value) * Math.Min(thin, MaxThin) / 2));

            var narrow = thin > Math.Min(MaxThin, corners + UsualThin * round * round) ? ThinParts.Limbs(wall) : [];
            if (round == Rounds || (!hollow && narrow.Count == 0))
                return tried.MaxBy(attempt => attempt.Worth) is var best ? (best.Wall, best.Proof) : default;
            charges = hollow ? charges.Stricter(rules, rockValue) : charges;
            limbs.AddRange(narrow);
            (wall, proof) = narrow.Count > 0 || byRings ? Cells() : (wall, proof);
        }
    }
}
