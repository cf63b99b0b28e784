using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Report.Data;

/// <summary>
/// One metal's grade-tonnage curves, at the same cut-offs: of the model's graded rock, and of the rock inside the
/// stopes.
/// </summary>
internal sealed record GradeTonnage(CutoffRow[] Model, CutoffRow[] Stopes)
{
    private const int Cutoffs = 40;

    /// <summary>The arrays have one entry for each block.</summary>
    /// <param name="mined">The share of each block inside the stopes.</param>
    /// <param name="stopeTonnes">All the stopes' rock. What the blocks do not account for has no grade.</param>
    public static GradeTonnage Of(double[] grades, double[] tonnes, double[] mined, double stopeTonnes)
    {
        // Round cut-offs, up to about two and a half times the grade that is mined, or else that of all rock with a
        // grade.
        var typical = Mean(grades, block => tonnes[block] * mined[block]) is > 0 and var mean
            ? mean
            : Mean(grades, block => tonnes[block]);
        var least = (typical > 0 ? typical : 1) * 2.5 / Cutoffs;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step =
            power
            * (least / power) switch
            {
                < 1.5 => 1,
                < 2.3 => 2,
                < 3.5 => 2.5,
                < 7.5 => 5,
                _ => 10,
            };
        CutoffRow[] Curve(Func<int, double> weight) =>
            CutoffRow.Tabulate(grades.Length, block => grades[block], weight, step, Cutoffs);
        var stopes = Curve(block => tonnes[block] * mined[block]);
        if (stopes is [var all, ..])
            stopes[0] = new CutoffRow(0, stopeTonnes, all.Grade * all.Tonnes / stopeTonnes);
        return new GradeTonnage(Curve(block => tonnes[block]), stopes);
    }

    private static double Mean(double[] grades, Func<int, double> weight)
    {
        double sum = 0;
        double weights = 0;
        for (var block = 0; block < grades.Length; block++)
        {
            if (grades[block] > 0)
            {
                sum = sum + grades[block] * weight(block);
                weights = weights + weight(block);
            }
        }
        return sum / weights;
    }
}
