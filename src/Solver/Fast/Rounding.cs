using StopeGrid.Solver.Closure;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Turns fractional shares into valid shapes, and keeps the best. With each sector's pivot fixed, convexity is a set of
/// links, so the best shape in a band round the fractional wall is a maximum closure.
/// </summary>
internal sealed class Rounding(Precedence precedence, int[] ceiling, Workspace workspace, Deadline deadline)
{
    // The rings by which a wall may move each way when its pivots have.
    private const int Leeway = 2;
    private const int MaxMoves = 5;

    private readonly BandClosure _closure = new(precedence, workspace);
    private readonly Peaks _peaks = new(precedence);
    private readonly int[] _inner = new int[precedence.Places];
    private readonly int[] _outer = new int[precedence.Places];

    public int[] Reach { get; private set; } = new int[precedence.Places];

    public long Value { get; private set; }

    /// <summary>
    /// Tries the cells that are more than half mined; or, thoroughly, every choice of the undecided cells.
    /// </summary>
    public void Round(Shares shares, bool thorough)
    {
        var towards = _peaks.Of(shares.Wall);
        if (thorough)
            Between(shares.Sure, shares.Possible, towards);
        else
            Between(shares.Likely, null, towards);
    }

    /// <summary>
    /// Tries the valid shapes between the nearest ones inside and outside a shape, which may break any rule.
    /// </summary>
    public void Mend(int[] reach) => Between(reach, reach, _peaks.Of(Array.ConvertAll(reach, rings => (float)rings)));

    /// <summary>
    /// For a relaxation that has stalled: tries other arcs, and moves the pivots of each result while that pays.
    /// </summary>
    public void Explore(Shares shares)
    {
        foreach (var blur in precedence.RoundRings ? [0, 2, precedence.Levels] : (int[])[0])
        {
            var (shape, value) = Between(shares.Sure, shares.Possible, _peaks.Of(shares.Wall, blur));
            for (
                var (before, moves) = (long.MinValue, 0);
                value > before && moves < MaxMoves && !deadline.Passed;
                moves++
            )
            {
                // The fractional wall only settles where on a plateau the pivot goes.
                var towards = _peaks.Of([
                    .. shape.Select((reach, place) => reach + 0.9f * shares.Wall[place] / precedence.Rings),
                ]);
                before = value;
                (shape, value) = Between(Shifted(shape, -Leeway), Shifted(shape, Leeway), towards);
            }
        }
    }

    private int[] Shifted(int[] shape, int rings) =>
        Array.ConvertAll(shape, reach => Math.Clamp(reach + rings, 0, precedence.Rings));

    // The shape returned may be overwritten by the next call.
    private (int[] Shape, long Value) Between(int[] inner, int[]? outer, int[][] towards)
    {
        (outer ?? inner).CopyTo(_outer, 0);
        if (outer is not null)
            precedence.Grow(_outer, towards);
        for (var place = 0; place < _outer.Length; place++)
            _outer[place] = Math.Min(_outer[place], ceiling[place]);
        precedence.Shrink(_outer, towards);
        if (outer is null)
            return Offer(_outer);

        for (var place = 0; place < _inner.Length; place++)
            _inner[place] = Math.Min(inner[place], _outer[place]);
        precedence.Shrink(_inner, towards);
        return Offer(_closure.Solve(_inner, _outer, towards, deadline) ?? _inner);
    }

    private (int[] Shape, long Value) Offer(int[] reach)
    {
        var value = precedence.ValueOf(reach);
        if (value > Value)
        {
            Reach = (int[])reach.Clone();
            Value = value;
        }
        return (reach, value);
    }
}
