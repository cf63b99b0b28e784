namespace StopeGrid.Mining.Evaluation;

/// <summary>
/// How a value varies over equally likely realisations of the grades. P10 is the low case and P90 the high one: Pn is
/// the n-th percentile, interpolated between the sorted values as a spreadsheet's PERCENTILE.INC does.
/// </summary>
/// <param name="LossChance">The share of realisations, from 0 to 1, in which the value is below zero.</param>
internal sealed record ValueSpread(double P10, double P50, double P90, double LossChance)
{
    /// <summary>
    /// The spread of some rock's value after a cost that is certain; null where the grades have no realisations.
    /// </summary>
    public static ValueSpread? Of(Contents rock, double cost)
    {
        if (rock.RealisedValues.Count == 0)
            return null;
        double[] sorted = [.. rock.RealisedValues.Select(value => value - cost).Order()];
        double losses = sorted.Count(value => value < 0);
        return new ValueSpread(
            Percentile(sorted, 10),
            Percentile(sorted, 50),
            Percentile(sorted, 90),
            losses / sorted.Length
        );
    }

    private static double Percentile(double[] sorted, int percent)
    {
        var (below, hundredths) = Math.DivRem((sorted.Length - 1) * percent, 100);
        return hundredths == 0 ? sorted[below] : double.Lerp(sorted[below], sorted[below + 1], hundredths / 100.0);
    }
}
