namespace StopeGrid.Mining.Evaluation;

/// <summary>A row of a grade-tonnage table: the rock at or above a cut-off, and its grade weighted by tonnes.</summary>
internal sealed record CutoffRow(double Cutoff, double Tonnes, double Grade)
{
    /// <summary>The allowance for rounding, in steps, that lets a grade of 0.3 reach a cut-off of 3 × 0.1.</summary>
    private const double StepTolerance = 1e-9;

    /// <summary>Cut-offs are rounded to this many decimals, so that 3 × 0.1 is reported as 0.3.</summary>
    private const int CutoffDecimals = 12;

    /// <summary>
    /// Returns the rows for cut-offs from 0 to <paramref name="steps"/> times <paramref name="step"/>. Cut-offs that no
    /// rock reaches are left out.
    /// </summary>
    /// <param name="blocks">The number of blocks.</param>
    /// <param name="grade">Gives a block's grade. A block whose grade is negative or NaN is left out.</param>
    public static CutoffRow[] Tabulate(
        int blocks,
        Func<int, double> grade,
        Func<int, double> tonnes,
        double step,
        int steps
    )
    {
        // Each block is added to the bin of the highest cut-off that it reaches.
        var binTonnes = new double[steps + 1];
        var binMetal = new double[steps + 1];
        for (var block = 0; block < blocks; block++)
        {
            var blockGrade = grade(block);
            if (blockGrade < 0 || double.IsNaN(blockGrade))
                continue;
            var bin = (int)Math.Min(steps, blockGrade / step + StepTolerance);
            var blockTonnes = tonnes(block);
            binTonnes[bin] += blockTonnes;
            binMetal[bin] += blockTonnes * blockGrade;
        }

        // Accumulate from the top, so that each bin includes all the higher ones.
        for (var bin = steps - 1; bin >= 0; bin--)
        {
            binTonnes[bin] += binTonnes[bin + 1];
            binMetal[bin] += binMetal[bin + 1];
        }

        List<CutoffRow> rows = [];
        for (var bin = 0; bin <= steps && binTonnes[bin] > 0; bin++)
        {
            var cutoff = Math.Round(bin * step, CutoffDecimals);
            rows.Add(new CutoffRow(cutoff, binTonnes[bin], binMetal[bin] / binTonnes[bin]));
        }
        return [.. rows];
    }
}
