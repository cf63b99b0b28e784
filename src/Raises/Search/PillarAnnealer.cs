using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Refines a panel's layout on a finer estimate. Each pillar now slides, turns and tilts by itself, so that it can lie
/// in the poorest rock, and each raise moves behind its fences.
/// </summary>
internal sealed class PillarAnnealer
{
    /// <summary>Working out a table costs about as much as this many of <see cref="RaiseAnnealer"/>'s moves.</summary>
    private const int TableWork = 16;

    /// <summary>And this many moves here cost as much as one there.</summary>
    private const int MovesPerWork = 3;

    /// <summary>Steep, since a stope that still lacks the least tonnage after this search is dropped.</summary>
    private const float ShortfallPenalty = 30;

    private readonly PanelLattice _ground;
    private readonly Random _random;
    private readonly Estimator _estimator;
    private readonly TrialRaise[] _trials;
    private readonly Vector2[] _homes;
    private readonly List<Pillar>[] _pillarsOf;
    private readonly List<(int Post, float Value)> _changed = [];

    /// <summary>How far a raise may stray from home, so that no pair without a pillar can meet.</summary>
    private readonly float _leash;
    private TrialRaise _spare;

    public PillarAnnealer(PanelLattice ground, IReadOnlyList<TrialRaise> rough, Random random)
    {
        _ground = ground;
        _random = random;
        _leash = (float)ground.Design.Radial.MaxRadius / 2;
        _estimator = new Estimator(ground, sectors: 64, rings: 24, kept: Math.Clamp(rough.Count * 256, 256, 8192))
        {
            ShortfallPenalty = ShortfallPenalty,
        };
        _spare = new TrialRaise(_estimator.TableLength);
        _trials = [.. rough.Select(_ => new TrialRaise(_estimator.TableLength))];
        _homes = [.. rough.Select(trial => trial.Middle)];
        _pillarsOf = [.. rough.Select(_ => new List<Pillar>())];
        for (var i = 0; i < _trials.Length; i++)
        {
            _estimator.Stand(_trials[i], rough[i].Position);
            for (var j = 0; j < i; j++)
            {
                var apart = _homes[j] - _homes[i];
                if (apart.Length() > ground.Range + 2 * _leash + 0.1f)
                    continue;
                var (normal, tilt, distance) = PowerDiagram.Between(ground, rough[i], rough[j])
                    ?? (Vector2.UnitX, 0, 0);
                var centre = _homes[i] + normal * (distance + ground.PillarWidth(tilt) / 2);
                var pillar = new Pillar(i, j, rough[i].Level)
                {
                    Normal = normal,
                    Tilt = tilt,
                    Centre = centre,
                };
                _pillarsOf[i].Add(pillar);
                _pillarsOf[j].Add(pillar);
            }
        }
        for (var i = 0; i < _trials.Length; i++)
            _trials[i].Value = Estimate(i);
    }

    public double Value => _trials.Sum(trial => Math.Max(0.0, trial.Value));

    public void Run(long work, CancellationToken cancellation)
    {
        if (Value <= 0)
            return;
        var scale = Value / _trials.Length;
        var schedule = new AnnealingSchedule(hot: scale * 0.002, cold: scale * 0.00003, work, _random, cancellation);
        for (var move = 0L; schedule.Continues(move / MovesPerWork + TableWork * _estimator.Built); move++)
        {
            var trial = _random.Next(_trials.Length);
            var pillars = _pillarsOf[trial];
            if (pillars.Count == 0 || _random.Next(12) == 0)
                MoveRaise(trial, schedule);
            else if (pillars[_random.Next(pillars.Count)] is var pillar && Stands(pillar))
                MovePillar(pillar, schedule);
        }
    }

    /// <summary>The plots that look as if they pay, in world coordinates.</summary>
    public Territory[] Territories()
    {
        HalfSpace FenceOf(int trial, Pillar pillar)
        {
            var normal = new Point2(pillar.Normal.X, pillar.Normal.Y);
            var way = new PillarPlane(normal * (1 / normal.Length), pillar.Tilt, 0);
            way = trial == pillar.First ? way : way.Reversed;
            var centre = way.Across(_ground.Origin + new Point3(pillar.Centre.X, pillar.Centre.Y, pillar.Level));
            return new HalfSpace(way.Normal, centre - PillarPlane.Width(_ground.Design.Layout, way.Tilt) / 2, way.Tilt);
        }
        return
        [
            .. from trial in Enumerable.Range(0, _trials.Length)
            where _trials[trial].Value > 0
            let raise = _ground.RaiseOf(_trials[trial].Position)
            let pillars = _pillarsOf[trial].Where(pillar => Stands(pillar) && _trials[pillar.Other(trial)].Value > 0)
            select new Territory(
                raise,
                [.. pillars.Select(pillar => FenceOf(trial, pillar)), .. _ground.FixedFences(raise)]
            )
            {
                Radius =
                    _trials[trial].Radius is var radius && radius < _ground.Design.Radial.MaxRadius ? radius : null,
                RoofMayDrop = true,
            },
        ];
    }

