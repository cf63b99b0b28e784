namespace StopeGrid.Formats.Models.Placing;

/// <summary>Evenly spaced planes across one axis, fitted to coordinates that have been rounded.</summary>
internal readonly record struct Lattice(double First, double Step)
{
    /// <summary>
    /// The share of a step by which rounding may move a coordinate: one decimal moves a 2.5 m grid by 2%.
    /// </summary>
    public const double Rounding = 0.04;

    /// <summary>The share by which rounding may change a size: 3.33 stands for 10/3.</summary>
    public const double SizeRounding = 0.003;

    /// <summary>
    /// Coordinates that follow one another this closely are one plane, so no smaller block can be told from its
    /// spacing.
    /// </summary>
    private const double SamePlane = 0.075;

    public double IndexOf(double coordinate) => Math.Round((coordinate - First) / Step);

    public double Nearest(double coordinate) => First + IndexOf(coordinate) * Step;

    /// <summary>The lattice of faces that are a known size apart.</summary>
    /// <param name="blur">A distance that coordinates may be off by, whatever the step.</param>
    public static Lattice Of(double[] coordinates, double size, double blur)
    {
        var planes = Planes(coordinates, Math.Min(SamePlane, size / 4));
        return Fit(planes, size, declared: true, Math.Clamp(blur / size, Rounding, 0.3));
    }

    /// <summary>
    /// The lattice of the usual gap between coordinates, and the widest finer one that holds them all where that does
    /// not. With a single plane, the step is NaN.
    /// </summary>
    public static (Lattice Usual, Lattice? Finer) Guess(double[] coordinates)
    {
        var planes = Planes(coordinates, SamePlane);
        if (planes.Length == 1)
            return (new Lattice(planes[0].At, double.NaN), null);
        var gaps = planes
            .Zip(planes.Skip(1), (a, b) => (Width: b.At - a.At, Weight: Math.Min(a.Weight, b.Weight)))
            .Order()
            .ToArray();
        var half = gaps.Sum(gap => gap.Weight) / 2.0;
        var median = gaps.First(gap => (half -= gap.Weight) <= 0).Width;
        var usual = Fit(planes, median, declared: false, Rounding);
        if (usual.Holds(planes, Rounding))
            return (usual, null);
        var steps = Enumerable
            .Range(1, 8)
            .SelectMany(parts => (double[])[median / parts, gaps[0].Width / parts])
            .Distinct()
            .OrderDescending();
        return (
            usual,
            steps
                .Where(step => step > SamePlane)
                .Select(step => (Lattice?)Fit(planes, step, declared: false, Rounding))
                .FirstOrDefault(finer => finer!.Value.Holds(planes, Rounding / 2))
        );
    }

    /// <summary>True for a step that a person would choose.</summary>
    public static bool IsRound(double step) => Math.Abs(step * 600 - Math.Round(step * 600)) < 1e-6;

    private static Plane[] Planes(double[] coordinates, double apart)
    {
        Array.Sort(coordinates);
        List<Plane> planes = [];
        for (int start = 0, end = 1; end <= coordinates.Length; end++)
        {
            if (end < coordinates.Length && coordinates[end] - coordinates[end - 1] <= apart)
                continue;
            var least = coordinates[start];
            planes.Add(
                new Plane(least + coordinates[start..end].Average(coordinate => coordinate - least), end - start)
            );
            start = end;
        }
        return [.. planes];
    }

    /// <summary>
    /// Least squares outward from the fullest plane, so that the step is sharp by the time that a far plane is
    /// numbered.
    /// </summary>
    private static Lattice Fit(Plane[] planes, double step, bool declared, double slack)
    {
        const int TrustedSteps = 8;
        var start = planes
            .Index()
            .MaxBy(plane => (plane.Item.Weight, -Math.Abs(plane.Index - planes.Length / 2)))
            .Item.At;
        List<(double Index, double At, int Weight)> held = [];
        double weight = 0;
        double meanIndex = 0;
        double meanAt = 0;
        double spread = 0;
        double together = 0;
        double reach = 1;
        var fit = new Lattice(0, step);
        foreach (var plane in planes.OrderBy(plane => Math.Abs(plane.At - start)))
        {
            var at = plane.At - start;
            var index = fit.IndexOf(at);
            if (
                Math.Abs(at - fit.Nearest(at))
                > fit.Step * Math.Max(2.5 * slack, Math.Min(0.4, Rounding * Math.Abs(index) / reach / 4))
            )
            {
                continue;
            }
            held.Add((index, at, plane.Weight));
            var ahead = index - meanIndex;
            weight += plane.Weight;
            meanIndex += ahead * plane.Weight / weight;
            meanAt += (at - meanAt) * plane.Weight / weight;
            spread += plane.Weight * ahead * (index - meanIndex);
            together += plane.Weight * ahead * (at - meanAt);
            reach = Math.Max(reach, Math.Abs(index));
            var slope = spread > 0 && (!declared || reach >= TrustedSteps) ? together / spread : step;
            fit = new Lattice(meanAt - slope * meanIndex, slope);
        }

        double Misfit(double tried) =>
            Math.Sqrt(
                held.Sum(plane => plane.Weight * Math.Pow(plane.At - meanAt - tried * (plane.Index - meanIndex), 2))
                    / weight
            );
        var fitted = spread > 0 ? together / spread : step;
        var allowed = 2 * Misfit(fitted) + 1e-8;
        double[] round =
        [
            .. ((int[])[1, 2, 4, 10, 8, 3, 6, 100, 1000, 10_000]).Select(parts => Math.Round(fitted * parts) / parts),
        ];

        // A few planes at two decimals fit 3.33 better than they fit the 10/3 that made them.
        bool Serves(double tried) =>
            tried > 0
            && Misfit(tried) <= (tried > 1 && Math.Round(tried, 4) != tried ? Math.Max(allowed, 0.004) : allowed);
        var chosen = round.FirstOrDefault(Serves, fitted);

        // A declared size gives way only to a round step of which it could be the first two decimals. Whether 7.62
        // (25 ft) stands for 7.625 can be told only from coordinates that have two decimals themselves.
        var greatestChange = allowed < 0.01 ? 0.0051 : 0.0049;
        var isStepRounded = Math.Round(step, 1) != step && IsRound(chosen) && Math.Abs(chosen - step) < greatestChange;
        if (declared && (Math.Abs(chosen / step - 1) > SizeRounding || (Misfit(step) <= allowed && !isStepRounded)))
            chosen = step;
        return new Lattice(start + meanAt - chosen * meanIndex, chosen);
    }

    private bool Holds(Plane[] planes, double slack)
    {
        var self = this;
        return planes.All(plane => Math.Abs(plane.At - self.Nearest(plane.At)) <= slack * self.Step);
    }

    private readonly record struct Plane(double At, int Weight);
}
