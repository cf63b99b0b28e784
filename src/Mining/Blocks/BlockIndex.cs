using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Blocks;

/// <summary>
/// A spatial hash of the blocks' centres. Only occupied bins are stored, so orebodies may lie any distance apart.
/// </summary>
internal sealed class BlockIndex
{
    /// <summary>
    /// A bin is this many of the largest blocks wide. Smaller bins take more memory, and larger ones make a query test
    /// more blocks.
    /// </summary>
    private const int BlocksAcrossBin = 4;

    private const int NoBlock = -1;

    private readonly BlockModel _model;
    private readonly Point3 _maxBlockSize;

    // The blocks of each bin form a linked list.
    private readonly Dictionary<(int I, int J, int K), int> _firstInBin = [];
    private readonly int[] _nextInBin;

    public BlockIndex(BlockModel model)
    {
        _model = model;
        _maxBlockSize = model.Sizes.Aggregate(default(Point3), Point3.Max);
        _nextInBin = new int[model.Count];
        for (var block = 0; block < model.Count; block++)
        {
            var bin = BinOf(model.Centres[block]);
            ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(_firstInBin, bin, out var isOccupied);
            _nextInBin[block] = isOccupied ? first : NoBlock;
            first = block;
        }
    }

    /// <summary>The blocks that overlap or touch a box in the model's frame, in ascending order.</summary>
    public int[] FindOverlapping(Bounds local)
    {
        // A block can touch the box while its centre is up to half its size outside.
        var minBin = BinOf(local.Min - _maxBlockSize * 0.5);
        var maxBin = BinOf(local.Max + _maxBlockSize * 0.5);
        var found = new List<int>();
        foreach (var first in FirstBlocksOfBins(minBin, maxBin))
        {
            for (var block = first; block != NoBlock; block = _nextInBin[block])
            {
                if (_model.BoxOf(block).Overlaps(local))
                    found.Add(block);
            }
        }
        found.Sort();
        return [.. found];
    }

    private static int BinIndex(double coordinate, double blockSize) =>
        (int)Math.Floor(coordinate / (blockSize * BlocksAcrossBin));

    /// <summary>The first block of each bin in a range, or of every occupied bin if those are fewer.</summary>
    private int[] FirstBlocksOfBins((int I, int J, int K) min, (int I, int J, int K) max)
    {
        var binsInRange = (1.0 + max.I - min.I) * (1.0 + max.J - min.J) * (1.0 + max.K - min.K);
        if (binsInRange > _firstInBin.Count)
            return [.. _firstInBin.Values];
        return
        [
            .. from i in Enumerable.Range(min.I, Math.Max(0, max.I - min.I + 1))
            from j in Enumerable.Range(min.J, Math.Max(0, max.J - min.J + 1))
            from k in Enumerable.Range(min.K, Math.Max(0, max.K - min.K + 1))
            select _firstInBin.GetValueOrDefault((i, j, k), NoBlock),
        ];
    }

    private (int I, int J, int K) BinOf(Point3 point) =>
        (BinIndex(point.X, _maxBlockSize.X), BinIndex(point.Y, _maxBlockSize.Y), BinIndex(point.Z, _maxBlockSize.Z));
}
