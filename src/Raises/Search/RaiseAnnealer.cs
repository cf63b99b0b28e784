using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Chooses how many raises a panel has, and roughly where. Territories are the cells of a power diagram, drawn in by
/// half a pillar. A move looks only at the raises near it, so its cost does not grow with the panel.
/// </summary>
internal sealed class RaiseAnnealer
{
    /// <summary>Raises stand on every third lattice point, so that tables are used many times.</summary>
    private const int Stride = 3;

    /// <summary>Working out a table costs about as much as this many moves.</summary>
    private const int TableWork = 6;

    private readonly PanelLattice _ground;
    private readonly Random _random;
    private readonly Estimator _estimator;
    private readonly TrialRaiseIndex _map;
    private readonly Stack<TrialRaise> _spare = [];
    private readonly List<TrialRaise> _leaving = [];
    private readonly List<TrialRaise> _coming = [];
    private readonly List<TrialRaise> _near = [];
    private readonly List<(TrialRaise Post, float Value)> _changed = [];
    private readonly double _radius;

    /// <param name="shortfallPenalty">See <see cref="Estimator.ShortfallPenalty"/>.</param>
    public RaiseAnnealer(PanelLattice ground, Random random, float shortfallPenalty)
    {
        _ground = ground;
        _random = random;
        _radius = ground.Design.Radial.MaxRadius;
        _estimator = new Estimator(
            ground,
            sectors: 32,
            rings: 16,
            kept: Math.Clamp(ground.Panel.Sites.Length * 48, 1024, 24_000)
        )
        {
            ShortfallPenalty = shortfallPenalty,
        };
        _map = new TrialRaiseIndex(ground);
    }

    public IReadOnlyList<TrialRaise> Posts => _map.Posts;

    public void Run(IReadOnlyList<Raise> start, long moves, CancellationToken cancellation)
    {
        var scale = TypicalValue();
        var greedy = new AnnealingSchedule(0, 0, 1, _random, cancellation);
        foreach (var raise in start)
            Settle(Come(_ground.SpotOf(raise), 0), greedy);
        var schedule = new AnnealingSchedule(
            hot: scale * (start.Count > 0 ? 0.006 : 0.03),
            cold: scale * 0.0005,
            moves,
            _random,
            cancellation
        );
        for (var move = 0L; schedule.Continues(move + TableWork * _estimator.Built); move++)
            Settle(Propose(), schedule);
    }

    /// <summary>The value of a good stope here with no neighbours, which sets the temperature.</summary>
    private double TypicalValue()
    {
        var trial = new TrialRaise(_estimator.TableLength);
        var sum = 1e-9;
        var squares = 1e-9;
        for (var n = 0; n < 64; n++)
        {
            if (Anywhere() is var position && !_ground.Allows(position))
                continue;
            _estimator.Stand(trial, position);
            _estimator.Open();
            var value = Math.Max(0, _estimator.Value(trial));
            sum = sum + value;
            squares = squares + value * value;
        }
        return squares / sum;
    }

    private bool Propose()
    {
        var kind = _random.Next(100);
        if (kind < 4 || Posts.Count == 0)
            return Come(Anywhere(), SomeWeight());
        var trial = Posts[_random.Next(Posts.Count)];
        var position = trial.Position;
        _leaving.Add(trial);
        switch (kind)
        {
            case < 6:
                return true;
            case < 9:
                return Come(Anywhere(), SomeWeight());
            case < 13:
                var apart = Offset(0.8);
                return Come(Moved(position, apart), trial.Weight - Reweight())
                    && Come(Moved(position, apart * -_random.NextDouble()), trial.Weight);
            case < 17:
                return Merge(trial);
            case < 29:
                return Come(_random.Reshaped(position, _ground, leanUnit: 2), trial.Weight);
            case < 47:
                return Come(position, trial.Weight + Reweight());
            case < 75:
                return Come(Moved(position, Offset(0.5)), trial.Weight);
            default:
                return Come(Moved(position, Offset(0.5)), trial.Weight + Reweight());
        }
    }

    private bool Merge(TrialRaise trial)
    {
        _map.Gather(trial.Middle, trial.Middle, _ground.Range, _near);
        var other = _near[_random.Next(_near.Count)];
        _near.Clear();
        if (other == trial || !_ground.CanMeet(trial, other))
            return false;
        _leaving.Add(other);
        var toward = (other.Middle - trial.Middle) * (0.6f * _random.NextSingle());
        return Come(Moved(trial.Position, new Point2(toward.X, toward.Y)), Math.Max(trial.Weight, other.Weight));
    }

    private Point2 Offset(double share) =>
        Point2.Heading(2 * Math.PI * _random.NextDouble())
        * (0.6 * Stride * _ground.Step + Math.Abs(_random.Step(share * _radius)));

