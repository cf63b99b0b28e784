using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Finds a stope's wall by solving the <see cref="CellProgramme"/> and improving the solution by
/// <see cref="WallLocalSearch"/>. While the wall has hollows or thin protrusions, it tries again with higher charges
/// or more constraints.
/// </summary>
/// <remarks>The constants are heuristics.</remarks>
/// <param name="typicalValue">What a cubic metre of rock typically gains or loses.</param>
internal sealed class WallFinder(RadialRules rules, CellProgramme programme, RadialValues values, double typicalValue)
{
    private const int MaxRounds = 4;

    /// <summary>The share of a feasible stope's volume that may be hollows along the raise.</summary>
    private const double MaxHollowShare = 0.0008;

    /// <summary>The share of a feasible stope's volume that may be hollows round the rings.</summary>
    private const double MaxRingHollowShare = 0.004;

    /// <summary>The share of a feasible stope's volume that may be narrower than the minimum width.</summary>
    private const double MaxThinShare = 0.23;

    /// <summary>
    /// The thin share, besides four corners, that the first round accepts without trying again. It grows with the
    /// square of the round.
    /// </summary>
    private const double AcceptedThinShare = 0.03;

    /// <summary>Thin parts lose this share of their value when the rounds' walls are compared.</summary>
    private const double ThinDiscount = 0.5;

    /// <summary>A step between two rays adds about this share of its own area to the wall's.</summary>
    private const double AreaPerStep = 0.5;

    private bool HasConvexRings => rules.Convexity == Convexity.Rings;

    /// <summary>
    /// The best of the rounds' walls. It is always feasible, because an infeasible wall is replaced by a prism inside
    /// it.
    /// </summary>
    public SolvedWall Find(CancellationToken cancellation)
    {
        var charges = WallCharges.Of(rules, typicalValue);
        List<Point2> protrusions = [];
        SolvedWall SolveCells() => programme.Solve(values, charges.Area * AreaPerStep, protrusions, cancellation);

        var solved = SolveCells();
        var cappedCharges = charges.CapByValue(values.Inside(solved.Wall), solved.Wall.Area());
        if (cappedCharges != charges)
        {
            charges = cappedCharges;
            solved = SolveCells();
        }

        List<Attempt> attempts = [];
        for (var round = 1; ; round++)
        {
            // The local search keeps convexity along the raise, but not round the rings.
            if (!HasConvexRings)
                new WallLocalSearch(solved.Wall, values, charges, typicalValue).Run(programme.RingWidth, cancellation);

            var isHollow = IsHollow(solved.Wall);
            var thinParts = new ThinParts(solved.Wall);
            attempts.Add(CreateFeasibleAttempt(solved, isHollow, thinParts.Share));

            var newProtrusions = IsTooThin(thinParts, round) ? thinParts.FindProtrusions() : [];
            if (round == MaxRounds || (!isHollow && newProtrusions.Count == 0))
                return attempts.MaxBy(attempt => attempt.Score)!.Solved;

            if (isHollow)
                charges = charges.Increase(rules, typicalValue);
            protrusions.AddRange(newProtrusions);

            // Otherwise the next round continues the local search from this wall.
            if (newProtrusions.Count > 0 || HasConvexRings)
                solved = SolveCells();
        }
    }

    private static bool IsTooThin(ThinParts thinParts, int round)
    {
        var acceptedShare = thinParts.SquareCornersShare + AcceptedThinShare * round * round;
        return thinParts.Share > Math.Min(MaxThinShare, acceptedShare);
    }

    private bool IsHollow(Wall wall)
    {
        if (rules.Convexity == Convexity.None)
            return false;
        return WallHollows.ShareAlongRaise(wall, rules.Rho) > MaxHollowShare
            || (HasConvexRings && WallHollows.ShareRoundRings(wall, rules.Rho) > MaxRingHollowShare);
    }

    private Attempt CreateFeasibleAttempt(SolvedWall solved, bool isHollow, double thinShare)
    {
        // A feasible wall is copied, because the next round's local search moves it in place.
        var isFeasible = !isHollow && thinShare <= MaxThinShare;
        var wall = isFeasible ? solved.Wall.Copy() : new ThinParts(solved.Wall.InscribePrism()).TrimTo(MaxThinShare);
        var value = values.Inside(wall);
        var discount = Math.Abs(value) * Math.Min(thinShare, MaxThinShare) * ThinDiscount;
        return new Attempt(solved with { Wall = wall }, value - discount);
    }

    /// <param name="Score">The wall's estimated value, less the discount on its thin parts.</param>
    private sealed record Attempt(SolvedWall Solved, double Score);
}
