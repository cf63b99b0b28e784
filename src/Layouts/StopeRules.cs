using StopeGrid.Mining.Rules;

namespace StopeGrid.Layouts;

/// <summary>
/// What one stope must obey, whatever its shape. Each shape family derives its own rules from these, so the type of a
/// design's rules selects the family. Lengths are metres, and angles are degrees from horizontal.
/// </summary>
internal abstract record StopeRules
{
    /// <summary>The narrowest that a stope may be, measured level.</summary>
    public required double MinWidth { get; init; }

    public required double MinHeight { get; init; }

    public required double MaxHeight { get; init; }

    /// <summary>The least dip of a wall that rock rests on.</summary>
    public double FootwallAngle { get; init; } = 60;

    /// <summary>The least dip of an overhanging wall.</summary>
    public double HangingwallAngle { get; init; } = 45;

    /// <summary>The least grade of a stope, by metal column, in that column's unit.</summary>
    public IReadOnlyDictionary<string, double> MinGrades { get; init; } = new Dictionary<string, double>();

    /// <summary>The greatest share of a stope's tonnes that may be waste.</summary>
    public double MaxWaste { get; init; } = 1;

    public double MinTonnes { get; init; }

    /// <summary>The family that finds and checks stopes under these rules.</summary>
    internal abstract IShapeFamily Family { get; }

    /// <summary>The greatest level distance from a stope's raise to its wall.</summary>
    internal abstract double MaxReach { get; }

    /// <summary>The key of the project file that sets <see cref="MaxReach"/>, for messages.</summary>
    internal abstract string MaxReachKey { get; }

    /// <summary>The furthest that a raise may lean, in degrees from vertical.</summary>
    internal abstract double MaxRaiseLean { get; }

    /// <summary>The least grade of a metal; 0 where none is set.</summary>
    public double MinGradeOf(Metal metal) =>
        MinGrades.FirstOrDefault(grade => grade.Key.Equals(metal.Column, StringComparison.OrdinalIgnoreCase)).Value;
}
