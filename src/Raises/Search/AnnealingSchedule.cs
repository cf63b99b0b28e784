namespace StopeGrid.Raises.Search;

/// <summary>
/// Geometric cooling and the Metropolis acceptance rule of simulated annealing. Progress is measured in work and never
/// in time, so that a search is repeatable. Temperatures and gains are in money.
/// </summary>
internal sealed class AnnealingSchedule(
    double startTemperature,
    double endTemperature,
    long totalWork,
    Random random,
    CancellationToken cancellation
)
{
    /// <summary>The temperature is updated once in this many moves, because the power is slow beside a move.</summary>
    private const int MovesPerUpdate = 256;

    /// <summary>
    /// A move that loses this many times the temperature is rejected with no random draw. Its probability of acceptance
    /// would be below one in 160,000.
    /// </summary>
    private const int MaxLossInTemperatures = 12;

    private double _temperature;
    private int _moves;

    /// <summary>Cools to the temperature for the work done so far. Call it before each move.</summary>
    /// <returns>False once all the work is done.</returns>
    public bool Advance(long workDone)
    {
        if (_moves % MovesPerUpdate == 0)
        {
            cancellation.ThrowIfCancellationRequested();
            var progress = (double)workDone / totalWork;
            _temperature = startTemperature * Math.Pow(endTemperature / startTemperature, progress);
        }
        _moves++;
        return workDone < totalWork;
    }

    /// <summary>Accepts every move that gains, and one that loses with probability exp(gain / temperature).</summary>
    public bool Accepts(double gain)
    {
        if (gain > 0)
            return true;
        return gain > -MaxLossInTemperatures * _temperature && gain > _temperature * Math.Log(random.NextDouble());
    }
}
