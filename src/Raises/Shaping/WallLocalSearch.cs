using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Improves a wall by local search, with its vertices no longer held to the rings that it was solved on. This takes the
/// wall right up to the pillars, and gives up a little value for smoother faces.
/// </summary>
/// <remarks>
/// <para>
/// The method is block coordinate ascent, one sector at a time. Each vertex of the sector may stay, or move one step
/// out or in. A dynamic programme over the rows finds the best combination that keeps the wall angles, and keeps the
/// sector convex: going up, its reach first grows and then shrinks.
/// </para>
/// <para>
/// A <em>candidate</em> is one move of one row's vertex, numbered <c>row * MoveCount + move</c>. Each has two states:
/// one in which the reach has only grown so far, and one in which it has begun to shrink. The constants are heuristics.
/// </para>
/// </remarks>
internal sealed class WallLocalSearch
{
    // The moves of a vertex.
    private const int Stay = 0;
    private const int MoveOut = 1;
    private const int MoveIn = 2;
    private const int MoveCount = 3;

    /// <summary>The number of step sizes. Each is half of the one before.</summary>
    private const int StepSizes = 4;

    /// <summary>The number of passes round the wall at one step size.</summary>
    private const int MaxSweeps = 6;

    /// <summary>The weight of a squared slope. A slope s multiplies an area by about 1 + s²/2.</summary>
    private const double SlopeWeight = 0.5;

    /// <summary>The weight of a quad's twist in the charge on roughness.</summary>
    private const double TwistWeight = 1;

    /// <summary>The weight of a reflex corner in the charge on roughness.</summary>
    private const double ReflexWeight = 1;

    /// <summary>A shortfall from the minimum width costs this many times the typical value of its volume.</summary>
    private const double ShortfallWeight = 1.5;

    /// <summary>The search aims at this multiple of the minimum width, because its last step can stop short.</summary>
    private const double WidthMargin = 1.02;

    /// <summary>A multiple of <see cref="_penalty"/> so large that no gain pays for breaking a wall angle.</summary>
    private const double WallAngleWeight = 1e9;

    /// <summary>A move costs this multiple of <see cref="_penalty"/>, so that a vertex stays in a tie.</summary>
    private const double MoveCostWeight = 1e-7;

    /// <summary>Two reaches that differ by no more than this many metres count as equal.</summary>
    private const double ReachTolerance = 1e-9;

    private readonly Wall _wall;
    private readonly CylindricalGrid _grid;
    private readonly RadialValues _values;
    private readonly WallCharges _charges;
    private readonly double _footwallRun;
    private readonly double _hangingwallRun;

    /// <summary>The reach beyond which a sector must be convex.</summary>
    private readonly double _rho;

    /// <summary>
    /// The charge for a square metre of wall that breaks a rule. It is the typical value of the rock behind that wall,
    /// to a depth of the maximum radius.
    /// </summary>
    private readonly double _penalty;

    /// <summary>The charge for each cubic metre by which a protrusion falls short of the minimum width.</summary>
    private readonly double _shortfallCharge;

    /// <summary>For each wedge, the mean slope of its quads when the present step size began.</summary>
    private readonly double[] _meanSlopes;

    /// <summary>For each candidate, the edge that ends at its vertex.</summary>
    private readonly WallEdge[] _edgesBefore;

    /// <summary>For each candidate, the edge that starts at its vertex.</summary>
    private readonly WallEdge[] _edgesAfter;

    /// <summary>For each state, the best net value of the sector from the floor up to that state's row.</summary>
    private readonly double[] _bestValues;

    /// <summary>For each state, the state in the row below that gives its best value.</summary>
    private readonly int[] _predecessors;

    /// <param name="typicalValue">What a cubic metre of rock typically gains or loses.</param>
    public WallLocalSearch(Wall wall, RadialValues values, WallCharges charges, double typicalValue)
    {
        _wall = wall;
        _grid = wall.Grid;
        _values = values;
        _charges = charges;

        var rules = _grid.Rules;
        _footwallRun = rules.FootwallRun();
        _hangingwallRun = rules.HangingwallRun();
        _rho = rules.Convexity == Convexity.None ? double.MaxValue : rules.Rho;
        _penalty = typicalValue * rules.MaxRadius;
        _shortfallCharge = ShortfallWeight * typicalValue;

        var candidates = _grid.Rows * MoveCount;
        _meanSlopes = new double[_grid.Sectors];
        _edgesBefore = new WallEdge[candidates];
        _edgesAfter = new WallEdge[candidates];
        _bestValues = new double[2 * candidates];
        _predecessors = new int[2 * candidates];
    }

