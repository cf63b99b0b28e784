using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The second simulated annealing of a panel, which refines a <see cref="PillarLayout"/> in place. Each pillar slides,
/// rotates and tilts by itself, so that it can lie in the poorest rock, and each raise moves within its pillars. The
/// probabilities, step sizes and temperatures are heuristic.
/// </summary>
internal sealed class PillarAnnealer(PanelLattice lattice, PillarLayout layout, Random random)
{
    /// <summary>Work is counted in moves of the <see cref="RaiseAnnealer"/>, which cost this many moves here.</summary>
    private const int MovesPerUnitOfWork = 3;

    /// <summary>Computing a table at the finer resolution takes about this many units of work.</summary>
    private const int WorkPerCacheMiss = 16;

    // Temperatures, as shares of the mean value of a stope.
    private const double StartTemperature = 0.002;
    private const double EndTemperature = 0.00003;

    /// <summary>One move in this many is of a raise, and the rest are of pillars.</summary>
    private const int RaiseMoveOneIn = 12;

    /// <summary>One move in this many of a pillar that can tilt is drawn from <see cref="TiltMoves"/>.</summary>
    private const int TiltMoveOneIn = 5;

    // One move in this many of a raise changes its lean, roof or floor. The rest shift it in plan.
    private const int ReshapeOneIn = 6;
    private const int ReshapeWithLeanOneIn = 2;

    /// <summary>One shift in this many is long. The rest are of at most one lattice step along each axis.</summary>
    private const int LongShiftOneIn = 4;

    /// <summary>The greatest long shift along each axis, in lattice steps.</summary>
    private const int MaxLongShift = 6;

    /// <summary>The greatest slide, as a share of the greatest radius.</summary>
    private const double MaxSlide = 0.125;

    /// <summary>How far along a pillar its pivot may be from between the raises, as a share of that radius.</summary>
    private const double MaxPivotOffset = 0.6;

    /// <summary>The tangent of the greatest rotation.</summary>
    private const double MaxRotation = 0.3;

    /// <summary>Run over rise.</summary>
    private const double MaxTiltStep = 0.2;

    private static readonly MoveMix<PillarMove> PlanMoves = new((PillarMove.Slide, 1), (PillarMove.Rotate, 1));

    private static readonly MoveMix<PillarMove> TiltMoves = new(
        (PillarMove.MakeVertical, 1),
        (PillarMove.FollowLean, 1),
        (PillarMove.StepTilt, 2)
    );

    private readonly TrialRaise[] _raises = layout.Raises;

    /// <summary>The values that raises will have if the proposed move is accepted.</summary>
    private readonly List<(int Index, float Value)> _newValues = [];

    /// <summary>A raise outside the layout, which holds a proposed position so that a move allocates nothing.</summary>
    private TrialRaise _spareRaise = layout.Estimator.CreateRaise();

    /// <param name="work">Counted in moves of the <see cref="RaiseAnnealer"/>.</param>
    public void Run(long work, CancellationToken cancellation)
    {
        if (layout.Value <= 0)
            return;
        var meanValue = layout.Value / _raises.Length;
        var startTemperature = meanValue * StartTemperature;
        var endTemperature = meanValue * EndTemperature;
        var schedule = new AnnealingSchedule(startTemperature, endTemperature, work, random, cancellation);
        for (var moves = 0L; schedule.Advance(WorkDone(moves)); moves++)
        {
            var index = random.Next(_raises.Length);
            var pillars = layout.PillarsOf(index);
            if (pillars.Count == 0 || random.OneIn(RaiseMoveOneIn))
                TryRaiseMove(index, schedule);
            else
                TryPillarMove(pillars[random.Next(pillars.Count)], schedule);
        }
    }

    private long WorkDone(long moves) => moves / MovesPerUnitOfWork + WorkPerCacheMiss * layout.Estimator.CacheMisses;

    private void TryPillarMove(TrialPillar pillar, AnnealingSchedule schedule)
    {
        if (!layout.IsActive(pillar))
            return;
        var oldCentre = pillar.Centre;
        var oldNormal = pillar.Normal;
        var oldTilt = pillar.Tilt;
        Apply(DrawPillarMove(pillar), pillar);
        var gain = Reestimate(pillar.First) + Reestimate(pillar.Second);
        if (TryAccept(gain, schedule))
            return;
        pillar.Centre = oldCentre;
        pillar.Normal = oldNormal;
        pillar.Tilt = oldTilt;
    }

