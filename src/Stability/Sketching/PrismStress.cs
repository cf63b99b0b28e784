using System.Collections.Concurrent;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sketching;

/// <summary>
/// The stress round a section with a level roof and floor and parallel walls. It is tabulated for unit loads, since it
/// is linear in them and does not depend on size. The floor's stress is the roof's, and one wall's is the other's.
/// </summary>
internal sealed class PrismStress
{
    /// <summary>The tables step by this ratio, both in the section's proportions and in the distance from it.</summary>
    private const double Step = 1.08;

    private const double LeanStep = 0.1;

    /// <summary>Steps down from the diagonal.</summary>
    private const int Distances = 48;

    /// <summary>
    /// Where lines of samples leave a side, as shares of its length. One more leaves each of its corners.
    /// </summary>
    private static readonly double[] Stations = [0, 0.06, 0.16, 0.32, 0.5, 0.68, 0.84, 0.94, 1];

    private static readonly ConcurrentDictionary<(int Shape, int Lean), PrismStress> Tables = [];

    /// <summary>For a height of 1: by side, then by distance, then by line.</summary>
    private readonly (StressState Horizontal, StressState Vertical)[] _samples;
    private readonly double _diagonal;

    private PrismStress(double span, double run)
    {
        Point2[] corners = [new Point2(0, 0), new Point2(span, 0), new Point2(span + run, 1), new Point2(run, 1)];
        Opening horizontal = new(corners, new FarField(1, 0, 0), 0, 40);
        Opening vertical = new(corners, new FarField(0, 1, 0), 0, 40);
        Point2 Normal(int side) => Element.Between(corners[side], corners[(side + 1) % 4]).Normal;
        IEnumerable<(Point2 From, Point2 Way)> LinesOf(int side) =>
            [
                .. Stations.Select(share =>
                    (corners[side] + (corners[side + 1] - corners[side]) * share, Normal(side))
                ),
                (corners[side], Normal(side) * 2 + Normal(side - 1)),
                (corners[side + 1], Normal(side) * 2 + Normal(side + 1)),
            ];

        _diagonal = double.Hypot(span, 1);
        _samples =
        [
            .. from side in (int[])[1, 2]
            from row in Enumerable.Range(0, Distances)
            from line in LinesOf(side)
            let point = line.From + line.Way * (_diagonal / Math.Pow(Step, row) / line.Way.Length)
            select (horizontal.At(point).Stress, vertical.At(point).Stress),
        ];
    }

    /// <summary>The nearest table.</summary>
    /// <param name="span">The level width over the height.</param>
    /// <param name="run">The walls' run over their rise.</param>
    public static PrismStress Of(double span, double run) =>
        Tables.GetOrAdd(
            (
                Math.Clamp((int)Math.Round(Math.Log(span, Step)), -36, 24),
                Math.Min(15, (int)Math.Round(Math.Abs(run) / LeanStep))
            ),
            key => new PrismStress(Math.Pow(Step, key.Shape), key.Lean * LeanStep)
        );

    /// <summary>True where the rock fails at a distance, as a share of the height, behind the roof or a wall.</summary>
    public bool Fails(bool roof, double distance, Criterion rock, FarField field, double poisson)
    {
        var lines = Stations.Length + 2;
        var row = Math.Clamp((int)Math.Round(Math.Log(_diagonal / distance, Step)), 0, Distances - 1);
        foreach (var (horizontal, vertical) in _samples.AsSpan((roof ? Distances + row : row) * lines, lines))
        {
            var stress = horizontal * field.Horizontal + vertical * field.Vertical;
            if (
                rock.Factor(
                    stress with
                    {
                        OutOfPlane = field.OutOfPlane + poisson * (2 * stress.Mean - field.Horizontal - field.Vertical),
                    }
                ) < 1
            )
            {
                return true;
            }
        }
        return false;
    }
}
