namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// The gaps between successive blocks on lines of cells parallel to each axis. A gap is a number of steps, so adjacent
/// blocks have a gap of 1. In a large model only a sample of the lines is taken, but each of those is complete.
/// </summary>
internal sealed class LineGaps
{
    /// <summary>About how many blocks the sample has for each axis. It limits the time spent in sorting.</summary>
    private const int SampleSize = 60_000;

    private readonly ulong _samplingInterval;
    private readonly int[][][] _gapsByAxis;

    public LineGaps(RawBlocks blocks, Func<int, CellIndex> cellOf)
    {
        _samplingInterval = (ulong)(blocks.Count / SampleSize + 1);
        List<CellOnLine> alongX = [];
        List<CellOnLine> alongY = [];
        List<CellOnLine> alongZ = [];
        for (var row = 0; row < blocks.Count; row++)
        {
            blocks.Cancellation.ThrowIfCancellationRequested();
            var (i, j, k) = cellOf(row);
            if (IsSampled(j, k))
                alongX.Add(new CellOnLine((j, k), i));
            if (IsSampled(i, k))
                alongY.Add(new CellOnLine((i, k), j));
            if (IsSampled(i, j))
                alongZ.Add(new CellOnLine((i, j), k));
        }
        _gapsByAxis = [GapsByLine(alongX), GapsByLine(alongY), GapsByLine(alongZ)];
    }

    /// <summary>The gaps in order along each sampled line that has two or more occupied cells.</summary>
    public int[][] Along(int axis) => _gapsByAxis[axis];

    private static int[][] GapsByLine(List<CellOnLine> cells)
    {
        List<int[]> lines = [];
        foreach (var line in cells.GroupBy(cell => cell.Line, cell => cell.Index))
        {
            long[] indices = [.. line.Distinct().Order()];
            if (indices.Length > 1)
                lines.Add([.. indices.Zip(indices.Skip(1), (low, high) => int.CreateSaturating(high - low))]);
        }
        return [.. lines];
    }

    /// <summary>
    /// Selects one line in <see cref="_samplingInterval"/> by a Fibonacci hash of its two indices, so that the choice
    /// does not follow any pattern in the model.
    /// </summary>
    private bool IsSampled(long first, long second)
    {
        const long Prime = 1_000_003;
        const ulong GoldenRatioMultiplier = 0x9E3779B97F4A7C15;
        var key = (ulong)(first * Prime + second);
        var hash = (key * GoldenRatioMultiplier) >> 32;
        var bucket = (hash * _samplingInterval) >> 32;
        return bucket == 0;
    }

    /// <param name="Line">The cell's indices on the other two axes.</param>
    /// <param name="Index">Its index along the line.</param>
    private readonly record struct CellOnLine((long, long) Line, long Index);
}
