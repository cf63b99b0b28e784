using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Solids;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

public sealed class SurpacBinaryTests : WireframeTestBase
{
    private const string TextTriangles =
        "a.str,\n0, 0, 0, 0, END\nOBJECT, 7,\nTRISOLATION, 1,\n1, 1, 2, 4, 0, 0, 0,\nEND\n";

    private static readonly byte[] EndRecord = Record([0], [0, 0, 0], "END");

    private static readonly byte[] BinaryPoints =
    [
        .. "a,01-Jan-20,,\r\n0, 0, 0, 0, 0, 0, 0\r\n\0\0\0\0\0"u8,
        .. Record([300], [7_000_000, 500_000, 15], "crest,2"),
        .. Record([300], [7_000_000, 500_010, 16]),
        .. Record([0], [0, 0, 0]),
        .. Record([1], [7_000_020, 500_000, 17]),
        .. EndRecord,
    ];

    private static readonly byte[] BinaryTriangles =
    [
        .. "a.str,0123;algorithm=standard\r\n\0\0\0\0\0"u8,
        .. Record([1], [9, 9, 9]),
        .. EndRecord,
        .. Record([1, 7], []),
        .. Record([2, 1], [], "neighbours=yes"),
        .. Record([3, 1, 1, 2, 4, 0, 0, 0], []),
        .. Enumerable.Repeat((byte)0xFF, 8),
    ];

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_binary_string_file_is_read_with_binary_or_text_triangles(bool binary)
    {
        WriteBytes("a.str", BinaryPoints);
        var path = binary ? WriteBytes("a.dtm", BinaryTriangles) : Scratch.Write("a.dtm", TextTriangles);
        var part = Assert.Single(MeshFile.Read(path));

        Assert.Equal("7", part.Name);
        Assert.Equal(
            (
                new Point3(500_000, 7_000_000, 15),
                new Point3(500_010, 7_000_000, 16),
                new Point3(500_000, 7_000_020, 17)
            ),
            part.Mesh.Triangle(0)
        );
    }

    [Fact]
    public void A_binary_file_that_is_cut_short_or_of_another_layout_is_refused_as_binary()
    {
        WriteBytes("a.str", BinaryPoints);
        AssertRefused(
            () => MeshFile.Read(WriteBytes("a.dtm", BinaryTriangles[..^12])),
            "a.dtm, byte",
            "binary",
            "ends before"
        );
        AssertRefused(
            () => MeshFile.Read(WriteBytes("a.dtm", [.. BinaryTriangles[..^8], 0, 0, 0, 9])),
            "binary",
            "no known kind"
        );
        WriteBytes("a.str", BinaryPoints[..^3]);
        AssertRefused(() => MeshFile.Read(WriteBytes("a.dtm", BinaryTriangles)), "a.str, byte", "binary", "as text");
        WriteBytes("a.str", [.. BinaryPoints[..36], .. BinaryPoints[41..]]);
        AssertRefused(() => MeshFile.Read(WriteBytes("a.dtm", BinaryTriangles)), "a.str", "binary", "as text");
    }

    [Fact]
    public void A_text_triangle_that_lacks_a_point_is_refused()
    {
        WriteBytes("a.str", BinaryPoints);
        AssertRefused(
            () => ReadSurface("a.dtm", TextTriangles.Replace("0,\nEND", "0,\n2, 1, 2\nEND")),
            "a.dtm, line 6"
        );
    }

    [Fact]
    public void An_empty_string_file_is_refused_by_name()
    {
        WriteBytes("a.str", []);
        AssertRefused(() => ReadSurface("a.dtm", TextTriangles), "a.str is empty");
    }

    private static byte[] Record(int[] integers, double[] numbers, string text = "") =>
        [
            .. integers.SelectMany(integer => BigEndian(BitConverter.GetBytes(integer))),
            .. numbers.SelectMany(number => BigEndian(BitConverter.GetBytes(number))),
            .. Encoding.ASCII.GetBytes(text),
            0,
        ];

    private static IEnumerable<byte> BigEndian(byte[] bytes) =>
        BitConverter.IsLittleEndian ? Enumerable.Reverse(bytes) : bytes;
}
