using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Territories;

namespace StopeGrid.Planning.Search;

/// <summary>
/// Refines a panel's layout on a finer estimate. Each pillar now slides, turns and tilts by itself, so that it can lie in the poorest
/// rock, and each raise moves behind its fences.
/// </summary>
internal sealed class FenceAnnealer
{
    /// <summary>Working out a table costs about as much as this many of <see cref="RaiseAnnealer"/>'s moves.</summary>
    private const int TableWork = 16;

    /// <summary>And this many moves here cost as much as one there.</summary>
    private const int MovesPerWork = 3;

    /// <summary>Steep, since a stope that still lacks the least tonnage after this search is dropped.</summary>
    private const float ShortfallPenalty = 30;

    private readonly PanelGround _ground;
    private readonly Random _random;
    private readonly Estimator _estimator;
    private readonly Post[] _posts;
    private readonly Vector2[] _homes;
    private readonly List<Pillar>[] _pillarsOf;
    private readonly List<(int Post, float Value)> _changed = [];

    /// <summary>How far a raise may stray from home, so that no pair without a pillar can meet.</summary>
    private readonly float _leash;
    private Post _spare;

    public FenceAnnealer(PanelGround ground, IReadOnlyList<Post> rough, Random random)
    {
        (_ground, _random, _leash) = (ground, random, (float)ground.Design.Stope.MaxRadius / 2);
        _estimator = new(ground, sectors: 64, rings: 24, kept: Math.Clamp(rough.Count * 256, 256, 8192))
        {
            ShortfallPenalty = ShortfallPenalty,
        };
        _spare = new(_estimator.TableLength);
        _posts = [.. rough.Select(_ => new Post(_estimator.TableLength))];
        _homes = [.. rough.Select(post => post.Middle)];
        _pillarsOf = [.. rough.Select(_ => new List<Pillar>())];
        for (var i = 0; i < _posts.Length; i++)
        {
            _estimator.Stand(_posts[i], rough[i].Spot);
            for (var j = 0; j < i; j++)
            {
                var apart = _homes[j] - _homes[i];
                if (apart.Length() > ground.Range + 2 * _leash + 0.1f)
                    continue;
                var (normal, tilt, distance) = PowerFence.Between(ground, rough[i], rough[j]) ?? (Vector2.UnitX, 0, 0);
                var centre = _homes[i] + normal * (distance + ground.PillarWidth(tilt) / 2);
                var pillar = new Pillar(i, j, rough[i].Level) { Normal = normal, Tilt = tilt, Centre = centre };
                _pillarsOf[i].Add(pillar);
                _pillarsOf[j].Add(pillar);
            }
        }
        for (var i = 0; i < _posts.Length; i++)
            _posts[i].Value = Estimate(i);
    }

    public double Value => _posts.Sum(post => Math.Max(0.0, post.Value));

    public void Run(long work, CancellationToken cancellation)
    {
        if (Value <= 0)
            return;
        var scale = Value / _posts.Length;
        var cooling = new Cooling(hot: scale * 0.002, cold: scale * 0.00003, work, _random, cancellation);
        for (var move = 0L; cooling.Continues(move / MovesPerWork + TableWork * _estimator.Built); move++)
        {
            var post = _random.Next(_posts.Length);
            var pillars = _pillarsOf[post];
            if (pillars.Count == 0 || _random.Next(12) == 0)
                MoveRaise(post, cooling);
            else if (pillars[_random.Next(pillars.Count)] is var pillar && Stands(pillar))
                MovePillar(pillar, cooling);
        }
    }

    /// <summary>The plots that look as if they pay, in world coordinates.</summary>
    public Plot[] Plots()
    {
        Fence FenceOf(int post, Pillar pillar)
        {
            var normal = new Point2(pillar.Normal.X, pillar.Normal.Y);
            var way = new Parting(normal * (1 / normal.Length), pillar.Tilt, 0);
            way = post == pillar.First ? way : way.Reversed;
            var centre = way.Across(_ground.Origin + new Point3(pillar.Centre.X, pillar.Centre.Y, pillar.Level));
            return new(way.Normal, centre - Parting.Width(_ground.Design.Layout, way.Tilt) / 2, way.Tilt);
        }
        return
        [
            .. from post in Enumerable.Range(0, _posts.Length)
               where _posts[post].Value > 0
               let raise = _ground.RaiseOf(_posts[post].Spot)
               let pillars = _pillarsOf[post].Where(pillar => Stands(pillar) && _posts[pillar.Other(post)].Value > 0)
               select new Plot(raise, [.. pillars.Select(pillar => FenceOf(post, pillar)), .. _ground.FixedFences(raise)])
               {
                   Radius = _posts[post].Radius is var radius && radius < _ground.Design.Stope.MaxRadius ? radius : null,
                   RoofMayDrop = true,
               },
        ];
    }

