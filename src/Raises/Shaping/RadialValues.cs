using System.Runtime.CompilerServices;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The value of the rock from the raise out to any reach. The space between two rays and two rows is a bay, and each
/// bay is read along four lines, a quarter of the way in from its sides.
/// </summary>
internal sealed class RadialValues
{
    private readonly CylindricalGrid _fan;
    private readonly float[] _sums;
    private readonly int _steps;
    private readonly int _slices;
    private readonly double _perMetre;

    /// <summary>
    /// For each wedge, the weights of its nearer and its further ray in a chord's reciprocal reach, a quarter of the
    /// way across.
    /// </summary>
    private readonly (double Near, double Far)[] _chords;

    /// <param name="grid">Has two layers for each of the fan's, and reaches two cells past the greatest radius.</param>
    public RadialValues(CylindricalGrid fan, ValueGrid grid)
    {
        _fan = fan;
        _slices = grid.Layers;
        _perMetre = 1 / grid.Pitch;
        _steps = (int)(Math.Max(fan.Core, fan.Rules.MaxRadius) * _perMetre) + 2;
        _sums = new float[2 * fan.Sectors * _slices * _steps];
        _chords = Array.ConvertAll(fan.Wedges, wedge =>
            (Math.Sin(0.75 * wedge) / Math.Sin(wedge), Math.Sin(0.25 * wedge) / Math.Sin(wedge))
        );
        for (var line = 0; line < 2 * fan.Sectors; line++)
        {
            var step = Point2.Heading(fan.Angles[line / 2] + fan.Wedges[line / 2] * (0.25 + line % 2 * 0.5));
            var volume = (float)(fan.Wedges[line / 2] / 2 * grid.Pitch * grid.Pitch * grid.LayerHeight);
            for (var slice = 0; slice < _slices; slice++)
            {
                var at =
                    (fan.Raise.Bottom - grid.Origin + fan.Centre(0.25 + slice * 0.5)).Plan * _perMetre + step * 0.5;
                var sums = _sums.AsSpan((line * _slices + slice) * _steps, _steps);
                var sum = 0f;
                for (var n = 1; n < sums.Length; n++, at += step)
                    sums[n] = sum += grid.At(at, slice) * (n - 0.5f) * volume;
            }
        }
    }

    /// <summary>The value out to a reach of the rock that is nearer to this ray and row than to any other.</summary>
    public double Round(int sector, int row, double reach)
    {
        var sum = 0.0;
        for (var slice = Math.Max(0, 2 * row - 1); slice <= Math.Min(_slices - 1, 2 * row); slice++)
            sum += Along(2 * _fan.Previous(sector) + 1, slice, reach) + Along(2 * sector, slice, reach);
        return sum;
    }

    /// <summary>The value of a bay behind the wall that joins its lower and its upper edge.</summary>
    public double Behind(int sector, int row, in WallEdge lower, in WallEdge upper) =>
        BehindHalf(sector, 2 * row, lower, upper) + BehindHalf(sector, 2 * row + 1, lower, upper);

    public double Behind(Wall wall)
    {
        var sum = 0.0;
        for (var s = 0; s < _fan.Sectors; s++)
        {
            for (var row = 0; row < _fan.Rows - 1; row++)
                sum += Behind(s, row, wall.Edge(s, row), wall.Edge(s, row + 1));
        }
        return sum;
    }

    /// <summary>
    /// The height at which cutting off the top of a wall gains the most, and that gain: 0 where every cut loses.
    /// </summary>
    /// <param name="raiseCost">For each metre of height.</param>
    public (double Height, double Gain) BestCut(Wall wall, double raiseCost)
    {
        var best = (_fan.Raise.Height, Gain: 0.0);
        var gain = 0.0;
        var thickness = _fan.Rise / 2;
        for (var slice = _slices - 1; slice >= 0 && (slice + 1) * thickness > _fan.Rules.MinHeight; slice--)
        {
            var height = Math.Max(slice * thickness, _fan.Rules.MinHeight);
            var value = Enumerable
                .Range(0, _fan.Sectors)
                .Sum(s => BehindHalf(s, slice, wall.Edge(s, slice / 2), wall.Edge(s, slice / 2 + 1)));
            gain += ((slice + 1) * thickness - height) * (raiseCost - value / thickness);
            best = gain > best.Gain ? (height, gain) : best;
        }
        return best;
    }

    /// <summary>For each ray, the best reach of a wall that is parallel to the raise.</summary>
    public double[] BestPrism() =>
        [
            .. Enumerable
                .Range(0, _fan.Sectors)
                .Select(s =>
                {
                    var best = _fan.Core;
                    var most = double.MinValue;
                    for (
                        var reach = _fan.Core;
                        reach <= _fan.Limits[s * _fan.Rows + _fan.Rows / 2];
                        reach += 2 / _perMetre
                    )
                    {
                        var value = 0.0;
                        for (var row = 0; row < _fan.Rows; row++)
                            value += Round(s, row, reach);
                        (best, most) = value > most ? (reach, value) : (best, most);
                    }
                    return best;
                }),
        ];

    /// <param name="slice">Even for the lower half of a bay, and odd for the upper.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double BehindHalf(int sector, int slice, in WallEdge lower, in WallEdge upper)
    {
        var (near, far) = _chords[sector];
        var up = 0.25 + 0.5 * (slice & 1);
        var first = lower.First + (upper.First - lower.First) * up;
        var second = lower.Second + (upper.Second - lower.Second) * up;
        return Along(2 * sector, slice, first * second / (near * second + far * first))
            + Along(2 * sector + 1, slice, first * second / (far * second + near * first));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Along(int line, int slice, double reach)
    {
        var steps = reach * _perMetre;
        var whole = double.ConvertToIntegerNative<int>(steps);
        var at = (line * _slices + slice) * _steps + whole;
        return _sums[at] + (steps - whole) * (_sums[at + 1] - _sums[at]);
    }
}