    /// <summary>Moves the wall's vertices in place.</summary>
    /// <param name="firstStep">The first and largest step size, in metres.</param>
    public void Run(double firstStep, CancellationToken cancellation)
    {
        var step = firstStep;
        for (var size = 0; size < StepSizes; size++)
        {
            MeasureMeanSlopes();
            Sweep(step, cancellation);
            step /= 2;
        }
    }

    /// <summary>Makes the best combination of moves in one sector. Returns true if any vertex moved.</summary>
    public bool ImproveSector(int sector, double step)
    {
        Array.Fill(_bestValues, double.NegativeInfinity);
        for (var row = 0; row < _grid.Rows; row++)
            EvaluateRow(sector, row, step);
        return ApplyBestMoves(sector);
    }

    /// <summary>
    /// The charges on one vertex, for a metre of height. The four edges are consecutive, and the vertex is between the
    /// middle two. The charges cover those two edges, and the three corners among the four.
    /// </summary>
    public double VertexCharge(in WallEdge first, in WallEdge before, in WallEdge after, in WallEdge last)
    {
        var coreRadius = _grid.Rules.MinWidth / 2;
        var bending = ReflexBending(first, before) + ReflexBending(before, after) + ReflexBending(after, last);
        var roughness = ReflexWeight * coreRadius * coreRadius * bending;
        var occlusion = Occlusion(before, coreRadius) + Occlusion(after, coreRadius);
        return _charges.Area * (before.Length + after.Length) + _charges.Roughness * roughness + _penalty * occlusion;
    }

    /// <summary>The value of the rock inside a quad, less the charges on its slope and twist.</summary>
    public double NetQuadValue(int sector, int layer, in WallEdge lower, in WallEdge upper)
    {
        var quad = new WallQuad(lower, upper, _grid.LayerHeight);
        var excessRun = double.MinNative(
            quad.Rising.Excess(_footwallRun, _hangingwallRun),
            quad.Falling.Excess(_footwallRun, _hangingwallRun)
        );
        var width = (lower.Length + upper.Length) / 2;
        var slope = SlopeOf(quad, lower, upper);
        var twist = quad.Twist * _grid.LayerHeight;

        // Any slope adds area. Only a slope that differs from the rest of its wedge is rough.
        var bend = slope - _meanSlopes[sector];
        var slopeCharge = _charges.Area * slope * slope + (_charges.Roughness - _charges.Area) * bend * bend;
        var twistCharge = _charges.Roughness * TwistWeight * twist * twist / width;
        var charge = SlopeWeight * slopeCharge * width + twistCharge + WallAngleWeight * _penalty * excessRun;
        return _values.InsideQuad(sector, layer, lower, upper) - _grid.LayerHeight * charge;
    }

    private static int GrowingState(int candidate) => 2 * candidate;

    private static int ShrinkingState(int candidate) => 2 * candidate + 1;

    private static int CandidateOf(int state) => state / 2;

    /// <summary>
    /// The discrete bending energy of a reflex corner: about its angle squared, over the mean length of its edges. It
    /// is 0 for a convex corner.
    /// </summary>
    private static double ReflexBending(in WallEdge a, in WallEdge b)
    {
        var isReflex = a.Direction.Cross(b.Direction) < 0;
        return isReflex ? 4 * (1 - a.Direction.Dot(b.Direction)) / (a.Length + b.Length) : 0;
    }

    /// <summary>
    /// An edge's length, weighted by how deeply its line cuts the core. Such an edge hides part of the core from the
    /// rock beside it, which hinders the flow of broken ore to the raise.
    /// </summary>
    private static double Occlusion(in WallEdge edge, double coreRadius)
    {
        var depthShare = double.MaxNative(0, 1 - edge.DistanceFromRaise / coreRadius);
        return depthShare * depthShare * edge.Length;
    }

    /// <summary>The quad's mean run, less that of the raise.</summary>
    private double SlopeOf(in WallQuad quad, in WallEdge lower, in WallEdge upper) =>
        quad.MeanRun - _grid.Lean.Cross(lower.Direction + upper.Direction) / 2;

    private void MeasureMeanSlopes()
    {
        for (var sector = 0; sector < _grid.Sectors; sector++)
        {
            var sum = 0.0;
            for (var layer = 0; layer < _grid.Layers; layer++)
            {
                var lower = _wall.Edge(sector, layer);
                var upper = _wall.Edge(sector, layer + 1);
                sum += SlopeOf(new WallQuad(lower, upper, _grid.LayerHeight), lower, upper);
            }
            _meanSlopes[sector] = sum / _grid.Layers;
        }
    }