    private float Reweight() => (float)_random.Step(0.6 * _radius * _radius);

    private float SomeWeight() =>
        Posts.Count == 0
            ? 0
            : Posts[_random.Next(Posts.Count)].Weight - (float)(_random.NextDouble() * _radius * _radius);

    private LatticePosition Moved(LatticePosition position, Point2 by)
    {
        int Snap(int from, double metres) => Stride * (int)Math.Round((from + metres / _ground.Step) / Stride);
        return position with { X = Snap(position.X, by.X), Y = Snap(position.Y, by.Y) };
    }

    /// <summary>A spot in the ore, most often of full height and leaning as some other raise does.</summary>
    private LatticePosition Anywhere()
    {
        var panel = _ground.Panel;
        var most = _ground.LeanSteps / 2;
        var position = new LatticePosition(
            0,
            0,
            _random.Next(panel.Floors.Length),
            _ground.Layers - _random.Next(2) * _random.Next(_ground.Layers / 2 + 1),
            0,
            0
        );
        if (Posts.Count > 0 && _random.Next(3) > 0 && Posts[_random.Next(Posts.Count)].Position is var model)
        {
            position = position with { LeanX = model.LeanX, LeanY = model.LeanY };
        }
        else if (_random.Next(3) > 0)
        {
            position = position with
            {
                LeanX = 2 * _random.Next(-most, most + 1),
                LeanY = 2 * _random.Next(-most, most + 1),
            };
        }
        var within =
            new Point2(_random.NextDouble() - 0.5, _random.NextDouble() - 0.5) * Panel.SitePitch(_ground.Design.Radial);
        return Moved(position, panel.Sites[_random.Next(panel.Sites.Length)] + within - _ground.Origin.Plan);
    }

    private bool Come(LatticePosition position, float weight)
    {
        if (!_ground.Allows(position))
            return false;
        var trial = _spare.Count > 0 ? _spare.Pop() : new TrialRaise(_estimator.TableLength);
        _estimator.Stand(trial, position);
        trial.Weight = weight;

        // A raise mostly keeps its choice as it moves. Alone the choice changes nothing, so it drifts until a pair
        // gains by it.
        trial.TiltsPillars =
            _ground.LeanSteps > 0 && (_leaving.Count == 0 || _leaving[0].TiltsPillars) != (_random.Next(8) == 0);
        _coming.Add(trial);
        return true;
    }

    /// <summary>Makes the proposed move or forgets it.</summary>
    private void Settle(bool proposed, AnnealingSchedule schedule)
    {
        var accepted = proposed && schedule.Accepts(Gain());
        if (accepted)
        {
            _leaving.ForEach(_map.Remove);
            _coming.ForEach(_map.Add);
            foreach (var (trial, value) in _changed)
                trial.Value = value;
        }
        foreach (var trial in accepted ? _leaving : _coming)
            _spare.Push(trial);
        _leaving.Clear();
        _coming.Clear();
        _near.Clear();
        _changed.Clear();
    }

    private double Gain()
    {
        var first = _leaving.Count > 0 ? _leaving[0] : _coming[0];
        var last = _coming.Count > 0 ? _coming[^1] : _leaving[^1];
        var spread = _leaving.Count > 1 || _coming.Count > 1 ? _ground.Range : 0;
        _map.Gather(first.Middle, last.Middle, 2 * _ground.Range + spread, _near);
        var gain = 0.0;
        foreach (var trial in _leaving)
        {
            gain -= trial.Value;
            _near.Remove(trial);
        }
        var staying = _near.Count;
        _near.AddRange(_coming);
        for (var n = _near.Count - 1; n >= 0 && double.IsFinite(gain); n--)
        {
            var trial = _near[n];
            if (n < staying && !MeetsAny(trial, _leaving) && !MeetsAny(trial, _coming))
                continue;
            _changed.Add((trial, Estimate(trial)));
            gain += _changed[^1].Value - (n < staying ? trial.Value : 0.0);
        }
        return gain;
    }

    private bool MeetsAny(TrialRaise trial, List<TrialRaise> others)
    {
        foreach (var other in others)
        {
            if (_ground.CanMeet(trial, other))
                return true;
        }
        return false;
    }

    private float Estimate(TrialRaise trial)
    {
        _estimator.Open();
        foreach (var other in _near)
        {
            if (other == trial || !_ground.CanMeet(trial, other))
                continue;
            if (PowerDiagram.Between(_ground, trial, other) is not var (normal, tilt, distance))
                return float.NegativeInfinity;
            _estimator.Fence(normal, distance, trial.Approach(normal, tilt));
        }
        return _estimator.Value(trial);
    }
}
