using System.Runtime.CompilerServices;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Shaping;

/// <summary>A table of cumulative sums that estimates the value of the rock from the raise out to any reach.</summary>
/// <remarks>
/// Each wedge of the grid is halved in angle, and each layer is halved in height into two <em>slices</em>. Each half
/// wedge is sampled along a radial <em>line</em> through its middle, once in each slice. Sector s has lines 2s and
/// 2s + 1, and layer z has slices 2z and 2z + 1.
/// </remarks>
internal sealed class RadialValues
{
    /// <summary><see cref="FindBestPrism"/> tries reaches this many samples apart. It needs only an outline.</summary>
    private const double PrismStepInSamples = 2;

    private readonly CylindricalGrid _grid;
    private readonly int _slices;
    private readonly int _samplesPerLine;
    private readonly double _samplesPerMetre;

    /// <summary>The value out to each sample, at <c>(line * _slices + slice) * _samplesPerLine + sample</c>.</summary>
    private readonly float[] _cumulativeValues;

    /// <summary>For each wedge, the <see cref="CylindricalGrid.ChordWeights"/> of the first of its two lines.</summary>
    private readonly (double Near, double Far)[] _chordWeights;

    /// <param name="valueGrid">Has one layer for each slice, and extends two cells past the maximum radius.</param>
    public RadialValues(CylindricalGrid grid, ValueGrid valueGrid)
    {
        _grid = grid;
        _slices = valueGrid.Layers;
        _samplesPerMetre = 1 / valueGrid.Pitch;
        _samplesPerLine = (int)(Math.Max(grid.MinReach, grid.Rules.MaxRadius) * _samplesPerMetre) + 2;
        _cumulativeValues = new float[2 * grid.Sectors * _slices * _samplesPerLine];
        _chordWeights = new (double, double)[grid.Sectors];
        for (var sector = 0; sector < grid.Sectors; sector++)
            _chordWeights[sector] = grid.ChordWeights(sector, MiddleOfHalf(0));
        for (var line = 0; line < 2 * grid.Sectors; line++)
            AccumulateLine(line, valueGrid);
    }

    /// <summary>The value, out to a reach, of the rock that is nearer to this ray and row than to any other.</summary>
    public double AroundRay(int sector, int row, double reach)
    {
        var lineBefore = 2 * _grid.Previous(sector) + 1;
        var lineAfter = 2 * sector;
        var sum = 0.0;
        for (var slice = Math.Max(0, 2 * row - 1); slice <= Math.Min(_slices - 1, 2 * row); slice++)
            sum += AlongLine(lineBefore, slice, reach) + AlongLine(lineAfter, slice, reach);
        return sum;
    }

    /// <summary>The value of the rock between the raise and the <see cref="WallQuad"/> that joins two edges.</summary>
    public double InsideQuad(int sector, int layer, in WallEdge lower, in WallEdge upper) =>
        InsideSlice(sector, 2 * layer, lower, upper) + InsideSlice(sector, 2 * layer + 1, lower, upper);

    /// <summary>The value of all the rock inside a wall.</summary>
    public double Inside(Wall wall)
    {
        var sum = 0.0;
        for (var sector = 0; sector < _grid.Sectors; sector++)
        {
            for (var layer = 0; layer < _grid.Layers; layer++)
                sum += InsideQuad(sector, layer, wall.Edge(sector, layer), wall.Edge(sector, layer + 1));
        }
        return sum;
    }

    /// <summary>The roof that gains most by cutting off the top of a wall. The gain is 0 if every cut loses.</summary>
    /// <param name="raiseCost">For each metre of height.</param>
    public RoofChoice FindBestRoof(Wall wall, double raiseCost)
    {
        var minHeight = _grid.Rules.MinHeight;
        var thickness = _grid.LayerHeight / 2;
        var best = new RoofChoice(_grid.Raise.Height, Gain: 0);
        var gain = 0.0;
        for (var slice = _slices - 1; slice >= 0; slice--)
        {
            var sliceTop = (slice + 1) * thickness;
            if (sliceTop <= minHeight)
                break;

            var height = Math.Max(slice * thickness, minHeight);
            var valuePerMetre = InsideSlice(wall, slice) / thickness;
            gain += (sliceTop - height) * (raiseCost - valuePerMetre);
            if (gain > best.Gain)
                best = new RoofChoice(height, gain);
        }
        return best;
    }

