using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Levels;

namespace StopeGrid.Planning.Search;

/// <summary>
/// Chooses how many raises a panel has, and roughly where. Territories are the cells of a power diagram, drawn in by half a
/// pillar. A move looks only at the raises near it, so its cost does not grow with the panel.
/// </summary>
internal sealed class RaiseAnnealer
{
    /// <summary>Raises stand on every third lattice point, so that tables are used many times.</summary>
    private const int Stride = 3;

    /// <summary>Working out a table costs about as much as this many moves.</summary>
    private const int TableWork = 6;

    private readonly PanelGround _ground;
    private readonly Random _random;
    private readonly Estimator _estimator;
    private readonly PostMap _map;
    private readonly Stack<Post> _spare = [];
    private readonly List<Post> _leaving = [], _coming = [], _near = [];
    private readonly List<(Post Post, float Value)> _changed = [];
    private readonly double _radius;

    /// <param name="shortfallPenalty">See <see cref="Estimator.ShortfallPenalty"/>.</param>
    public RaiseAnnealer(PanelGround ground, Random random, float shortfallPenalty)
    {
        (_ground, _random, _radius) = (ground, random, ground.Design.Stope.MaxRadius);
        _estimator = new(ground, sectors: 32, rings: 16, kept: Math.Clamp(ground.Panel.Sites.Length * 48, 1024, 24_000))
        {
            ShortfallPenalty = shortfallPenalty,
        };
        _map = new(ground);
    }

    public IReadOnlyList<Post> Posts => _map.Posts;

    public void Run(IReadOnlyList<Raise> start, long moves, CancellationToken cancellation)
    {
        var scale = TypicalValue();
        var greedy = new Cooling(0, 0, 1, _random, cancellation);
        foreach (var raise in start)
            Settle(Come(_ground.SpotOf(raise), 0), greedy);
        var cooling = new Cooling(hot: scale * (start.Count > 0 ? 0.006 : 0.03), cold: scale * 0.0005, moves, _random, cancellation);
        for (var move = 0L; cooling.Continues(move + TableWork * _estimator.Built); move++)
            Settle(Propose(), cooling);
    }

    /// <summary>The value of a good stope here with no neighbours, which sets the temperature.</summary>
    private double TypicalValue()
    {
        var (post, sum, squares) = (new Post(_estimator.TableLength), 1e-9, 1e-9);
        for (var n = 0; n < 64; n++)
        {
            if (Anywhere() is var spot && !_ground.Allows(spot))
                continue;
            _estimator.Stand(post, spot);
            _estimator.Open();
            var value = Math.Max(0, _estimator.Value(post));
            (sum, squares) = (sum + value, squares + value * value);
        }
        return squares / sum;
    }

    private bool Propose()
    {
        var kind = _random.Next(100);
        if (kind < 4 || Posts.Count == 0)
            return Come(Anywhere(), SomeWeight());
        var post = Posts[_random.Next(Posts.Count)];
        var spot = post.Spot;
        _leaving.Add(post);
        switch (kind)
        {
            case < 6:
                return true;
            case < 9:
                return Come(Anywhere(), SomeWeight());
            case < 13:
                var apart = Offset(0.8);
                return Come(Moved(spot, apart), post.Weight - Reweight()) && Come(Moved(spot, apart * -_random.NextDouble()), post.Weight);
            case < 17:
                return Merge(post);
            case < 29:
                return Come(_random.Reshaped(spot, _ground, leanUnit: 2), post.Weight);
            case < 47:
                return Come(spot, post.Weight + Reweight());
            case < 75:
                return Come(Moved(spot, Offset(0.5)), post.Weight);
            default:
                return Come(Moved(spot, Offset(0.5)), post.Weight + Reweight());
        }
    }

    private bool Merge(Post post)
    {
        _map.Gather(post.Middle, post.Middle, _ground.Range, _near);
        var other = _near[_random.Next(_near.Count)];
        _near.Clear();
        if (other == post || !_ground.CanMeet(post, other))
            return false;
        _leaving.Add(other);
        var toward = (other.Middle - post.Middle) * (0.6f * _random.NextSingle());
        return Come(Moved(post.Spot, new(toward.X, toward.Y)), Math.Max(post.Weight, other.Weight));
    }

    private Point2 Offset(double share) =>
        Point2.Heading(2 * Math.PI * _random.NextDouble()) * (0.6 * Stride * _ground.Step + Math.Abs(_random.Step(share * _radius)));

