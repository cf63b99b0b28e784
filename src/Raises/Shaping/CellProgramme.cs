using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>A wall, and what was proven of the cell programme that it came from.</summary>
internal sealed record SolvedWall(Wall Wall, RadialProof Proof);

/// <summary>
/// The integer programme that chooses the cells of one stope (Nelis et al. 2016). Outside the core, each ray of each
/// row is divided into rings of equal width, and each such ring is a cell. The last cell mined on a ray gives a vertex
/// of the wall.
/// </summary>
internal sealed class CellProgramme
{
    /// <summary>The solver works in integers. Values are scaled so that the largest has this magnitude.</summary>
    private const double MaxScaledValue = 1e6;

    /// <summary>Keeps the scale finite where every cell is worth nothing.</summary>
    private const double MinMagnitude = 1e-9;

    /// <summary>The solver stops after this many first-order steps, and reports the gap that it has reached.</summary>
    private const int StepLimit = 1000;

    /// <summary>Keeps a count of rings within the range of an integer.</summary>
    private const double MaxRingCount = 1e6;

    /// <summary>Keeps rounding error from losing a ring where a distance is a whole number of rings.</summary>
    private const double RingTolerance = 1e-9;

    private readonly CylindricalGrid _grid;
    private readonly SolverSettings _settings;
    private readonly int _rings;

    /// <summary>For each sector, the rings by which the reach may grow from one row to the row above.</summary>
    private readonly int[] _maxGrowthUp;

    /// <summary>For each sector, the rings by which the reach may grow from one row to the row below.</summary>
    private readonly int[] _maxGrowthDown;

    /// <param name="targetRingWidth">The approximate width of a ring in metres, where the settings give none.</param>
    public CellProgramme(CylindricalGrid grid, SolverSettings settings, double targetRingWidth)
    {
        _grid = grid;
        _settings = settings;
        RingWidth = settings.RingWidth ?? FitRingWidthToFootwall(grid, targetRingWidth);
        _rings = Math.Max(1, RingsIn(grid.MaxReaches.Max() - grid.MinReach));
        _maxGrowthUp = new int[grid.Sectors];
        _maxGrowthDown = new int[grid.Sectors];
        for (var sector = 0; sector < grid.Sectors; sector++)
        {
            var (up, down) = grid.Rules.MaxReachGradients(grid.Rays[sector], grid.Lean);
            _maxGrowthUp[sector] = Math.Min(_rings, RingsIn(up * grid.LayerHeight));
            _maxGrowthDown[sector] = Math.Min(_rings, RingsIn(down * grid.LayerHeight));
        }
    }

    /// <summary>Metres.</summary>
    public double RingWidth { get; }

