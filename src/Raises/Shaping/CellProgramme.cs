using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The vertical-convexity programme for one fan. Its cells are the rings beyond the core on each ray and row, so that
/// the reaches of a solution are the vertices of a wall.
/// </summary>
internal sealed class CellProgramme
{
    /// <summary>The richest or poorest cell becomes an integer of this size.</summary>
    private const double LargestValue = 1e6;

    /// <summary>First-order steps after which a gap that has stalled is reported as it stands.</summary>
    private const int StepLimit = 1000;

    private readonly CylindricalGrid _fan;
    private readonly SolverSettings _settings;
    private readonly int _rings;

    /// <summary>
    /// For each ray, the rings by which its reach may grow from one row to the next, going up and going down.
    /// </summary>
    private readonly (int Up, int Down)[] _flare;

    /// <param name="usualWidth">
    /// Of a ring, where the settings give none. It is adjusted so that the footwall angle is met exactly.
    /// </param>
    public CellProgramme(CylindricalGrid fan, SolverSettings settings, double usualWidth)
    {
        _fan = fan;
        _settings = settings;
        var step = fan.Rules.FootwallRun() * fan.Rise;
        RingWidth = settings.RingWidth
            ?? (step < usualWidth / 2 ? usualWidth : step / Math.Max(1, Math.Round(step / usualWidth)));
        _rings = Math.Max(1, RingsIn(fan.Limits.Max() - fan.Core));
        _flare = Array.ConvertAll(fan.Rays, ray =>
            fan.Rules.Flare(ray, fan.Lean) is var (up, down)
                ? (Math.Min(_rings, RingsIn(up * fan.Rise)), Math.Min(_rings, RingsIn(down * fan.Rise)))
                : default
        );
    }

    public double RingWidth { get; }

    /// <param name="wallCharge">The price of a square metre of wall that a step between two rays adds.</param>
    /// <param name="limbs">Directions in which the stope must keep the least width for as far as it goes.</param>
    public (Wall Wall, RadialProof Proof) Solve(
        RadialValues values,
        double wallCharge,
        IReadOnlyList<Point2> limbs,
        CancellationToken cancellation
    )
    {
        var (cells, core) = CellValues(values);
        var scale = LargestValue / Math.Max(1e-9, Math.Max(wallCharge * RingWidth * _fan.Rise, cells.Max(Math.Abs)));
        var problem = new RaiseProblem(
            _rings,
            _fan.Sectors,
            _fan.Rows,
            Array.ConvertAll(cells, value => (long)Math.Round(value * scale)),
            Links(limbs)
        )
        {
            Convexity = _fan.Rules.Convexity,
            FirstConvexRing = Math.Clamp(RingsIn(_fan.Rules.Rho - _fan.Core), 0, _rings),
            Limits = Array.ConvertAll(_fan.Limits, limit => Math.Min(_rings, RingsIn(limit - _fan.Core))),
            StepCharge = (long)(wallCharge * RingWidth * _fan.Rise * scale),
        };
        var options = new RaiseOptions
        {
            Engine = _settings.Engine,
            Backend = _settings.Backend,
            Gap = _settings.Gap,
            StepLimit = StepLimit,
        };
        var solution = RaiseSolver.Solve(problem, options, cancellation);
        cancellation.ThrowIfCancellationRequested();
        var gap = (solution.Bound - solution.Value) / Math.Max(1, solution.Value + Math.Max(0, core * scale));
        return (
            new Wall(
                _fan,
                [.. solution.Reach.Select((rings, n) => Math.Min(_fan.Limits[n], _fan.Core + rings * RingWidth))]
            ),
            new RadialProof(_settings.Engine, gap, solution.Reason, solution.Steps, Facts())
        );
    }

    private int RingsIn(double metres) => (int)Math.Min(1e6, Math.Floor(metres / RingWidth + 1e-9));

    private (double[] Cells, double Core) CellValues(RadialValues values)
    {
        var cells = new double[_rings * _fan.Limits.Length];
        var core = 0.0;
        for (var n = 0; n < _fan.Limits.Length; n++)
        {
            var (sector, row) = Math.DivRem(n, _fan.Rows);
            var inner = values.Round(sector, row, _fan.Core);
            core += inner;
            for (var ring = 0; ring < Math.Min(_rings, RingsIn(_fan.Limits[n] - _fan.Core)); ring++)
            {
                var outer = values.Round(sector, row, _fan.Core + (ring + 1) * RingWidth);
                cells[ring * _fan.Limits.Length + n] = outer - inner;
                inner = outer;
            }
        }
        return (cells, core);
    }

    private Link[] Links(IReadOnlyList<Point2> limbs)
    {
        int[] Drops(Func<int, int, int> drop) =>
            [.. Enumerable.Range(0, _rings * _fan.Sectors).Select(n => drop(n / _fan.Sectors, n % _fan.Sectors))];
        return
        [
            new Link(0, -1, Drops((_, s) => _flare[s].Up)),
            new Link(0, 1, Drops((_, s) => _flare[s].Down)),
            new Link(1, 0, Drops((ring, s) => SideDrop(ring, s, _fan.Next(s), limbs))),
            new Link(-1, 0, Drops((ring, s) => SideDrop(ring, s, _fan.Previous(s), limbs))),
        ];
    }

    /// <summary>
    /// A cell needs the rock out to the tangent from it to the core, so that broken ore can flow to the raise. In a
    /// limb it also needs the limb's whole width, as far as the fences allow.
    /// </summary>
    private int SideDrop(int ring, int sector, int neighbour, IReadOnlyList<Point2> limbs)
    {
        var ray = _fan.Rays[sector];
        var beside = _fan.Rays[neighbour];
        var core = _fan.Rules.MinWidth / 2;
        var reach = _fan.Core + (ring + 1) * RingWidth;
        var sine = Math.Abs(ray.Cross(beside));
        var tangent =
            core / reach > ray.Dot(beside)
                ? core
                : core * reach / (core * ray.Dot(beside) + Math.Sqrt(reach * reach - core * core) * sine);
        var drop = Math.Max(1, (int)Math.Round((reach - tangent) / RingWidth));
        for (var n = 0; n < limbs.Count; n++)
        {
            if (limbs[n].Dot(ray) <= 0 || Math.Abs(limbs[n].Cross(ray)) * (reach - RingWidth) >= _fan.Core)
                continue;
            var room = _fan.Limits.Skip(neighbour * _fan.Rows + 1).Take(_fan.Rows - 1).Min();
            var wanted = RingsIn(Math.Max(0, reach - _fan.Core / Math.Abs(limbs[n].Cross(beside))));
            drop = Math.Min(drop, Math.Max(wanted, ring + 1 - RingsIn(room - _fan.Core)));
        }
        return drop;
    }

    private CellGridFacts Facts()
    {
        double Flattest(Func<int, double> rate) =>
            double.RadiansToDegrees(
                Math.Atan2(
                    1,
                    Enumerable
                        .Range(0, _fan.Sectors)
                        .Max(s => (_fan.Lean + _fan.Rays[s] * (rate(s) * RingWidth / _fan.Rise)).Length)
                )
            );
        return new CellGridFacts(
            _rings * _fan.Limits.Length,
            _fan.Sectors,
            RingWidth,
            _fan.Rise,
            Flattest(s => _flare[s].Up),
            Flattest(s => -_flare[s].Down),
            2 * _fan.Core
        );
    }
}
