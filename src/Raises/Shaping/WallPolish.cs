using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Frees a wall from the rings that it was solved on: it takes the wall up to the fences, and trades a little value for
/// plain faces. One ray at a time, a dynamic programme moves each of its vertices in, out or not at all, keeping the
/// ray convex and every facet within the wall angles.
/// </summary>
internal sealed class WallPolish
{
    private const int Choices = 3;
    private const int StepSizes = 4;
    private const int MaxSweeps = 6;

    /// <summary>
    /// Weights of the charges for sloping and twisted facets and for notches, beside 1 for the wall's area.
    /// </summary>
    private const double Slope = 0.5;
    private const double Twist = 1;
    private const double Notch = 1;

    /// <summary>A limb's shortfall from the least width costs this many times the rock that would make it up.</summary>
    private const double Narrow = 1.5;

    /// <summary>Limbs are made this much wider than they must be, since the last step can stop short.</summary>
    private const double Ample = 1.02;

    private readonly Wall _wall;
    private readonly CylindricalGrid _fan;
    private readonly RadialValues _values;
    private readonly WallCharges _charges;

    /// <summary>For each wedge, the mean slope of its facets from floor to roof, as of the last step size.</summary>
    private readonly double[] _meanSlopes;
    private readonly double _firm;
    private readonly double _narrowness;
    private readonly double _footwall;
    private readonly double _hangingwall;
    private readonly double _rho;
    private readonly WallEdge[] _before;
    private readonly WallEdge[] _after;
    private readonly double[] _best;
    private readonly int[] _from;

    /// <param name="rockValue">
    /// What a cubic metre of rock is typically worth, which sets the price of breaking a rule.
    /// </param>
    public WallPolish(Wall wall, RadialValues values, WallCharges charges, double rockValue)
    {
        _wall = wall;
        _fan = wall.Fan;
        _values = values;
        _charges = charges;
        _meanSlopes = new double[_fan.Sectors];
        var rules = _fan.Rules;
        _firm = rockValue * rules.MaxRadius;
        _footwall = rules.FootwallRun();
        _hangingwall = rules.HangingwallRun();
        _narrowness = Narrow * rockValue;
        _rho = rules.Convexity == Convexity.None ? double.MaxValue : rules.Rho;
        _before = new WallEdge[_fan.Rows * Choices];
        _after = new WallEdge[_fan.Rows * Choices];
        _best = new double[2 * _before.Length];
        _from = new int[2 * _before.Length];
    }

    /// <summary>Moves the wall's vertices in place, by this many metres at first and then by less.</summary>
    public void Run(double step, CancellationToken cancellation)
    {
        var unsettled = new bool[_fan.Sectors];
        for (var size = 0; size < StepSizes; size++, step /= 2)
        {
            Array.Fill(unsettled, true);
            MeasureSlopes();
            for (var visit = 0; visit < MaxSweeps * _fan.Sectors; visit++)
            {
                cancellation.ThrowIfCancellationRequested();
                var s = visit % _fan.Sectors;
                if (unsettled[s] && (unsettled[s] = Improve(s, step)))
                    unsettled[_fan.Previous(s)] = unsettled[_fan.Next(s)] = true;
            }
        }
    }

    /// <summary>
    /// Makes the best move of one ray, and says whether that changed it. A state is 2 × (row × 3 + choice), plus 1 once
    /// the ray is falling.
    /// </summary>
    public bool Improve(int sector, double step)
    {
        var reach = _wall.Reach;
        var rows = _fan.Rows;
        var previous = _fan.Previous(sector);
        var next = _fan.Next(sector);
        Array.Fill(_best, double.NegativeInfinity);
        for (var row = 0; row < rows; row++)
        {
            var first = _wall.Edge(_fan.Previous(previous), row);
            var last = _wall.Edge(next, row);
            var now = reach[sector * rows + row];
            var (width, widening) = _wall.WidthAt(sector, row);
            for (var choice = 0; choice < Choices; choice++)
            {
                var at = row * Choices + choice;
                var tried =
                    choice == 0 ? now
                    : choice == 1 ? Math.Min(now + step, _fan.Limits[sector * rows + row])
                    : Math.Max(now - step, _fan.Core);
                if (choice > 0 && tried == now)
                    continue;
                _before[at] = new WallEdge(_fan, previous, first.Second, tried);
                _after[at] = new WallEdge(_fan, sector, tried, last.First);

                var narrow =
                    double.MaxNative(0, Ample * _fan.Rules.MinWidth - width - widening * (tried - now))
                    * (_before[at].Length + _after[at].Length)
                    / 2;
                var charge = RowCharge(first, _before[at], _after[at], last) + _narrowness * narrow;

                // A move must gain something, or ties would wander.
                var own =
                    -(row == 0 || row == rows - 1 ? 0.5 : 1) * _fan.Rise * charge - (choice > 0 ? 1e-7 * _firm : 0);
                if (row == 0)
                    _best[2 * at] = own;
                else
                    Extend(sector, row, at, own);
            }
        }

        var state = _best.Length - 2 * Choices;
        var moved = false;
        for (var other = state + 1; other < _best.Length; other++)
            state = _best[other] > _best[state] ? other : state;
        for (var row = rows - 1; row >= 0; state = _from[state], row--)
        {
            moved |= state / 2 % Choices != 0;
            reach[sector * rows + row] = _after[state / 2].First;
        }
        return moved;
    }

