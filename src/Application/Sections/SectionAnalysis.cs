using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Application.Sections;

/// <summary>The elastic stress round one opening, and the rock that fails under it.</summary>
/// <param name="ElementCount">How many boundary elements the outline was divided into.</param>
/// <param name="Points">One for each point that the file asks about, in its order.</param>
internal sealed record SectionAnalysis(int ElementCount, FailedZone FailedZone, IReadOnlyList<PointAnalysis> Points);

/// <summary>The state of the rock at one point.</summary>
/// <param name="Position">In the file's coordinates.</param>
/// <param name="StrengthFactor">Strength over stress. The rock fails where it is under 1.</param>
internal sealed record PointAnalysis(Point2 Position, StressState Stress, double StrengthFactor, FailureMode Failure);

/// <summary>How the rock at a point fails.</summary>
internal enum FailureMode
{
    None,
    Tension,
    Shear,
}
