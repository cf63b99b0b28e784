namespace StopeGrid.Raises.Search;

/// <summary>
/// The state of the <see cref="RaiseAnnealer"/>: weighted raises whose territories are the cells of a
/// <see cref="PowerDiagram"/>, less half a pillar. A move is proposed as raises to remove and raises to insert, and
/// changes nothing until it is accepted. Only the raises near it are estimated, so its cost does not grow with the
/// panel.
/// </summary>
internal sealed class PowerDiagramLayout(PanelLattice lattice, Estimator estimator)
{
    private readonly TrialRaiseIndex _index = new(lattice);

    /// <summary>Raises that are not in use, kept so that a move allocates nothing.</summary>
    private readonly Stack<TrialRaise> _pool = [];

    // The proposed move.
    private readonly List<TrialRaise> _removed = [];
    private readonly List<TrialRaise> _inserted = [];
    private readonly List<(TrialRaise Raise, float Value)> _newValues = [];

    /// <summary>A buffer for the raises near a move. It is empty between calls.</summary>
    private readonly List<TrialRaise> _nearby = [];

    public IReadOnlyList<TrialRaise> Raises => _index.Raises;

    /// <summary>The first raise that the proposed move removes; null where it removes none.</summary>
    public TrialRaise? FirstRemoved => _removed.Count > 0 ? _removed[0] : null;

    /// <summary>Draws one of the raises within the interaction range of a raise, which may be that raise.</summary>
    public TrialRaise DrawNear(TrialRaise raise, Random random)
    {
        _index.FindNear(raise.Middle, raise.Middle, lattice.InteractionRange, _nearby);
        var drawn = _nearby[random.Next(_nearby.Count)];
        _nearby.Clear();
        return drawn;
    }

    public void ProposeRemoval(TrialRaise raise) => _removed.Add(raise);

    /// <param name="position">One that the lattice allows.</param>
    public void ProposeInsertion(LatticePosition position, float weight, bool allowsTiltedPillars)
    {
        var raise = _pool.Count > 0 ? _pool.Pop() : estimator.CreateRaise();
        estimator.Place(raise, position);
        raise.Weight = weight;
        raise.AllowsTiltedPillars = allowsTiltedPillars;
        _inserted.Add(raise);
    }

    /// <summary>
    /// The change in the layout's value that the proposed move would make; negative infinity where a core would not
    /// fit. Call it once, before <see cref="Accept"/>.
    /// </summary>
    public double EvaluateMove()
    {
        FindRaisesNearMove();
        var gain = 0.0;
        foreach (var raise in _removed)
        {
            gain -= raise.Value;
            _nearby.Remove(raise);
        }

        // The inserted raises are estimated first, because they are the ones that may not fit.
        var firstInserted = _nearby.Count;
        _nearby.AddRange(_inserted);
        for (var n = _nearby.Count - 1; n >= 0 && double.IsFinite(gain); n--)
        {
            var raise = _nearby[n];
            var isInserted = n >= firstInserted;
            var isAffected = isInserted || NeedsPillarWithAny(raise, _removed) || NeedsPillarWithAny(raise, _inserted);
            if (!isAffected)
                continue;
            var value = Estimate(raise);
            _newValues.Add((raise, value));
            gain += value - (isInserted ? 0.0 : raise.Value);
        }
        _nearby.Clear();
        return gain;
    }

    public void Accept()
    {
        foreach (var raise in _removed)
            _index.Remove(raise);
        foreach (var raise in _inserted)
            _index.Add(raise);
        foreach (var (raise, value) in _newValues)
            raise.Value = value;
        EndMove(unused: _removed);
    }

    public void Reject() => EndMove(unused: _inserted);

    private void EndMove(List<TrialRaise> unused)
    {
        foreach (var raise in unused)
            _pool.Push(raise);
        _removed.Clear();
        _inserted.Clear();
        _newValues.Clear();
    }

    /// <summary>
    /// Finds the raises whose territories the move can change, and their neighbours in turn. The search is centred on
    /// two of the move's raises, so a split or a merge, which has a third, needs a wider one.
    /// </summary>
    private void FindRaisesNearMove()
    {
        var first = _removed.Count > 0 ? _removed[0] : _inserted[0];
        var last = _inserted.Count > 0 ? _inserted[^1] : _removed[^1];
        var hasThirdRaise = _removed.Count > 1 || _inserted.Count > 1;
        var margin = hasThirdRaise ? lattice.InteractionRange : 0;
        _index.FindNear(first.Middle, last.Middle, 2 * lattice.InteractionRange + margin, _nearby);
    }

    private bool NeedsPillarWithAny(TrialRaise raise, List<TrialRaise> others)
    {
        foreach (var other in others)
        {
            if (lattice.NeedPillar(raise, other))
                return true;
        }
        return false;
    }

    /// <summary>The value of a raise's stope among the nearby raises.</summary>
    private float Estimate(TrialRaise raise)
    {
        estimator.ClearFaces();
        foreach (var other in _nearby)
        {
            if (other == raise || !lattice.NeedPillar(raise, other))
                continue;
            if (PowerDiagram.FaceToward(lattice, raise, other) is not { } face)
                return float.NegativeInfinity;
            estimator.AddFace(raise, face);
        }
        return estimator.Estimate(raise);
    }
}
