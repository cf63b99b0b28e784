using System.Globalization;
using StopeGrid.Layouts;

namespace StopeGrid.Planning;

/// <summary>Gives the stopes of a layout their ids.</summary>
internal static class StopeNames
{
    private const int MinDigits = 3;

    /// <summary>S001, S002 and so on: from the lowest level up, and from west to east on each level.</summary>
    public static IReadOnlyList<Stope> ByLevel(IReadOnlyList<Stope> stopes)
    {
        var digits = Math.Max(MinDigits, stopes.Count.ToString(CultureInfo.InvariantCulture).Length);
        string IdOf(int index) => "S" + (index + 1).ToString($"D{digits}", CultureInfo.InvariantCulture);

        var ordered = stopes.OrderBy(stope => (stope.Level, stope.Raise.Bottom.X, stope.Raise.Bottom.Y));
        return [.. ordered.Select((stope, index) => stope with { Id = IdOf(index) })];
    }
}
