using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using System.Text.Unicode;
using Parquet;
using Parquet.Schema;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>The flat columns of a Parquet file.</summary>
internal sealed class ParquetColumns : IDisposable
{
    private readonly ParquetReader _file;
    private readonly DataField[] _fields;
    private readonly HashSet<string> _halves;
    private readonly BlockTable _table;
    private readonly long _bytes;

    /// <param name="stream">Must be able to seek, and is left open.</param>
    public ParquetColumns(Stream stream, BlockTable table)
    {
        _table = table;
        _bytes = stream.Length;
        _file = InputFile.Parsing(() => Open(stream), Patience(rows: 0), table.Cancellation);
        _halves = InputFile.Parsing(() => RetypeHalves(_file.Metadata!));
        var all = InputFile.Parsing(() => _file.Schema.Fields);
        _fields = [.. all.OfType<DataField>().Where(field => !field.IsArray)];
        NestedNames = [.. all.Where(field => field is not DataField { IsArray: false }).Select(field => field.Name)];
        Count = InputFile.Parsing(() =>
            _file.RowGroups.Sum(group => group.RowCount >= 0 ? (double)group.RowCount : double.NaN)
        );
    }

    /// <summary>The columns of lists, maps and records, which are not among <see cref="Names"/>.</summary>
    public IReadOnlyList<string> NestedNames { get; }

    public IReadOnlyList<string> Names => Array.ConvertAll(_fields, column => column.Name);

    /// <summary>The rows that the file claims. Check it before loading.</summary>
    public double Count { get; }

    public string? Metadata(string key) => InputFile.Parsing(() => _file.CustomMetadata.GetValueOrDefault(key));

    /// <summary>A column that holds neither numbers nor text is blank, and the table gets a note of it.</summary>
    /// <param name="name">Of the attribute, for that note.</param>
    public RawColumn Load(int at, RawColumn column, string name)
    {
        var field = _fields[at];
        var isHalf = _halves.Contains(field.Name);
        column.Precision =
            isHalf ? Precision.Half
            : field.ClrType == typeof(float) ? Precision.Single
            : Precision.Double;
        var unread = InputFile.Parsing(() => LoadGroups(field, column), Patience(Count), _table.Cancellation);
        foreach (var content in unread)
            _table.Notes.Add($"{Wording.Quote(name)} holds {content}, which are read as missing.");
        return column;
    }

    public void Dispose() => _file.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private static ParquetReader Open(Stream stream)
    {
        ParquetGuard.CheckFooter(stream);
        return ParquetReader.CreateAsync(new ParquetGuard(stream)).GetAwaiter().GetResult();
    }

    /// <summary>
    /// The library refuses a schema with float16 in it, so such columns are declared as what it can decode: pairs of
    /// bytes, or 16-bit integers where the bytes are stored in split streams.
    /// </summary>
    /// <returns>The names of those columns.</returns>
    private static HashSet<string> RetypeHalves(Parquet.Meta.FileMetaData footer)
    {
        var split = footer
            .RowGroups.SelectMany(group => group.Columns)
            .Select(chunk => chunk.MetaData!)
            .Where(chunk => chunk.Encodings.Contains(Parquet.Meta.Encoding.BYTE_STREAM_SPLIT))
            .Select(chunk => chunk.PathInSchema[^1])
            .ToHashSet();
        HashSet<string> names = [];
        foreach (var element in footer.Schema.Where(element => element.LogicalType?.FLOAT16 is not null))
        {
            element.LogicalType = null;
            element.ConvertedType = split.Contains(element.Name) ? Parquet.Meta.ConvertedType.UINT_16 : null;
            names.Add(element.Name);
        }
        return names;
    }

    /// <summary>
    /// For any endless loop in the library that <see cref="ParquetGuard"/> does not stop. A sound file takes about a
    /// hundredth of this time.
    /// </summary>
    private TimeSpan Patience(double rows) => TimeSpan.FromSeconds(20 + _bytes / 1e6 + rows / 1e5);

    /// <returns>Words for whatever was neither a number nor text.</returns>
    private HashSet<string> LoadGroups(DataField field, RawColumn column)
    {
        HashSet<string> unread = [];
        for (var index = 0; index < _file.RowGroupCount; index++)
        {
            using var group = _file.OpenRowGroupReader(index);
            var chunk = new Chunk(group, field, _table, unread);
            var loading = column.Precision == Precision.Half ? chunk.HalvesAsync(column) : LoadAsync(chunk, column);
            loading.GetAwaiter().GetResult();
        }
        return unread;
    }