    private bool Stands(Pillar pillar) => _ground.CanMeet(_trials[pillar.First], _trials[pillar.Second]);

    private void MovePillar(Pillar pillar, AnnealingSchedule schedule)
    {
        var normal = pillar.Normal;
        var tilt = pillar.Tilt;
        var centre = pillar.Centre;
        var radius = _ground.Design.Radial.MaxRadius;
        var along = new Vector2(-normal.Y, normal.X);
        if (
            (tilt != 0 || PowerDiagram.LeanAcross(_trials[pillar.First], _trials[pillar.Second]))
            && _random.Next(5) == 0
        )
        {
            pillar.Tilt = _random.Next(4) switch
            {
                0 => 0,
                1 => -Vector2.Dot(normal, _trials[pillar.First].Lean + _trials[pillar.Second].Lean) / 2,
                _ => tilt + (float)_random.Step(0.2),
            };
        }
        else if (_random.Next(2) == 0)
        {
            pillar.Centre += normal * (float)_random.Step(radius / 8);
        }
        else
        {
            var abreast = Vector2.Dot(
                (_trials[pillar.First].Middle + _trials[pillar.Second].Middle) / 2 - centre,
                along
            );
            pillar.Centre += along * (abreast + (float)((2 * _random.NextDouble() - 1) * radius * 0.6));
            pillar.Normal = Vector2.Normalize(normal + along * (float)_random.Step(0.3));
        }
        if (!Settle(Change(pillar.First) + Change(pillar.Second), schedule))
        {
            pillar.Normal = normal;
            pillar.Tilt = tilt;
            pillar.Centre = centre;
        }
    }

    private void MoveRaise(int trial, AnnealingSchedule schedule)
    {
        var old = _trials[trial];
        var stride = _random.Next(4) == 0 ? 6 : 1;
        var position =
            _random.Next(_ground.LeanSteps > 0 ? 2 : 6) == 0
                ? _random.Reshaped(old.Position, _ground, leanUnit: 1)
                : old.Position with
                {
                    X = old.Position.X + _random.Next(-stride, stride + 1),
                    Y = old.Position.Y + _random.Next(-stride, stride + 1),
                };
        if (position == old.Position || !_ground.Allows(position))
            return;
        _estimator.Stand(_spare, position);
        if (Vector2.Distance(_spare.Middle, _homes[trial]) > _leash)
            return;
        _spare.Value = old.Value;
        _trials[trial] = _spare;
        var gain = Change(trial);
        foreach (var pillar in _pillarsOf[trial])
        {
            if (Stands(pillar) != _ground.CanMeet(old, _trials[pillar.Other(trial)]))
                gain += Change(pillar.Other(trial));
        }
        if (Settle(gain, schedule))
            _spare = old;
        else
            _trials[trial] = old;
    }

    private double Change(int trial)
    {
        _changed.Add((trial, Estimate(trial)));
        return (double)_changed[^1].Value - _trials[trial].Value;
    }

    private bool Settle(double gain, AnnealingSchedule schedule)
    {
        var accepted = schedule.Accepts(gain);
        for (var n = 0; accepted && n < _changed.Count; n++)
            _trials[_changed[n].Post].Value = _changed[n].Value;
        _changed.Clear();
        return accepted;
    }

    private float Estimate(int index)
    {
        var trial = _trials[index];
        _estimator.Open();
        foreach (var pillar in _pillarsOf[index])
        {
            if (!Stands(pillar))
                continue;
            var (normal, tilt) = index == pillar.First ? (pillar.Normal, pillar.Tilt) : (-pillar.Normal, -pillar.Tilt);
            var distance =
                Vector2.Dot(pillar.Centre - trial.Middle, normal)
                + tilt * (pillar.Level - trial.Level)
                - _ground.PillarWidth(tilt) / 2;
            if (distance < _ground.CoreToward(trial, normal, tilt) - 5e-4f)
                return float.NegativeInfinity;
            _estimator.Fence(normal, distance, trial.Approach(normal, tilt));
        }
        return _estimator.Value(trial);
    }

    /// <summary>The middle plane of the pillar between two posts, facing from the first to the second.</summary>
    private sealed class Pillar(int first, int second, float level)
    {
        public int First => first;

        public int Second => second;

        /// <summary>The height of <see cref="Centre"/>.</summary>
        public float Level => level;

        public Vector2 Normal { get; set; }

        public float Tilt { get; set; }

        public Vector2 Centre { get; set; }

        public int Other(int trial) => trial == first ? second : first;
    }
}
