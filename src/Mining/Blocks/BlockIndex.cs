using System.Runtime.InteropServices;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Blocks;

/// <summary>Finds blocks by position. Only occupied bins are stored, so bodies may lie any distance apart.</summary>
internal sealed class BlockIndex
{
    private const int BlocksAcrossBin = 4;

    private readonly BlockModel _model;
    private readonly Point3 _largest;
    private readonly Dictionary<(int, int, int), int> _first = [];
    private readonly int[] _next;

    public BlockIndex(BlockModel model)
    {
        _model = model;
        _largest = model.Sizes.Aggregate(default(Point3), Point3.Max);
        _next = new int[model.Count];
        for (var block = 0; block < model.Count; block++)
        {
            ref var first = ref CollectionsMarshal.GetValueRefOrAddDefault(
                _first,
                BinOf(model.Centres[block]),
                out var seen
            );
            _next[block] = seen ? first : -1;
            first = block;
        }
    }

    /// <summary>The blocks whose boxes touch a box in the model's frame, in ascending order.</summary>
    public int[] Touching(Bounds local)
    {
        var found = new List<int>();
        foreach (var first in BinsBetween(BinOf(local.Min - _largest * 0.5), BinOf(local.Max + _largest * 0.5)))
        {
            for (var block = first; block >= 0; block = _next[block])
            {
                if (_model.BoxOf(block).Overlaps(local))
                    found.Add(block);
            }
        }
        found.Sort();
        return [.. found];
    }

    private int[] BinsBetween((int I, int J, int K) low, (int I, int J, int K) high)
    {
        if ((1.0 + high.I - low.I) * (1.0 + high.J - low.J) * (1.0 + high.K - low.K) > _first.Count)
            return [.. _first.Values];
        return
        [
            .. from i in Enumerable.Range(low.I, Math.Max(0, high.I - low.I + 1))
            from j in Enumerable.Range(low.J, Math.Max(0, high.J - low.J + 1))
            from k in Enumerable.Range(low.K, Math.Max(0, high.K - low.K + 1))
            select _first.GetValueOrDefault((i, j, k), -1),
        ];
    }

    private (int, int, int) BinOf(Point3 point) =>
        (Bin(point.X, _largest.X), Bin(point.Y, _largest.Y), Bin(point.Z, _largest.Z));

    private static int Bin(double coordinate, double size) => (int)Math.Floor(coordinate / (size * BlocksAcrossBin));
}
