using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>The posts of a panel, binned by position.</summary>
internal sealed class TrialRaiseIndex
{
    private readonly List<TrialRaise> _trials = [];
    private readonly List<TrialRaise>[] _bins;
    private readonly float _side;
    private readonly int _width;
    private readonly int _depth;

    public TrialRaiseIndex(PanelLattice ground)
    {
        var grid = ground.Grid(0);
        _side = 2 * ground.Range;
        _width = (int)(grid.Width * grid.Pitch / _side) + 1;
        _depth = (int)(grid.Depth * grid.Pitch / _side) + 1;
        _bins = [.. Enumerable.Range(0, _width * _depth).Select(_ => new List<TrialRaise>())];
    }

    public IReadOnlyList<TrialRaise> Posts => _trials;

    public void Add(TrialRaise trial)
    {
        _trials.Add(trial);
        BinOf(trial).Add(trial);
    }

    public void Remove(TrialRaise trial)
    {
        _trials.Remove(trial);
        BinOf(trial).Remove(trial);
    }

    /// <summary>Lists, once each, the posts within a distance of either of two places.</summary>
    public void Gather(Vector2 first, Vector2 second, float distance, List<TrialRaise> found)
    {
        var low = (Vector2.Min(first, second) - new Vector2(distance)) / _side;
        var high = (Vector2.Max(first, second) + new Vector2(distance)) / _side;
        for (var i = Math.Max(0, (int)low.X); i < _width && i <= high.X; i++)
        {
            for (var j = Math.Max(0, (int)low.Y); j < _depth && j <= high.Y; j++)
            {
                foreach (var trial in _bins[i * _depth + j])
                {
                    if (
                        float.MinNative(
                            Vector2.DistanceSquared(trial.Middle, first),
                            Vector2.DistanceSquared(trial.Middle, second)
                        )
                        <= distance * distance
                    )
                    {
                        found.Add(trial);
                    }
                }
            }
        }
    }

    private List<TrialRaise> BinOf(TrialRaise trial) =>
        _bins[(int)(trial.Middle.X / _side) * _depth + (int)(trial.Middle.Y / _side)];
}
