namespace StopeGrid.Formats.Models.Placing;

/// <summary>Evenly spaced planes across one axis, on which the faces or the centres of the blocks lie.</summary>
/// <param name="Origin">The coordinate of the plane with index 0, which need not be the lowest.</param>
/// <param name="Step">The distance between planes; NaN if there is only one plane and no known block size.</param>
internal readonly record struct Lattice(double Origin, double Step)
{
    /// <summary>
    /// The fraction of a step by which rounding may move a coordinate. It is twice the 2% by which rounding to one
    /// decimal moves a 2.5 m grid.
    /// </summary>
    public const double PositionTolerance = 0.04;

    /// <summary>The fraction by which rounding may change a block size, so that 3.33 can stand for 10/3.</summary>
    public const double SizeTolerance = 0.003;

    /// <summary>
    /// The limit on the tolerance for coarsely rounded coordinates, in steps. It is well under half a step, at which
    /// every coordinate would pass.
    /// </summary>
    private const double MaxPositionTolerance = 0.3;

    /// <summary>The distance, in steps, that a coordinate may be from its plane.</summary>
    /// <param name="resolution">The spacing to which the coordinates were rounded; 0 if none is known.</param>
    public static double ToleranceFor(double step, double resolution) =>
        Math.Clamp(resolution / step, PositionTolerance, MaxPositionTolerance);

    /// <summary>True for a step that a person would choose, such as 7.62, 0.625 or 10/3.</summary>
    public static bool IsRoundStep(double step)
    {
        // The least common multiple of 3, 8 and 100.
        const double Denominator = 600;
        var numerator = step * Denominator;
        return Math.Abs(numerator - Math.Round(numerator)) < 1e-6;
    }

    /// <summary>The index of the plane nearest to a coordinate.</summary>
    public double IndexOf(double coordinate) => Math.Round((coordinate - Origin) / Step);

    /// <summary>The coordinate of the plane nearest to a coordinate.</summary>
    public double Nearest(double coordinate) => Origin + IndexOf(coordinate) * Step;

    /// <summary>The distance from a coordinate to the nearest plane.</summary>
    public double DistanceTo(double coordinate) => Math.Abs(coordinate - Nearest(coordinate));
}
