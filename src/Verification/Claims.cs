namespace StopeGrid.Verification;

/// <summary>The figures reported for a stope or a layout. A null figure is not claimed, and is not checked.</summary>
internal sealed record Claims
{
    public double? Volume { get; init; }

    public double? Tonnes { get; init; }

    public double? Value { get; init; }

    public double? Dilution { get; init; }

    /// <summary>Keyed by the name of the metal's column.</summary>
    public IReadOnlyDictionary<string, double> Grades { get; init; } = new Dictionary<string, double>();
}
