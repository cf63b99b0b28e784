using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// A quick test that sub-blocks on one lattice do not overlap. It sets a bit for each cell that a block fills.
/// </summary>
internal static class OccupancyBitmap
{
    /// <summary>Limits the bitmap to 16 bytes for each block, which is less than its centre takes.</summary>
    private const int MaxCellsPerBlock = 128;

    /// <summary>
    /// True if no two blocks share a cell. False proves nothing, since it is also returned if the bitmap would be too
    /// large; <see cref="OverlapFinder"/> must then decide.
    /// </summary>
    /// <param name="step">The size of a cell. Every block must be a whole number of cells along each axis.</param>
    public static bool ProvesDisjoint(Point3[] centres, Point3[] sizes, Point3 step, CancellationToken cancellation)
    {
        var extent = Bounds.Empty;
        for (var block = 0; block < centres.Length; block++)
            extent = extent.Union(new Bounds(centres[block] - sizes[block] * 0.5, centres[block] + sizes[block] * 0.5));
        var grid = InCells(extent.Size, step);
        if ((double)grid.I * grid.J * grid.K > (double)MaxCellsPerBlock * centres.Length)
            return false;

        var bitmap = new ulong[grid.I * grid.J * grid.K / 64 + 1];
        for (var block = 0; block < centres.Length; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            var first = InCells(centres[block] - sizes[block] * 0.5 - extent.Min, step);
            var count = InCells(sizes[block], step);
            if (first.I + count.I > grid.I || first.J + count.J > grid.J || first.K + count.K > grid.K)
                return false;
            for (var i = first.I; i < first.I + count.I; i++)
            {
                for (var j = first.J; j < first.J + count.J; j++)
                {
                    var firstBit = (i * grid.J + j) * grid.K + first.K;
                    if (!TrySetBits(bitmap, firstBit, count.K))
                        return false;
                }
            }
        }
        return true;
    }

    /// <summary>Three lengths, each rounded to the nearest number of cells.</summary>
    private static CellIndex InCells(Point3 length, Point3 step) =>
        new((long)(length.X / step.X + 0.5), (long)(length.Y / step.Y + 0.5), (long)(length.Z / step.Z + 0.5));

    /// <summary>Sets a run of bits. Returns false if one of them was already set.</summary>
    private static bool TrySetBits(ulong[] bitmap, long first, long count)
    {
        for (var cell = first; cell < first + count; cell++)
        {
            var word = cell >> 6;
            var bit = 1UL << (int)(cell & 63);
            if ((bitmap[word] & bit) != 0)
                return false;
            bitmap[word] |= bit;
        }
        return true;
    }
}
