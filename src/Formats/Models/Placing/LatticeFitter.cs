namespace StopeGrid.Formats.Models.Placing;

/// <summary>A lattice whose step was inferred from the coordinates alone.</summary>
/// <param name="Coarse">
/// The lattice of the median gap, if some coordinates miss it and <paramref name="Lattice"/> is a finer one that fits
/// them all; otherwise null.
/// </param>
internal readonly record struct InferredLattice(Lattice Lattice, Lattice? Coarse = null);

/// <summary>Fits a <see cref="Lattice"/> to the coordinates along one axis, which may have been rounded.</summary>
internal static class LatticeFitter
{
    /// <summary>
    /// Sorted coordinates that are no farther apart than this are one plane. A smaller block size therefore cannot be
    /// inferred from the spacing.
    /// </summary>
    private const double SamePlaneDistance = 0.075;

    /// <summary>In the search for a finer lattice, a gap is divided into at most this many steps.</summary>
    private const int MaxStepsPerGap = 8;

    /// <summary>
    /// A known block size is used as the step until the fit spans this many steps, since a slope through a few rounded
    /// planes is less accurate than the size.
    /// </summary>
    private const int MinStepsToTrustSlope = 8;

    /// <summary>
    /// A plane joins the fit if it is within this multiple of the tolerance. The margin allows for the error of the
    /// unfinished fit.
    /// </summary>
    private const double InlierToleranceFactor = 2.5;

    /// <summary>
    /// The error, in steps, that is allowed for extrapolation at the edge of the planes fitted so far. It grows in
    /// proportion to the distance beyond that.
    /// </summary>
    private const double ExtrapolationError = Lattice.PositionTolerance / 4;

    /// <summary>The limit on that allowance, in steps. At half a step every plane would join the fit.</summary>
    private const double MaxExtrapolationError = 0.4;

    /// <summary>
    /// A root-mean-square residual that rounding to two decimals explains: such errors average about 0.003.
    /// </summary>
    private const double TwoDecimalResidual = 0.004;

    /// <summary>The fitted step is rounded to whole units, then to halves, and so on, until one fits.</summary>
    private static readonly int[] StepDenominators = [1, 2, 4, 10, 8, 3, 6, 100, 1000, 10_000];

    /// <summary>Fits the faces of blocks whose size is known. The array is sorted in place.</summary>
    /// <param name="size">The smallest block size, which may itself have been rounded.</param>
    /// <param name="resolution">The spacing to which the coordinates were rounded; 0 if none is known.</param>
    public static Lattice FitKnownSize(double[] coordinates, double size, double resolution)
    {
        var planes = GroupIntoPlanes(coordinates, Math.Min(SamePlaneDistance, size / 4));
        return Fit(planes, size, isStepKnown: true, Lattice.ToleranceFor(size, resolution));
    }

    /// <summary>
    /// Fits the positions of blocks whose size is unknown. The step is the median gap or, if some coordinates miss that
    /// lattice, the widest finer step that fits them all. The array is sorted in place.
    /// </summary>
    public static InferredLattice FitUnknownSize(double[] coordinates)
    {
        var planes = GroupIntoPlanes(coordinates, SamePlaneDistance);
        if (planes.Length == 1)
            return new InferredLattice(new Lattice(planes[0].Coordinate, double.NaN));

        var gaps = SortedGaps(planes);
        var medianGap = WeightedMedian(gaps);
        var medianLattice = Fit(planes, medianGap, isStepKnown: false, Lattice.PositionTolerance);
        if (FitsAll(medianLattice, planes, Lattice.PositionTolerance))
            return new InferredLattice(medianLattice);

        foreach (var step in FinerSteps(medianGap, gaps[0].Width))
        {
            // The tolerance is halved, because one of many steps may fit by chance.
            var finer = Fit(planes, step, isStepKnown: false, Lattice.PositionTolerance);
            if (FitsAll(finer, planes, Lattice.PositionTolerance / 2))
                return new InferredLattice(finer, Coarse: medianLattice);
        }
        return new InferredLattice(medianLattice);
    }

    private static Plane[] GroupIntoPlanes(double[] coordinates, double maxDistance)
    {
        Array.Sort(coordinates);
        List<Plane> planes = [];
        var start = 0;
        for (var end = 1; end <= coordinates.Length; end++)
        {
            if (end < coordinates.Length && coordinates[end] - coordinates[end - 1] <= maxDistance)
                continue;

            // Offsets are averaged, so that equal coordinates give exactly their own value.
            var min = coordinates[start];
            var meanOffset = coordinates[start..end].Average(coordinate => coordinate - min);
            planes.Add(new Plane(min + meanOffset, end - start));
            start = end;
        }
        return [.. planes];
    }

    /// <summary>The gaps between successive planes, narrowest first, each weighted by its emptier plane.</summary>
    private static Gap[] SortedGaps(Plane[] planes)
    {
        static Gap Between(Plane low, Plane high) =>
            new(high.Coordinate - low.Coordinate, Math.Min(low.BlockCount, high.BlockCount));
        return [.. planes.Zip(planes.Skip(1), Between).OrderBy(gap => gap.Width)];
    }

    private static double WeightedMedian(Gap[] sortedGaps)
    {
        var halfWeight = sortedGaps.Sum(gap => gap.Weight) / 2.0;
        var weightSoFar = 0;
        foreach (var gap in sortedGaps)
        {
            weightSoFar += gap.Weight;
            if (weightSoFar >= halfWeight)
                return gap.Width;
        }
        return sortedGaps[^1].Width;
    }

