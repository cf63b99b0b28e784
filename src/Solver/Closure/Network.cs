using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Closure;

/// <summary>
/// A flow network that is filled again for each closure. Arc <c>a ^ 1</c> is the reverse of arc <c>a</c>.
/// </summary>
internal sealed class Network(Workspace workspace)
{
    public const long Unlimited = long.MaxValue / 2;

    private int[] _heads = [];
    private long[] _room = [];
    private long[] _excess = [];
    private int[] _first = [];
    private Exit[] _exits = [];
    private int _arcs;

    public int Nodes { get; private set; }

    /// <summary>The node at which each arc ends.</summary>
    public int[] Heads => _heads;

    /// <summary>How much more each arc can carry.</summary>
    public long[] Room => _room;

    /// <summary>Each node's value, as moved by the flow so far.</summary>
    public long[] Excess => _excess;

    /// <summary>
    /// Node n's exits run from <c>First[n]</c> to <c>First[n + 1]</c>, once <see cref="Index"/> has run.
    /// </summary>
    public int[] First => _first;

    public Exit[] Exits => _exits;

    public void Reset(int nodes, int mostLinks)
    {
        Nodes = nodes;
        _arcs = 0;
        workspace.Reserve(ref _heads, 2 * mostLinks);
        workspace.Reserve(ref _room, 2 * mostLinks);
        workspace.Reserve(ref _excess, nodes);
        workspace.Reserve(ref _first, nodes + 1);
        Array.Clear(_first, 0, nodes + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Link(int from, int to, long forward = Unlimited, long back = 0)
    {
        var arc = _arcs;
        _heads[arc] = to;
        _heads[arc + 1] = from;
        _room[arc] = forward;
        _room[arc + 1] = back;
        _first[from]++;
        _first[to]++;
        _arcs = arc + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Index()
    {
        workspace.Reserve(ref _exits, _arcs);
        var first = _first;
        var heads = _heads;
        var exits = _exits;
        for (var node = 1; node <= Nodes; node++)
            first[node] += first[node - 1];
        for (var arc = _arcs - 1; arc >= 0; arc--)
            exits[--first[heads[arc ^ 1]]] = new Exit(heads[arc], arc);
    }

    internal readonly record struct Exit(int Node, int Arc);
}
