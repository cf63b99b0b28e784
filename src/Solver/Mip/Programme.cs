namespace StopeGrid.Solver.Mip;

/// <summary>A variable that a row adds (<c>Sign</c> 1) or subtracts (−1).</summary>
internal readonly record struct Term(int Variable, int Sign);

/// <summary>Takes the row "the terms sum to at most <paramref name="most"/>", which is 0 or 1.</summary>
internal delegate void RowTaker(int most, params ReadOnlySpan<Term> terms);

/// <summary>
/// The integer programme of Nelis et al. (2016), equations 5 to 8, with nothing presolved or tightened. Every variable
/// is binary: x for each cell, numbered as the values are; α for each cell of the convex rings; then, where they are
/// asked for, β for the end of a ring's arc and d for a step in the wall.
/// </summary>
internal sealed class Programme
{
    private readonly RaiseProblem _problem;
    private readonly Link[] _links;
    private readonly int _places;
    private readonly int _cells;
    private readonly int _firstConvexCell;
    private readonly int _firstBeta;
    private readonly int _firstStep;

    public Programme(RaiseProblem problem)
    {
        _problem = problem;
        _places = problem.Sectors * problem.Levels;
        _cells = problem.Values.Length;
        _links = [new Link(0, 0, [1]), .. problem.Links];
        _firstConvexCell =
            problem.Convexity == Convexity.None ? _cells : Math.Min(problem.FirstConvexRing, problem.Rings) * _places;
        _firstBeta = 2 * _cells - _firstConvexCell;
        _firstStep =
            _firstBeta + (problem.Convexity == Convexity.Rings && problem.Sectors > 1 ? _cells - _firstConvexCell : 0);
        Variables = _firstStep + (problem.StepCharge > 0 && problem.Sectors > 1 ? _cells : 0);

        long levels = problem.Levels;
        long betas = _firstStep - _firstBeta;
        Rows =
            (_cells - _firstConvexCell) / levels * (levels * (levels - 1) / 2)
            + betas
            + betas / problem.Sectors
            + 2L * (Variables - _firstStep);
        foreach (var link in _links)
        {
            for (var column = 0; column < problem.Rings * problem.Sectors; column++)
                Rows += Needed(link, column) < 0 ? 0 : levels - Math.Abs(link.Levels);
        }
    }

    public int Variables { get; }

    /// <summary>Counted without making them.</summary>
    public long Rows { get; }

    /// <summary>The variable's coefficient in the objective, which is maximised.</summary>
    public long Worth(int variable) =>
        variable < _cells ? _problem.Values[variable]
        : variable < _firstStep ? 0
        : -_problem.StepCharge;

    /// <summary>The variable's upper bound: 0 for a cell past its limit.</summary>
    public int Most(int variable) =>
        variable < _cells && variable / _places >= _problem.Limits?[variable % _places] ? 0 : 1;

    /// <summary>Such as <c>x_3_0_12</c>, for ring 3, sector 0 and level 12.</summary>
    public string Name(int variable)
    {
        var (letter, cell) =
            variable < _cells ? ('x', variable)
            : variable < _firstBeta ? ('a', variable - _firstBeta + _cells)
            : variable < _firstStep ? ('b', variable - _firstStep + _cells)
            : ('d', variable - _firstStep);
        return FormattableString.Invariant(
            $"{letter}_{cell / _places}_{cell % _places / _problem.Levels}_{cell % _problem.Levels}"
        );
    }

    /// <summary>Hands over every row, or returns false at the deadline.</summary>
    public bool Write(RowTaker row, Deadline deadline)
    {
        for (var column = 0; column < _problem.Rings * _problem.Sectors; column++)
        {
            if (deadline.Passed)
                return false;
            WriteLinks(row, column);
            if (column * _problem.Levels >= _firstConvexCell)
                WriteConvexity(row, column * _problem.Levels);
        }

        for (var cell = _firstConvexCell; _firstStep > _firstBeta && cell < _cells; cell++)
        {
            row(0, new Term(cell, 1), new Term(NextSector(cell), -1), new Term(Beta(cell), -1));
            if (cell % _places < _problem.Levels)
                WriteOneArc(row, Beta(cell));
        }

        for (var cell = 0; _firstStep + cell < Variables; cell++)
        {
            row(0, new Term(cell, 1), new Term(NextSector(cell), -1), new Term(_firstStep + cell, -1));
            row(0, new Term(cell, -1), new Term(NextSector(cell), 1), new Term(_firstStep + cell, -1));
        }

        return true;
    }

    /// <summary>The shape of a solution, given whether each variable is 1.</summary>
    public int[] Reach(Func<int, bool> isSet)
    {
        var reach = new int[_places];
        for (var cell = 0; cell < _cells; cell++)
            reach[cell % _places] += isSet(cell) ? 1 : 0;
        return reach;
    }

    // x[i] ≤ x[j]
    private void WriteLinks(RowTaker row, int column)
    {
        var levels = _problem.Levels;
        foreach (var link in _links)
        {
            var needed = Needed(link, column);
            for (var z = Math.Max(0, -link.Levels); needed >= 0 && z < Math.Min(levels, levels - link.Levels); z++)
                row(0, new Term(column * levels + z, 1), new Term(needed * levels + z + link.Levels, -1));
        }
    }

    // x[j] + α[j] ≥ x[i] for the cell i above j, and x[k] ≤ 1 − α[j] for every k below j
    private void WriteConvexity(RowTaker row, int floor)
    {
        for (var j = floor; j < floor + _problem.Levels - 1; j++)
        {
            var alpha = j + _firstBeta - _cells;
            row(0, new Term(j + 1, 1), new Term(j, -1), new Term(alpha, -1));
            for (var k = floor; k < j; k++)
                row(1, new Term(k, 1), new Term(alpha, 1));
        }
    }

    // A ring has no floor to count from, so the paper's rows do not carry over. Instead its arcs may end only once.
    private void WriteOneArc(RowTaker row, int first) =>
        row(1, [.. Enumerable.Range(0, _problem.Sectors).Select(s => new Term(first + s * _problem.Levels, 1))]);

    // The column that a link leads to, or −1 where it asks for nothing.
    private int Needed(Link link, int column)
    {
        var (ring, sector) = Math.DivRem(column, _problem.Sectors);
        ring -= link.Drops[link.Drops.Count == 1 ? 0 : column];
        var needed =
            ring * (long)_problem.Sectors
            + (sector + link.Sectors % _problem.Sectors + _problem.Sectors) % _problem.Sectors;
        return ring < 0 || Math.Abs((long)link.Levels) >= _problem.Levels || (needed == column && link.Levels == 0)
            ? -1
            : (int)needed;
    }

    private int Beta(int cell) => cell + _firstStep - _cells;

    private int NextSector(int cell) => cell - cell % _places + (cell + _problem.Levels) % _places;
}
