using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// A raise cut into wedges, each with its own search. The links and step charges across each cut are dropped, and the
/// relaxation's flows on them are applied to the cells' values instead. The wedges are then independent, and their
/// bounds add up to a bound for the raise.
/// </summary>
internal sealed class WedgeDecomposition : IDisposable
{
    // A stretch of integral sectors that is this many margins long is cut twice, and its middle becomes a wedge.
    private const int MarginsForTwoCuts = 3;

    // A step flow has the same source and target as this link.
    private static readonly Link ToNextSector = new(Sectors: 1, Levels: 0, Drops: [0]);

    private readonly RaiseProblem _raise;
    private readonly int[] _cuts;
    private readonly List<FlowSet> _crossingFlows = [];
    private readonly List<WedgeSearch> _searches = [];

    /// <param name="cuts">The first sector of each wedge, ascending. There must be two or more.</param>
    /// <param name="flows">In whole units of value.</param>
    public WedgeDecomposition(
        Precedence precedence,
        int[] maxReach,
        int[] cuts,
        IReadOnlyList<FlowSet> flows,
        SearchBudget budget,
        bool recordsProof
    )
    {
        _raise = precedence.Problem;
        _cuts = cuts;
        var values = (long[])_raise.Values.Clone();
        foreach (var set in flows)
            _crossingFlows.Add(ApplyCrossingFlows(set, values));

        for (var i = 0; i < cuts.Length; i++)
        {
            var nextCut = cuts[(i + 1) % cuts.Length];
            var wedge = new Wedge(_raise, cuts[i], sectors: (nextCut - cuts[i] + _raise.Sectors) % _raise.Sectors);
            var wedgePrecedence = new Precedence(wedge.ExtractProblem(values), isWedge: true);
            var search = new BranchAndBound(wedgePrecedence, wedge.ExtractShape(maxReach), budget, recordsProof);
            _searches.Add(new WedgeSearch(wedge, search));
        }
    }

    public long Bound => _searches.Sum(part => part.Search.Bound);

    /// <summary>
    /// The total value of the wedges' best shapes, at the changed values. <see cref="Bound"/> cannot fall below it.
    /// </summary>
    public long Value => _searches.Sum(part => part.Search.Value);

    /// <summary>
    /// Returns the first sector of each wedge, ascending. A long stretch of integral sectors is cut at one margin from
    /// each end, and a shorter one in its middle. One that is shorter than the margin is not cut.
    /// </summary>
    public static int[] ChooseCuts(bool[] isFractional, int margin)
    {
        var sectors = isFractional.Length;
        var cuts = new List<int>();
        for (var s = 0; s < sectors; s++)
        {
            if (!isFractional[s])
                continue;

            var start = s + 1;
            var length = 0;
            while (!isFractional[(start + length) % sectors])
                length++;
            if (length >= MarginsForTwoCuts * margin)
            {
                cuts.Add(start + margin);
                cuts.Add(start + length - margin);
            }
            else if (length >= margin)
            {
                cuts.Add(start + length / 2);
            }
        }

        return [.. cuts.Select(cut => cut % sectors).Order()];
    }

    /// <summary>Advances the search whose gap is widest. The wedges share the allowed gap equally.</summary>
    public void Advance(long allowedGap)
    {
        var widest = _searches.MaxBy(part => part.Search.Bound - part.Search.Value);
        widest.Search.Advance(allowedGap / _searches.Count);
    }

    /// <summary>Returns the wedges' best shapes side by side. The result may break links across the cuts.</summary>
    public int[] JoinShapes()
    {
        var reach = new int[_raise.Sectors * _raise.Levels];
        foreach (var (wedge, search) in _searches)
            wedge.InsertShape(search.Reach, reach);
        return reach;
    }

    public Certificate CreateCertificate() =>
        new(Bound, _crossingFlows, [.. _searches.Select(part => part.Wedge.ToWedgeProof(part.Search.Proof))]);

    public void Dispose() => _searches.ForEach(part => part.Search.Dispose());

    // Applies the flows that cross a cut to the values, and returns those flows. Their total over all sets is limited
    // to the maximum magnitude, so that a wedge's sums stay in range.
    private FlowSet ApplyCrossingFlows(FlowSet set, long[] values)
    {
        var sectors = _raise.Sectors;
        var levels = _raise.Levels;
        var link = set.Kind == FlowKind.Link ? _raise.Links[set.Link] : ToNextSector;
        var cells = new List<int>();
        var amounts = new List<long>();
        var remainingFlow = RaiseLimits.MaxMagnitude / (_raise.Links.Count + 1);
        foreach (var (cell, amount) in set.Cells.Zip(set.Amounts))
        {
            var (column, z) = Math.DivRem(cell, levels);
            var (ring, s) = Math.DivRem(column, sectors);
            var targetSector = (s + link.Sectors % sectors + sectors) % sectors;
            if (WedgeIndexOf(s) == WedgeIndexOf(targetSector) || Math.Abs(amount) > remainingFlow)
                continue;

            var targetColumn = (ring - link.DropAt(column)) * sectors + targetSector;
            remainingFlow -= Math.Abs(amount);
            values[cell] -= amount;
            values[targetColumn * levels + z + link.Levels] += amount;
            cells.Add(cell);
            amounts.Add(amount);
        }

        return new FlowSet(set.Kind, set.Link, [.. cells], [.. amounts]);
    }

    // The sectors before the first cut and from the last cut onward are one wedge, and both get index 0.
    private int WedgeIndexOf(int sector) => _cuts.Count(cut => cut <= sector) % _cuts.Length;

    private readonly record struct WedgeSearch(Wedge Wedge, BranchAndBound Search);
}
