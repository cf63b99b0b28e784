using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using static System.FormattableString;

namespace StopeGrid.Layouts.Limits;

/// <summary>A stope's grade of one metal is at least a given grade.</summary>
/// <param name="metalIndex">The metal's place in <see cref="Economics.Metals"/>.</param>
/// <param name="minGrade">Positive, and in the metal's unit.</param>
internal sealed class MinGradeLimit(Metal metal, int metalIndex, double minGrade) : StopeLimit
{
    public override string Key => "stope.min_grade";

    public override bool IsRatio => true;

    public override string FailureLabel => Invariant($"below the least grade of {minGrade} {metal.Unit} {metal.Label}");

    public override double UnlistedSurplus => -1;

    public override bool IsMetBy(Contents rock, double tolerance = 0) =>
        rock.Grade(metalIndex) >= minGrade * (1 - tolerance);

    public override double Surplus(EconomicBlockModel model, int block)
    {
        var tonnesAtMinGrade = model.GradedDensity(block) * model.Grade(metalIndex, block) / minGrade;
        return (tonnesAtMinGrade - model.Density(block)) / model.Tonnage.WasteDensity;
    }

    public override Violation ViolationBy(Contents rock) =>
        Violation.Of(Rule.Grade, $"has a {metal.Column} grade of {rock.Grade(metalIndex):G5}; the least is {minGrade}");

    public override string DescribeNearestMiss(IEnumerable<Contents> stopes)
    {
        var richest = stopes.Max(rock => rock.Grade(metalIndex));
        return Invariant($"the richest has {richest:G4} {metal.Unit} {metal.Label}, and {Key} is {minGrade}");
    }
}
