using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>A level edge of the wall, from one ray to the next.</summary>
internal readonly struct WallEdge
{
    private readonly double _alongFirst;
    private readonly double _alongSecond;
    private readonly double _alongLean;

    public WallEdge(CylindricalGrid fan, int sector, double first, double second)
    {
        var from = fan.Rays[sector];
        var to = fan.Rays[fan.Next(sector)];
        var edge = to * second - from * first;
        First = first;
        Second = second;
        Length = edge.Length;
        Heading = edge * (1 / Length);
        _alongFirst = from.Cross(Heading);
        _alongSecond = to.Cross(Heading);
        _alongLean = fan.Lean.Cross(Heading);
    }

    /// <summary>The reach on its own ray.</summary>
    public double First { get; }

    /// <summary>The reach on the next ray.</summary>
    public double Second { get; }

    public double Length { get; }

    /// <summary>Its direction, anticlockwise round the raise.</summary>
    public Point2 Heading { get; }

    /// <summary>The distance from the raise to the line that it lies on.</summary>
    public double Clearance => First * _alongFirst;

    /// <summary>
    /// The outward run over rise of a facet that holds this edge and the side on the first ray, whose reach grows at
    /// this rate.
    /// </summary>
    public double RunByFirst(double rate) => _alongLean + _alongFirst * rate;

    public double RunBySecond(double rate) => _alongLean + _alongSecond * rate;
}

/// <summary>
/// The wall of one bay, which a diagonal cuts into two facets. Runs are outward, over rise: a footwall's is positive.
/// </summary>
internal readonly struct WallBay(in WallEdge lower, in WallEdge upper, double rise)
{
    /// <summary>The facets on either side of the diagonal that climbs from the first ray to the second.</summary>
    public (double Lower, double Upper) Climbing { get; } =
        (lower.RunBySecond((upper.Second - lower.Second) / rise), upper.RunByFirst((upper.First - lower.First) / rise));

    public (double Lower, double Upper) Falling { get; } =
        (lower.RunByFirst((upper.First - lower.First) / rise), upper.RunBySecond((upper.Second - lower.Second) / rise));

    /// <summary>The mean run of the four facets that the two diagonals give.</summary>
    public double MeanRun => (RunsByFirst + RunsBySecond) / 4;

    /// <summary>How much more the bay runs outward on its first ray than on its second; 0 where it is flat.</summary>
    public double Twist => (RunsByFirst - RunsBySecond) / 2;

    private double RunsByFirst => Falling.Lower + Climbing.Upper;

    private double RunsBySecond => Climbing.Lower + Falling.Upper;

    /// <summary>By how much the flatter of two facets passes the runs allowed; 0 where neither does.</summary>
    public static double Excess((double Lower, double Upper) runs, double footwall, double hangingwall) =>
        double.MaxNative(
            0,
            double.MaxNative(
                double.MaxNative(runs.Lower, runs.Upper) - footwall,
                -double.MinNative(runs.Lower, runs.Upper) - hangingwall
            ) - 1e-6
        );
}
