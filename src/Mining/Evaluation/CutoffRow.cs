namespace StopeGrid.Mining.Evaluation;

/// <summary>A row of a grade-tonnage table: the rock at or above a cut-off, and its grade weighted by tonnes.</summary>
internal sealed record CutoffRow(double Cutoff, double Tonnes, double Grade)
{
    /// <summary>
    /// The rows for cut-offs from 0 up to <paramref name="steps"/> steps, as far as any rock reaches.
    /// </summary>
    /// <param name="grade">Of a block. One that is negative or NaN is left out.</param>
    public static CutoffRow[] Tabulate(
        int blocks,
        Func<int, double> grade,
        Func<int, double> tonnes,
        double step,
        int steps
    )
    {
        // So that a grade of 0.3 counts as at a cut-off of 3 × 0.1.
        const double Hair = 1e-9;
        var above = new (double Tonnes, double Metal)[steps + 2];
        for (var block = 0; block < blocks; block++)
        {
            if (grade(block) is not (>= 0 and var value))
                continue;
            ref var bin = ref above[(int)Math.Min(steps, value / step + Hair)];
            var weight = tonnes(block);
            bin = (bin.Tonnes + weight, bin.Metal + weight * value);
        }
        for (var bin = steps; bin >= 0; bin--)
            above[bin] = (above[bin].Tonnes + above[bin + 1].Tonnes, above[bin].Metal + above[bin + 1].Metal);
        return
        [
            .. above
                .TakeWhile(bin => bin.Tonnes > 0)
                .Select((bin, n) => new CutoffRow(Math.Round(n * step, 12), bin.Tonnes, bin.Metal / bin.Tonnes)),
        ];
    }
}
