using System.Diagnostics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Levels;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The first simulated annealing of a panel. It chooses how many raises there are, and roughly where, by moves on a
/// <see cref="PowerDiagramLayout"/>. Its probabilities, step sizes and temperatures are heuristic.
/// </summary>
internal sealed class RaiseAnnealer
{
    // The resolution of the estimate.
    private const int Sectors = 32;
    private const int Rings = 16;

    // The capacity of the table cache, which grows with the panel.
    private const int CachedTablesPerSite = 48;
    private const int MinCachedTables = 1024;
    private const int MaxCachedTables = 24_000;

    /// <summary>Computing a table takes about as long as this many moves.</summary>
    private const int WorkPerCacheMiss = 6;

    // Raises use only every third lattice point and every second lean, so that cached tables are used many times.
    private const int PlanStride = 3;
    private const int LeanStride = 2;

    // Temperatures, as shares of the value of a typical stope. A warm start is one from an earlier layout.
    private const double StartTemperature = 0.03;
    private const double WarmStartTemperature = 0.006;
    private const double EndTemperature = 0.0005;

    /// <summary>The value of a typical stope is estimated from this many random positions.</summary>
    private const int TypicalValueSamples = 64;

    /// <summary>The shortest shift, in strides. It is over a half, so that a shift seldom rounds to nothing.</summary>
    private const double MinShift = 0.6;

    // How much longer than the shortest a shift may be, as a share of the greatest radius.
    private const double MaxShift = 0.5;
    private const double MaxSplitShift = 0.8;

    /// <summary>A merged raise lies at most this share of the way from the first raise to the second.</summary>
    private const float MaxMergeShift = 0.6f;

    /// <summary>The greatest change of a weight, as a share of the square of the greatest radius.</summary>
    private const double MaxWeightStep = 0.6;

    /// <summary>One new raise in this many does not copy the lean of a raise that is in the layout.</summary>
    private const int OwnLeanOneIn = 3;

    /// <summary>One in this many of those is vertical, and the rest lean at random.</summary>
    private const int VerticalOneIn = 3;

    /// <summary>
    /// A pillar tilts only when the raises on both sides allow it. That flag is flipped in one move of this many, so
    /// that such pairs can form.
    /// </summary>
    private const int TiltFlipOneIn = 8;

    /// <summary>The probability of each kind of move, in percent.</summary>
    private static readonly MoveMix<RaiseMove> Moves = new(
        (RaiseMove.Insert, 4),
        (RaiseMove.Remove, 2),
        (RaiseMove.Relocate, 3),
        (RaiseMove.Split, 4),
        (RaiseMove.Merge, 4),
        (RaiseMove.Reshape, 12),
        (RaiseMove.Reweight, 18),
        (RaiseMove.Shift, 28),
        (RaiseMove.ShiftAndReweight, 25)
    );

    private readonly PanelLattice _lattice;
    private readonly Random _random;
    private readonly Estimator _estimator;
    private readonly PowerDiagramLayout _layout;

    /// <param name="shortfallPenalty">See <see cref="Estimator.ShortfallPenalty"/>.</param>
    public RaiseAnnealer(PanelLattice lattice, Random random, float shortfallPenalty)
    {
        _lattice = lattice;
        _random = random;
        var capacity = Math.Clamp(lattice.Panel.Sites.Length * CachedTablesPerSite, MinCachedTables, MaxCachedTables);
        _estimator = new Estimator(lattice, Sectors, Rings, capacity) { ShortfallPenalty = shortfallPenalty };
        _layout = new PowerDiagramLayout(lattice, _estimator);
    }

    public IReadOnlyList<TrialRaise> Raises => _layout.Raises;

