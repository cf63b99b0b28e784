using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Levels;

/// <summary>
/// The rock under one site of an <see cref="OreMap"/>, in level slices from its lowest ore to its highest.
/// </summary>
internal sealed class OreColumn
{
    /// <summary>A roof is tried at the least height, and at this many even steps from there to the greatest.</summary>
    private const int RoofSteps = 3;

    private readonly double _sliceHeight;
    private readonly double _unlistedSliceValue;

    /// <summary>Entry n + 1 holds slice n until <see cref="Accumulate"/>, and then the sum of slices 0 to n.</summary>
    private readonly Values[] _sums;

    /// <param name="unlistedSliceValue">The value of a slice of rock that the model does not list.</param>
    public OreColumn((int I, int J) site, double low, int slices, double sliceHeight, double unlistedSliceValue)
    {
        Site = site;
        Low = low;
        _sums = new Values[slices + 1];
        _sliceHeight = sliceHeight;
        _unlistedSliceValue = unlistedSliceValue;
    }

    /// <summary>Counted in site pitches from the world's origin.</summary>
    public (int I, int J) Site { get; }

    public double Low { get; }

    public double High => Low + SliceCount * _sliceHeight;

    private int SliceCount => _sums.Length - 1;

    public Point2 Centre(double pitch) => new Point2(Site.I + 0.5, Site.J + 0.5) * pitch;

    /// <summary>
    /// Spreads a block's values evenly between two elevations. Call it only before <see cref="Accumulate"/>.
    /// </summary>
    /// <param name="gain">The block's value less that of as much unlisted rock.</param>
    /// <param name="ore">The block's value where that is positive, and otherwise 0.</param>
    public void Add(double low, double high, double gain, double ore)
    {
        var from = (low - Low) / _sliceHeight;
        var to = (high - Low) / _sliceHeight;
        for (var slice = (int)Math.Max(0, from); slice < to && slice < SliceCount; slice++)
        {
            var share = (Math.Min(to, slice + 1) - Math.Max(from, slice)) / (to - from);
            _sums[slice + 1] += new Values(gain * share, ore * share);
        }
    }

    /// <summary>Turns the slices into running sums. A slice whose middle is excluded counts as unlisted rock.</summary>
    public void Accumulate(Func<double, bool> isExcluded)
    {
        for (var top = 1; top < _sums.Length; top++)
        {
            var middle = Low + (top - 0.5) * _sliceHeight;
            var slice = isExcluded(middle) ? default : _sums[top];
            _sums[top] = _sums[top - 1] + slice;
        }
    }

    /// <summary>
    /// A rough value of this column to stopes on one floor. It is the mean of a high and a low estimate. The high one
    /// is all the column's ore, which sloping walls can approach. The low one is the best vertical cut up from the
    /// floor.
    /// </summary>
    public double EstimateValue(double floor, double minHeight, double maxHeight)
    {
        if (floor >= High || floor + maxHeight <= Low)
            return 0;
        var belowFloor = SumBelow(floor);
        var bestCut = 0.0;
        for (var step = 0; step <= RoofSteps; step++)
        {
            var height = double.Lerp(minHeight, maxHeight, (double)step / RoofSteps);
            var gain = SumBelow(floor + height).Gain - belowFloor.Gain;
            bestCut = Math.Max(bestCut, gain + _unlistedSliceValue * height / _sliceHeight);
        }
        var allOre = SumBelow(floor + maxHeight).Ore - belowFloor.Ore;
        return (allOre + bestCut) / 2;
    }

    private Values SumBelow(double elevation)
    {
        var position = Math.Clamp((elevation - Low) / _sliceHeight, 0, SliceCount);
        var slice = Math.Min((int)position, SliceCount - 1);
        var fraction = position - slice;
        var lower = _sums[slice];
        var upper = _sums[slice + 1];
        return new Values(double.Lerp(lower.Gain, upper.Gain, fraction), double.Lerp(lower.Ore, upper.Ore, fraction));
    }

    private readonly record struct Values(double Gain, double Ore)
    {
        public static Values operator +(Values a, Values b) => new(a.Gain + b.Gain, a.Ore + b.Ore);
    }
}
