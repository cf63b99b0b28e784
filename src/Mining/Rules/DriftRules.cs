using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Rules;

/// <summary>The price of reaching the stopes.</summary>
/// <param name="Cost">Per metre of drift.</param>
/// <param name="Access">Where a shaft or ramp meets every level, in plan. At least one.</param>
internal sealed record DriftRules(double Cost, IReadOnlyList<Point2> Access);
