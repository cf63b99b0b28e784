namespace StopeGrid.Solver.Mip;

/// <summary>
/// The integer programme of Nelis et al. (2016), equations 5 to 8, with nothing presolved or tightened. Every variable
/// is binary, and belongs to one cell. They are numbered in four groups:
/// <list type="number">
/// <item>x, whether a cell is mined, numbered as the values are;</item>
/// <item>α, whether a vertical run starts just above a cell, for the convex rings;</item>
/// <item>β, whether a run round the ring ends at a cell, for the convex rings under ring convexity;</item>
/// <item>d, whether the wall has a step between a cell and the next sector, if steps are charged.</item>
/// </list>
/// </summary>
internal sealed class IntegerProgramme
{
    private const int NoColumn = -1;

    private static readonly Link Inward = new(Sectors: 0, Levels: 0, Drops: [1]);

    private readonly RaiseProblem _problem;
    private readonly Link[] _links;
    private readonly int _rays;
    private readonly int _cells;
    private readonly int _firstConvexCell;
    private readonly bool _hasBetas;
    private readonly bool _hasSteps;

    // The first variable of each group after x.
    private readonly int _firstAlpha;
    private readonly int _firstBeta;
    private readonly int _firstStep;

    public IntegerProgramme(RaiseProblem problem)
    {
        _problem = problem;
        _rays = problem.Sectors * problem.Levels;
        _cells = problem.Values.Length;
        _links = [Inward, .. problem.Links];
        _firstConvexCell =
            problem.Convexity == Convexity.None ? _cells : Math.Min(problem.FirstConvexRing, problem.Rings) * _rays;
        _hasBetas = problem.Convexity == Convexity.Rings && problem.Sectors > 1;
        _hasSteps = problem.StepCharge > 0 && problem.Sectors > 1;

        _firstAlpha = _cells;
        _firstBeta = _firstAlpha + ConvexCells;
        _firstStep = _firstBeta + (_hasBetas ? ConvexCells : 0);
        VariableCount = _firstStep + (_hasSteps ? _cells : 0);
        RowCount = CountRows();
    }

    /// <summary>Receives the row "the terms sum to at most <paramref name="upperBound"/>", which is 0 or 1.</summary>
    public delegate void RowWriter(int upperBound, params ReadOnlySpan<Term> terms);

    public int VariableCount { get; }

    /// <summary>It is counted without making the rows, so it is known even if they would not fit in memory.</summary>
    public long RowCount { get; }

    private int ConvexCells => _cells - _firstConvexCell;

    private int Columns => _problem.Rings * _problem.Sectors;

    /// <summary>The variable's coefficient in the objective, which is maximised.</summary>
    public long ObjectiveCoefficient(int variable)
    {
        if (variable < _cells)
            return _problem.Values[variable];
        return variable >= _firstStep ? -_problem.StepCharge : 0;
    }

    /// <summary>0 for a cell beyond its ray's limit, and 1 for every other variable.</summary>
    public int UpperBound(int variable)
    {
        if (variable >= _cells || _problem.Limits is not { } limits)
            return 1;
        var (ring, ray) = Math.DivRem(variable, _rays);
        return ring < limits[ray] ? 1 : 0;
    }

    /// <summary>A name such as <c>x_3_0_12</c>, for ring 3, sector 0 and level 12.</summary>
    public string NameOf(int variable)
    {
        if (variable < _firstAlpha)
            return FormatName('x', variable);
        if (variable < _firstBeta)
            return FormatName('a', variable - _firstAlpha + _firstConvexCell);
        if (variable < _firstStep)
            return FormatName('b', variable - _firstBeta + _firstConvexCell);
        return FormatName('d', variable - _firstStep);
    }

    /// <summary>Passes every row to the writer, or returns false at the deadline.</summary>
    public bool TryWriteRows(RowWriter write, Deadline deadline)
    {
        for (var column = 0; column < Columns; column++)
        {
            if (deadline.HasPassed)
                return false;
            WriteLinkRows(write, column);
            var floorCell = column * _problem.Levels;
            if (floorCell >= _firstConvexCell)
                WriteVerticalConvexityRows(write, floorCell);
        }

        if (_hasBetas)
            WriteRingConvexityRows(write);
        if (_hasSteps)
            WriteStepRows(write);
        return true;
    }

