using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Fast;

// The iteration. It updates the fractions from the old duals, and then the duals from the extrapolated fractions. No
// update reads another of its own kind, so the result is the same however the sectors are shared between threads. The
// kernels copy fields and the Halpern weights to locals, so that the JIT keeps them in registers.
internal sealed unsafe partial class Pdhg<TVector, T>
{
    // The flow on a turn arc must grow to the value of a whole run of sectors, so its step is this many times that of
    // the other duals. A heuristic value.
    private const double TurnStepFactor = 12;

    // The range of the primal weight, which keeps a poor estimate from stopping either side. A heuristic value.
    private const double MinPrimalWeight = 0.05;
    private const double MaxPrimalWeight = 50;

    // A dual's step size is one over the number of fractions in its constraint, which is always two.
    private const double BaseDualStepSize = 0.5;

    // The limits of Newton's method for the threshold of a ring. It need not be exact, since any flows give a valid
    // bound.
    private const int MaxNewtonSteps = 8;
    private const double NewtonTolerance = 1e-6;

    // The duals' step sizes are multiplied by this, and the fractions' are divided by it.
    private double _primalWeight = 1;

    private T DualStepSize => ToScalar(BaseDualStepSize * _primalWeight);

    public override int Iterate(int iterations, Deadline deadline)
    {
        var anchor = new Span<T>(_fractions + _iterateLength, _iterateLength);
        new Span<T>(_fractions, _iterateLength).CopyTo(anchor);
        var completed = ParallelIterations.Run(_threads, iterations, deadline, RunPhase);
        UpdatePrimalWeight();
        return completed;

        void RunPhase(int iteration, int phase, Partition partition)
        {
            // Reflection can leave a variable outside its bounds, so the last iteration is a plain one.
            var weights = iteration == iterations - 1 ? HalpernWeights.Plain() : HalpernWeights.Reflected(iteration);
            if (phase == 0)
                UpdateFractionsAndInteriorDuals(partition, weights);
            else
                UpdateBoundaryDuals(partition, weights);
        }
    }

    // A sector's duals are updated as soon as all the fractions that they touch have been, while those are in the
    // cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateFractionsAndInteriorDuals(Partition partition, in HalpernWeights weights)
    {
        var firstSector = partition.Start(_precedence.Sectors);
        var endSector = partition.End(_precedence.Sectors);
        var lag = _graph.MaxSectorDistance;
        for (var s = firstSector; s < endSector; s++)
        {
            UpdateFractions(_graph.FirstColumn[s] + _graph.FixedRings[s], _graph.FirstColumn[s + 1], weights);
            if (s - 2 * lag >= firstSector)
                UpdateSectorDuals(s - lag, weights);
        }
    }

