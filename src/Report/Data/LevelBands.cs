using System.Globalization;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;

namespace StopeGrid.Report.Data;

/// <summary>
/// The levels that a page lists and filters stopes by. They are the stopes' floors, or bands of elevation where the
/// floors are free and there are many.
/// </summary>
internal sealed class LevelBands
{
    /// <summary>More free floors than this would make a long list with few stopes in each row.</summary>
    private const int MaxFreeFloors = 12;

    /// <summary>A band is the maximum stope height, rounded up to a multiple of this many metres.</summary>
    private const double BandHeightStep = 5;

    /// <summary>Metres; null where each floor is a level.</summary>
    private readonly double? _bandHeight;

    /// <summary>The lowest elevation of each level, in ascending order.</summary>
    private readonly double[] _bases;

    public LevelBands(IReadOnlyList<Stope> stopes, Design design)
    {
        var floorCount = stopes.DistinctBy(stope => RoundElevation(stope.Level)).Count();
        if (design.Layout.HasFreeFloors && floorCount > MaxFreeFloors)
            _bandHeight = Math.Ceiling(design.Stope.MaxHeight / BandHeightStep) * BandHeightStep;
        _bases = [.. stopes.Select(stope => BaseOf(stope.Level)).Distinct().Order()];
    }

    /// <summary>From the lowest up.</summary>
    public IEnumerable<string> Names => _bases.Select(NameOf);

    /// <summary>The index of the level that holds an elevation, or else of the nearest.</summary>
    public int IndexOf(double elevation) =>
        Enumerable.Range(0, _bases.Length).MinBy(level => Math.Abs(_bases[level] - BaseOf(elevation)));

    private static double RoundElevation(double elevation) => Math.Round(elevation, LayoutFigures.LevelDecimals);

    /// <summary>Adding 0.0 turns −0 into 0.</summary>
    private static string Format(double elevation) => (elevation + 0.0).ToString("0.##", CultureInfo.InvariantCulture);

    private string NameOf(double levelBase) =>
        _bandHeight is { } height ? $"{Format(levelBase)} to {Format(levelBase + height)}" : Format(levelBase);

    private double BaseOf(double elevation)
    {
        var rounded = RoundElevation(elevation);
        return _bandHeight is { } height ? Math.Floor(rounded / height) * height : rounded;
    }
}