    private bool Stands(Pillar pillar) => _ground.CanMeet(_posts[pillar.First], _posts[pillar.Second]);

    private void MovePillar(Pillar pillar, Cooling cooling)
    {
        var (normal, tilt, centre, radius) = (pillar.Normal, pillar.Tilt, pillar.Centre, _ground.Design.Stope.MaxRadius);
        var along = new Vector2(-normal.Y, normal.X);
        if ((tilt != 0 || PowerFence.LeanAcross(_posts[pillar.First], _posts[pillar.Second])) && _random.Next(5) == 0)
        {
            pillar.Tilt = _random.Next(4) switch
            {
                0 => 0,
                1 => -Vector2.Dot(normal, _posts[pillar.First].Lean + _posts[pillar.Second].Lean) / 2,
                _ => tilt + (float)_random.Step(0.2),
            };
        }
        else if (_random.Next(2) == 0)
        {
            pillar.Centre += normal * (float)_random.Step(radius / 8);
        }
        else
        {
            var abreast = Vector2.Dot((_posts[pillar.First].Middle + _posts[pillar.Second].Middle) / 2 - centre, along);
            pillar.Centre += along * (abreast + (float)((2 * _random.NextDouble() - 1) * radius * 0.6));
            pillar.Normal = Vector2.Normalize(normal + along * (float)_random.Step(0.3));
        }
        if (!Settle(Change(pillar.First) + Change(pillar.Second), cooling))
            (pillar.Normal, pillar.Tilt, pillar.Centre) = (normal, tilt, centre);
    }

    private void MoveRaise(int post, Cooling cooling)
    {
        var old = _posts[post];
        var stride = _random.Next(4) == 0 ? 6 : 1;
        var spot = _random.Next(_ground.LeanSteps > 0 ? 2 : 6) == 0
            ? _random.Reshaped(old.Spot, _ground, leanUnit: 1)
            : old.Spot with { X = old.Spot.X + _random.Next(-stride, stride + 1), Y = old.Spot.Y + _random.Next(-stride, stride + 1) };
        if (spot == old.Spot || !_ground.Allows(spot))
            return;
        _estimator.Stand(_spare, spot);
        if (Vector2.Distance(_spare.Middle, _homes[post]) > _leash)
            return;
        (_spare.Value, _posts[post]) = (old.Value, _spare);
        var gain = Change(post);
        foreach (var pillar in _pillarsOf[post])
        {
            if (Stands(pillar) != _ground.CanMeet(old, _posts[pillar.Other(post)]))
                gain += Change(pillar.Other(post));
        }
        if (Settle(gain, cooling))
            _spare = old;
        else
            _posts[post] = old;
    }

    private double Change(int post)
    {
        _changed.Add((post, Estimate(post)));
        return (double)_changed[^1].Value - _posts[post].Value;
    }

    private bool Settle(double gain, Cooling cooling)
    {
        var accepted = cooling.Accepts(gain);
        for (var n = 0; accepted && n < _changed.Count; n++)
            _posts[_changed[n].Post].Value = _changed[n].Value;
        _changed.Clear();
        return accepted;
    }

    private float Estimate(int index)
    {
        var post = _posts[index];
        _estimator.Open();
        foreach (var pillar in _pillarsOf[index])
        {
            if (!Stands(pillar))
                continue;
            var (normal, tilt) = index == pillar.First ? (pillar.Normal, pillar.Tilt) : (-pillar.Normal, -pillar.Tilt);
            var distance = Vector2.Dot(pillar.Centre - post.Middle, normal) + tilt * (pillar.Level - post.Level) -
                _ground.PillarWidth(tilt) / 2;
            if (distance < _ground.CoreToward(post, normal, tilt) - 5e-4f)
                return float.NegativeInfinity;
            _estimator.Fence(normal, distance, post.Approach(normal, tilt));
        }
        return _estimator.Value(post);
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

        public int Other(int post) => post == first ? second : first;
    }
}
