using StopeGrid.Mining.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The part of <see cref="UpperBound"/> that accounts for levels: only rock within the maximum stope height above a
/// level can be mined.
/// </summary>
internal sealed class LevelBound
{
    private readonly double[] _elevations;
    private readonly double _maxHeight;

    /// <summary>For each of <see cref="_elevations"/>, the total value of the slices below it.</summary>
    private readonly double[] _cumulativeValues;

    /// <param name="elevations">The boundaries of horizontal slices, in ascending order.</param>
    /// <param name="sliceValues">The value of each slice, which is spread evenly over its height.</param>
    public LevelBound(double[] elevations, double[] sliceValues, double maxHeight)
    {
        _elevations = elevations;
        _maxHeight = maxHeight;
        _cumulativeValues = new double[elevations.Length];
        for (var slice = 0; slice < sliceValues.Length; slice++)
            _cumulativeValues[slice + 1] = _cumulativeValues[slice] + sliceValues[slice];
    }

    /// <summary>The value that can be mined from the levels, at their best origin if the rules give none.</summary>
    public double Compute(LayoutRules rules)
    {
        if (rules.LevelSpacing is { } spacing && spacing > _maxHeight)
        {
            // The value is piecewise linear in the origin, so it is greatest where a floor or a roof is on a boundary.
            double[] origins = rules.LevelOrigin is { } given
                ? [given]
                : [.. _elevations.SelectMany(z => new[] { z, z - _maxHeight })];
            return origins.Max(origin => MineableValue(ListFloors(origin, spacing)));
        }
        return rules.Levels.Count > 0 ? MineableValue([.. rules.Levels.Order()]) : _cumulativeValues[^1];
    }

    /// <summary>Evenly spaced floors that span all the slices.</summary>
    private double[] ListFloors(double origin, double spacing)
    {
        var firstLevel = (int)Math.Floor((_elevations[0] - origin) / spacing);
        var count = (int)((_elevations[^1] - _elevations[0]) / spacing) + 2;
        return [.. Enumerable.Range(firstLevel, count).Select(level => origin + level * spacing)];
    }

    /// <param name="floors">In ascending order.</param>
    private double MineableValue(double[] floors)
    {
        var total = 0.0;
        for (var level = 0; level < floors.Length; level++)
        {
            // Stopping at the next floor avoids counting rock twice.
            var nextFloor = level + 1 < floors.Length ? floors[level + 1] : double.MaxValue;
            var roof = Math.Min(floors[level] + _maxHeight, nextFloor);
            total += ValueBelow(roof) - ValueBelow(floors[level]);
        }
        return total;
    }

    private double ValueBelow(double z)
    {
        var index = Array.BinarySearch(_elevations, z);
        if (index >= 0)
            return _cumulativeValues[index];
        var above = ~index;
        if (above == 0)
            return 0;
        if (above == _elevations.Length)
            return _cumulativeValues[^1];
        var below = above - 1;
        var fraction = (z - _elevations[below]) / (_elevations[above] - _elevations[below]);
        return double.Lerp(_cumulativeValues[below], _cumulativeValues[above], fraction);
    }
}
