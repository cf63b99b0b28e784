using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>The boxes that a page draws, in the model's frame. Each is one block, or several merged.</summary>
/// <param name="Sizes">One for each box, or one for all.</param>
/// <param name="Fields">Each has a value for each box.</param>
/// <param name="Note">Tells the reader how blocks were merged; null where none were.</param>
internal sealed record ShownBlocks(Point3[] Centres, Point3[] Sizes, IReadOnlyList<BlockField> Fields, string? Note)
{
    /// <summary>The box that holds each of the model's blocks; null where the boxes are the blocks.</summary>
    public int[]? BoxOfBlock { get; init; }
}

/// <summary>A number for each block, and the step that it is rounded to.</summary>
internal sealed record BlockField(double[] Values, double Step);
