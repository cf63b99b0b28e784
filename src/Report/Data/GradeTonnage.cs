using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Report.Data;

/// <summary>One metal's two grade-tonnage curves, at the same cut-offs.</summary>
/// <param name="Model">For all the model's graded rock.</param>
/// <param name="Stopes">For the rock inside the stopes.</param>
internal sealed record GradeTonnage(CutoffRow[] Model, CutoffRow[] Stopes)
{
    /// <summary>Enough cut-offs for a curve to look smooth.</summary>
    private const int CutoffSteps = 40;

    /// <summary>The highest cut-off is about this multiple of the mean grade, so the curves show both sides.</summary>
    private const double RangeOverMeanGrade = 2.5;

    /// <summary>Tabulates the curves. Each array has one entry for each block.</summary>
    /// <param name="mined">The share of each block inside the stopes.</param>
    /// <param name="stopeTonnes">All the stopes' rock. Any that is not in a block has no grade.</param>
    public static GradeTonnage Of(double[] grades, double[] tonnes, double[] mined, double stopeTonnes)
    {
        double ModelTonnes(int block) => tonnes[block];
        double MinedTonnes(int block) => tonnes[block] * mined[block];

        var meanGrade = MeanPositiveGrade(grades, MinedTonnes) ?? MeanPositiveGrade(grades, ModelTonnes) ?? 1;
        var step = RoundStep(meanGrade * RangeOverMeanGrade / CutoffSteps);
        var modelRows = CutoffRow.Tabulate(grades.Length, block => grades[block], ModelTonnes, step, CutoffSteps);
        var stopeRows = CutoffRow.Tabulate(grades.Length, block => grades[block], MinedTonnes, step, CutoffSteps);

        // At a cut-off of 0, the stopes' curve includes their rock that has no grade.
        if (stopeRows is [var graded, ..])
            stopeRows[0] = new CutoffRow(0, stopeTonnes, graded.Grade * graded.Tonnes / stopeTonnes);
        return new GradeTonnage(modelRows, stopeRows);
    }

    /// <summary>A nearby step that is 1, 2, 2.5 or 5 times a power of ten.</summary>
    private static double RoundStep(double step)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(step)));
        var multiple = (step / power) switch
        {
            < 1.5 => 1,
            < 2.3 => 2,
            < 3.5 => 2.5,
            < 7.5 => 5,
            _ => 10,
        };
        return power * multiple;
    }

    /// <summary>The mean of the grades above 0, weighted by tonnes; null where those blocks have no tonnes.</summary>
    private static double? MeanPositiveGrade(double[] grades, Func<int, double> tonnesOf)
    {
        double gradeTonnes = 0;
        double tonnes = 0;
        for (var block = 0; block < grades.Length; block++)
        {
            if (grades[block] > 0)
            {
                gradeTonnes += grades[block] * tonnesOf(block);
                tonnes += tonnesOf(block);
            }
        }
        var mean = gradeTonnes / tonnes;
        return mean > 0 ? mean : null;
    }
}
