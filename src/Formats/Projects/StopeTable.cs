using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[stope]</c>.</summary>
internal static class StopeTable
{
    /// <summary>Holds the defaults of the optional rules. The four required ones have none.</summary>
    private static readonly RadialShape Defaults = new()
    {
        MaxRadius = 0,
        MinWidth = 0,
        MinHeight = 0,
        MaxHeight = 0,
    };

    public static readonly Key Keys = Key.Table(
        "stope",
        Key.Number(RadialRules.MaxRadiusKey),
        Key.Number(StopeRules.MinWidthKey),
        Key.Number(StopeRules.MinHeightKey),
        Key.Number(StopeRules.MaxHeightKey),
        Key.Number(StopeRules.FootwallAngleKey).Or(Defaults.FootwallAngle),
        Key.Number(StopeRules.HangingwallAngleKey).Or(Defaults.HangingwallAngle),
        Key.Choice("convexity", Defaults.Convexity),
        Key.Number(RadialRules.RhoKey).Or(Defaults.Rho),
        Key.Number(RadialRules.MaxLeanKey).Or(Defaults.MaxLean),
        Key.Choice("floor", Defaults.Floor),
        Key.Number(RadialRules.SmoothnessKey).Or(Defaults.Smoothness),
        Key.Of(StopeRules.MinGradeKey, KeyKind.NamedNumbers),
        Key.Number(StopeRules.MaxWasteKey).Or(Defaults.MaxWaste),
        Key.Number(StopeRules.MinTonnesKey).Or(Defaults.MinTonnes)
    );

    /// <param name="metals">The design's metals, of which there is at least one.</param>
    public static RadialShape Bind(Section stope, Section solver, IReadOnlyList<Metal> metals)
    {
        var rules = new RadialShape
        {
            MaxRadius = stope.Number("max_radius"),
            MinWidth = stope.Number("min_width"),
            MinHeight = stope.Number("min_height"),
            MaxHeight = stope.Number("max_height"),
            FootwallAngle = stope.Number("footwall_angle"),
            HangingwallAngle = stope.Number("hangingwall_angle"),
            Convexity = stope.Choice<Convexity>("convexity"),
            Rho = stope.Number("rho"),
            MaxLean = stope.Number("max_lean"),
            Floor = stope.Choice<FloorShape>("floor"),
            Smoothness = stope.Number("smoothness"),
            MinGrades = BindMinGrades(stope, metals),
            MaxWaste = stope.Number("max_waste"),
            MinTonnes = stope.Number("min_tonnes"),
            Solver = MethodTables.BindSolver(solver),
        };
        if (rules.Convexity != Convexity.None && rules.Rho >= rules.MaxRadius)
            stope.Warn("rho", "is not under max_radius, so convexity holds nowhere.");
        return rules;
    }

    /// <summary>The minimum grades, each under its metal's own spelling of the column.</summary>
    private static Dictionary<string, double> BindMinGrades(Section stope, IReadOnlyList<Metal> metals)
    {
        var grades = new Dictionary<string, double>();
        if (stope.FindNumber("min_grade") is { } onlyGrade)
        {
            if (metals.Count > 1)
            {
                var example = $"{{ {Quote(metals[0].Column)} = {Figure(onlyGrade)} }}";
                throw stope.Error("min_grade", $"does not say which metal. Write min_grade = {example}.");
            }
            grades[metals[0].Column] = onlyGrade;
        }
        foreach (var (name, grade) in stope.NamedNumbers("min_grade"))
        {
            var namedMetal = metals.FirstOrDefault(metal => metal.IsNamed(name));
            if (namedMetal is null)
            {
                var remedy = Suggest(name, metals.Select(metal => metal.Column));
                throw stope.Error("min_grade", $"names {Quote(name)}, which is not a metal. {remedy}");
            }
            grades[namedMetal.Column] = grade;
        }
        return grades;
    }
}
