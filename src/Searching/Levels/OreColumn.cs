using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Levels;

/// <summary>The rock under one site, in level slices from the lowest of its ore to the highest.</summary>
internal sealed class OreColumn
{
    private readonly double _thickness;
    private readonly double _wasteSlice;

    /// <summary>
    /// Each slice's value above that of waste, and the value of its ore. <see cref="Close"/> makes them running sums.
    /// </summary>
    private readonly (double Net, double Ore)[] _slices;

    /// <param name="wasteSlice">The value of a slice of unlisted rock.</param>
    public OreColumn((int I, int J) site, double low, int slices, double thickness, double wasteSlice)
    {
        Site = site;
        Low = low;
        _slices = new (double, double)[slices + 1];
        _thickness = thickness;
        _wasteSlice = wasteSlice;
    }

    /// <summary>Counted in site pitches from the world's origin.</summary>
    public (int I, int J) Site { get; }

    public double Low { get; }

    public double High => Low + (_slices.Length - 1) * _thickness;

    public Point2 Centre(double pitch) => new Point2(Site.I + 0.5, Site.J + 0.5) * pitch;

    /// <summary>Spreads two values evenly between two elevations.</summary>
    public void Add(double low, double high, double net, double ore)
    {
        var from = (low - Low) / _thickness;
        var to = (high - Low) / _thickness;
        for (var slice = (int)Math.Max(0, from); slice < to && slice < _slices.Length - 1; slice++)
        {
            var share = (Math.Min(to, slice + 1) - Math.Max(from, slice)) / (to - from);
            _slices[slice + 1] = (_slices[slice + 1].Net + net * share, _slices[slice + 1].Ore + ore * share);
        }
    }

    /// <summary>Ends the adding. Slices whose middle is barred count as waste.</summary>
    public void Close(Func<double, bool> isBarred)
    {
        for (var n = 1; n < _slices.Length; n++)
        {
            var (net, ore) = isBarred(Low + (n - 0.5) * _thickness) ? default : _slices[n];
            _slices[n] = (_slices[n - 1].Net + net, _slices[n - 1].Ore + ore);
        }
    }

    /// <summary>
    /// A rough value of this column to a level: halfway between all its ore, which sloping walls approach, and the best
    /// that a vertical cut from the floor takes.
    /// </summary>
    public double Worth(double floor, double leastHeight, double height)
    {
        if (floor >= High || floor + height <= Low)
            return 0;
        var below = Below(floor);
        var cut = 0.0;
        for (var step = 0; step <= 3; step++)
        {
            var tried = double.Lerp(leastHeight, height, step / 3.0);
            cut = Math.Max(cut, Below(floor + tried).Net - below.Net + _wasteSlice * tried / _thickness);
        }
        return (Below(floor + height).Ore - below.Ore + cut) / 2;
    }

    private (double Net, double Ore) Below(double z)
    {
        var at = Math.Clamp((z - Low) / _thickness, 0, _slices.Length - 1);
        var slice = Math.Min((int)at, _slices.Length - 2);
        var lower = _slices[slice];
        var upper = _slices[slice + 1];
        return (double.Lerp(lower.Net, upper.Net, at - slice), double.Lerp(lower.Ore, upper.Ore, at - slice));
    }
}
