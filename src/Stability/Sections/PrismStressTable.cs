using System.Collections.Concurrent;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>
/// A table of the stress round the section of a prism: a parallelogram with a horizontal roof and floor. Stress is
/// linear in the far field and independent of size, so the table is for unit loads and a height of 1. By symmetry, it
/// needs only the roof and one wall.
/// </summary>
internal sealed class PrismStressTable
{
    /// <summary>
    /// The ratio between the spans of successive tables, and between the distances of successive rows.
    /// </summary>
    private const double StepRatio = 1.08;

    /// <summary>The narrowest table has a span of <see cref="StepRatio"/> to this power: about 0.06.</summary>
    private const int MinSpanIndex = -36;

    /// <summary>The widest table has a span of <see cref="StepRatio"/> to this power: about 6.3.</summary>
    private const int MaxSpanIndex = 24;

    /// <summary>The difference in lean between successive tables.</summary>
    private const double LeanStep = 0.1;

    /// <summary>The flattest table has a lean of this many steps, which is a dip of about 34°.</summary>
    private const int MaxLeanIndex = 15;

    /// <summary>
    /// The number of distances from each face. The first is the hypotenuse of the span and the height, and the last is
    /// under 3% of that.
    /// </summary>
    private const int RowCount = 48;

    /// <summary>About how many boundary elements are used. An estimate needs fewer than a full analysis.</summary>
    private const int ElementCount = 40;

    /// <summary>The index of the wall among the sides, which run anticlockwise from the floor.</summary>
    private const int WallSide = 1;

    /// <summary>The index of the roof among the sides.</summary>
    private const int RoofSide = 2;

    /// <summary>
    /// Where lines of samples leave a face at right angles, as fractions of its length. They are closer near the
    /// corners, where the stress changes quickly.
    /// </summary>
    private static readonly double[] LinePositions = [0, 0.06, 0.16, 0.32, 0.5, 0.68, 0.84, 0.94, 1];

    /// <summary>The lines from each face, including an oblique one from each of its two corners.</summary>
    private static readonly int LineCount = LinePositions.Length + 2;

    private static readonly ConcurrentDictionary<(int SpanIndex, int LeanIndex), PrismStressTable> Cache = [];

    private readonly double _maxDistance;

    /// <summary>The samples behind the wall, by row and then by line.</summary>
    private readonly UnitStresses[] _wallSamples;

    /// <summary>The samples above the roof, by row and then by line.</summary>
    private readonly UnitStresses[] _roofSamples;

    private PrismStressTable(double span, double lean)
    {
        Point2[] corners = [new Point2(0, 0), new Point2(span, 0), new Point2(span + lean, 1), new Point2(lean, 1)];
        var underHorizontal = new Opening(corners, new FarField(1, 0, 0), poisson: 0, ElementCount);
        var underVertical = new Opening(corners, new FarField(0, 1, 0), poisson: 0, ElementCount);

        UnitStresses StressesAt(Point2 point) => new(underHorizontal.At(point).Stress, underVertical.At(point).Stress);

        _maxDistance = double.Hypot(span, 1);
        _wallSamples = [.. SamplePoints(corners, WallSide).Select(StressesAt)];
        _roofSamples = [.. SamplePoints(corners, RoofSide).Select(StressesAt)];
    }

    /// <summary>The table nearest to a shape. It is computed on first use, and this method is thread-safe.</summary>
    /// <param name="span">The horizontal width over the height.</param>
    /// <param name="lean">The walls' run over their rise.</param>
    public static PrismStressTable Nearest(double span, double lean)
    {
        var spanIndex = Math.Clamp((int)Math.Round(Math.Log(span, StepRatio)), MinSpanIndex, MaxSpanIndex);
        var leanIndex = Math.Min(MaxLeanIndex, (int)Math.Round(Math.Abs(lean) / LeanStep));
        return Cache.GetOrAdd((spanIndex, leanIndex), key => new PrismStressTable(
            Math.Pow(StepRatio, key.SpanIndex),
            key.LeanIndex * LeanStep
        ));
    }

    /// <summary>True if the rock fails at any sample that lies at a given distance from the roof or a wall.</summary>
    /// <param name="distance">The distance, as a fraction of the height.</param>
    public bool FailsAt(bool aboveRoof, double distance, Criterion criterion, FarField field, double poisson)
    {
        var row = Math.Clamp((int)Math.Round(Math.Log(_maxDistance / distance, StepRatio)), 0, RowCount - 1);
        var samples = aboveRoof ? _roofSamples : _wallSamples;
        foreach (var sample in samples.AsSpan(row * LineCount, LineCount))
        {
            var inPlane = sample.OfHorizontal * field.Horizontal + sample.OfVertical * field.Vertical;
            var outOfPlane = field.OutOfPlane + poisson * (2 * inPlane.Mean - field.Horizontal - field.Vertical);
            if (criterion.Fails(inPlane with { OutOfPlane = outOfPlane }))
                return true;
        }
        return false;
    }

    private static List<(Point2 Start, Point2 Direction)> SampleLines(Point2[] corners, int side)
    {
        Point2 NormalOf(int index) => BoundaryElement.Between(corners[index], corners[(index + 1) % 4]).Normal;

        var start = corners[side];
        var end = corners[side + 1];
        var normal = NormalOf(side);
        return
        [
            .. LinePositions.Select(fraction => (start + (end - start) * fraction, normal)),
            (start, normal * 2 + NormalOf(side - 1)),
            (end, normal * 2 + NormalOf(side + 1)),
        ];
    }

    private IEnumerable<Point2> SamplePoints(Point2[] corners, int side)
    {
        var lines = SampleLines(corners, side);
        for (var row = 0; row < RowCount; row++)
        {
            var distance = _maxDistance / Math.Pow(StepRatio, row);
            foreach (var (start, direction) in lines)
                yield return start + direction * (distance / direction.Length);
        }
    }

    /// <summary>The stress at one point under a unit horizontal far field, and under a unit vertical one.</summary>
    private readonly record struct UnitStresses(StressState OfHorizontal, StressState OfVertical);
}