    // Updates the duals that touch another thread's sectors, or wrap round the circle.
    private void UpdateBoundaryDuals(Partition partition, in HalpernWeights weights)
    {
        var firstSector = partition.Start(_precedence.Sectors);
        var endSector = partition.End(_precedence.Sectors);
        for (var s = firstSector; s < endSector; s++)
        {
            if (s < firstSector + _graph.MaxSectorDistance || s >= endSector - _graph.MaxSectorDistance)
                UpdateSectorDuals(s, weights);
        }

        for (var i = partition.Index; i < _graph.Families.Count; i += partition.Count)
        {
            if (_graph.Families[i].Kind == FlowKind.Turn)
                UpdateTurnFlows(_graph.Families[i], weights);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateSectorDuals(int sector, in HalpernWeights weights)
    {
        UpdateRiseDuals(sector, weights);
        for (var i = 0; i < _graph.Families.Count; i++)
        {
            // The families of turn arcs come last, and are not grouped by sector.
            var family = _graph.Families[i];
            if (family.Kind == FlowKind.Turn)
                break;

            var firstArc = family.FirstArcOfSector[sector];
            var endArc = family.FirstArcOfSector[sector + 1];
            UpdateFlows(firstArc, endArc, family.LevelOffset, _flowBounds + 2 * i * _stride, weights);
        }
    }

    // The method is fastest when the fractions and the duals are equally far from their optimum, each measured in its
    // own step sizes. The distances moved since the last restart are estimates of that. The weight moves a quarter of
    // the way to their ratio, on a logarithmic scale.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdatePrimalWeight()
    {
        var primalSquared = 0.0;
        for (var column = 0; column < _graph.ColumnCount; column++)
        {
            var stepSize = double.CreateTruncating(_primalStepSizes[column]);
            primalSquared += SquaredDistanceFromAnchor(_fractions + column * _stride, _stride) / stepSize;
        }

        var dualSquared = SquaredDistanceFromAnchor(_riseDuals, _graph.ColumnCount * _stride) / BaseDualStepSize;
        foreach (var family in _graph.Families)
        {
            var squared = SquaredDistanceFromAnchor(_flows + family.FirstArc * _stride, family.ArcCount * _stride);
            var stepFactor = family.Kind == FlowKind.Turn ? TurnStepFactor : 1;
            dualSquared += squared / BaseDualStepSize / stepFactor;
        }

        if (primalSquared > 0 && dualSquared > 0)
        {
            var ratio = Math.Sqrt(dualSquared / primalSquared);
            var change = Math.Sqrt(Math.Sqrt(ratio / _primalWeight));
            _primalWeight = Math.Clamp(_primalWeight * change, MinPrimalWeight, MaxPrimalWeight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SquaredDistanceFromAnchor(T* variables, int length)
    {
        TVector total = default;
        for (var i = 0; i < length; i += TVector.Count)
        {
            var difference = TVector.Load(variables + i) - TVector.Load(variables + _iterateLength + i);
            total += difference * difference;
        }

        return double.CreateTruncating(TVector.Sum(total));
    }

    // fraction ← clamp(fraction + step size × (gain − loss), 0, 1)
    // The gain is the cell's value, the rise dual of the cell above, and the flows in. The loss is the cell's own rise
    // dual and the flows out.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateFractions(int firstColumn, int endColumn, in HalpernWeights halpernWeights)
    {
        var weights = halpernWeights;
        var one = TVector.Create(T.One);
        var stride = (nint)_stride;
        var anchorOffset = (nint)_iterateLength;
        var inverseWeight = ToScalar(1 / _primalWeight);
        fixed (int* incidentFlows = _incidentFlows)
        fixed (int* firstIncidentFlow = _firstIncidentFlow)
        {
            for (nint column = firstColumn; column < endColumn; column++)
            {
                var stepSize = TVector.Create(_primalStepSizes[column] * inverseWeight);
                var endOut = incidentFlows + firstIncidentFlow[2 * column + 1];
                var endIn = incidentFlows + firstIncidentFlow[2 * column + 2];
                for (nint z = 0, cell = column * stride; z < stride; z += TVector.Count, cell += TVector.Count)
                {
                    var flows = _flows + z;
                    var flowOffset = incidentFlows + firstIncidentFlow[2 * column];
                    var loss = TVector.Load(_riseDuals + cell);
                    var dualAbove = TVector.Load(_hasLevelBelow + z + 1) * TVector.Load(_riseDuals + cell + 1);
                    var gain = TVector.Load(_values + cell) + dualAbove;
                    for (; flowOffset < endOut; flowOffset++)
                        loss += TVector.Load(flows + *flowOffset);
                    for (; flowOffset < endIn; flowOffset++)
                        gain += TVector.Load(flows + *flowOffset);

                    var fraction = TVector.Load(_fractions + cell);
                    var updated = TVector.Min(TVector.Max(fraction + stepSize * (gain - loss), default), one);
                    TVector.Store(_extrapolated + cell, updated + updated - fraction);
                    weights.Store(_fractions + cell, anchorOffset, updated);
                }
            }
        }
    }

    // flow ← clamp(flow + step size × (source fraction − target fraction), its bounds)
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateFlows(int firstArc, int endArc, int levelOffset, T* bounds, in HalpernWeights halpernWeights)
    {
        var weights = halpernWeights;
        var stepSize = TVector.Create(DualStepSize);
        var stride = (nint)_stride;
        var anchorOffset = (nint)_iterateLength;
        var sourceColumns = _graph.Source;
        var targetColumns = _graph.Target;
        var extrapolated = _extrapolated;
        var flow = _flows + firstArc * stride;
        for (var arc = firstArc; arc < endArc; arc++)
        {
            var source = extrapolated + sourceColumns[arc] * stride;
            var target = extrapolated + targetColumns[arc] * stride + levelOffset;
            for (nint z = 0; z < stride; z += TVector.Count, flow += TVector.Count)
            {
                var stepped = TVector.Load(flow) + stepSize * (TVector.Load(source + z) - TVector.Load(target + z));
                var aboveMinimum = TVector.Max(stepped, TVector.Load(bounds + z));
                weights.Store(flow, anchorOffset, TVector.Min(aboveMinimum, TVector.Load(bounds + stride + z)));
            }
        }
    }

    // rise dual ← clamp(rise dual + step size × rise, 0, threshold)
    // The column's threshold is the height above which the stepped duals sum to one step size. It changes little
    // between iterations, so one Newton step from its last value is enough.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateRiseDuals(int sector, in HalpernWeights halpernWeights)
    {
        var weights = halpernWeights;
        var one = TVector.Create(T.One);
        var stride = (nint)_stride;
        var anchorOffset = (nint)_iterateLength;
        var scalarStepSize = DualStepSize;
        var stepSize = TVector.Create(DualStepSize);
        var minimum = _riseDualBounds + 2 * sector * stride;
        var allowance = minimum + stride;
        var hasLevelBelow = _hasLevelBelow;
        var firstRing = Math.Max(_graph.FixedRings[sector], _precedence.FirstConvexRing);
        nint firstColumn = _graph.FirstColumn[sector] + firstRing;
        nint endColumn = _graph.FirstColumn[sector + 1];
        for (var column = firstColumn; column < endColumn; column++)
        {
            var duals = _riseDuals + column * stride;
            var fractions = _extrapolated + column * stride;
            var threshold = _riseThresholds[column];
            TVector totalExcess = default;
            TVector countAbove = default;
            for (nint z = 0; z < stride; z += TVector.Count)
            {
                var stepped = StepRiseDuals(duals + z, fractions + z, hasLevelBelow + z, stepSize);
                var excess = stepped - TVector.Load(allowance + z) - TVector.Create(threshold);
                totalExcess += TVector.Max(excess, default);
                countAbove += TVector.WherePositive(excess, one);
            }

            var newtonStep = (TVector.Sum(totalExcess) - scalarStepSize) / T.MaxNative(T.One, TVector.Sum(countAbove));
            _riseThresholds[column] = T.MaxNative(T.Zero, threshold + newtonStep);
        }

        for (var column = firstColumn; column < endColumn; column++)
        {
            var duals = _riseDuals + column * stride;
            var fractions = _extrapolated + column * stride;
            var threshold = _riseThresholds[column];
            for (nint z = 0; z < stride; z += TVector.Count)
            {
                var stepped = StepRiseDuals(duals + z, fractions + z, hasLevelBelow + z, stepSize);
                var belowThreshold = TVector.Min(stepped, TVector.Create(threshold) + TVector.Load(allowance + z));
                weights.Store(duals + z, anchorOffset, TVector.Max(belowThreshold, TVector.Load(minimum + z)));
            }
        }
    }

    // The gradient step, before any clamp. The fraction below the floor counts as 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TVector StepRiseDuals(T* duals, T* fractions, T* hasLevelBelow, TVector stepSize) =>
        TVector.Load(duals)
        + stepSize * (TVector.Load(fractions) - TVector.Load(hasLevelBelow) * TVector.Load(fractions - 1));

    // The same update as that of the rise duals, but round one ring, with a threshold for each level.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateTurnFlows(ArcFamily ring, in HalpernWeights weights)
    {
        var stepSize = TVector.Create(DualStepSize * ToScalar(TurnStepFactor));
        var one = TVector.Create(T.One);
        for (var z = 0; z < _stride; z += TVector.Count)
        {
            // The threshold is at least the greatest flow less one step size, so Newton's method starts there.
            TVector threshold = default;
            for (var arc = ring.FirstArc; arc < ring.EndArc; arc++)
                threshold = TVector.Max(threshold, StepTurnFlows(arc, z, stepSize) - stepSize);
            for (var i = 0; i < MaxNewtonSteps; i++)
            {
                TVector totalExcess = default;
                TVector countAbove = default;
                for (var arc = ring.FirstArc; arc < ring.EndArc; arc++)
                {
                    var excess = StepTurnFlows(arc, z, stepSize) - threshold;
                    totalExcess += TVector.Max(excess, default);
                    countAbove += TVector.WherePositive(excess, one);
                }

                var newtonStep = TVector.Max((totalExcess - stepSize) / TVector.Max(countAbove, one), default);
                threshold += newtonStep;
                if (TVector.Sum(newtonStep) < ToScalar(NewtonTolerance))
                    break;
            }

            for (var arc = ring.FirstArc; arc < ring.EndArc; arc++)
            {
                var updated = TVector.Max(TVector.Min(StepTurnFlows(arc, z, stepSize), threshold), default);
                weights.Store(_flows + arc * _stride + z, _iterateLength, updated);
            }
        }
    }

    // The gradient step, before any clamp.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TVector StepTurnFlows(int arc, int z, TVector stepSize)
    {
        var source = TVector.Load(_extrapolated + _graph.Source[arc] * _stride + z);
        var target = TVector.Load(_extrapolated + _graph.Target[arc] * _stride + z);
        return TVector.Load(_flows + arc * _stride + z) + stepSize * (source - target);
    }

    /// <summary>The weights with which an iteration combines a variable's updated, old and anchor values.</summary>
    private readonly struct HalpernWeights(double updated, double old, double anchor)
    {
        private readonly TVector _updated = TVector.Create(ToScalar(updated));
        private readonly TVector _old = TVector.Create(ToScalar(old));
        private readonly TVector _anchor = TVector.Create(ToScalar(anchor));

        /// <summary>The updated value alone.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static HalpernWeights Plain() => new(updated: 1, old: 0, anchor: 0);

        /// <summary>(1 − λ)(2 × updated − old) + λ × anchor, where λ = 1 / (iteration + 2).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static HalpernWeights Reflected(int iteration)
        {
            var anchorWeight = 1.0 / (iteration + 2);
            return new HalpernWeights(updated: 2 * (1 - anchorWeight), old: anchorWeight - 1, anchorWeight);
        }

        /// <summary>Replaces a vector of variables by the weighted sum.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(T* variables, nint anchorOffset, TVector updated) =>
            TVector.Store(
                variables,
                _updated * updated + (_old * TVector.Load(variables) + _anchor * TVector.Load(variables + anchorOffset))
            );
    }
}
