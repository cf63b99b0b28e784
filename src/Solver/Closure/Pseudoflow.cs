using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Closure;

/// <summary>
/// Hochbaum's pseudoflow algorithm for the minimum cut. Nodes form trees whose excess sits at the root. A strong
/// tree (positive excess) is hung from a node one label lower and pays along the path; one that finds none is
/// relabelled, and one cut off by a gap in the labels is mined.
/// </summary>
internal sealed class Pseudoflow(Network network, Workspace workspace)
{
    private const int None = -1;
    private const int Mined = int.MaxValue;

    // Taking the lowest label first needs half the mergers, but passes over the whole network for each label. That pays
    // only while the network fits in the cache.
    private const int FewNodes = 100_000;

    private Node[] _nodes = [];
    private int[] _labels = [];
    private int[] _labelCounts = [];
    private (int First, int Last)[] _strongRoots = [];
    private int _lowest;
    private int _highest;

    public bool IsMined(int node) => _labels[node] == Mined;

    /// <summary>Finds the most valuable closed set, or returns false at the deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Run(Deadline deadline)
    {
        Start();
        for (var turn = 1; _lowest <= _highest; turn++)
        {
            if (turn % 1024 == 0 && deadline.Passed)
                return false;
            var label = network.Nodes <= FewNodes ? _lowest : _highest;
            var root = _strongRoots[label].First;
            if (root == None)
            {
                (_lowest, _highest) = label == _lowest ? (_lowest + 1, _highest) : (_lowest, _highest - 1);
                continue;
            }

            _strongRoots[label].First = _nodes[root].Next;
            if (_labelCounts[label - 1] == 0)
                Mine(root);
            else
                Process(root);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Start()
    {
        var count = network.Nodes;
        workspace.Reserve(ref _nodes, count);
        workspace.Reserve(ref _labels, count);
        workspace.Reserve(ref _labelCounts, count + 3);
        workspace.Reserve(ref _strongRoots, count + 3);
        Array.Clear(_labelCounts, 0, count + 3);
        for (var label = 0; label < count + 3; label++)
            _strongRoots[label].First = None;
        _labelCounts[0] = count;
        _lowest = 1;
        _highest = 0;
        for (var node = 0; node < count; node++)
        {
            _nodes[node] = new Node
            {
                Parent = None,
                Child = None,
                Exit = network.First[node],
            };
            _labels[node] = 0;
            if (network.Excess[node] > 0)
                Enqueue(node);
        }
    }

    // Walks the nodes that share the root's label, relabelling each on the way back, until one has an arc to a lower
    // node.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Process(int root)
    {
        var nodes = _nodes;
        var labels = _labels;
        var exits = network.Exits;
        var room = network.Room;
        var first = network.First;
        var label = labels[root];
        for (var node = root; node != None; )
        {
            for (int exit = nodes[node].Exit, end = first[node + 1]; exit < end; exit++)
            {
                if (labels[exits[exit].Node] != label - 1 || room[exits[exit].Arc] == 0)
                    continue;
                nodes[node].Exit = exit;
                Hang(node, exits[exit].Node, exits[exit].Arc);
                Pay(root);
                return;
            }

            nodes[node].Exit = first[node + 1];
            var next = nodes[node].Child;
            while (node != None)
            {
                while (next != None && labels[next] != label)
                    next = nodes[next].Next;
                if (next != None)
                {
                    node = next;
                    break;
                }

                Relabel(node, label + 1);
                next = nodes[node].Next;
                node = nodes[node].Parent;
            }
        }

        Enqueue(root);
    }

    // Turns the tree so that the node is its root, and makes it a child of the parent.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Hang(int node, int parent, int arc)
    {
        var nodes = _nodes;
        while (node != None)
        {
            var oldParent = nodes[node].Parent;
            var oldArc = nodes[node].Arc;
            if (oldParent != None)
                Detach(node);
            var sibling = nodes[parent].Child;
            nodes[node].Parent = parent;
            nodes[node].Arc = arc;
            nodes[node].Next = sibling;
            nodes[node].Previous = None;
            if (sibling != None)
                nodes[sibling].Previous = node;
            nodes[parent].Child = node;
            parent = node;
            node = oldParent;
            arc = oldArc ^ 1;
        }
    }

    // Pushes the old root's excess to the new root. Where an arc cannot carry it all, the tree splits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pay(int node)
    {
        var nodes = _nodes;
        var excess = network.Excess;
        var room = network.Room;
        var wasStrong = true;
        while (excess[node] > 0 && nodes[node].Parent != None)
        {
            var parent = nodes[node].Parent;
            var arc = nodes[node].Arc;
            var amount = Math.Min(excess[node], room[arc]);
            wasStrong = excess[parent] > 0;
            room[arc] -= amount;
            room[arc ^ 1] += amount;
            excess[parent] += amount;
            excess[node] -= amount;
            if (excess[node] > 0)
            {
                Detach(node);
                Enqueue(node);
            }

            node = parent;
        }

        if (excess[node] > 0 && !wasStrong)
            Enqueue(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mine(int root)
    {
        for (var node = root; ; )
        {
            _labelCounts[_labels[node]]--;
            _labels[node] = Mined;
            if (_nodes[node].Child != None)
            {
                node = _nodes[node].Child;
                continue;
            }

            while (node != root && _nodes[node].Next == None)
                node = _nodes[node].Parent;
            if (node == root)
                return;
            node = _nodes[node].Next;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Detach(int node)
    {
        ref var leaving = ref _nodes[node];
        if (leaving.Previous == None)
            _nodes[leaving.Parent].Child = leaving.Next;
        else
            _nodes[leaving.Previous].Next = leaving.Next;
        if (leaving.Next != None)
            _nodes[leaving.Next].Previous = leaving.Previous;
        leaving.Parent = None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relabel(int node, int label)
    {
        _labelCounts[label - 1]--;
        _labelCounts[label]++;
        _labels[node] = label;
        _nodes[node].Exit = network.First[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enqueue(int root)
    {
        if (_labels[root] == 0)
            Relabel(root, 1);
        ref var queue = ref _strongRoots[_labels[root]];
        if (queue.First == None)
            queue.First = root;
        else
            _nodes[queue.Last].Next = root;
        queue.Last = root;
        _nodes[root].Next = None;
        _lowest = Math.Min(_lowest, _labels[root]);
        _highest = Math.Max(_highest, _labels[root]);
    }

    /// <summary>
    /// <c>Next</c> is the next sibling, or for a strong root the next in its queue. <c>Arc</c> leads to the parent.
    /// </summary>
    private struct Node
    {
        public int Parent;
        public int Arc;
        public int Child;
        public int Next;
        public int Previous;
        public int Exit;
    }
}
