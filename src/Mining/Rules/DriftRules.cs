using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>The cost of the drifts that lead to the stopes, and where they start.</summary>
/// <param name="Cost">Money per metre of drift.</param>
/// <param name="Access">The points in plan where a shaft or ramp meets every level. There is at least one.</param>
internal sealed record DriftRules(double Cost, IReadOnlyList<Point2> Access)
{
    internal static readonly NumberKey CostKey = new("drifts.cost", "per m", NumberRange.From(0));
    internal static readonly NumberKey AccessKey = new("drifts.access", "m", NumberRange.Any);

    public IReadOnlyList<DesignError> Validate()
    {
        var coordinates = Access.SelectMany(point => new[] { point.X, point.Y });
        List<DesignError> errors = [.. CostKey.Check(Cost), .. AccessKey.CheckAll(coordinates)];
        if (Access.Count == 0)
            errors.Add(AccessKey.Error("is missing. Give a point where a shaft or ramp meets the levels."));
        return errors;
    }
}