    /// <summary>
    /// The charge for a metre's height of the middle two of four edges in a row, and for the corners among the four.
    /// </summary>
    public double RowCharge(in WallEdge first, in WallEdge before, in WallEdge after, in WallEdge last)
    {
        var core = _fan.Rules.MinWidth / 2;
        static double Reflex(in WallEdge a, in WallEdge b) =>
            a.Heading.Cross(b.Heading) < 0 ? 4 * (1 - a.Heading.Dot(b.Heading)) / (a.Length + b.Length) : 0;

        // A wall whose line cuts the core hides rock from the raise.
        double Hiding(in WallEdge edge) =>
            double.MaxNative(0, 1 - edge.Clearance / core) is var share ? share * share * edge.Length : 0;
        var notches = Notch * core * core * (Reflex(first, before) + Reflex(before, after) + Reflex(after, last));
        return _charges.Area * (before.Length + after.Length)
            + _charges.Roughness * notches
            + _firm * (Hiding(before) + Hiding(after));
    }

    /// <summary>The value behind a bay, less the charges for its facets.</summary>
    public double BayWorth(int sector, int row, in WallEdge lower, in WallEdge upper)
    {
        var bay = new WallBay(lower, upper, _fan.Rise);
        var excess = double.MinNative(
            WallBay.Excess(bay.Climbing, _footwall, _hangingwall),
            WallBay.Excess(bay.Falling, _footwall, _hangingwall)
        );
        var width = (lower.Length + upper.Length) / 2;
        var slope = SlopeOf(bay, lower, upper);
        var twist = bay.Twist * _fan.Rise;

        // A sloping wall has more area. Only a slope that differs from the rest of its wedge is rough.
        var bend = slope - _meanSlopes[sector];
        var slopes = _charges.Area * slope * slope + (_charges.Roughness - _charges.Area) * bend * bend;
        var charge = Slope * slopes * width + _charges.Roughness * Twist * twist * twist / width;
        return _values.Behind(sector, row, lower, upper) - _fan.Rise * (charge + 1e9 * _firm * excess);
    }

    /// <summary>The bay's outward run over rise, less that of the raise.</summary>
    private double SlopeOf(in WallBay bay, in WallEdge lower, in WallEdge upper) =>
        bay.MeanRun - _fan.Lean.Cross(lower.Heading + upper.Heading) / 2;

    private void MeasureSlopes()
    {
        for (var sector = 0; sector < _fan.Sectors; sector++)
        {
            var sum = 0.0;
            for (var row = 0; row < _fan.Rows - 1; row++)
            {
                var lower = _wall.Edge(sector, row);
                var upper = _wall.Edge(sector, row + 1);
                sum += SlopeOf(new WallBay(lower, upper, _fan.Rise), lower, upper);
            }
            _meanSlopes[sector] = sum / (_fan.Rows - 1);
        }
    }

    private void Extend(int sector, int row, int at, double own)
    {
        for (var below = (row - 1) * Choices; below < row * Choices; below++)
        {
            var growth = double.MaxNative(_after[at].First, _rho) - double.MaxNative(_after[below].First, _rho);
            var state = growth > 1e-9 || _best[2 * below] >= _best[2 * below + 1] ? 2 * below : 2 * below + 1;
            if (double.IsNegativeInfinity(_best[state]))
                continue;
            var worth =
                own
                + BayWorth(_fan.Previous(sector), row - 1, _before[below], _before[at])
                + BayWorth(sector, row - 1, _after[below], _after[at]);
            if (growth >= -1e-9)
                Offer(2 * at, 2 * below, worth);
            if (growth <= 1e-9)
                Offer(2 * at + 1, state, worth);
        }
    }

    private void Offer(int state, int from, double worth)
    {
        if (_best[from] + worth > _best[state])
        {
            _best[state] = _best[from] + worth;
            _from[state] = from;
        }
    }
}
