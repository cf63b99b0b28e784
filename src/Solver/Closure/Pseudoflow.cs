using System.Runtime.CompilerServices;

namespace StopeGrid.Solver.Closure;

/// <summary>
/// Hochbaum's pseudoflow algorithm for the minimum cut, which gives the maximum closure. The nodes form trees, and each
/// tree holds its excess at its root. A tree is strong if that excess is positive. A strong tree is merged into another
/// through an arc to a node whose label is one lower, and its excess is pushed to the new root. A tree that has no such
/// arc is relabelled. If no node at all has the next lower label, the tree belongs to the closure, and is mined.
/// </summary>
internal sealed class Pseudoflow(FlowNetwork network, Workspace workspace)
{
    private const int None = -1;
    private const int MinedLabel = int.MaxValue;

    // Taking the lowest label first needs half the mergers, but passes over the whole network for each label. That is
    // quicker only while the network fits in the cache. A larger network takes the highest label first.
    private const int MaxNodesForLowestLabel = 100_000;

    // Reading the clock takes longer than processing a small tree, so it is not read for every root.
    private const int RootsPerDeadlineCheck = 1024;

    // No label exceeds the number of nodes by as much as this.
    private const int SpareLabels = 3;

    private TreeNode[] _nodes = [];
    private int[] _labels = [];

    // For each label, how many nodes have it, and the strong roots that have it.
    private int[] _labelCounts = [];
    private RootQueue[] _strongRoots = [];

    // No strong root has a label outside this range.
    private int _minLabel;
    private int _maxLabel;

    /// <summary>Whether a node is in the closure that <see cref="TrySolve"/> found.</summary>
    public bool IsMined(int node) => _labels[node] == MinedLabel;

    /// <summary>Finds the most valuable closed set of nodes, or returns false at the deadline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TrySolve(Deadline deadline)
    {
        Initialise();
        for (var iteration = 1; _minLabel <= _maxLabel; iteration++)
        {
            if (iteration % RootsPerDeadlineCheck == 0 && deadline.HasPassed)
                return false;

            var label = network.NodeCount <= MaxNodesForLowestLabel ? _minLabel : _maxLabel;
            var root = _strongRoots[label].First;
            if (root == None)
            {
                if (label == _minLabel)
                    _minLabel++;
                else
                    _maxLabel--;
                continue;
            }

            _strongRoots[label].First = _nodes[root].Next;
            if (_labelCounts[label - 1] == 0)
                MarkMined(root);
            else
                MergeOrRelabel(root);
        }

        return true;
    }

    // Each node starts as a tree of its own, with label 1 if it is strong and 0 otherwise.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Initialise()
    {
        var nodeCount = network.NodeCount;
        var labelCount = nodeCount + SpareLabels;
        workspace.EnsureLength(ref _nodes, nodeCount);
        workspace.EnsureLength(ref _labels, nodeCount);
        workspace.EnsureLength(ref _labelCounts, labelCount);
        workspace.EnsureLength(ref _strongRoots, labelCount);
        Array.Clear(_labelCounts, 0, labelCount);
        for (var label = 0; label < labelCount; label++)
            _strongRoots[label].First = None;
        _labelCounts[0] = nodeCount;
        _minLabel = 1;
        _maxLabel = 0;
        for (var node = 0; node < nodeCount; node++)
        {
            _nodes[node] = new TreeNode
            {
                Parent = None,
                FirstChild = None,
                CurrentOutArc = network.FirstOutArc[node],
            };
            _labels[node] = 0;
            if (network.Excess[node] > 0)
                EnqueueStrongRoot(node);
        }
    }

