using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>A spatial index of a panel's trial raises: a grid of square bins in plan.</summary>
internal sealed class TrialRaiseIndex
{
    private readonly List<TrialRaise> _raises = [];
    private readonly List<TrialRaise>[] _bins;
    private readonly float _binSize;
    private readonly int _binsEast;
    private readonly int _binsNorth;

    public TrialRaiseIndex(PanelLattice lattice)
    {
        var grid = lattice.Grids.Values(floor: 0);
        _binSize = 2 * lattice.InteractionRange;
        _binsEast = (int)(grid.Width * grid.Pitch / _binSize) + 1;
        _binsNorth = (int)(grid.Depth * grid.Pitch / _binSize) + 1;
        _bins = [.. Enumerable.Range(0, _binsEast * _binsNorth).Select(_ => new List<TrialRaise>())];
    }

    /// <summary>In the order in which they were added.</summary>
    public IReadOnlyList<TrialRaise> Raises => _raises;

    public void Add(TrialRaise raise)
    {
        _raises.Add(raise);
        BinOf(raise).Add(raise);
    }

    public void Remove(TrialRaise raise)
    {
        _raises.Remove(raise);
        BinOf(raise).Remove(raise);
    }

    /// <summary>Adds to a list, once each, the raises within a distance of either of two points.</summary>
    public void FindNear(Vector2 first, Vector2 second, float distance, List<TrialRaise> found)
    {
        var minBin = (Vector2.Min(first, second) - new Vector2(distance)) / _binSize;
        var maxBin = (Vector2.Max(first, second) + new Vector2(distance)) / _binSize;
        for (var i = Math.Max(0, (int)minBin.X); i < _binsEast && i <= maxBin.X; i++)
        {
            for (var j = Math.Max(0, (int)minBin.Y); j < _binsNorth && j <= maxBin.Y; j++)
            {
                foreach (var raise in _bins[i * _binsNorth + j])
                {
                    var squaredToFirst = Vector2.DistanceSquared(raise.Middle, first);
                    var squaredToSecond = Vector2.DistanceSquared(raise.Middle, second);
                    if (float.MinNative(squaredToFirst, squaredToSecond) <= distance * distance)
                        found.Add(raise);
                }
            }
        }
    }

    private List<TrialRaise> BinOf(TrialRaise raise)
    {
        var i = (int)(raise.Middle.X / _binSize);
        var j = (int)(raise.Middle.Y / _binSize);
        return _bins[i * _binsNorth + j];
    }
}