    /// <summary>Finds the most valuable wall whose vertices lie on the rings.</summary>
    /// <param name="stepCharge">The charge for a square metre of the step between two neighbouring rays.</param>
    /// <param name="protrusions">
    /// Directions in which the stope must keep the minimum width for as far as it goes. See <see cref="ThinParts"/>.
    /// </param>
    public SolvedWall Solve(
        RadialValues values,
        double stepCharge,
        IReadOnlyList<Point2> protrusions,
        CancellationToken cancellation
    )
    {
        var cellValues = ValueCells(values, out var coreValue);
        var chargePerRing = stepCharge * RingWidth * _grid.LayerHeight;
        var maxMagnitude = Math.Max(chargePerRing, cellValues.Max(Math.Abs));
        var scale = MaxScaledValue / Math.Max(MinMagnitude, maxMagnitude);
        var scaledValues = Array.ConvertAll(cellValues, value => (long)Math.Round(value * scale));
        var problem = new RaiseProblem(_rings, _grid.Sectors, _grid.Rows, scaledValues, CreateLinks(protrusions))
        {
            Convexity = _grid.Rules.Convexity,
            FirstConvexRing = Math.Clamp(RingsIn(_grid.Rules.Rho - _grid.MinReach), 0, _rings),
            Limits = Array.ConvertAll(_grid.MaxReaches, RingsWithin),
            StepCharge = (long)(chargePerRing * scale),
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

        // The core is always mined, so it is not in the programme. The gap is relative to the cells and the core.
        var valueWithCore = solution.Value + Math.Max(0, coreValue * scale);
        var gap = (solution.Bound - solution.Value) / Math.Max(1, valueWithCore);
        var proof = new RadialProof(_settings.Engine, gap, solution.Reason, solution.Steps, DescribeCells());
        var reaches = solution.Reach.Select((rings, vertex) => Math.Min(_grid.MaxReaches[vertex], ReachOf(rings)));
        return new SolvedWall(new Wall(_grid, [.. reaches]), proof);
    }

    /// <summary>
    /// A width near the target, at which the flattest footwall steps out by a whole number of rings in each layer. The
    /// target is kept where the footwall is so steep that it steps out by less than half a ring.
    /// </summary>
    private static double FitRingWidthToFootwall(CylindricalGrid grid, double targetWidth)
    {
        var footwallStep = grid.Rules.FootwallRun() * grid.LayerHeight;
        if (footwallStep < targetWidth / 2)
            return targetWidth;
        return footwallStep / Math.Max(1, Math.Round(footwallStep / targetWidth));
    }

    /// <summary>The number of whole rings in a distance.</summary>
    private int RingsIn(double metres) => (int)Math.Min(MaxRingCount, Math.Floor(metres / RingWidth + RingTolerance));

    /// <summary>The number of the programme's rings that lie wholly within a reach.</summary>
    private int RingsWithin(double reach) => Math.Min(_rings, RingsIn(reach - _grid.MinReach));

    private double ReachOf(int rings) => _grid.MinReach + rings * RingWidth;

    /// <summary>The value of each cell, in the solver's order. A cell beyond its maximum reach is worth 0.</summary>
    private double[] ValueCells(RadialValues values, out double coreValue)
    {
        var cellValues = new double[_rings * _grid.VertexCount];
        coreValue = 0;
        for (var vertex = 0; vertex < _grid.VertexCount; vertex++)
        {
            var (sector, row) = Math.DivRem(vertex, _grid.Rows);
            var innerValue = values.AroundRay(sector, row, _grid.MinReach);
            coreValue += innerValue;
            var rings = RingsWithin(_grid.MaxReaches[vertex]);
            for (var ring = 0; ring < rings; ring++)
            {
                var outerValue = values.AroundRay(sector, row, ReachOf(ring + 1));
                cellValues[ring * _grid.VertexCount + vertex] = outerValue - innerValue;
                innerValue = outerValue;
            }
        }
        return cellValues;
    }

    /// <summary>The links between rows, which keep the wall angles, and the links between sectors.</summary>
    private Link[] CreateLinks(IReadOnlyList<Point2> protrusions)
    {
        var toRowBelow = TabulateDrops((_, sector) => _maxGrowthUp[sector]);
        var toRowAbove = TabulateDrops((_, sector) => _maxGrowthDown[sector]);
        var toNext = TabulateDrops((ring, sector) => SideDrop(ring, sector, _grid.Next(sector), protrusions));
        var toPrevious = TabulateDrops((ring, sector) => SideDrop(ring, sector, _grid.Previous(sector), protrusions));
        return
        [
            new Link(Sectors: 0, Levels: -1, toRowBelow),
            new Link(Sectors: 0, Levels: 1, toRowAbove),
            new Link(Sectors: 1, Levels: 0, toNext),
            new Link(Sectors: -1, Levels: 0, toPrevious),
        ];
    }

    /// <summary>The <see cref="Link.Drops"/> of one link, from a function of the ring and the sector.</summary>
    private int[] TabulateDrops(Func<int, int, int> dropAt)
    {
        var drops = new int[_rings * _grid.Sectors];
        for (var column = 0; column < drops.Length; column++)
            drops[column] = dropAt(column / _grid.Sectors, column % _grid.Sectors);
        return drops;
    }

    /// <summary>
    /// The number of rings by which a neighbouring ray may stop short of a mined cell. The cell needs the rock out to
    /// its tangent to the core, so that broken ore can flow to the raise. In a protrusion it also needs the whole
    /// minimum width, as far as the territory allows.
    /// </summary>
    private int SideDrop(int ring, int sector, int neighbour, IReadOnlyList<Point2> protrusions)
    {
        var ray = _grid.Rays[sector];
        var neighbourRay = _grid.Rays[neighbour];
        var reach = ReachOf(ring + 1);
        var drop = Math.Max(1, (int)Math.Round((reach - TangentCrossing(ray, reach, neighbourRay)) / RingWidth));
        for (var n = 0; n < protrusions.Count; n++)
        {
            // The protrusion is a strip as wide as the core, which runs out from the raise along this axis.
            var axis = protrusions[n];
            var distanceFromAxis = Math.Abs(axis.Cross(ray)) * (reach - RingWidth);
            if (axis.Dot(ray) <= 0 || distanceFromAxis >= _grid.MinReach)
                continue;

            var reachToStripSide = _grid.MinReach / Math.Abs(axis.Cross(neighbourRay));
            var dropToStripSide = RingsIn(Math.Max(0, reach - reachToStripSide));
            var dropToTerritory = ring + 1 - RingsIn(MaxReachAboveFloor(neighbour) - _grid.MinReach);
            drop = Math.Min(drop, Math.Max(dropToStripSide, dropToTerritory));
        }
        return drop;
    }

    /// <summary>
    /// The reach at which a neighbouring ray crosses the tangent from a point on a ray to the core. It is the core's
    /// radius where the tangent touches the core before it comes to that ray.
    /// </summary>
    private double TangentCrossing(Point2 ray, double reach, Point2 neighbourRay)
    {
        var coreRadius = _grid.Rules.MinWidth / 2;
        var cosine = ray.Dot(neighbourRay);
        if (coreRadius / reach > cosine)
            return coreRadius;

        var sine = Math.Abs(ray.Cross(neighbourRay));
        var tangentLength = Math.Sqrt(reach * reach - coreRadius * coreRadius);
        return coreRadius * reach / (coreRadius * cosine + tangentLength * sine);
    }

    /// <summary>
    /// The longest reach that every row of a sector allows. The floor is left out, because a funnel limits it to the
    /// core.
    /// </summary>
    private double MaxReachAboveFloor(int sector) =>
        _grid.MaxReaches.Skip(_grid.IndexOf(sector, row: 1)).Take(_grid.Layers).Min();

    private CellGridFacts DescribeCells() =>
        new(
            Cells: _rings * _grid.VertexCount,
            _grid.Sectors,
            RingWidth,
            LevelHeight: _grid.LayerHeight,
            FootwallAngle: MinDip(sector => _maxGrowthUp[sector]),
            HangingwallAngle: MinDip(sector => -_maxGrowthDown[sector]),
            Width: 2 * _grid.MinReach
        );

    /// <summary>The flattest dip, in degrees, of a wall whose reach grows upward by the given rings a layer.</summary>
    private double MinDip(Func<int, double> growthOfSector)
    {
        var maxRun = 0.0;
        for (var sector = 0; sector < _grid.Sectors; sector++)
        {
            var gradient = growthOfSector(sector) * RingWidth / _grid.LayerHeight;
            maxRun = Math.Max(maxRun, (_grid.Lean + _grid.Rays[sector] * gradient).Length);
        }
        return double.RadiansToDegrees(Math.Atan2(1, maxRun));
    }
}