    // Visits, depth first, the nodes of the tree that share the root's label, until one has a residual arc to a node
    // whose label is one lower. Each node that has none is relabelled after its children.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MergeOrRelabel(int root)
    {
        var nodes = _nodes;
        var labels = _labels;
        var outArcs = network.OutArcs;
        var residualCapacity = network.ResidualCapacity;
        var firstOutArc = network.FirstOutArc;
        var label = labels[root];
        var node = root;
        while (node != None)
        {
            var end = firstOutArc[node + 1];
            for (var i = nodes[node].CurrentOutArc; i < end; i++)
            {
                if (labels[outArcs[i].Head] != label - 1 || residualCapacity[outArcs[i].Arc] == 0)
                    continue;
                nodes[node].CurrentOutArc = i;
                Merge(node, outArcs[i].Head, outArcs[i].Arc);
                PushExcess(root);
                return;
            }

            // Go down to a child with the same label. Where there is none, relabel the node and try its siblings.
            nodes[node].CurrentOutArc = end;
            var next = nodes[node].FirstChild;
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

        EnqueueStrongRoot(root);
    }

    // Reverses the path from the node to its root, so that the whole tree hangs from the given parent by the given arc.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Merge(int node, int parent, int arc)
    {
        var nodes = _nodes;
        while (node != None)
        {
            var oldParent = nodes[node].Parent;
            var oldArc = nodes[node].ArcToParent;
            if (oldParent != None)
                DetachFromParent(node);
            var sibling = nodes[parent].FirstChild;
            nodes[node].Parent = parent;
            nodes[node].ArcToParent = arc;
            nodes[node].Next = sibling;
            nodes[node].Previous = None;
            if (sibling != None)
                nodes[sibling].Previous = node;
            nodes[parent].FirstChild = node;
            parent = node;
            node = oldParent;
            arc = oldArc ^ 1;
        }
    }

    // Pushes the old root's excess to the new root. Where an arc cannot carry it all, the tree splits.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PushExcess(int node)
    {
        var nodes = _nodes;
        var excess = network.Excess;
        var residualCapacity = network.ResidualCapacity;
        var wasStrong = true;
        while (excess[node] > 0 && nodes[node].Parent != None)
        {
            var parent = nodes[node].Parent;
            var arc = nodes[node].ArcToParent;
            var amount = Math.Min(excess[node], residualCapacity[arc]);
            wasStrong = excess[parent] > 0;
            residualCapacity[arc] -= amount;
            residualCapacity[arc ^ 1] += amount;
            excess[parent] += amount;
            excess[node] -= amount;
            if (excess[node] > 0)
            {
                DetachFromParent(node);
                EnqueueStrongRoot(node);
            }

            node = parent;
        }

        // A root that was strong before the push is in a queue already.
        if (excess[node] > 0 && !wasStrong)
            EnqueueStrongRoot(node);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkMined(int root)
    {
        var node = root;
        while (true)
        {
            _labelCounts[_labels[node]]--;
            _labels[node] = MinedLabel;
            if (_nodes[node].FirstChild != None)
            {
                node = _nodes[node].FirstChild;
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
    private void DetachFromParent(int node)
    {
        ref var child = ref _nodes[node];
        if (child.Previous == None)
            _nodes[child.Parent].FirstChild = child.Next;
        else
            _nodes[child.Previous].Next = child.Next;
        if (child.Next != None)
            _nodes[child.Next].Previous = child.Previous;
        child.Parent = None;
    }

    // The new label must be one above the old one.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Relabel(int node, int label)
    {
        _labelCounts[label - 1]--;
        _labelCounts[label]++;
        _labels[node] = label;
        _nodes[node].CurrentOutArc = network.FirstOutArc[node];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EnqueueStrongRoot(int root)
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
        _minLabel = Math.Min(_minLabel, _labels[root]);
        _maxLabel = Math.Max(_maxLabel, _labels[root]);
    }

    private struct TreeNode
    {
        public int Parent;
        public int ArcToParent;
        public int FirstChild;

        /// <summary>The next sibling or, for a strong root, the next root in its queue.</summary>
        public int Next;

        /// <summary>The previous sibling.</summary>
        public int Previous;

        /// <summary>
        /// The position in <see cref="FlowNetwork.OutArcs"/> at which the search for a merger resumes.
        /// </summary>
        public int CurrentOutArc;
    }

    /// <summary>The ends of a queue of roots that are chained by <see cref="TreeNode.Next"/>.</summary>
    private struct RootQueue
    {
        public int First;
        public int Last;
    }
}
