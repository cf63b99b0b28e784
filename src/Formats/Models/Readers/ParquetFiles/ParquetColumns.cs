using Parquet;
using Parquet.Schema;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>An open Parquet file, from which the columns that have one value in each row can be loaded.</summary>
internal sealed class ParquetColumns : IDisposable
{
    // The timeout is for any endless loop in the library that BoundedStream does not stop. It grows with the size of
    // the file, and is about a hundred times what an undamaged file takes.
    private const double BaseTimeoutSeconds = 20;
    private const double MinBytesPerSecond = 1e6;
    private const double MinRowsPerSecond = 1e5;

    private readonly BlockTable _table;
    private readonly long _fileBytes;
    private readonly ParquetReader _reader;
    private readonly HashSet<string> _float16Names;
    private readonly DataField[] _fields;

    /// <param name="stream">A stream that can seek. It is left open.</param>
    /// <param name="table">The table whose settings apply, and which receives any notes.</param>
    public ParquetColumns(Stream stream, BlockTable table)
    {
        _table = table;
        _fileBytes = stream.Length;
        _reader = GuardedParser.RunWithTimeout(() => Open(stream), TimeoutFor(rowCount: 0), table.Cancellation);
        _float16Names = GuardedParser.Run(() => ParquetFooter.RetypeFloat16Columns(_reader.Metadata!));
        var allFields = GuardedParser.Run(() => _reader.Schema.Fields);
        _fields = [.. allFields.Where(IsFlat).Cast<DataField>()];
        Names = Array.ConvertAll(_fields, field => field.Name);
        NestedNames = [.. allFields.Where(field => !IsFlat(field)).Select(field => field.Name)];
        RowCount = GuardedParser.Run(CountRows);
    }

    /// <summary>The names of the columns that can be loaded.</summary>
    public string[] Names { get; }

    /// <summary>The names of the columns of lists, maps and records, which cannot be loaded.</summary>
    public string[] NestedNames { get; }

    /// <summary>The number of rows that the file claims; NaN if it is negative. Check it before loading.</summary>
    public double RowCount { get; }

    public string? FindMetadata(string key) => GuardedParser.Run(() => _reader.CustomMetadata.GetValueOrDefault(key));

    /// <summary>Loads a column. Values that are neither numbers nor text are left blank, with a note.</summary>
    /// <param name="index">An index into <see cref="Names"/>.</param>
    /// <param name="description">What that note calls the column.</param>
    public void Load(int index, RawColumn column, string description)
    {
        var field = _fields[index];
        column.Precision = PrecisionOf(field);
        var loader = new ParquetColumnLoader(field, column, _table.Settings.Encoding, _table.Cancellation);
        var unsupported = GuardedParser.RunWithTimeout(
            () => loader.LoadAll(_reader),
            TimeoutFor(RowCount),
            _table.Cancellation
        );
        foreach (var content in unsupported)
            _table.Notes.Add($"{Wording.Quote(description)} holds {content}, which are read as missing.");
    }

    public void Dispose() => _reader.DisposeAsync().AsTask().GetAwaiter().GetResult();

    private static ParquetReader Open(Stream stream)
    {
        ParquetFooter.Check(stream);
        return ParquetReader.CreateAsync(new BoundedStream(stream)).GetAwaiter().GetResult();
    }

    private static bool IsFlat(Field field) => field is DataField { IsArray: false };

    private double CountRows() => _reader.RowGroups.Sum(group => group.RowCount >= 0 ? group.RowCount : double.NaN);

    private Precision PrecisionOf(DataField field)
    {
        if (_float16Names.Contains(field.Name))
            return Precision.Half;
        return field.ClrType == typeof(float) ? Precision.Single : Precision.Double;
    }

    private TimeSpan TimeoutFor(double rowCount) =>
        TimeSpan.FromSeconds(BaseTimeoutSeconds + _fileBytes / MinBytesPerSecond + rowCount / MinRowsPerSecond);
}
