using StopeGrid.Mining.Geometry;

namespace StopeGrid.Fixtures;

/// <summary>
/// A smooth random function of position, with a mean of 0 and a variance of about 1. It is a sum of cosine waves in
/// random directions, which is the spectral method of geostatistical simulation.
/// </summary>
internal sealed class RandomField
{
    private const int WaveCount = 24;

    private readonly (Point3 Frequency, double Phase)[] _waves;

    /// <param name="range">The distance in metres beyond which two values are about independent.</param>
    public RandomField(Random random, double range)
    {
        (Point3, double) NextWave() => (random.Point(reach: Math.PI / range), random.Between(0, Math.Tau));
        _waves = [.. Enumerable.Range(0, WaveCount).Select(_ => NextWave())];
    }

    public double At(Point3 place)
    {
        var sum = _waves.Sum(wave => Math.Cos(wave.Frequency.Dot(place) + wave.Phase));
        return sum * Math.Sqrt(2.0 / WaveCount);
    }
}