    private static Task LoadAsync(Chunk chunk, RawColumn column) =>
        Type.GetTypeCode(chunk.Field.ClrType) switch
        {
            TypeCode.Double => chunk.NumbersAsync<double>(column),
            TypeCode.Single => chunk.ValuesAsync<float>(column, NumberText.Widen),
            TypeCode.Decimal => chunk.NumbersAsync<decimal>(column),
            TypeCode.Int64 => chunk.NumbersAsync<long>(column),
            TypeCode.UInt64 => chunk.NumbersAsync<ulong>(column),
            TypeCode.Int32 => chunk.NumbersAsync<int>(column),
            TypeCode.UInt32 => chunk.NumbersAsync<uint>(column),
            TypeCode.Int16 => chunk.NumbersAsync<short>(column),
            TypeCode.UInt16 => chunk.NumbersAsync<ushort>(column),
            TypeCode.SByte => chunk.NumbersAsync<sbyte>(column),
            TypeCode.Byte => chunk.NumbersAsync<byte>(column),
            TypeCode.Boolean => chunk.ValuesAsync<bool>(column, flag => flag ? 1 : 0),
            _ when chunk.Field.ClrType == typeof(ReadOnlyMemory<byte>) => chunk.BytesAsync(column),
            _ => chunk.TextAsync(column),
        };

    /// <param name="Unread">Gets words for whatever is neither a number nor text.</param>
    private sealed record Chunk(ParquetRowGroupReader Group, DataField Field, BlockTable Table, HashSet<string> Unread)
    {
        private CancellationToken Cancellation => Table.Cancellation;

        public Task NumbersAsync<T>(RawColumn column)
            where T : struct, INumber<T> => ValuesAsync<T>(column, double.CreateTruncating);

        public async Task ValuesAsync<T>(RawColumn column, Func<T, double> number)
            where T : struct
        {
            if (Field.IsNullable)
            {
                var values = new T?[Group.RowCount];
                await Group.ReadAsync<T>(Field, values.AsMemory(), cancellationToken: Cancellation);
                Array.ForEach(values, value => column.Add(value is { } given ? number(given) : double.NaN));
            }
            else
            {
                var values = new T[Group.RowCount];
                await Group.ReadAsync<T>(Field, values.AsMemory(), cancellationToken: Cancellation);
                Array.ForEach(values, value => column.Add(number(value)));
            }
        }

        public async Task TextAsync(RawColumn column)
        {
            var values = new string?[Group.RowCount];
            if (Field.ClrType == typeof(string) || Field.ClrType == typeof(ReadOnlyMemory<char>))
                await Group.ReadAsync(Field, values.AsMemory(), cancellationToken: Cancellation);
            else
                Unread.Add($"values of the type {Field.ClrType.Name}");
            Array.ForEach(values, value => column.Add(value.AsSpan().Trim()));
        }

        public async Task HalvesAsync(RawColumn column)
        {
            if (Field.ClrType == typeof(ushort))
            {
                await ValuesAsync<ushort>(column, bits => (double)BitConverter.UInt16BitsToHalf(bits));
                return;
            }
            foreach (var bytes in await ReadBytesAsync())
                column.Add(bytes is null ? double.NaN : (double)BinaryPrimitives.ReadHalfLittleEndian(bytes));
        }

        /// <summary>
        /// Some writers do not mark text as text. Bytes count as text unless they include control codes.
        /// </summary>
        public async Task BytesAsync(RawColumn column)
        {
            var western = InputFile.FindEncoding("1252")!;
            foreach (var bytes in await ReadBytesAsync())
            {
                var encoding = Table.Settings.Encoding ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : western);
                var text = encoding.GetString(bytes ?? []).AsSpan().TrimEnd('\0').Trim();
                var isBinary = text.ContainsAnyInRange('\0', '\b') || text.ContainsAnyInRange('\x0E', '\x1F');
                if (isBinary)
                    Unread.Add("bytes that are not text");
                column.Add(isBinary ? default : text);
            }
        }

        private async Task<byte[]?[]> ReadBytesAsync()
        {
            var values = new byte[]?[Group.RowCount];
            await Group.ReadAsync(Field, values.AsMemory(), cancellationToken: Cancellation);
            return values;
        }
    }
}
