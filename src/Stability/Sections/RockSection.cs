using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>An opening, with the strength of the rock round it.</summary>
/// <param name="criteria">The failure criterion for each element. A point takes that of its nearest element.</param>
internal sealed class RockSection(Opening opening, Criterion[] criteria)
{
    /// <summary>A section in rock that has the same strength everywhere.</summary>
    public RockSection(Opening opening, Criterion criterion)
        : this(opening, [.. opening.Elements.Select(_ => criterion)]) { }

    public Opening Opening => opening;

    /// <summary>
    /// How far from the wall the search for failed rock goes, in metres: the diagonal of the opening's bounding box.
    /// </summary>
    public double SearchDepth { get; } = Outline.Extent(opening.Corners).Size.Length;

    public Criterion CriterionOf(int element) => criteria[element];

    /// <summary>Measures the failed rock on a square grid.</summary>
    /// <param name="cellsRoundWall">The perimeter of the opening over the side of a cell.</param>
    public FailedZone Measure(int cellsRoundWall) => FailedZoneSearch.Run(this, cellsRoundWall);
}
