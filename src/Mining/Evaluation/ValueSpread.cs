namespace StopeGrid.Mining.Evaluation;

/// <summary>
/// How a value varies over equally likely realisations of the grades. P10 is the low case and P90 the high one: Pn is
/// the n-th percentile, interpolated between the sorted values as a spreadsheet's PERCENTILE.INC does.
/// </summary>
/// <param name="LossChance">The fraction of realisations, from 0 to 1, in which the value is below zero.</param>
internal sealed record ValueSpread(double P10, double P50, double P90, double LossChance)
{
    /// <summary>
    /// The spread of the rock's value minus a cost that is the same in every realisation. Returns null if the grades
    /// have no realisations.
    /// </summary>
    public static ValueSpread? Of(Contents rock, double cost)
    {
        if (rock.RealisedValues.Count == 0)
            return null;
        double[] sorted = [.. rock.RealisedValues.Select(value => value - cost).Order()];
        var lossChance = (double)sorted.Count(value => value < 0) / sorted.Length;
        return new ValueSpread(Percentile(sorted, 10), Percentile(sorted, 50), Percentile(sorted, 90), lossChance);
    }

    private static double Percentile(double[] sorted, int percent)
    {
        // The rank is computed in integers, so that a percentile that falls on a value is exactly that value.
        var (below, hundredths) = Math.DivRem((sorted.Length - 1) * percent, 100);
        return hundredths == 0 ? sorted[below] : double.Lerp(sorted[below], sorted[below + 1], hundredths / 100.0);
    }
}
