using System.IO.Compression;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>
/// A compressed list of numbers, which web/src/data/unpack.ts reads. Each number is rounded to a whole multiple of
/// <paramref name="Step"/>. Its difference from the one before is written as a zigzag varint, as in Protocol Buffers,
/// and the bytes are deflated.
/// </summary>
internal sealed record Packed(double Step, byte[] Data)
{
    /// <summary>Beyond this many steps, a difference would not be exact in JavaScript.</summary>
    private const double MaxSteps = 1L << 50;

    /// <summary>The length of the varint of the largest difference that <see cref="MaxSteps"/> allows.</summary>
    private const int MaxVarintBytes = 8;

    /// <summary>A varint has seven bits in each byte. The eighth is set where another byte follows.</summary>
    private const int ContinuationBit = 0x80;

    private const int BufferBytes = 1 << 16;

    /// <summary>A fast level of zlib's 0 to 9, because a page may hold millions of numbers.</summary>
    private const int DeflateLevel = 3;

    public static Packed Of(int count, double step, Func<int, double> numberAt)
    {
        var data = new MemoryStream();
        using (var deflate = new ZLibStream(data, new ZLibCompressionOptions { CompressionLevel = DeflateLevel }))
        {
            var buffer = new byte[BufferBytes];
            var used = 0;
            var previousSteps = 0L;
            for (var index = 0; index < count; index++)
            {
                var steps = (long)Math.Clamp(Math.Round(numberAt(index) / step), -MaxSteps, MaxSteps);
                used += WriteVarint(buffer.AsSpan(used), ToZigzag(steps - previousSteps));
                previousSteps = steps;
                if (used > buffer.Length - MaxVarintBytes || index == count - 1)
                {
                    deflate.Write(buffer, 0, used);
                    used = 0;
                }
            }
        }
        return new Packed(step, data.ToArray());
    }

    public static Packed Of(int[] integers) => Of(integers.Length, step: 1, index => integers[index]);

    /// <summary>One list for each axis, measured from <paramref name="origin"/>.</summary>
    public static Packed[] Of(Point3[] points, Point3 origin, double step) =>
        [
            Of(points.Length, step, index => points[index].X - origin.X),
            Of(points.Length, step, index => points[index].Y - origin.Y),
            Of(points.Length, step, index => points[index].Z - origin.Z),
        ];

    /// <summary>Maps 0, −1, 1, −2, … to 0, 1, 2, 3, …, so that a small number of either sign stays small.</summary>
    private static ulong ToZigzag(long number) => (ulong)((number << 1) ^ (number >> 63));

    /// <returns>The number of bytes written.</returns>
    private static int WriteVarint(Span<byte> bytes, ulong number)
    {
        var length = 0;
        while (number >= ContinuationBit)
        {
            bytes[length++] = (byte)(number | ContinuationBit);
            number >>= 7;
        }
        bytes[length] = (byte)number;
        return length + 1;
    }
}