    /// <summary>
    /// Goes round the wall at one step size. A sector is tried again only after it or a neighbour moves.
    /// </summary>
    private void Sweep(double step, CancellationToken cancellation)
    {
        var isSettled = new bool[_grid.Sectors];
        for (var sweep = 0; sweep < MaxSweeps; sweep++)
        {
            for (var sector = 0; sector < _grid.Sectors; sector++)
            {
                cancellation.ThrowIfCancellationRequested();
                if (isSettled[sector])
                    continue;

                if (ImproveSector(sector, step))
                {
                    isSettled[_grid.Previous(sector)] = false;
                    isSettled[_grid.Next(sector)] = false;
                }
                else
                {
                    isSettled[sector] = true;
                }
            }
        }
    }

    /// <summary>Finds the best values of one row's states, from those of the row below.</summary>
    private void EvaluateRow(int sector, int row, double step)
    {
        var previous = _grid.Previous(sector);
        var first = _wall.Edge(_grid.Previous(previous), row);
        var last = _wall.Edge(_grid.Next(sector), row);
        var presentReach = _wall.ReachAt(sector, row);
        var (width, widthGradient) = _wall.WidthAt(sector, row);
        var presentShortfall = WidthMargin * _grid.Rules.MinWidth - width;

        // A row stands for the wall half a layer above and below it.
        var height = (row == 0 || row == _grid.Layers ? 0.5 : 1) * _grid.LayerHeight;
        for (var move = 0; move < MoveCount; move++)
        {
            var reach = move switch
            {
                MoveOut => Math.Min(presentReach + step, _grid.MaxReaches[_grid.IndexOf(sector, row)]),
                MoveIn => Math.Max(presentReach - step, _grid.MinReach),
                _ => presentReach,
            };
            if (move != Stay && reach == presentReach)
                continue;

            var candidate = row * MoveCount + move;
            ref var before = ref _edgesBefore[candidate];
            ref var after = ref _edgesAfter[candidate];
            before = new WallEdge(_grid, previous, first.EndReach, reach);
            after = new WallEdge(_grid, sector, reach, last.StartReach);

            var shortfall = double.MaxNative(0, presentShortfall - widthGradient * (reach - presentReach));
            var shortfallArea = shortfall * (before.Length + after.Length) / 2;
            var charge = VertexCharge(first, before, after, last) + _shortfallCharge * shortfallArea;
            var moveCost = move == Stay ? 0 : MoveCostWeight * _penalty;
            var vertexValue = -height * charge - moveCost;
            if (row == 0)
                _bestValues[GrowingState(candidate)] = vertexValue;
            else
                EvaluateTransitions(sector, row, candidate, vertexValue);
        }
    }

    /// <summary>Joins a candidate to each candidate of the row below, where that keeps the sector convex.</summary>
    private void EvaluateTransitions(int sector, int row, int candidate, double vertexValue)
    {
        var layer = row - 1;
        var reach = double.MaxNative(_edgesAfter[candidate].StartReach, _rho);
        for (var below = layer * MoveCount; below < row * MoveCount; below++)
        {
            var growth = reach - double.MaxNative(_edgesAfter[below].StartReach, _rho);
            var grows = growth > ReachTolerance;
            var shrinks = growth < -ReachTolerance;

            // A reach that has begun to shrink may not grow again.
            var growing = GrowingState(below);
            var shrinking = ShrinkingState(below);
            var bestBelow = grows || _bestValues[growing] >= _bestValues[shrinking] ? growing : shrinking;
            if (double.IsNegativeInfinity(_bestValues[bestBelow]))
                continue;

            var addedValue =
                vertexValue
                + NetQuadValue(_grid.Previous(sector), layer, _edgesBefore[below], _edgesBefore[candidate])
                + NetQuadValue(sector, layer, _edgesAfter[below], _edgesAfter[candidate]);
            if (!shrinks)
                KeepIfBetter(GrowingState(candidate), growing, addedValue);
            if (!grows)
                KeepIfBetter(ShrinkingState(candidate), bestBelow, addedValue);
        }
    }

    private void KeepIfBetter(int state, int predecessor, double addedValue)
    {
        var value = _bestValues[predecessor] + addedValue;
        if (value > _bestValues[state])
        {
            _bestValues[state] = value;
            _predecessors[state] = predecessor;
        }
    }

    /// <summary>Traces the roof's best state back to the floor. Returns true if any vertex moved.</summary>
    private bool ApplyBestMoves(int sector)
    {
        var state = GrowingState(_grid.Layers * MoveCount);
        for (var other = state + 1; other < _bestValues.Length; other++)
        {
            if (_bestValues[other] > _bestValues[state])
                state = other;
        }

        var moved = false;
        for (var row = _grid.Rows - 1; row >= 0; row--)
        {
            var candidate = CandidateOf(state);
            moved |= candidate % MoveCount != Stay;
            _wall.Reaches[_grid.IndexOf(sector, row)] = _edgesAfter[candidate].StartReach;
            state = _predecessors[state];
        }
        return moved;
    }
}