    /// <summary>Whole fractions of the median and of the narrowest gap, widest first.</summary>
    private static IEnumerable<double> FinerSteps(double medianGap, double minGap) =>
        Enumerable
            .Range(1, MaxStepsPerGap)
            .SelectMany(parts => new[] { medianGap / parts, minGap / parts })
            .Where(step => step > SamePlaneDistance)
            .Distinct()
            .OrderDescending();

    /// <param name="tolerance">In steps.</param>
    private static bool FitsAll(Lattice lattice, Plane[] planes, double tolerance) =>
        planes.All(plane => lattice.DistanceTo(plane.Coordinate) <= tolerance * lattice.Step);

    /// <param name="step">The block size if it is known, and otherwise a first estimate.</param>
    /// <param name="tolerance">In steps.</param>
    private static Lattice Fit(Plane[] planes, double step, bool isStepKnown, double tolerance)
    {
        var start = FullestPlane(planes).Coordinate;
        var regression = RegressOutward(planes, start, step, isStepKnown, tolerance);
        var fittedStep = regression.Slope ?? step;

        // A simpler step is preferred to the fitted one if it no more than doubles the residual.
        var maxResidual = 2 * regression.RmsResidual(fittedStep) + 1e-8;
        var chosenStep = RoundStep(fittedStep, regression, maxResidual);
        if (isStepKnown && KeepsKnownStep(step, chosenStep, regression, maxResidual))
            chosenStep = step;
        return new Lattice(start + regression.MeanCoordinate - chosenStep * regression.MeanIndex, chosenStep);
    }

    /// <summary>The plane with the most blocks. A tie goes to the one nearest the middle.</summary>
    private static Plane FullestPlane(Plane[] planes)
    {
        var middle = planes.Length / 2;
        return planes.Index().MaxBy(plane => (plane.Item.BlockCount, -Math.Abs(plane.Index - middle))).Item;
    }

    /// <summary>
    /// Adds the planes to a regression in order of their distance from a start, so that the step is accurate by the
    /// time that a distant plane is given its index. Coordinates are measured from the start. Outliers are left out.
    /// </summary>
    private static PlaneRegression RegressOutward(
        Plane[] planes,
        double start,
        double step,
        bool isStepKnown,
        double tolerance
    )
    {
        var regression = new PlaneRegression();
        var lattice = new Lattice(0, step);
        var maxIndex = 1.0;
        foreach (var plane in planes.OrderBy(plane => Math.Abs(plane.Coordinate - start)))
        {
            var offset = plane.Coordinate - start;
            var index = lattice.IndexOf(offset);
            var extrapolationError = Math.Min(MaxExtrapolationError, ExtrapolationError * Math.Abs(index) / maxIndex);
            var maxError = Math.Max(InlierToleranceFactor * tolerance, extrapolationError);
            if (lattice.DistanceTo(offset) > lattice.Step * maxError)
                continue;

            regression.Add(index, offset, plane.BlockCount);
            maxIndex = Math.Max(maxIndex, Math.Abs(index));
            var trustsSlope = !isStepKnown || maxIndex >= MinStepsToTrustSlope;
            var slope = trustsSlope ? regression.Slope ?? step : step;
            lattice = new Lattice(regression.MeanCoordinate - slope * regression.MeanIndex, slope);
        }
        return regression;
    }

    /// <summary>
    /// The simplest fraction near the fitted step that fits the planes; failing that, the step itself.
    /// </summary>
    private static double RoundStep(double fittedStep, PlaneRegression regression, double maxResidual)
    {
        foreach (var denominator in StepDenominators)
        {
            var step = Math.Round(fittedStep * denominator) / denominator;

            // A few planes with two decimals fit 3.33 better than they fit the 10/3 that they were rounded from, so a
            // recurring decimal is allowed a greater residual.
            var isRecurring = step > 1 && Math.Round(step, 4) != step;
            var limit = isRecurring ? Math.Max(maxResidual, TwoDecimalResidual) : maxResidual;
            if (step > 0 && regression.RmsResidual(step) <= limit)
                return step;
        }
        return fittedStep;
    }

    /// <summary>
    /// True if the known block size stands. It is replaced only by a step within <see cref="Lattice.SizeTolerance"/>,
    /// and then only if it fits the planes badly or is that step rounded to two decimals.
    /// </summary>
    private static bool KeepsKnownStep(
        double knownStep,
        double chosenStep,
        PlaneRegression regression,
        double maxResidual
    )
    {
        // Rounding to two decimals changes a size by up to 0.005. At exactly that, as when 7.62 (25 ft) might stand for
        // 7.625, only coordinates that have two decimals themselves can decide.
        const double JustOverHalfHundredth = 0.0051;
        const double JustUnderHalfHundredth = 0.0049;
        const double Hundredth = 0.01;

        if (Math.Abs(chosenStep / knownStep - 1) > Lattice.SizeTolerance)
            return true;
        var maxChange = maxResidual < Hundredth ? JustOverHalfHundredth : JustUnderHalfHundredth;
        var hasTwoDecimals = Math.Round(knownStep, 1) != knownStep;
        var wasRounded =
            hasTwoDecimals && Lattice.IsRoundStep(chosenStep) && Math.Abs(chosenStep - knownStep) < maxChange;
        return !wasRounded && regression.RmsResidual(knownStep) <= maxResidual;
    }

    private readonly record struct Plane(double Coordinate, int BlockCount);

    private readonly record struct Gap(double Width, int Weight);
}
