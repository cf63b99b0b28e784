namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The quadrilateral of a wall in one wedge and one layer, between a lower and an upper <see cref="WallEdge"/>. Either
/// diagonal divides it into two facets. A facet's <em>run</em> is the distance that it moves outward for each metre of
/// height, so a footwall's is positive and a hangingwall's is negative.
/// </summary>
internal readonly struct WallQuad
{
    public WallQuad(in WallEdge lower, in WallEdge upper, double height)
    {
        var startGradient = (upper.StartReach - lower.StartReach) / height;
        var endGradient = (upper.EndReach - lower.EndReach) / height;
        Rising = new FacetRuns(lower.RunWithEndGradient(endGradient), upper.RunWithStartGradient(startGradient));
        Falling = new FacetRuns(lower.RunWithStartGradient(startGradient), upper.RunWithEndGradient(endGradient));
    }

    /// <summary>The facets of the diagonal from the start of the lower edge to the end of the upper.</summary>
    public FacetRuns Rising { get; }

    /// <summary>The facets of the diagonal from the start of the upper edge to the end of the lower.</summary>
    public FacetRuns Falling { get; }

    /// <summary>The mean run of the four facets that the two diagonals give.</summary>
    public double MeanRun => (SumOfRunsAtStart + SumOfRunsAtEnd) / 4;

    /// <summary>The run at the start ray less the run at the end ray. It is 0 where the quad is flat.</summary>
    public double Twist => (SumOfRunsAtStart - SumOfRunsAtEnd) / 2;

    private double SumOfRunsAtStart => Falling.Lower + Rising.Upper;

    private double SumOfRunsAtEnd => Rising.Lower + Falling.Upper;
}

/// <summary>The runs of the two facets below and above one diagonal of a <see cref="WallQuad"/>.</summary>
internal readonly record struct FacetRuns(double Lower, double Upper)
{
    /// <summary>Keeps rounding error from counting against a facet that is exactly at a wall angle.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The most by which either facet passes the run that its wall angle allows; 0 if neither does.</summary>
    public double Excess(double footwallRun, double hangingwallRun)
    {
        var footwallExcess = double.MaxNative(Lower, Upper) - footwallRun;
        var hangingwallExcess = -double.MinNative(Lower, Upper) - hangingwallRun;
        return double.MaxNative(0, double.MaxNative(footwallExcess, hangingwallExcess) - Tolerance);
    }
}
