using StopeGrid.Solver;

namespace StopeGrid.Mining.Rules;

/// <summary>The shape of a stope's bottom.</summary>
internal enum FloorShape
{
    Flat,

    /// <summary>
    /// The floor is only as wide as the core, and the walls open from it no flatter than the footwall angle.
    /// </summary>
    Funnel,
}

/// <summary>
/// What one stope must obey. Lengths are metres, and angles are degrees from horizontal unless said otherwise.
/// </summary>
internal sealed record StopeRules
{
    /// <summary>The greatest level distance from the raise.</summary>
    public required double MaxRadius { get; init; }

    /// <summary>A core of this diameter round the whole raise is always mined.</summary>
    public required double MinWidth { get; init; }

    public required double MinHeight { get; init; }

    public required double MaxHeight { get; init; }

    /// <summary>The least dip of a wall that rock rests on.</summary>
    public double FootwallAngle { get; init; } = 60;

    /// <summary>The least dip of an overhanging wall.</summary>
    public double HangingwallAngle { get; init; } = 45;

    public Convexity Convexity { get; init; } = Convexity.Vertical;

    /// <summary>Convexity holds only beyond this distance from the raise.</summary>
    public double Rho { get; init; }

    /// <summary>Degrees from vertical.</summary>
    public double MaxLean { get; init; }

    public FloorShape Floor { get; init; } = FloorShape.Flat;

    /// <summary>How much value is given up for plain walls: 0 for none, 1 by default, up to 10.</summary>
    public double Smoothness { get; init; } = 1;

    /// <summary>The least grade of a stope, by metal column, in that column's unit.</summary>
    public IReadOnlyDictionary<string, double> MinGrades { get; init; } = new Dictionary<string, double>();

    /// <summary>The greatest share of a stope's tonnes that may be waste.</summary>
    public double MaxWaste { get; init; } = 1;

    public double MinTonnes { get; init; }

    /// <summary>The least grade of a metal; 0 where none is set.</summary>
    public double MinGradeOf(Metal metal) =>
        MinGrades.FirstOrDefault(grade => grade.Key.Equals(metal.Column, StringComparison.OrdinalIgnoreCase)).Value;
}
