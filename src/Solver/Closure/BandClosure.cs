using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Closure;

/// <summary>The best shape between two shapes, as a maximum closure on the cells that lie between them.</summary>
internal sealed class BandClosure
{
    private readonly Precedence _precedence;
    private readonly Network _network;
    private readonly Pseudoflow _flow;

    // Ring r of a place is node _origin[place] + r.
    private readonly int[] _origin;

    public BandClosure(Precedence precedence, Workspace workspace)
    {
        _precedence = precedence;
        _network = new Network(workspace);
        _flow = new Pseudoflow(_network, workspace);
        _origin = new int[precedence.Places];
    }

    /// <summary>Both shapes must obey the links and the "toward" arrays. Returns null at the deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Solve(int[] inner, int[] outer, ReadOnlySpan<int[]> towards, Deadline deadline)
    {
        var nodes = 0;
        for (var place = 0; place < inner.Length; place++)
        {
            _origin[place] = nodes - inner[place];
            nodes += outer[place] - inner[place];
        }

        _network.Reset(nodes, nodes * (2 + _precedence.Needs.Length + towards.Length));
        AddCells(inner, outer);
        foreach (var need in _precedence.Needs)
            AddNeed(need, inner, outer);
        foreach (var toward in towards)
            AddToward(toward, inner, outer);
        if (_precedence.StepCharge > 0)
            AddStepCharges(inner, outer);
        _network.Index();
        if (!_flow.Run(deadline))
            return null;

        var reach = (int[])inner.Clone();
        for (var place = 0; place < reach.Length; place++)
        {
            while (reach[place] < outer[place] && _flow.IsMined(_origin[place] + reach[place]))
                reach[place]++;
        }

        return reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCells(int[] inner, int[] outer)
    {
        var values = _precedence.Problem.Values;
        for (var place = 0; place < inner.Length; place++)
        {
            for (var r = inner[place]; r < outer[place]; r++)
            {
                _network.Excess[_origin[place] + r] = values[r * inner.Length + place];
                if (r > inner[place])
                    _network.Link(_origin[place] + r, _origin[place] + r - 1);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNeed(Need need, int[] inner, int[] outer)
    {
        var sectors = _precedence.Sectors;
        var levels = _precedence.Levels;
        var least = need.Least;
        for (var s = 0; s < sectors; s++)
        {
            var row = s * (_precedence.Rings + 1);
            var target = (s + need.Sectors) % sectors * levels + need.Levels;
            for (var z = Math.Max(0, -need.Levels); z < Math.Min(levels, levels - need.Levels); z++)
            {
                var from = s * levels + z;
                var to = target + z;
                for (int r = inner[from], met = inner[to]; r < outer[from]; r++)
                {
                    if (least[row + r + 1] <= met)
                        continue;
                    met = least[row + r + 1];
                    _network.Link(_origin[from] + r, _origin[to] + met - 1);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddToward(int[] toward, int[] inner, int[] outer)
    {
        for (var from = 0; from < toward.Length; from++)
        {
            var to = toward[from];
            if (to < 0)
                continue;
            for (var r = Math.Max(Math.Max(inner[from], inner[to]), _precedence.FirstConvexRing); r < outer[from]; r++)
                _network.Link(_origin[from] + r, _origin[to] + r);
        }
    }

    // Beside a decided cell, the charge is a plain gain or loss.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStepCharges(int[] inner, int[] outer)
    {
        var charge = _precedence.StepCharge;
        var excess = _network.Excess;
        for (var place = 0; place < inner.Length; place++)
        {
            var next = _precedence.NextSector(place);
            for (var r = inner[place]; next != place && r < outer[place]; r++)
            {
                if (r >= inner[next] && r < outer[next])
                    _network.Link(_origin[place] + r, _origin[next] + r, charge, charge);
                else
                    excess[_origin[place] + r] += r < inner[next] ? charge : -charge;
            }

            for (var r = inner[next]; r < outer[next]; r++)
            {
                if (r < inner[place] || r >= outer[place])
                    excess[_origin[next] + r] += r < inner[place] ? charge : -charge;
            }
        }
    }
}
