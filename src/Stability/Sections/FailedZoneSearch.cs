using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// Measures the failed rock round an opening by a flood fill of a square grid, starting at the wall. The stress is
/// evaluated at one point in each cell that the fill reaches.
/// </summary>
internal sealed class FailedZoneSearch
{
    /// <summary>
    /// The fill spreads through rock with a strength factor under this. It is above 1 so that the fill also reaches
    /// failed rock that does not touch the wall.
    /// </summary>
    private const double MaxFactorToSpread = 1.25;

    /// <summary>The fill starts from this many layers of cells along the wall.</summary>
    private const int SeedLayers = 3;

    /// <summary>The failed depth is refined to this fraction of a cell.</summary>
    private const double DepthResolution = 1.0 / 16;

    /// <summary>The fractional parts of this number's multiples are spread evenly between 0 and 1.</summary>
    private const double InverseGoldenRatio = 0.6180339887498949;

    /// <summary>An arbitrary offset, which gives the columns a different sequence of shifts from the rows.</summary>
    private const int ColumnSequenceOffset = 1000;

    private readonly RockSection _section;
    private readonly Opening _opening;
    private readonly double _cellSize;
    private readonly Point2 _origin;
    private readonly HashSet<(int Column, int Row)> _reachedCells = [];
    private readonly Stack<(int Column, int Row)> _pendingCells = [];
    private readonly List<FailedPoint> _failedPoints = [];
    private int _failedCellCount;
    private int _tensionCellCount;
    private bool _unbounded;

    private FailedZoneSearch(RockSection section, int cellsRoundWall)
    {
        _section = section;
        _opening = section.Opening;
        _cellSize = Outline.Perimeter(_opening.Corners) / cellsRoundWall;
        _origin = Outline.Extent(_opening.Corners).Centre.Plan;
    }

    /// <param name="cellsRoundWall">The perimeter of the opening over the side of a cell.</param>
    public static FailedZone Run(RockSection section, int cellsRoundWall) =>
        new FailedZoneSearch(section, cellsRoundWall).Run();

    /// <summary>Where a row or a column is sampled within its cells, as a fraction of a cell.</summary>
    private static double ShiftOf(int index) => index * InverseGoldenRatio - Math.Floor(index * InverseGoldenRatio);

    private FailedZone Run()
    {
        foreach (var (index, element) in _opening.Elements.Index())
        {
            if (_section.CriterionOf(index).Fails(_opening.WallStress(index)))
                _failedPoints.Add(new FailedPoint(element.Middle, element.Normal, Depth: 0));
            SeedBehind(element);
        }

        while (_pendingCells.TryPop(out var cell))
            Evaluate(cell.Column, cell.Row);

        return new FailedZone(
            TensionArea: _tensionCellCount * _cellSize * _cellSize,
            FailedArea: _failedCellCount * _cellSize * _cellSize,
            FailedDepth: _unbounded ? _section.SearchDepth : FindMaxDepth(),
            _unbounded
        );
    }

    private void SeedBehind(BoundaryElement element)
    {
        var stepCount = (int)Math.Ceiling(element.Length / _cellSize);
        for (var step = 0; step < stepCount; step++)
        {
            var fromMiddle = ((step + 0.5) / stepCount - 0.5) * element.Length;
            var wallInCells = (element.Middle + element.Tangent * fromMiddle - _origin) * (1 / _cellSize);
            for (var layer = 0; layer < SeedLayers; layer++)
            {
                var seed = wallInCells + element.Normal * layer;
                AddCell((int)Math.Floor(seed.X), (int)Math.Floor(seed.Y));
            }
        }
    }

    private void AddCell(int column, int row)
    {
        if (_reachedCells.Add((column, row)))
            _pendingCells.Push((column, row));
    }

    /// <summary>Counts a cell if its rock fails, and adds its neighbours if the rock fails or nearly does.</summary>
    private void Evaluate(int column, int row)
    {
        // Each row and column has its own shift. Otherwise every sample along a straight wall would be at one depth,
        // and their errors would add up instead of cancelling.
        var point =
            _origin + new Point2(column + ShiftOf(row), row + ShiftOf(column + ColumnSequenceOffset)) * _cellSize;
        var sample = _opening.At(point);
        if (!sample.InRock)
            return;

        var criterion = _section.CriterionOf(sample.NearestElement);
        var factor = criterion.StrengthFactor(sample.Stress);
        var depth = sample.OffsetFromWall.Length;
        if (depth > _section.SearchDepth)
        {
            _unbounded |= factor < 1;
            return;
        }
        if (factor >= MaxFactorToSpread)
            return;

        if (factor < 1)
        {
            _failedCellCount++;
            if (criterion.FailsInTension(sample.Stress))
                _tensionCellCount++;
            var outward = depth > 0 ? sample.OffsetFromWall * (1 / depth) : default;
            _failedPoints.Add(new FailedPoint(point, outward, depth));
        }

        for (var rowStep = -1; rowStep <= 1; rowStep++)
        {
            for (var columnStep = -1; columnStep <= 1; columnStep++)
                AddCell(column + columnStep, row + rowStep);
        }
    }

    /// <summary>Refines the depth of each failed point that is within a cell of the deepest found so far.</summary>
    private double FindMaxDepth()
    {
        var maxDepth = 0.0;
        foreach (var point in _failedPoints.OrderByDescending(point => point.Depth))
        {
            if (point.Depth + _cellSize < maxDepth)
                break;
            maxDepth = Math.Max(maxDepth, RefineDepth(point));
        }
        return maxDepth;
    }

    /// <summary>Bisects outward from a failed point, and returns the greatest depth at which the rock fails.</summary>
    private double RefineDepth(FailedPoint start)
    {
        var position = start.Position;
        var depth = start.Depth;
        for (var step = _cellSize; step >= DepthResolution * _cellSize; step /= 2)
        {
            var trial = position + start.Outward * step;
            var sample = _opening.At(trial);
            if (sample.InRock && _section.CriterionOf(sample.NearestElement).Fails(sample.Stress))
            {
                position = trial;
                depth = Math.Max(depth, sample.OffsetFromWall.Length);
            }
        }
        return depth;
    }

    /// <summary>A point at which the rock fails.</summary>
    /// <param name="Outward">The unit vector away from the nearest wall.</param>
    /// <param name="Depth">The distance from that wall.</param>
    private readonly record struct FailedPoint(Point2 Position, Point2 Outward, double Depth);
}
