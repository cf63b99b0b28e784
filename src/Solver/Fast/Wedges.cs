using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// A raise cut into wedges of sectors. The links across each cut are dropped, and the relaxation's flows on them stay
/// as changes of value, so each wedge is a raise of its own and their bounds add up to a bound for the whole.
/// </summary>
internal sealed class Wedges : IDisposable
{
    private readonly Precedence _precedence;
    private readonly List<FlowSet> _crossing = [];
    private readonly List<(int First, int Sectors, Search Search)> _wedges = [];

    /// <param name="cuts">The first sector of each wedge, ascending.</param>
    /// <param name="flows">In whole units of value.</param>
    public Wedges(Precedence precedence, int[] ceiling, int[] cuts, IReadOnlyList<FlowSet> flows, Effort effort)
    {
        _precedence = precedence;
        var values = (long[])precedence.Problem.Values.Clone();
        foreach (var set in flows)
            _crossing.Add(MoveAcross(set, cuts, values));
        for (var i = 0; i < cuts.Length; i++)
        {
            var first = cuts[i];
            var sectors = Wrap(cuts[(i + 1) % cuts.Length] - cuts[i]);
            var part = new Precedence(Cut(values, first, sectors), isWedge: true);
            var top = new int[part.Places];
            for (var place = 0; place < top.Length; place++)
                top[place] = ceiling[(first * part.Levels + place) % ceiling.Length];
            _wedges.Add((first, sectors, new Search(part, top, effort)));
        }
    }

    public long Bound => _wedges.Sum(wedge => wedge.Search.Bound);

    /// <summary>
    /// The sum of the wedges' best shapes, each with its changed values. Their bound cannot fall below it.
    /// </summary>
    public long Value => _wedges.Sum(wedge => wedge.Search.Value);

    /// <summary>
    /// Cuts each settled stretch of wall: a margin from each end if it is long, in the middle if it is shorter, or not
    /// at all.
    /// </summary>
    public static int[] Cuts(bool[] doubtful, int margin)
    {
        var cuts = new List<int>();
        for (var s = 0; s < doubtful.Length; s++)
        {
            var settled = 0;
            while (doubtful[s] && !doubtful[(s + 1 + settled) % doubtful.Length])
                settled++;
            cuts.AddRange(
                settled >= 3 * margin ? [s + 1 + margin, s + 1 + settled - margin]
                : settled >= margin ? [s + 1 + settled / 2]
                : []
            );
        }

        return [.. cuts.Select(cut => cut % doubtful.Length).Order()];
    }

    /// <summary>Works on the wedge whose gap is widest.</summary>
    public void Advance(long slack) =>
        _wedges.MaxBy(wedge => wedge.Search.Bound - wedge.Search.Value).Search.Advance(slack / _wedges.Count);

    /// <summary>The wedges' best shapes side by side. It may break links across the cuts.</summary>
    public int[] Join()
    {
        var reach = new int[_precedence.Places];
        foreach (var (first, sectors, search) in _wedges)
        {
            for (var place = 0; place < sectors * _precedence.Levels; place++)
                reach[(first * _precedence.Levels + place) % reach.Length] = search.Reach[place];
        }

        return reach;
    }

    public Certificate Certificate() =>
        new(
            Bound,
            _crossing,
            [
                .. _wedges.Select(wedge => new WedgeProof(
                    wedge.First,
                    wedge.Sectors,
                    Place(wedge.Search.Proof, wedge.First, wedge.Sectors)
                )),
            ]
        );

    public void Dispose() => _wedges.ForEach(wedge => wedge.Search.Dispose());

    private int Wrap(int sector) => (sector % _precedence.Sectors + _precedence.Sectors) % _precedence.Sectors;

    // Renumbers a wedge's proof in the raise's sectors.
    private Proof Place(Proof proof, int first, int sectors)
    {
        var levels = _precedence.Levels;
        return new Proof
        {
            Scale = proof.Scale,
            Flows = [.. proof.Flows.Select(set => set with { Cells = Array.ConvertAll(set.Cells, Cell) })],
            Split = proof.Split is { } split ? split with { Sector = Wrap(first + split.Sector) } : null,
            Low = proof.Low is { } low ? Place(low, first, sectors) : null,
            High = proof.High is { } high ? Place(high, first, sectors) : null,
        };

        int Cell(int cell) =>
            (cell / levels / sectors * _precedence.Sectors + Wrap(first + cell / levels % sectors)) * levels
            + cell % levels;
    }

    // Together the flows may not outweigh the values, so that a wedge's sums stay in range.
    private FlowSet MoveAcross(FlowSet set, int[] cuts, long[] values)
    {
        var problem = _precedence.Problem;
        var places = _precedence.Places;
        var levels = _precedence.Levels;
        var link = set.Kind == FlowKind.Link ? problem.Links[set.Link] : new Link(1, 0, [0]);
        var cells = new List<int>();
        var amounts = new List<long>();
        var budget = RaiseLimits.MaxMagnitude / (problem.Links.Count + 1);
        foreach (var (cell, amount) in set.Cells.Zip(set.Amounts))
        {
            var ring = cell / places;
            var s = cell % places / levels;
            var z = cell % levels;
            var other = Wrap(s + link.Sectors % problem.Sectors);
            if (WedgeOf(s) == WedgeOf(other) || Math.Abs(amount) > budget)
                continue;
            var drop = link.Drops[link.Drops.Count == 1 ? 0 : ring * problem.Sectors + s];
            budget -= Math.Abs(amount);
            values[cell] -= amount;
            values[(ring - drop) * places + other * levels + z + link.Levels] += amount;
            cells.Add(cell);
            amounts.Add(amount);
        }

        return set with
        {
            Cells = [.. cells],
            Amounts = [.. amounts],
        };

        int WedgeOf(int sector) => cuts.Count(cut => cut <= sector) % cuts.Length;
    }

    private RaiseProblem Cut(long[] values, int first, int sectors)
    {
        var problem = _precedence.Problem;
        var rings = _precedence.Rings;
        var levels = _precedence.Levels;
        var own = new long[rings * sectors * levels];
        for (var column = 0; column < rings * sectors; column++)
        {
            Array.Copy(
                values,
                (column / sectors * problem.Sectors + Wrap(first + column % sectors)) * levels,
                own,
                column * levels,
                levels
            );
        }
        return problem with
        {
            Sectors = sectors,
            Values = own,
            Limits = null,
            Links = [.. problem.Links.Select(Within)],
        };

        Link Within(Link link)
        {
            var offset = Wrap(link.Sectors % problem.Sectors + problem.Sectors / 2) - problem.Sectors / 2;
            var drops = new int[rings * sectors];
            for (var i = 0; i < drops.Length; i++)
            {
                var (r, s) = Math.DivRem(i, sectors);
                var inside = s + offset >= 0 && s + offset < sectors;
                drops[i] = inside
                    ? link.Drops[link.Drops.Count == 1 ? 0 : r * problem.Sectors + Wrap(first + s)]
                    : rings;
            }

            return new Link(offset, link.Levels, drops);
        }
    }
}
