namespace StopeGrid.Raises.Search;

/// <summary>An annealing schedule over a fixed amount of work, so that it never depends on the clock.</summary>
internal sealed class AnnealingSchedule(
    double hot,
    double cold,
    long work,
    Random random,
    CancellationToken cancellation
)
{
    private double _temperature;
    private int _calls;

    /// <summary>False once this much work is all of it.</summary>
    public bool Continues(long done)
    {
        if (_calls++ % 256 == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            _temperature = hot * Math.Pow(cold / hot, (double)done / work);
        }
        return done < work;
    }

    public bool Accepts(double gain) =>
        gain > 0 || (gain > -12 * _temperature && gain > _temperature * Math.Log(random.NextDouble()));
}
