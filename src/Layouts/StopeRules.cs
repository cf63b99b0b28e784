using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Layouts;

/// <summary>
/// What one stope must obey, whatever its shape. Each shape family derives its own rules from these, so the type of a
/// design's rules selects the family. Lengths are metres, and angles are degrees from horizontal.
/// </summary>
internal abstract record StopeRules
{
    private static readonly NumberRange Heights = NumberRange.From(0.5).To(500);
    private static readonly NumberRange Dips = NumberRange.From(5).To(90);

    internal static readonly NumberKey MinWidthKey = new("stope.min_width", "m", NumberRange.From(0.1).To(400));
    internal static readonly NumberKey MinHeightKey = new("stope.min_height", "m", Heights);
    internal static readonly NumberKey MaxHeightKey = new("stope.max_height", "m", Heights);
    internal static readonly NumberKey FootwallAngleKey = new("stope.footwall_angle", "degrees", Dips);
    internal static readonly NumberKey HangingwallAngleKey = new("stope.hangingwall_angle", "degrees", Dips);
    internal static readonly NumberKey MinGradeKey = new("stope.min_grade", "", NumberRange.From(0));
    internal static readonly NumberKey MaxWasteKey = NumberKey.Fraction("stope.max_waste");
    internal static readonly NumberKey MinTonnesKey = new("stope.min_tonnes", "t", NumberRange.From(0));

    /// <summary>The minimum width of a stope, measured horizontally.</summary>
    public required double MinWidth { get; init; }

    public required double MinHeight { get; init; }

    public required double MaxHeight { get; init; }

    /// <summary>The minimum dip of a wall that rock rests on.</summary>
    public double FootwallAngle { get; init; } = 60;

    /// <summary>The minimum dip of an overhanging wall.</summary>
    public double HangingwallAngle { get; init; } = 45;

    /// <summary>The minimum grade of a stope, by metal column, in that column's unit.</summary>
    public IReadOnlyDictionary<string, double> MinGrades { get; init; } = new Dictionary<string, double>();

    /// <summary>The maximum share of a stope's tonnes that may be waste.</summary>
    public double MaxWaste { get; init; } = 1;

    public double MinTonnes { get; init; }

    /// <summary>The family that finds and checks stopes under these rules.</summary>
    internal abstract IShapeFamily Family { get; }

    /// <summary>The maximum horizontal distance from a stope's raise to its wall.</summary>
    internal abstract double MaxReach { get; }

    /// <summary>The key of the project file that sets <see cref="MaxReach"/>, for messages.</summary>
    internal abstract string MaxReachKey { get; }

    /// <summary>The maximum lean of a raise, in degrees from vertical.</summary>
    internal abstract double MaxRaiseLean { get; }

    /// <summary>The minimum grade of a metal; 0 where none is set.</summary>
    public double MinGradeOf(Metal metal) => MinGrades.FirstOrDefault(grade => metal.IsNamed(grade.Key)).Value;

    /// <summary>Validates the rules that all families share and then, if those are valid, the family's own.</summary>
    /// <param name="metals">The design's metals, which <see cref="MinGrades"/> must name.</param>
    public IReadOnlyList<DesignError> Validate(IReadOnlyList<Metal> metals)
    {
        List<DesignError> errors =
        [
            .. MinWidthKey.Check(MinWidth),
            .. MinHeightKey.Check(MinHeight),
            .. MaxHeightKey.Check(MaxHeight),
            .. FootwallAngleKey.Check(FootwallAngle),
            .. HangingwallAngleKey.Check(HangingwallAngle),
            .. MinGradeKey.CheckAll(MinGrades.Values),
            .. MaxWasteKey.Check(MaxWaste),
            .. MinTonnesKey.Check(MinTonnes),
        ];
        if (errors.Count == 0)
            errors.AddRange(FindConflicts(metals));
        return errors.Count > 0 ? errors : ValidateFamilyRules();
    }

    /// <summary>Validates the rules that the family adds. The shared rules are known to be valid.</summary>
    protected abstract IReadOnlyList<DesignError> ValidateFamilyRules();

    private IEnumerable<DesignError> FindConflicts(IReadOnlyList<Metal> metals)
    {
        foreach (var column in MinGrades.Keys.Where(column => !metals.Any(metal => metal.IsNamed(column))))
            yield return MinGradeKey.Error($"names {Quote(column)}, which is not a metal. Name a metal's column.");
        if (MinHeight > MaxHeight)
        {
            yield return MinHeightKey.Error(
                $"({Figure(MinHeight)}) is above max_height ({Figure(MaxHeight)}). Lower it, or raise max_height."
            );
        }
    }
}
