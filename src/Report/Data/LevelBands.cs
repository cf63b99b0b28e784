using System.Globalization;
using StopeGrid.Layouts;

namespace StopeGrid.Report.Data;

/// <summary>
/// The levels that stopes are listed and filtered by: their floors, or bands of elevation where floors are free and
/// many.
/// </summary>
internal sealed class LevelBands
{
    private const int MaxFreeFloors = 12;

    private readonly double? _band;
    private readonly double[] _floors;

    /// <param name="band">The height of a band; null where floors sit on levels.</param>
    public LevelBands(IReadOnlyList<Stope> stopes, double? band)
    {
        _band = stopes.DistinctBy(stope => Math.Round(stope.Level, 2)).Count() > MaxFreeFloors ? band : null;
        _floors = [.. stopes.Select(stope => FloorOf(stope.Level)).Distinct().Order()];
    }

    /// <summary>From the lowest up.</summary>
    public IEnumerable<string> Names =>
        _floors.Select(floor => _band is { } band ? $"{Text(floor)} to {Text(floor + band)}" : Text(floor));

    /// <summary>The level that holds an elevation, or else the nearest.</summary>
    public int IndexOf(double elevation) =>
        Enumerable.Range(0, _floors.Length).MinBy(level => Math.Abs(_floors[level] - FloorOf(elevation)));

    private static string Text(double elevation) => (elevation + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    private double FloorOf(double elevation) =>
        _band is { } band ? Math.Floor(Math.Round(elevation, 2) / band) * band : Math.Round(elevation, 2);
}
