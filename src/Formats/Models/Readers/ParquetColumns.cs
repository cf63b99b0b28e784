using System.Numerics;
using Parquet;
using Parquet.Schema;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>The flat columns of a Parquet file.</summary>
internal sealed class ParquetColumns : IDisposable
{
    private readonly ParquetReader _file;
    private readonly DataField[] _fields;
    private readonly CancellationToken _cancellation;

    /// <summary>Some damage sends Parquet.Net round a loop for ever. A sound column takes a small part of this time.</summary>
    private readonly TimeSpan _patience;

    /// <param name="stream">Must be able to seek, and is left open.</param>
    public ParquetColumns(Stream stream, CancellationToken cancellation)
    {
        (_patience, _cancellation) = (TimeSpan.FromSeconds(60 + stream.Length / 1e6), cancellation);
        _file = InputFile.Parsing(() => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult(), _patience, cancellation);
        _fields = InputFile.Parsing(() => _file.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray());
        Count = InputFile.Parsing(() => _file.RowGroups.Sum(group => group.RowCount >= 0 ? (double)group.RowCount : double.NaN));
    }

    public IReadOnlyList<string> Names => Array.ConvertAll(_fields, column => column.Name);

    /// <summary>The rows that the file claims. Check it before loading.</summary>
    public double Count { get; }

    public string? Metadata(string key) => InputFile.Parsing(() => _file.CustomMetadata.GetValueOrDefault(key));

    /// <summary>A column of a type that holds neither numbers nor text is blank.</summary>
    public RawColumn Load(int at, RawColumn column) => InputFile.Parsing(() => LoadGroups(at, column), _patience, _cancellation);

    public void Dispose() => _file.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private RawColumn LoadGroups(int at, RawColumn column)
    {
        column.IsSingle = _fields[at].ClrType == typeof(float);
        for (var index = 0; index < _file.RowGroupCount; index++)
        {
            using var group = _file.OpenRowGroupReader(index);
            LoadAsync(new(group, _fields[at], _cancellation), column).GetAwaiter().GetResult();
        }
        return column;
    }

    private static Task LoadAsync(Chunk chunk, RawColumn column) => Type.GetTypeCode(chunk.Field.ClrType) switch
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
        _ => chunk.TextAsync(column),
    };

    private sealed record Chunk(ParquetRowGroupReader Group, DataField Field, CancellationToken Cancellation)
    {
        public Task NumbersAsync<T>(RawColumn column) where T : struct, INumber<T> => ValuesAsync<T>(column, double.CreateTruncating);

        public async Task ValuesAsync<T>(RawColumn column, Func<T, double> number) where T : struct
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
            Array.ForEach(values, value => column.Add(value.AsSpan().Trim()));
        }
    }
}
