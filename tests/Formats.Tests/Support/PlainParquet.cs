using System.Text;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>
/// Writes Parquet from its specification, for the types that Parquet.Net cannot write. Each column is one page of
/// required values, with no compression. The numbers and the names in comments are those of parquet.thrift.
/// </summary>
internal static class PlainParquet
{
    private const int DoubleType = 5;
    private const int ByteArrayType = 6;
    private const int FixedLengthBytesType = 7;
    private const int PlainEncoding = 0;
    private const int RunLengthEncoding = 3;
    private const int ByteStreamSplitEncoding = 9;
    private const int Float16LogicalType = 15;

    /// <param name="columns">Each holds an array of double, Half or byte[].</param>
    /// <param name="splitHalves">True to store the low bytes of all halves, and then the high bytes.</param>
    public static byte[] Write((string Name, Array Values)[] columns, bool splitHalves = false)
    {
        List<byte> file = [.. "PAR1"u8];
        var root = new ThriftStruct
        {
            [4] = "schema", // name
            [5] = columns.Length, // num_children
        };
        List<object> schema = [root];
        List<object> chunks = [];
        foreach (var (name, values) in columns)
        {
            var encoding = values is Half[] && splitHalves ? ByteStreamSplitEncoding : PlainEncoding;
            var page = DataPage(values, encoding);
            schema.Add(SchemaElement(name, values));
            chunks.Add(ColumnChunk(name, values, encoding, start: file.Count, size: page.Length));
            file.AddRange(page);
        }
        var footer = Serialise(FileMetaData(schema, chunks, columns[0].Values.Length, file.Count));
        return [.. file, .. footer, .. BitConverter.GetBytes(footer.Length), .. "PAR1"u8];
    }

    private static int PhysicalType(Array values) =>
        values switch
        {
            double[] => DoubleType,
            Half[] => FixedLengthBytesType,
            _ => ByteArrayType,
        };

    private static ThriftStruct SchemaElement(string name, Array values)
    {
        var element = new ThriftStruct
        {
            [1] = PhysicalType(values), // type
            [3] = 0, // repetition_type: required
            [4] = name, // name
        };
        if (values is Half[])
        {
            element[2] = 2; // type_length
            element[10] = new ThriftStruct { [Float16LogicalType] = new ThriftStruct() }; // logicalType
        }
        return element;
    }

    private static byte[] DataPage(Array values, int encoding)
    {
        var data = Encode(values, encoding);
        var dataPageHeader = new ThriftStruct
        {
            [1] = values.Length, // num_values
            [2] = encoding, // encoding
            [3] = RunLengthEncoding, // definition_level_encoding
            [4] = RunLengthEncoding, // repetition_level_encoding
        };
        var pageHeader = new ThriftStruct
        {
            [1] = 0, // type: a data page
            [2] = data.Length, // uncompressed_page_size
            [3] = data.Length, // compressed_page_size
            [5] = dataPageHeader, // data_page_header
        };
        return [.. Serialise(pageHeader), .. data];
    }

    private static ThriftStruct ColumnChunk(string name, Array values, int encoding, long start, long size)
    {
        var metadata = new ThriftStruct
        {
            [1] = PhysicalType(values), // type
            [2] = new object[] { encoding }, // encodings
            [3] = new object[] { name }, // path_in_schema
            [4] = 0, // codec: uncompressed
            [5] = (long)values.Length, // num_values
            [6] = size, // total_uncompressed_size
            [7] = size, // total_compressed_size
            [9] = start, // data_page_offset
        };
        return new ThriftStruct
        {
            [2] = start, // file_offset
            [3] = metadata, // meta_data
        };
    }

    private static ThriftStruct FileMetaData(List<object> schema, List<object> chunks, long rowCount, long dataBytes)
    {
        var rowGroup = new ThriftStruct
        {
            [1] = chunks.ToArray(), // columns
            [2] = dataBytes, // total_byte_size
            [3] = rowCount, // num_rows
        };
        return new ThriftStruct
        {
            [1] = 1, // version
            [2] = schema.ToArray(), // schema
            [3] = rowCount, // num_rows
            [4] = new object[] { rowGroup }, // row_groups
        };
    }

    private static byte[] Encode(Array values, int encoding) =>
        values switch
        {
            double[] numbers => [.. numbers.SelectMany(BitConverter.GetBytes)],
            Half[] halves when encoding == ByteStreamSplitEncoding =>
            [
                .. halves.Select(half => BitConverter.GetBytes(half)[0]),
                .. halves.Select(half => BitConverter.GetBytes(half)[1]),
            ],
            Half[] halves => [.. halves.SelectMany(BitConverter.GetBytes)],
            _ => [.. ((byte[][])values).SelectMany(bytes => BitConverter.GetBytes(bytes.Length).Concat(bytes))],
        };

    /// <summary>Thrift's compact protocol, for numbers that are not negative and lists of under 15 items.</summary>
    private static byte[] Serialise(object value) =>
        value switch
        {
            // The zigzag encoding doubles a number that is not negative.
            int or long => Varint(2 * Convert.ToInt64(value, null)),
            string text => [.. Varint(Encoding.UTF8.GetByteCount(text)), .. Encoding.UTF8.GetBytes(text)],
            object[] items => [(byte)(items.Length << 4 | WireType(items[0])), .. items.SelectMany(Serialise)],
            _ => [.. ((ThriftStruct)value).SelectMany(SerialiseField), 0],
        };

    private static byte[] SerialiseField(KeyValuePair<int, object> field) =>
        [WireType(field.Value), .. Serialise(field.Key), .. Serialise(field.Value)];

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

    /// <summary>The fields of a Thrift struct, by their numbers.</summary>
    private sealed class ThriftStruct : SortedDictionary<int, object>;
}
