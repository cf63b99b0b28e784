using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Closure;

/// <summary>
/// A residual flow network, whose arrays are reused from one closure to the next. Arcs are stored in pairs, so that arc
/// <c>a ^ 1</c> is the reverse of arc <c>a</c>.
/// </summary>
internal sealed class FlowNetwork(Workspace workspace)
{
    // No cut can afford this capacity, and adding a flow to it does not overflow.
    private const long InfiniteCapacity = long.MaxValue / 2;

    private int[] _heads = [];
    private long[] _residualCapacity = [];
    private long[] _excess = [];
    private int[] _firstOutArc = [];
    private OutArc[] _outArcs = [];
    private int _arcCount;

    public int NodeCount { get; private set; }

    /// <summary>How much more each arc can carry.</summary>
    public long[] ResidualCapacity => _residualCapacity;

    /// <summary>Each node's value, plus the flow into it, less the flow out of it.</summary>
    public long[] Excess => _excess;

    /// <summary>
    /// The arcs that leave node n run from <c>FirstOutArc[n]</c> up to <c>FirstOutArc[n + 1]</c> in
    /// <see cref="OutArcs"/>. Both are valid once <see cref="BuildAdjacency"/> has run.
    /// </summary>
    public int[] FirstOutArc => _firstOutArc;

    public OutArc[] OutArcs => _outArcs;

    /// <summary>Removes all arcs. The caller must then set the excess of every node.</summary>
    public void Reset(int nodeCount, int maxArcPairs)
    {
        NodeCount = nodeCount;
        _arcCount = 0;
        workspace.EnsureLength(ref _heads, 2 * maxArcPairs);
        workspace.EnsureLength(ref _residualCapacity, 2 * maxArcPairs);
        workspace.EnsureLength(ref _excess, nodeCount);
        workspace.EnsureLength(ref _firstOutArc, nodeCount + 1);
        Array.Clear(_firstOutArc, 0, nodeCount + 1);
    }

    /// <summary>Adds an arc and its reverse. With the default capacities, it is a precedence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddArc(int from, int to, long capacity = InfiniteCapacity, long reverseCapacity = 0)
    {
        var arc = _arcCount;
        _heads[arc] = to;
        _heads[arc + 1] = from;
        _residualCapacity[arc] = capacity;
        _residualCapacity[arc + 1] = reverseCapacity;

        // Until BuildAdjacency runs, this array counts the arcs of each node.
        _firstOutArc[from]++;
        _firstOutArc[to]++;
        _arcCount = arc + 2;
    }

    /// <summary>Groups the arcs by the node that they leave, with a counting sort.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BuildAdjacency()
    {
        workspace.EnsureLength(ref _outArcs, _arcCount);
        var firstOutArc = _firstOutArc;
        var heads = _heads;
        var outArcs = _outArcs;
        for (var node = 1; node <= NodeCount; node++)
            firstOutArc[node] += firstOutArc[node - 1];
        for (var arc = _arcCount - 1; arc >= 0; arc--)
        {
            var tail = heads[arc ^ 1];
            var position = --firstOutArc[tail];
            outArcs[position] = new OutArc(heads[arc], arc);
        }
    }

    /// <summary>An arc that leaves a node, and the node at which it ends.</summary>
    internal readonly record struct OutArc(int Head, int Arc);
}