    /// <param name="start">Raises to start from. Each is inserted in turn, if it adds value.</param>
    /// <param name="work">Counted in moves.</param>
    public void Run(IReadOnlyList<Raise> start, long work, CancellationToken cancellation)
    {
        var typicalValue = SampleTypicalValue();
        foreach (var raise in start)
        {
            var isValid = ProposeInsertion(_lattice.NearestPosition(raise), weight: 0);
            EndMove(isAccepted: isValid && _layout.EvaluateMove() > 0);
        }

        var startTemperature = typicalValue * (start.Count > 0 ? WarmStartTemperature : StartTemperature);
        var endTemperature = typicalValue * EndTemperature;
        var schedule = new AnnealingSchedule(startTemperature, endTemperature, work, _random, cancellation);
        for (var moves = 0L; schedule.Advance(moves + WorkPerCacheMiss * _estimator.CacheMisses); moves++)
        {
            var isValid = ProposeMove();
            EndMove(isAccepted: isValid && schedule.Accepts(_layout.EvaluateMove()));
        }
    }

    /// <summary>
    /// The mean value of stopes with no neighbours at random positions. Each is weighted by its own value, so that
    /// positions in waste do not lower the temperature.
    /// </summary>
    private double SampleTypicalValue()
    {
        // Both sums start above zero, so that a panel in which nothing pays still has a temperature.
        var sum = 1e-9;
        var sumOfSquares = 1e-9;
        var raise = _estimator.CreateRaise();
        for (var sample = 0; sample < TypicalValueSamples; sample++)
        {
            var position = DrawPosition();
            if (!_lattice.Allows(position))
                continue;
            _estimator.Place(raise, position);
            _estimator.ClearFaces();
            var value = Math.Max(0, _estimator.Estimate(raise));
            sum += value;
            sumOfSquares += value * value;
        }
        return sumOfSquares / sum;
    }

    private void EndMove(bool isAccepted)
    {
        if (isAccepted)
            _layout.Accept();
        else
            _layout.Reject();
    }

    /// <returns>False where the move that was drawn is not possible.</returns>
    private bool ProposeMove()
    {
        var move = Moves.Draw(_random);
        if (move == RaiseMove.Insert || Raises.Count == 0)
            return ProposeRandomInsertion();

        // Every other move removes one raise, and inserts whatever replaces it.
        var raise = DrawRaise();
        _layout.ProposeRemoval(raise);
        var position = raise.Position;
        var weight = raise.Weight;
        return move switch
        {
            RaiseMove.Remove => true,
            RaiseMove.Relocate => ProposeRandomInsertion(),
            RaiseMove.Split => ProposeSplit(raise),
            RaiseMove.Merge => ProposeMerge(raise),
            RaiseMove.Reshape => ProposeInsertion(_random.Reshape(position, _lattice, LeanStride), weight),
            RaiseMove.Reweight => ProposeInsertion(position, weight + DrawWeightStep()),
            RaiseMove.Shift => ProposeInsertion(DrawShifted(position), weight),
            RaiseMove.ShiftAndReweight => ProposeInsertion(DrawShifted(position), weight + DrawWeightStep()),
            _ => throw new UnreachableException(),
        };
    }

    private bool ProposeRandomInsertion() => ProposeInsertion(DrawPosition(), DrawWeight());

    private bool ProposeSplit(TrialRaise raise)
    {
        var shift = DrawShift(MaxSplitShift);
        if (!ProposeInsertion(Shift(raise.Position, shift), raise.Weight - DrawWeightStep()))
            return false;
        var oppositeShift = shift * -_random.NextDouble();
        return ProposeInsertion(Shift(raise.Position, oppositeShift), raise.Weight);
    }

    private bool ProposeMerge(TrialRaise raise)
    {
        var other = _layout.DrawNear(raise, _random);
        if (other == raise || !_lattice.NeedPillar(raise, other))
            return false;
        _layout.ProposeRemoval(other);
        var shift = (other.Middle - raise.Middle) * (MaxMergeShift * _random.NextSingle());
        var position = Shift(raise.Position, new Point2(shift.X, shift.Y));
        return ProposeInsertion(position, Math.Max(raise.Weight, other.Weight));
    }