    /// <summary>Returns the shape of a solution, given whether each variable is 1.</summary>
    public int[] ToReach(Func<int, bool> isOne)
    {
        var reach = new int[_rays];
        for (var cell = 0; cell < _cells; cell++)
            reach[cell % _rays] += isOne(cell) ? 1 : 0;
        return reach;
    }

    private long CountRows()
    {
        long levels = _problem.Levels;
        var rowsPerConvexColumn = levels * (levels - 1) / 2;
        var rows = ConvexCells / levels * rowsPerConvexColumn;
        if (_hasBetas)
            rows += ConvexCells + ConvexCells / _problem.Sectors;
        if (_hasSteps)
            rows += 2L * _cells;
        foreach (var link in _links)
        {
            for (var column = 0; column < Columns; column++)
            {
                if (TargetColumn(link, column) != NoColumn)
                    rows += levels - Math.Abs(link.Levels);
            }
        }

        return rows;
    }

    // x[i] ≤ x[j] where cell i needs cell j.
    private void WriteLinkRows(RowWriter write, int column)
    {
        var levels = _problem.Levels;
        foreach (var link in _links)
        {
            var target = TargetColumn(link, column);
            if (target == NoColumn)
                continue;
            for (var z = Math.Max(0, -link.Levels); z < Math.Min(levels, levels - link.Levels); z++)
                write(0, Term.Plus(column * levels + z), Term.Minus(target * levels + z + link.Levels));
        }
    }

    // x[j] + α[j] ≥ x[i] for the cell i directly above j, and x[k] ≤ 1 − α[j] for every cell k below j.
    private void WriteVerticalConvexityRows(RowWriter write, int floorCell)
    {
        for (var j = floorCell; j < floorCell + _problem.Levels - 1; j++)
        {
            write(0, Term.Plus(j + 1), Term.Minus(j), Term.Minus(Alpha(j)));
            for (var k = floorCell; k < j; k++)
                write(1, Term.Plus(k), Term.Plus(Alpha(j)));
        }
    }

    // A ring has no floor to count from, so the paper's rows do not carry over. Instead x[i] − x[next sector] ≤ β[i],
    // and the β of each ring and level sum to at most 1.
    private void WriteRingConvexityRows(RowWriter write)
    {
        var levels = _problem.Levels;
        var sum = new Term[_problem.Sectors];
        for (var cell = _firstConvexCell; cell < _cells; cell++)
        {
            write(0, Term.Plus(cell), Term.Minus(NextSectorCell(cell)), Term.Minus(Beta(cell)));
            var isInFirstSector = cell % _rays < levels;
            if (!isInFirstSector)
                continue;

            for (var s = 0; s < sum.Length; s++)
                sum[s] = Term.Plus(Beta(cell + s * levels));
            write(1, sum);
        }
    }

    // d[i] ≥ |x[i] − x[next sector]|
    private void WriteStepRows(RowWriter write)
    {
        for (var cell = 0; cell < _cells; cell++)
        {
            var next = NextSectorCell(cell);
            write(0, Term.Plus(cell), Term.Minus(next), Term.Minus(Step(cell)));
            write(0, Term.Minus(cell), Term.Plus(next), Term.Minus(Step(cell)));
        }
    }

    // The column that a link leads to, or NoColumn if the link gives this column no rows.
    private int TargetColumn(Link link, int column)
    {
        var sectors = _problem.Sectors;
        var (ring, sector) = Math.DivRem(column, sectors);
        var targetRing = ring - link.DropAt(column);
        if (targetRing < 0 || Math.Abs((long)link.Levels) >= _problem.Levels)
            return NoColumn;

        var target = targetRing * sectors + (sector + link.Sectors % sectors + sectors) % sectors;
        return target == column && link.Levels == 0 ? NoColumn : target;
    }

    private int Alpha(int cell) => _firstAlpha + cell - _firstConvexCell;

    private int Beta(int cell) => _firstBeta + cell - _firstConvexCell;

    private int Step(int cell) => _firstStep + cell;

    private int NextSectorCell(int cell) => cell - cell % _rays + (cell + _problem.Levels) % _rays;

    private string FormatName(char letter, int cell)
    {
        var (ring, ray) = Math.DivRem(cell, _rays);
        var (sector, level) = Math.DivRem(ray, _problem.Levels);
        return FormattableString.Invariant($"{letter}_{ring}_{sector}_{level}");
    }
}
