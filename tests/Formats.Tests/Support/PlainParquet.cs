using System.Text;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>
/// Writes Parquet from its specification, for the types that Parquet.Net cannot write. Each column is one page of
/// required values, with no compression.
/// </summary>
internal static class PlainParquet
{
    private const int DoubleType = 5;
    private const int ByteArrayType = 6;
    private const int FixedBytesType = 7;
    private const int PlainEncoding = 0;
    private const int RunLengthEncoding = 3;
    private const int SplitEncoding = 9;
    private const int Float16Annotation = 15;

    /// <summary>A column is an array of double, Half or byte[].</summary>
    /// <param name="splitHalves">True to store the low bytes of all halves, and then the high bytes.</param>
    public static byte[] Write((string Name, Array Values)[] columns, bool splitHalves = false)
    {
        var rows = columns[0].Values.Length;
        List<byte> file = [.. "PAR1"u8];
        List<Record> schema = [new Record() { [4] = "schema", [5] = columns.Length }];
        List<Record> chunks = [];
        foreach (var (name, values) in columns)
        {
            var type = values switch
            {
                double[] => DoubleType,
                Half[] => FixedBytesType,
                _ => ByteArrayType,
            };
            var encoding = values is Half[] && splitHalves ? SplitEncoding : PlainEncoding;
            schema.Add(
                new Record()
                {
                    [1] = type,
                    [3] = 0,
                    [4] = name,
                }
            );
            if (values is Half[])
            {
                schema[^1][2] = 2;
                schema[^1][10] = new Record { [Float16Annotation] = new Record() };
            }

            var data = Encode(values, encoding);
            var layout = new Record
            {
                [1] = rows,
                [2] = encoding,
                [3] = RunLengthEncoding,
                [4] = RunLengthEncoding,
            };
            long start = file.Count;
            file.AddRange([
                .. Thrift(
                    new Record
                    {
                        [1] = 0,
                        [2] = data.Length,
                        [3] = data.Length,
                        [5] = layout,
                    }
                ),
                .. data,
            ]);
            var size = file.Count - start;
            var chunk = new Record
            {
                [1] = type,
                [2] = new object[] { encoding },
                [3] = new object[] { name },
                [4] = 0,
            };
            chunk[5] = (long)rows;
            chunk[6] = chunk[7] = size;
            chunk[9] = start;
            chunks.Add(new Record() { [2] = start, [3] = chunk });
        }
        var group = new Record
        {
            [1] = chunks.ToArray<object>(),
            [2] = (long)file.Count,
            [3] = (long)rows,
        };
        var footer = Thrift(
            new Record
            {
                [1] = 1,
                [2] = schema.ToArray<object>(),
                [3] = (long)rows,
                [4] = new object[] { group },
            }
        );
        return [.. file, .. footer, .. BitConverter.GetBytes(footer.Length), .. "PAR1"u8];
    }

    private static byte[] Encode(Array values, int encoding) =>
        values switch
        {
            double[] numbers => [.. numbers.SelectMany(BitConverter.GetBytes)],
            Half[] halves when encoding == SplitEncoding =>
            [
                .. halves.Select(half => BitConverter.GetBytes(half)[0]),
                .. halves.Select(half => BitConverter.GetBytes(half)[1]),
            ],
            Half[] halves => [.. halves.SelectMany(BitConverter.GetBytes)],
            _ => [.. ((byte[][])values).SelectMany(bytes => BitConverter.GetBytes(bytes.Length).Concat(bytes))],
        };

    /// <summary>Thrift's compact protocol, for numbers that are not negative and lists of under 15 items.</summary>
    private static byte[] Thrift(object value) =>
        value switch
        {
            int or long => Varint(2 * Convert.ToInt64(value, null)),
            string text => [.. Varint(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
            object[] items => [(byte)(items.Length << 4 | WireType(items[0])), .. items.SelectMany(Thrift)],
            _ =>
            [
                .. ((Record)value).SelectMany(field =>
                    (byte[])[WireType(field.Value), .. Thrift(field.Key), .. Thrift(field.Value)]
                ),
                0,
            ],
        };

    private static byte WireType(object value) =>
        value switch
        {
            int => 5,
            long => 6,
            string => 8,
            object[] => 9,
            _ => 12,
        };

    private static byte[] Varint(long number) =>
        number < 0x80 ? [(byte)number] : [(byte)(number | 0x80), .. Varint(number >> 7)];

    /// <summary>A Thrift structure: its fields by their numbers in parquet.thrift.</summary>
    private sealed class Record : SortedDictionary<int, object>;
}
