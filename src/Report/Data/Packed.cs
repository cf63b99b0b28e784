using System.IO.Compression;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>
/// Numbers rounded to whole multiples of <paramref name="Step"/>, as zigzag varint differences, deflated. unpack.ts
/// reads them.
/// </summary>
internal sealed record Packed(double Step, byte[] Data)
{
    /// <summary>Beyond this many steps, a difference would not be exact in JavaScript.</summary>
    private const double MaxSteps = 1L << 50;

    private const int LongestVarint = 8;

    public static Packed Of(int count, double step, Func<int, double> number)
    {
        var packed = new MemoryStream();
        using (var deflate = new ZLibStream(packed, new ZLibCompressionOptions { CompressionLevel = 3 }))
        {
            var buffer = new byte[1 << 16];
            var used = 0;
            var last = 0L;
            for (var i = 0; i < count; i++)
            {
                var steps = (long)Math.Clamp(Math.Round(number(i) / step), -MaxSteps, MaxSteps);
                var zigzag = (ulong)(((steps - last) << 1) ^ ((steps - last) >> 63));
                for (last = steps; zigzag >= 128; zigzag >>= 7)
                    buffer[used++] = (byte)(zigzag | 128);
                buffer[used++] = (byte)zigzag;
                if (used > buffer.Length - LongestVarint || i == count - 1)
                {
                    deflate.Write(buffer, 0, used);
                    used = 0;
                }
            }
        }
        return new Packed(step, packed.ToArray());
    }

    /// <summary>One column for each axis, measured from <paramref name="origin"/>.</summary>
    public static Packed[] Of(Point3[] points, Point3 origin, double step) =>
        [
            Of(points.Length, step, i => points[i].X - origin.X),
            Of(points.Length, step, i => points[i].Y - origin.Y),
            Of(points.Length, step, i => points[i].Z - origin.Z),
        ];
}
