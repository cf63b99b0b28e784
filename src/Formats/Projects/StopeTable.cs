using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[stope]</c>.</summary>
internal static class StopeTable
{
    private const double MaxRadiusOverWidth = 50;

    private static readonly RadialShape Usual = new()
    {
        MaxRadius = 0,
        MinWidth = 0,
        MinHeight = 0,
        MaxHeight = 0,
    };

    public static readonly Key Keys = Key.Table(
        "stope",
        Key.Number("max_radius", "m").Above(0).To(200),
        Key.Number("min_width", "m").From(0.1).To(400),
        Key.Number("min_height", "m").From(0.5).To(500),
        Key.Number("max_height", "m").From(0.5).To(500),
        Key.Number("footwall_angle", "degrees").From(5).To(90).Or(Usual.FootwallAngle),
        Key.Number("hangingwall_angle", "degrees").From(5).To(90).Or(Usual.HangingwallAngle),
        Key.Choice("convexity", Usual.Convexity),
        Key.Number("rho", "m").From(0).Or(Usual.Rho),
        Key.Number("max_lean", "degrees").From(0).To(60).Or(Usual.MaxLean),
        Key.Choice("floor", Usual.Floor),
        Key.Number("smoothness").From(0).To(10).Or(Usual.Smoothness),
        Key.NamedNumbers("min_grade").From(0),
        Key.Number("max_waste", "fraction").From(0).To(1).Or(Usual.MaxWaste),
        Key.Number("min_tonnes", "t").From(0).Or(Usual.MinTonnes)
    );

    public static RadialShape Bind(Section stope, Economics economics)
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
            MinGrades = MinGrades(stope, economics),
            MaxWaste = stope.Number("max_waste"),
            MinTonnes = stope.Number("min_tonnes"),
        };
        if (rules.MinHeight > rules.MaxHeight)
        {
            throw stope.Error(
                "min_height",
                $"({Figure(rules.MinHeight)}) is above max_height ({Figure(rules.MaxHeight)}). Lower it, or raise max_height."
            );
        }
        if (rules.MinWidth >= 2 * rules.MaxRadius)
        {
            throw stope.Error(
                "min_width",
                $"({Figure(rules.MinWidth)}) does not fit inside max_radius ({Figure(rules.MaxRadius)}). Keep it under twice the radius."
            );
        }
        if (rules.MaxRadius > MaxRadiusOverWidth * rules.MinWidth)
        {
            throw stope.Error(
                "max_radius",
                $"is more than {MaxRadiusOverWidth} times min_width, which is the limit. Lower it, or raise min_width."
            );
        }
        if (rules.Convexity != Convexity.None && rules.Rho >= rules.MaxRadius)
            stope.Warn("rho", "is not under max_radius, so convexity holds nowhere.");
        return rules;
    }

    private static Dictionary<string, double> MinGrades(Section stope, Economics economics)
    {
        var columns = economics.Metals.Select(metal => metal.Column).ToList();
        if (stope.FindNumber("min_grade") is { } grade)
        {
            return columns is [var only]
                ? new() { [only] = grade }
                : throw stope.Error(
                    "min_grade",
                    $"does not say which metal. Write min_grade = {{ {Quote(columns[0])} = {Figure(grade)} }}."
                );
        }
        var grades = new Dictionary<string, double>();
        foreach (var (name, least) in stope.NamedNumbers("min_grade"))
        {
            grades[
                columns.Find(column => column.Equals(name, StringComparison.OrdinalIgnoreCase))
                    ?? throw stope.Error(
                        "min_grade",
                        $"names {Quote(name)}, which is not a metal. {Suggest(name, columns)}"
                    )
            ] = least;
        }
        return grades;
    }
}
