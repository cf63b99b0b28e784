using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Closure;

/// <summary>
/// Finds the best shape between an inner and an outer shape, as a maximum closure. Only the band of cells between the
/// two shapes becomes nodes of the network.
/// </summary>
internal sealed class BandClosure
{
    // Besides its links, a cell has an arc to the cell inward of it and one for the step charge.
    private const int OtherArcsPerCell = 2;

    private readonly Precedence _precedence;
    private readonly FlowNetwork _network;
    private readonly Pseudoflow _pseudoflow;

    // Ring r of a ray is node _nodeOffset[ray] + r.
    private readonly int[] _nodeOffset;

    public BandClosure(Precedence precedence, Workspace workspace)
    {
        _precedence = precedence;
        _network = new FlowNetwork(workspace);
        _pseudoflow = new Pseudoflow(_network, workspace);
        _nodeOffset = new int[precedence.Rays];
    }

    /// <summary>
    /// Returns the best shape, or null at the deadline. Both given shapes must obey the links and the peak links.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[]? Solve(int[] minReach, int[] maxReach, ReadOnlySpan<PeakLinks> peakLinks, Deadline deadline)
    {
        BuildNetwork(minReach, maxReach, peakLinks);
        if (!_pseudoflow.TrySolve(deadline))
            return null;

        var reach = (int[])minReach.Clone();
        for (var ray = 0; ray < reach.Length; ray++)
        {
            while (reach[ray] < maxReach[ray] && _pseudoflow.IsMined(Node(ray, reach[ray])))
                reach[ray]++;
        }

        return reach;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Node(int ray, int ring) => _nodeOffset[ray] + ring;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BuildNetwork(int[] minReach, int[] maxReach, ReadOnlySpan<PeakLinks> peakLinks)
    {
        var nodeCount = 0;
        for (var ray = 0; ray < minReach.Length; ray++)
        {
            _nodeOffset[ray] = nodeCount - minReach[ray];
            nodeCount += maxReach[ray] - minReach[ray];
        }

        _network.Reset(nodeCount, nodeCount * (OtherArcsPerCell + _precedence.Links.Length + peakLinks.Length));
        AddCells(minReach, maxReach);
        foreach (var link in _precedence.Links)
            AddLink(link, minReach, maxReach);
        foreach (var links in peakLinks)
            AddPeakLinks(links, minReach, maxReach);
        if (_precedence.StepCharge > 0)
            AddStepCharges(minReach, maxReach);
        _network.BuildAdjacency();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCells(int[] minReach, int[] maxReach)
    {
        var values = _precedence.Problem.Values;
        for (var ray = 0; ray < minReach.Length; ray++)
        {
            for (var r = minReach[ray]; r < maxReach[ray]; r++)
            {
                _network.Excess[Node(ray, r)] = values[r * minReach.Length + ray];
                if (r > minReach[ray])
                    _network.AddArc(Node(ray, r), Node(ray, r - 1));
            }
        }
    }

    // A cell gets an arc only if it needs more of the target ray than the cells inward of it already do.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLink(ReachLink link, int[] minReach, int[] maxReach)
    {
        var sectors = _precedence.Sectors;
        var levels = _precedence.Levels;
        var minTargetReach = link.MinTargetReach;
        var firstLevel = Math.Max(0, -link.LevelOffset);
        var endLevel = Math.Min(levels, levels - link.LevelOffset);
        for (var s = 0; s < sectors; s++)
        {
            var row = s * (_precedence.Rings + 1);
            var targetSector = (s + link.SectorOffset) % sectors;
            for (var z = firstLevel; z < endLevel; z++)
            {
                var source = s * levels + z;
                var target = targetSector * levels + z + link.LevelOffset;
                var targetReach = minReach[target];
                for (var r = minReach[source]; r < maxReach[source]; r++)
                {
                    if (minTargetReach[row + r + 1] <= targetReach)
                        continue;
                    targetReach = minTargetReach[row + r + 1];
                    _network.AddArc(Node(source, r), Node(target, targetReach - 1));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPeakLinks(PeakLinks links, int[] minReach, int[] maxReach)
    {
        var targets = links.Targets;
        for (var source = 0; source < targets.Length; source++)
        {
            var target = targets[source];
            if (target == PeakLinks.NoTarget)
                continue;
            var firstRingInBand = Math.Max(minReach[source], minReach[target]);
            for (var r = Math.Max(firstRingInBand, _precedence.FirstConvexRing); r < maxReach[source]; r++)
                _network.AddArc(Node(source, r), Node(target, r));
        }
    }

    // Between two cells of the band, the charge is the capacity of an arc each way. Where the neighbour is outside the
    // band its state is known, so the charge is a gain beside a mined cell and a loss beside an unmined one.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStepCharges(int[] minReach, int[] maxReach)
    {
        var charge = _precedence.StepCharge;
        var excess = _network.Excess;
        for (var ray = 0; ray < minReach.Length; ray++)
        {
            var next = _precedence.NextSectorRay(ray);
            if (next == ray)
                continue;

            for (var r = minReach[ray]; r < maxReach[ray]; r++)
            {
                if (r >= minReach[next] && r < maxReach[next])
                    _network.AddArc(Node(ray, r), Node(next, r), charge, charge);
                else
                    excess[Node(ray, r)] += r < minReach[next] ? charge : -charge;
            }

            for (var r = minReach[next]; r < maxReach[next]; r++)
            {
                if (r < minReach[ray] || r >= maxReach[ray])
                    excess[Node(next, r)] += r < minReach[ray] ? charge : -charge;
            }
        }
    }
}