    private float Reweight() => (float)_random.Step(0.6 * _radius * _radius);

    private float SomeWeight() =>
        Posts.Count == 0 ? 0 : Posts[_random.Next(Posts.Count)].Weight - (float)(_random.NextDouble() * _radius * _radius);

    private Spot Moved(Spot spot, Point2 by)
    {
        int Snap(int from, double metres) => Stride * (int)Math.Round((from + metres / _ground.Step) / Stride);
        return spot with { X = Snap(spot.X, by.X), Y = Snap(spot.Y, by.Y) };
    }

    /// <summary>A spot in the ore, most often of full height and leaning as some other raise does.</summary>
    private Spot Anywhere()
    {
        var (panel, most) = (_ground.Panel, _ground.LeanSteps / 2);
        var spot = new Spot(
            0, 0, _random.Next(panel.Floors.Length), _ground.Layers - _random.Next(2) * _random.Next(_ground.Layers / 2 + 1), 0, 0);
        if (Posts.Count > 0 && _random.Next(3) > 0 && Posts[_random.Next(Posts.Count)].Spot is var model)
            spot = spot with { LeanX = model.LeanX, LeanY = model.LeanY };
        else if (_random.Next(3) > 0)
            spot = spot with { LeanX = 2 * _random.Next(-most, most + 1), LeanY = 2 * _random.Next(-most, most + 1) };
        var within = new Point2(_random.NextDouble() - 0.5, _random.NextDouble() - 0.5) * Panel.SitePitch(_ground.Design.Stope);
        return Moved(spot, panel.Sites[_random.Next(panel.Sites.Length)] + within - _ground.Origin.Plan);
    }

    private bool Come(Spot spot, float weight)
    {
        if (!_ground.Allows(spot))
            return false;
        var post = _spare.Count > 0 ? _spare.Pop() : new Post(_estimator.TableLength);
        _estimator.Stand(post, spot);
        post.Weight = weight;

        // A raise mostly keeps its choice as it moves. Alone the choice changes nothing, so it drifts until a pair gains by it.
        post.TiltsPillars = _ground.LeanSteps > 0 && (_leaving.Count == 0 || _leaving[0].TiltsPillars) != (_random.Next(8) == 0);
        _coming.Add(post);
        return true;
    }

    /// <summary>Makes the proposed move or forgets it.</summary>
    private void Settle(bool proposed, Cooling cooling)
    {
        var accepted = proposed && cooling.Accepts(Gain());
        if (accepted)
        {
            _leaving.ForEach(_map.Remove);
            _coming.ForEach(_map.Add);
            foreach (var (post, value) in _changed)
                post.Value = value;
        }
        foreach (var post in accepted ? _leaving : _coming)
            _spare.Push(post);
        _leaving.Clear();
        _coming.Clear();
        _near.Clear();
        _changed.Clear();
    }

    private double Gain()
    {
        var (first, last) = (_leaving.Count > 0 ? _leaving[0] : _coming[0], _coming.Count > 0 ? _coming[^1] : _leaving[^1]);
        var spread = _leaving.Count > 1 || _coming.Count > 1 ? _ground.Range : 0;
        _map.Gather(first.Middle, last.Middle, 2 * _ground.Range + spread, _near);
        var gain = 0.0;
        foreach (var post in _leaving)
        {
            gain -= post.Value;
            _near.Remove(post);
        }
        var staying = _near.Count;
        _near.AddRange(_coming);
        for (var n = _near.Count - 1; n >= 0 && double.IsFinite(gain); n--)
        {
            var post = _near[n];
            if (n < staying && !MeetsAny(post, _leaving) && !MeetsAny(post, _coming))
                continue;
            _changed.Add((post, Estimate(post)));
            gain += _changed[^1].Value - (n < staying ? post.Value : 0.0);
        }
        return gain;
    }

    private bool MeetsAny(Post post, List<Post> others)
    {
        foreach (var other in others)
        {
            if (_ground.CanMeet(post, other))
                return true;
        }
        return false;
    }

    private float Estimate(Post post)
    {
        _estimator.Open();
        foreach (var other in _near)
        {
            if (other == post || !_ground.CanMeet(post, other))
                continue;
            if (PowerFence.Between(_ground, post, other) is not var (normal, tilt, distance))
                return float.NegativeInfinity;
            _estimator.Fence(normal, distance, post.Approach(normal, tilt));
        }
        return _estimator.Value(post);
    }
}
