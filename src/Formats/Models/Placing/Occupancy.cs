using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Shows quickly that sub-blocks on one lattice do not overlap, by ticking off its cells in a bitmap.
/// </summary>
internal static class Occupancy
{
    private const int CellsForEachBlock = 128;

    /// <summary>
    /// False where two blocks share a cell, and also where the bitmap would be too large to be worth making.
    /// </summary>
    public static bool IsClear(Point3[] centres, Point3[] sizes, Point3 step, CancellationToken cancellation)
    {
        var extent = Bounds.Empty;
        for (var block = 0; block < centres.Length; block++)
            extent = extent.With(new Bounds(centres[block] - sizes[block] * 0.5, centres[block] + sizes[block] * 0.5));
        (long I, long J, long K) Cells(Point3 length) =>
            ((long)(length.X / step.X + 0.5), (long)(length.Y / step.Y + 0.5), (long)(length.Z / step.Z + 0.5));
        var all = Cells(extent.Size);
        if ((double)all.I * all.J * all.K > (double)CellsForEachBlock * centres.Length)
            return false;

        var taken = new ulong[all.I * all.J * all.K / 64 + 1];
        for (var block = 0; block < centres.Length; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            var from = Cells(centres[block] - sizes[block] * 0.5 - extent.Min);
            var count = Cells(sizes[block]);
            if (from.I + count.I > all.I || from.J + count.J > all.J || from.K + count.K > all.K)
                return false;
            for (var i = from.I; i < from.I + count.I; i++)
            {
                for (var j = from.J; j < from.J + count.J; j++)
                {
                    if (!Take(taken, (i * all.J + j) * all.K + from.K, count.K))
                        return false;
                }
            }
        }
        return true;
    }

    private static bool Take(ulong[] taken, long first, long count)
    {
        for (var cell = first; cell < first + count; cell++)
        {
            var bit = 1UL << (int)(cell & 63);
            if ((taken[cell >> 6] & bit) != 0)
                return false;
            taken[cell >> 6] |= bit;
        }
        return true;
    }
}