    private PillarMove DrawPillarMove(TrialPillar pillar)
    {
        var canTilt = pillar.Tilt != 0 || PowerDiagram.CanTiltPillar(_raises[pillar.First], _raises[pillar.Second]);
        var moves = canTilt && random.OneIn(TiltMoveOneIn) ? TiltMoves : PlanMoves;
        return moves.Draw(random);
    }

    private void Apply(PillarMove move, TrialPillar pillar)
    {
        switch (move)
        {
            case PillarMove.Slide:
                pillar.Centre += pillar.Normal * (float)random.NextStep(MaxSlide * lattice.MaxRadius);
                break;
            case PillarMove.Rotate:
                Rotate(pillar);
                break;
            case PillarMove.MakeVertical:
                pillar.Tilt = 0;
                break;
            case PillarMove.FollowLean:
                pillar.Tilt = -Vector2.Dot(pillar.Normal, _raises[pillar.First].Lean + _raises[pillar.Second].Lean) / 2;
                break;
            case PillarMove.StepTilt:
                pillar.Tilt += (float)random.NextStep(MaxTiltStep);
                break;
        }
    }

    /// <summary>Moves the pillar's centre along it to a random pivot near the raises, and turns it there.</summary>
    private void Rotate(TrialPillar pillar)
    {
        var tangent = new Vector2(-pillar.Normal.Y, pillar.Normal.X);
        var midpoint = (_raises[pillar.First].Middle + _raises[pillar.Second].Middle) / 2;
        var toMidpoint = Vector2.Dot(midpoint - pillar.Centre, tangent);
        var pivotOffset = (float)(random.NextSigned() * lattice.MaxRadius * MaxPivotOffset);
        pillar.Centre += tangent * (toMidpoint + pivotOffset);
        pillar.Normal = Vector2.Normalize(pillar.Normal + tangent * (float)random.NextStep(MaxRotation));
    }

    private void TryRaiseMove(int index, AnnealingSchedule schedule)
    {
        var oldRaise = _raises[index];
        var position = DrawPositionNear(oldRaise.Position);
        if (position == oldRaise.Position || !lattice.Allows(position))
            return;
        layout.Estimator.Place(_spareRaise, position);
        if (layout.IsTooFar(index, _spareRaise.Middle))
            return;
        _spareRaise.Value = oldRaise.Value;
        _raises[index] = _spareRaise;

        // The pillars stay where they are, so a neighbour changes only if its pillar becomes active or inactive.
        var gain = Reestimate(index);
        foreach (var pillar in layout.PillarsOf(index))
        {
            var neighbour = pillar.Opposite(index);
            var wasActive = lattice.NeedPillar(oldRaise, _raises[neighbour]);
            if (layout.IsActive(pillar) != wasActive)
                gain += Reestimate(neighbour);
        }
        if (TryAccept(gain, schedule))
            _spareRaise = oldRaise;
        else
            _raises[index] = oldRaise;
    }

    private LatticePosition DrawPositionNear(LatticePosition position)
    {
        var maxShift = random.OneIn(LongShiftOneIn) ? MaxLongShift : 1;
        if (random.OneIn(lattice.AllowsLean ? ReshapeWithLeanOneIn : ReshapeOneIn))
            return random.Reshape(position, lattice, leanStride: 1);
        return position with
        {
            X = position.X + random.Next(-maxShift, maxShift + 1),
            Y = position.Y + random.Next(-maxShift, maxShift + 1),
        };
    }

    /// <summary>Estimates a raise under the proposed move, records its new value, and returns its gain.</summary>
    private double Reestimate(int index)
    {
        var value = layout.Estimate(index);
        _newValues.Add((index, value));
        return (double)value - _raises[index].Value;
    }

    /// <summary>
    /// Gives the raises their new values if the schedule accepts the move. The caller undoes it if not.
    /// </summary>
    private bool TryAccept(double gain, AnnealingSchedule schedule)
    {
        var isAccepted = schedule.Accepts(gain);
        if (isAccepted)
        {
            foreach (var (index, value) in _newValues)
                _raises[index].Value = value;
        }
        _newValues.Clear();
        return isAccepted;
    }
}