    /// <returns>False where the lattice does not allow the position.</returns>
    private bool ProposeInsertion(LatticePosition position, float weight)
    {
        if (!_lattice.Allows(position))
            return false;
        _layout.ProposeInsertion(position, weight, DrawAllowsTiltedPillars());
        return true;
    }

    /// <summary>A raise usually inherits this flag from the raise that it replaces.</summary>
    private bool DrawAllowsTiltedPillars()
    {
        if (!_lattice.AllowsLean)
            return false;
        var inherited = _layout.FirstRemoved?.AllowsTiltedPillars ?? true;
        return _random.OneIn(TiltFlipOneIn) ? !inherited : inherited;
    }

    private TrialRaise DrawRaise() => Raises[_random.Next(Raises.Count)];

    /// <summary>A weight below that of some raise in the layout, so that a new raise takes a small territory.</summary>
    private float DrawWeight()
    {
        if (Raises.Count == 0)
            return 0;
        var existingWeight = DrawRaise().Weight;
        return existingWeight - (float)(_random.NextDouble() * _lattice.MaxRadius * _lattice.MaxRadius);
    }

    private float DrawWeightStep() => (float)_random.NextStep(MaxWeightStep * _lattice.MaxRadius * _lattice.MaxRadius);

    private LatticePosition DrawShifted(LatticePosition position) => Shift(position, DrawShift(MaxShift));

    /// <summary>A plan vector in any direction, in metres.</summary>
    private Point2 DrawShift(double maxShareOfRadius)
    {
        var direction = Point2.FromAngle(2 * Math.PI * _random.NextDouble());
        var extraLength = Math.Abs(_random.NextStep(maxShareOfRadius * _lattice.MaxRadius));
        return direction * (MinShift * PlanStride * _lattice.Step + extraLength);
    }

    /// <summary>A position in one of the panel's sites. The lattice may not allow it.</summary>
    private LatticePosition DrawPosition()
    {
        var panel = _lattice.Panel;
        var floor = _random.Next(panel.Floors.Length);
        var layers = DrawLayers();
        var (leanX, leanY) = DrawLean();
        var atOrigin = new LatticePosition(X: 0, Y: 0, floor, layers, leanX, leanY);

        var shareOfSite = new Point2(_random.NextDouble() - 0.5, _random.NextDouble() - 0.5);
        var site = panel.Sites[_random.Next(panel.Sites.Length)];
        var point = site + shareOfSite * Panel.SitePitch(_lattice.Design.Radial);
        return Shift(atOrigin, point - _lattice.Origin.Plan);
    }

    /// <summary>Half of the time the full height, and otherwise any height from half of that upward.</summary>
    private int DrawLayers()
    {
        var isFullHeight = _random.OneIn(2);
        var layersLower = _random.Next(_lattice.Layers / 2 + 1);
        return isFullHeight ? _lattice.Layers : _lattice.Layers - layersLower;
    }

    private (int X, int Y) DrawLean()
    {
        if (Raises.Count > 0 && !_random.OneIn(OwnLeanOneIn))
        {
            var copied = DrawRaise().Position;
            return (copied.LeanX, copied.LeanY);
        }
        if (_random.OneIn(VerticalOneIn))
            return (0, 0);
        var maxStrides = _lattice.MaxLeanSteps / LeanStride;
        var x = LeanStride * _random.Next(-maxStrides, maxStrides + 1);
        var y = LeanStride * _random.Next(-maxStrides, maxStrides + 1);
        return (x, y);
    }

    /// <summary>Moves a position by some metres in plan, and rounds it to the stride.</summary>
    private LatticePosition Shift(LatticePosition position, Point2 shift)
    {
        int Snap(int steps, double metres) =>
            PlanStride * (int)Math.Round((steps + metres / _lattice.Step) / PlanStride);

        return position with
        {
            X = Snap(position.X, shift.X),
            Y = Snap(position.Y, shift.Y),
        };
    }
}
