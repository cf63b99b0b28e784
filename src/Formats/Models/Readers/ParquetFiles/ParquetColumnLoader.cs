using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using System.Text.Unicode;
using Parquet;
using Parquet.Schema;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>Copies one field of a Parquet file into a column, converting its values to numbers or text.</summary>
/// <param name="column">The column to fill. Its precision must already be set.</param>
/// <param name="userEncoding">The encoding of text that is stored as bytes; null to guess it.</param>
internal sealed class ParquetColumnLoader(
    DataField field,
    RawColumn column,
    Encoding? userEncoding,
    CancellationToken cancellation
)
{
    private readonly HashSet<string> _unsupported = [];

    /// <returns>A description of each kind of value that was left blank because it is not a number or text.</returns>
    public HashSet<string> LoadAll(ParquetReader reader)
    {
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            using var group = reader.OpenRowGroupReader(index);
            LoadGroupAsync(group).GetAwaiter().GetResult();
        }
        return _unsupported;
    }

    /// <summary>True where there are control characters other than white space, which is \t to \r.</summary>
    private static bool IsBinary(ReadOnlySpan<char> text) =>
        text.ContainsAnyInRange('\0', '\b') || text.ContainsAnyInRange('\x0E', '\x1F');

    private Task LoadGroupAsync(ParquetRowGroupReader group)
    {
        if (column.Precision == Precision.Half)
            return LoadHalvesAsync(group);
        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => LoadNumbersAsync<double>(group),
            TypeCode.Single => LoadValuesAsync<float>(group, NumberText.Widen),
            TypeCode.Decimal => LoadNumbersAsync<decimal>(group),
            TypeCode.Int64 => LoadNumbersAsync<long>(group),
            TypeCode.UInt64 => LoadNumbersAsync<ulong>(group),
            TypeCode.Int32 => LoadNumbersAsync<int>(group),
            TypeCode.UInt32 => LoadNumbersAsync<uint>(group),
            TypeCode.Int16 => LoadNumbersAsync<short>(group),
            TypeCode.UInt16 => LoadNumbersAsync<ushort>(group),
            TypeCode.SByte => LoadNumbersAsync<sbyte>(group),
            TypeCode.Byte => LoadNumbersAsync<byte>(group),
            TypeCode.Boolean => LoadValuesAsync<bool>(group, flag => flag ? 1 : 0),
            _ when field.ClrType == typeof(ReadOnlyMemory<byte>) => LoadBytesAsTextAsync(group),
            _ => LoadTextAsync(group),
        };
    }

    private Task LoadNumbersAsync<T>(ParquetRowGroupReader group)
        where T : struct, INumber<T> => LoadValuesAsync<T>(group, double.CreateTruncating);

    private async Task LoadValuesAsync<T>(ParquetRowGroupReader group, Func<T, double> toNumber)
        where T : struct
    {
        if (field.IsNullable)
        {
            var values = new T?[group.RowCount];
            await group.ReadAsync<T>(field, values.AsMemory(), cancellationToken: cancellation);
            foreach (var value in values)
                column.Add(value.HasValue ? toNumber(value.Value) : double.NaN);
        }
        else
        {
            var values = new T[group.RowCount];
            await group.ReadAsync<T>(field, values.AsMemory(), cancellationToken: cancellation);
            foreach (var value in values)
                column.Add(toNumber(value));
        }
    }

    /// <summary>Loads float16, in either type that <see cref="ParquetFooter.RetypeFloat16Columns"/> gives it.</summary>
    private async Task LoadHalvesAsync(ParquetRowGroupReader group)
    {
        if (field.ClrType == typeof(ushort))
        {
            await LoadValuesAsync<ushort>(group, bits => (double)BitConverter.UInt16BitsToHalf(bits));
            return;
        }
        foreach (var bytes in await ReadBytesAsync(group))
            column.Add(bytes is null ? double.NaN : (double)BinaryPrimitives.ReadHalfLittleEndian(bytes));
    }

    /// <summary>Loads text. A field of any other type, such as a date, gives blanks.</summary>
    private async Task LoadTextAsync(ParquetRowGroupReader group)
    {
        var values = new string?[group.RowCount];
        if (field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>))
            await group.ReadAsync(field, values.AsMemory(), cancellationToken: cancellation);
        else
            _unsupported.Add($"values of the type {field.ClrType.Name}");
        foreach (var value in values)
            column.Add(value.AsSpan().Trim());
    }

    /// <summary>Some writers do not mark text as text, so bytes are read as text unless they are binary.</summary>
    private async Task LoadBytesAsTextAsync(ParquetRowGroupReader group)
    {
        var windows1252 = InputFile.Windows1252;
        foreach (var bytes in await ReadBytesAsync(group))
        {
            var encoding = userEncoding ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : windows1252);
            var text = encoding.GetString(bytes ?? []).AsSpan().TrimEnd('\0').Trim();
            if (IsBinary(text))
            {
                _unsupported.Add("bytes that are not text");
                column.Add(double.NaN);
            }
            else
            {
                column.Add(text);
            }
        }
    }

    private async Task<byte[]?[]> ReadBytesAsync(ParquetRowGroupReader group)
    {
        var values = new byte[]?[group.RowCount];
        await group.ReadAsync(field, values.AsMemory(), cancellationToken: cancellation);
        return values;
    }
}