    /// <summary>For each sector, the most valuable reach of a wall that is parallel to the raise.</summary>
    public double[] FindBestPrism() => [.. Enumerable.Range(0, _grid.Sectors).Select(FindBestPrismReach)];

    /// <summary>The middle of an even or an odd half, as a share of the whole wedge or layer.</summary>
    private static double MiddleOfHalf(int half) => 0.25 + 0.5 * (half & 1);

    private void AccumulateLine(int line, ValueGrid valueGrid)
    {
        var sector = line / 2;
        var wedgeAngle = _grid.WedgeAngles[sector];
        var direction = Point2.FromAngle(_grid.Angles[sector] + wedgeAngle * MiddleOfHalf(line));

        // The volume that a sample stands for is this, times its distance from the raise in samples.
        var unitVolume = (float)(wedgeAngle / 2 * valueGrid.Pitch * valueGrid.Pitch * valueGrid.LayerHeight);
        for (var slice = 0; slice < _slices; slice++)
        {
            var centre = _grid.Raise.Bottom - valueGrid.Origin + _grid.CentreAt(slice / 2 + MiddleOfHalf(slice));
            var position = centre.Plan * _samplesPerMetre + direction * 0.5;
            var sums = _cumulativeValues.AsSpan((line * _slices + slice) * _samplesPerLine, _samplesPerLine);
            var sum = 0f;
            for (var sample = 1; sample < sums.Length; sample++)
            {
                sum += valueGrid.At(position, slice) * (sample - 0.5f) * unitVolume;
                sums[sample] = sum;
                position += direction;
            }
        }
    }

    private double FindBestPrismReach(int sector)
    {
        var maxReach = _grid.MaxReaches[_grid.IndexOf(sector, _grid.Rows / 2)];
        var step = PrismStepInSamples / _samplesPerMetre;
        var bestReach = _grid.MinReach;
        var bestValue = double.MinValue;
        for (var reach = _grid.MinReach; reach <= maxReach; reach += step)
        {
            var value = 0.0;
            for (var row = 0; row < _grid.Rows; row++)
                value += AroundRay(sector, row, reach);
            if (value > bestValue)
            {
                bestReach = reach;
                bestValue = value;
            }
        }
        return bestReach;
    }

    private double InsideSlice(Wall wall, int slice)
    {
        var layer = slice / 2;
        var sum = 0.0;
        for (var sector = 0; sector < _grid.Sectors; sector++)
            sum += InsideSlice(sector, slice, wall.Edge(sector, layer), wall.Edge(sector, layer + 1));
        return sum;
    }

    /// <summary>The value of one wedge of a slice, given the wall's edges below and above the slice's layer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double InsideSlice(int sector, int slice, in WallEdge lower, in WallEdge upper)
    {
        var heightShare = MiddleOfHalf(slice);
        var start = lower.StartReach + (upper.StartReach - lower.StartReach) * heightShare;
        var end = lower.EndReach + (upper.EndReach - lower.EndReach) * heightShare;

        // The two lines are symmetric in the wedge, so the second has the weights of the first, exchanged.
        var (near, far) = _chordWeights[sector];
        var firstLineReach = start * end / (near * end + far * start);
        var secondLineReach = start * end / (far * end + near * start);
        return AlongLine(2 * sector, slice, firstLineReach) + AlongLine(2 * sector + 1, slice, secondLineReach);
    }

    /// <summary>The value out to a reach, interpolated between two samples.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double AlongLine(int line, int slice, double reach)
    {
        var samples = reach * _samplesPerMetre;
        var wholeSamples = double.ConvertToIntegerNative<int>(samples);
        var index = (line * _slices + slice) * _samplesPerLine + wholeSamples;
        var inner = _cumulativeValues[index];
        var outer = _cumulativeValues[index + 1];
        return inner + (samples - wholeSamples) * (outer - inner);
    }
}

/// <summary>A height for a stope's roof above its floor, and the value gained by lowering the roof to it.</summary>
internal readonly record struct RoofChoice(double Height, double Gain);
