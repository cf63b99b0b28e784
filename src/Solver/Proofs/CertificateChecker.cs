namespace StopeGrid.Solver.Proofs;

/// <summary>
/// Checks a shape, and works out what a certificate proves, in 128-bit integers and from the problem alone. It shares
/// no code with the engines on purpose, so that one mistake cannot be in both. docs/raise-solver.md gives the argument.
/// </summary>
/// <remarks>
/// This file checks the wedges and the tree of splits. CertificateChecker.Flows.cs gives the bound of one node, and
/// CertificateChecker.Shapes.cs holds the rules for shapes.
/// </remarks>
internal sealed partial class CertificateChecker(RaiseProblem problem, CancellationToken cancellation)
{
    // With a scale up to this, no sum of values and flows comes near Infeasible.
    private const long MaxScale = 1L << 30;

    // The bound of a set that holds no shape.
    private static readonly Int128 Infeasible = -(Int128.One << 110);

    private readonly int _rings = problem.Rings;
    private readonly int _sectors = problem.Sectors;
    private readonly int _levels = problem.Levels;
    private readonly int _rays = problem.Sectors * problem.Levels;
    private readonly int _firstConvexRing =
        problem.Convexity == Convexity.None ? problem.Rings : problem.FirstConvexRing;

    /// <summary>
    /// Returns null if the shape is valid and worth the value, and the certificate proves its bound. Otherwise returns
    /// what is wrong.
    /// </summary>
    public string? FindError(int[] shape, long value, Certificate certificate)
    {
        try
        {
            CheckShape(shape);
            Require(ValueOf(shape) == value, "the shape is not worth the stated value");
            Require(ProveBound(certificate) <= certificate.Bound, "the flows do not prove the stated bound");
            return null;
        }
        catch (InvalidDataException exception)
        {
            return exception.Message;
        }
    }

    private static void Require(bool condition, string error)
    {
        if (!condition)
            throw new InvalidDataException(error);
    }

    // Values may have been added to Infeasible, so this is not a test of equality.
    private static bool IsInfeasible(Int128 value) => value < Infeasible / 2;

    private static int[] CopyWith(int[] numbers, int index, int value) =>
        [.. numbers[..index], value, .. numbers[(index + 1)..]];

    // No valid shape is worth more than the result.
    private Int128 ProveBound(Certificate certificate)
    {
        var wedges = certificate.Wedges;
        CheckWedges(wedges);
        var values = Array.ConvertAll(problem.Values, value => (Int128)value);
        var bound = ApplyFlows(values, certificate.Crossing, scale: 1, AreInDifferentWedges);
        var allShapes = new ShapeSet(
            MinReach: new int[_rays],
            MaxReach: FindMaxReach(),
            MinPeakLevel: new int[_sectors],
            MaxPeakLevel: [.. Enumerable.Repeat(_levels - 1, _sectors)]
        );
        foreach (var wedge in wedges)
            bound += ProveTreeBound(wedge, wedge.Proof, values, allShapes);
        return bound;

        bool AreInDifferentWedges(int sector, int other) => !wedges.Any(wedge => ContainsBoth(wedge, sector, other));
    }

    private void CheckWedges(IReadOnlyList<WedgeProof> wedges)
    {
        Require(
            wedges.All(wedge => wedge is not null) && wedges.Sum(wedge => (long)wedge.Sectors) == _sectors,
            "the wedges do not cover the sectors"
        );
        for (var i = 0; i < wedges.Count; i++)
        {
            var end = WrapSector(wedges[i].First + (long)wedges[i].Sectors);
            var next = wedges[(i + 1) % wedges.Count];
            Require(wedges[i].Sectors > 0 && next.First == end, "the wedges do not meet");
        }
    }

    private Int128 ProveTreeBound(WedgeProof wedge, Proof proof, Int128[] values, ShapeSet shapes)
    {
        cancellation.ThrowIfCancellationRequested();
        Require(proof.Scale is >= 1 and <= MaxScale, "a scale is out of range");
        Grow(shapes.MinReach);
        Shrink(shapes.MaxReach);
        var ownBound = ProveNodeBound(wedge, proof, values, shapes);
        if (proof is not { Split: { } split, Low: { } low, High: { } high })
            return ownBound;

        Require(IsInGrid(split), "a split lies outside the grid");
        var lowShapes = LowSide(shapes, split);
        var highShapes = HighSide(shapes, split);
        var lowBound = ProveTreeBound(wedge, low, values, lowShapes);
        var highBound = ProveTreeBound(wedge, high, values, highShapes);
        return Int128.Min(ownBound, Int128.Max(lowBound, highBound));
    }

    private bool IsInGrid(Split split)
    {
        var reach = split.Reach ?? 0;
        return split.Sector >= 0
            && split.Sector < _sectors
            && split.Level >= 0
            && split.Level < _levels
            && reach >= 0
            && reach < _rings;
    }

    private ShapeSet LowSide(ShapeSet shapes, Split split)
    {
        if (split.Reach is { } reach)
        {
            var ray = split.Sector * _levels + split.Level;
            return shapes with { MaxReach = CopyWith(shapes.MaxReach, ray, Math.Min(reach, shapes.MaxReach[ray])) };
        }

        var level = Math.Min(split.Level, shapes.MaxPeakLevel[split.Sector]);
        return shapes with { MaxPeakLevel = CopyWith(shapes.MaxPeakLevel, split.Sector, level) };
    }

    private ShapeSet HighSide(ShapeSet shapes, Split split)
    {
        if (split.Reach is { } reach)
        {
            var ray = split.Sector * _levels + split.Level;
            return shapes with { MinReach = CopyWith(shapes.MinReach, ray, Math.Max(reach + 1, shapes.MinReach[ray])) };
        }

        var level = Math.Max(split.Level + 1, shapes.MinPeakLevel[split.Sector]);
        return shapes with { MinPeakLevel = CopyWith(shapes.MinPeakLevel, split.Sector, level) };
    }

    private int WrapSector(long sector) => (int)((sector % _sectors + _sectors) % _sectors);

    private bool ContainsBoth(WedgeProof wedge, int sector, int other) =>
        WrapSector(sector - wedge.First) < wedge.Sectors && WrapSector(other - wedge.First) < wedge.Sectors;

    /// <summary>The shapes with each ray's reach, and each sector's peak level, in a given range.</summary>
    private sealed record ShapeSet(int[] MinReach, int[] MaxReach, int[] MinPeakLevel, int[] MaxPeakLevel);
}
