using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Mining.Validation;

/// <summary>
/// The values that a number may take, as in <c>NumberRange.Above(0).To(200)</c>. No range holds NaN or an infinity.
/// </summary>
internal sealed record NumberRange(double Min, double Max, bool ExcludesMin = false)
{
    /// <summary>The unit of a share from 0 to 1.</summary>
    public const string FractionUnit = "fraction";

    /// <summary>
    /// The bound on a side that has no other. No quantity in a mine is larger, and sums of such numbers cannot
    /// overflow.
    /// </summary>
    private const double MaxMagnitude = 1e12;

    public static readonly NumberRange Any = new(-MaxMagnitude, MaxMagnitude);

    public static NumberRange From(double min) => new(min, MaxMagnitude);

    public static NumberRange Above(double min) => new(min, MaxMagnitude, ExcludesMin: true);

    public NumberRange To(double max) => this with { Max = max };

    public bool Contains(double value) => value <= Max && (ExcludesMin ? value > Min : value >= Min);

    /// <summary>
    /// The range and its unit in words that follow "a number", such as " from 0 up to 90 (degrees)". Each part begins
    /// with a space, so the result is empty where there is nothing to say.
    /// </summary>
    public string Describe(string unit)
    {
        var hasMin = Min > -MaxMagnitude;
        var words = "";
        if (hasMin)
            words += ExcludesMin ? $" above {Figure(Min)}" : $" from {Figure(Min)}";
        if (Max < MaxMagnitude)
            words += $" up to {Figure(Max)}";
        else if (hasMin && !ExcludesMin)
            words += " up";
        return unit is "" or FractionUnit ? words : $"{words} ({unit})";
    }

    /// <summary>The remedy for a fraction that seems to be given as a percentage; null for any other value.</summary>
    public string? PercentageRemedy(double value, string unit)
    {
        var isPercentage = unit == FractionUnit && Max == 1 && value is > 1 and <= 100;
        return isPercentage ? $"Give a fraction from 0 to 1: {Figure(value)}% is {Figure(value / 100)}." : null;
    }
}
