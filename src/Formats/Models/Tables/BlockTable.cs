using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// A block model as its file gives it, with a row for each block, before anything is checked or placed. Every reader
/// fills one: it calls <see cref="Declare"/>, and then adds the values to <see cref="LoadedColumns"/>.
/// </summary>
/// <param name="wanted">The attributes that the file must have.</param>
/// <param name="readAll">True to load the other attributes too.</param>
internal sealed class BlockTable(
    ModelSettings settings,
    IReadOnlyList<string> wanted,
    bool readAll,
    CancellationToken cancellation
)
{
    public const int MaxBlocks = 50_000_000;
    public const int MaxColumns = 4096;

    /// <summary>How many row numbers a message lists before it says "and 80 more".</summary>
    private const int MaxRowsListed = 5;

    /// <summary>The memory that placing a block takes beside its attributes: its centre, size and sort keys.</summary>
    private const int PlacingBytesPerBlock = 60;

    /// <summary>The reason why each attribute that cannot be read is left out, by its name.</summary>
    private readonly Dictionary<string, string> _reasonsLeftOut = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The file's own position columns. <see cref="Position"/> may come to hold computed centres.</summary>
    private RawColumn[] _filePositionColumns = [];

    public ModelSettings Settings => settings;

    public string Path => settings.File;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The file's format, as it is described to the user.</summary>
    public string Format { get; set; } = "";

    /// <summary>The names of all the columns, whether they are loaded or not.</summary>
    public IReadOnlyList<string> Names { get; private set; } = [];

    /// <summary>A column for each of <see cref="Names"/>; null where it is not loaded.</summary>
    public RawColumn?[] Columns { get; private set; } = [];

    /// <summary>The columns that are loaded, each with its index in <see cref="Columns"/>.</summary>
    public IEnumerable<(int Index, RawColumn Column)> LoadedColumns =>
        Columns.Index().Where(entry => entry.Item is not null).Select(entry => (entry.Index, entry.Item!));

    /// <summary>The position column of each axis; empty where the file does not place its blocks.</summary>
    public RawColumn[] Position { get; set; } = [];

    /// <summary>The block size column of each axis, or null.</summary>
    public RawColumn?[] Size { get; set; } = new RawColumn?[3];

    /// <summary>Columns that are also named like a coordinate, but were not chosen as the position.</summary>
    public List<(int Axis, RawColumn Column)> OtherPositionColumns { get; } = [];

    /// <summary>The file's names for the position columns; empty for a grid that has none.</summary>
    public IReadOnlyList<string> PositionNames { get; private set; } = [];

    /// <summary>For each axis, the name of the column or columns that the size comes from, or null.</summary>
    public string?[] SizeNames { get; } = new string?[3];

    /// <summary>The columns of lower and upper extents, for the axes whose sizes come from them.</summary>
    public List<ExtentColumns> Extents { get; } = [];

    public GridHints Hints { get; set; } = new();

    /// <summary>Every statement of a unit of length that was found in the file, as it is spelt there.</summary>
    public List<string> StatedUnits { get; } = [];

    /// <summary>The key of <see cref="Units.MetresPerUnit"/> that the model is read in.</summary>
    public string LengthUnit => settings.LengthUnit ?? Hints.LengthUnit ?? "m";

    /// <summary>How many columns <c>model.columns</c> could name.</summary>
    public int NamesInFile { get; private set; }

    /// <summary>The number of blocks.</summary>
    public int Count { get; set; }

    /// <summary>What messages call a row of this file: "row", "line", "record" or "block".</summary>
    public string RowNoun { get; set; } = "row";

    /// <summary>Turns the index of a row into the number by which a user finds it in the file.</summary>
    public Func<int, int> RowNumber { get; set; } = row => row + 1;

    /// <summary>Remarks on how the file was interpreted, which <c>inspect</c> shows.</summary>
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The loaded columns that do not describe the grid.</summary>
    public IEnumerable<RawColumn> Attributes =>
        Columns
            .OfType<RawColumn>()
            .Except(_filePositionColumns)
            .Except(Size.OfType<RawColumn>())
            .Except(Extents.SelectMany(extent => new[] { extent.Lower, extent.Upper }))
            .Where(column => !DatamineFields.IsGridField(column));

    /// <summary>
    /// Replaces the file's leading names by <c>model.columns</c>, and sets <see cref="NamesInFile"/>.
    /// </summary>
    public string[] ApplyUserNames(IEnumerable<string> names)
    {
        var renamed = ColumnNames.Rename(names, settings.Names);
        NamesInFile = renamed.Length;
        return renamed;
    }

    /// <summary>
    /// Records the unit of length of a coordinate system. A bare code, such as EPSG:2227, counts as an unknown unit.
    /// </summary>
    public void AddUnitOfCoordinateSystem(string system) =>
        StatedUnits.Add(LengthWords.InCoordinateSystem(system) ?? system);

    /// <summary>Records an attribute that cannot be read. Call it before <see cref="Declare"/>.</summary>
    public void LeaveOut(string name, string reason)
    {
        _reasonsLeftOut[name] = reason;
        Notes.Add($"{Wording.Quote(name)} is not read: {reason}.");
    }

    /// <summary>
    /// Takes the names of the file's columns, and creates the columns that are to be loaded. A model that is too large
    /// is refused here, before its values take any memory.
    /// </summary>
    /// <param name="rowCount">The number of rows that the file claims.</param>
    /// <param name="hasPositionColumns">False for a grid, whose reader sets <see cref="Position"/> itself.</param>
    public void Declare(IEnumerable<string> names, double rowCount, bool hasPositionColumns = true)
    {
        Names = [.. names.Take(MaxColumns + 1).Select(NameOrDefault)];
        if (Names.Count > MaxColumns)
            throw Error($"has more than {Wording.Count(MaxColumns, "column")}, which is the limit. Export fewer.");
        CheckCount(rowCount);
        Columns = new RawColumn?[Names.Count];

        if (hasPositionColumns)
            new GeometryColumnFinder(this, Include).Find(wanted);
        else
            RefusePositionSettings();
        foreach (var name in wanted)
            Include(IndexOf(name));
        if (ColumnNames.FindVolume(Names) is { } volume)
            Include(volume);
        for (var index = 0; index < Names.Count; index++)
        {
            if (readAll || (hasPositionColumns && DatamineFields.IsGridFieldName(Names[index])))
                Include(index);
        }
        CheckMemory(rowCount);

        RawColumn Include(int index) => Columns[index] ??= new RawColumn(Names[index], (int)rowCount);
    }

    /// <summary>Sets <see cref="Position"/> to three of the file's own columns.</summary>
    public void SetPositionColumns(RawColumn[] columns)
    {
        Position = columns;
        _filePositionColumns = [.. columns];
        PositionNames = Array.ConvertAll(columns, column => column.Name);
    }

    /// <summary>Refuses a claimed number of rows that is negative, NaN or over <see cref="MaxBlocks"/>.</summary>
    public void CheckCount(double rowCount)
    {
        if (rowCount is >= 0 and <= MaxBlocks)
            return;
        throw Error(
            $"claims {Wording.Figure(rowCount)} or more blocks, and the limit is {Wording.Count(MaxBlocks, "block")}. "
                + "Export only the part to be mined."
        );
    }

    /// <summary>The loaded column that a name given by the user means.</summary>
    public RawColumn Column(string name) => Columns[IndexOf(name)]!;

    public int IndexOf(RawColumn column) => Array.IndexOf(Columns, column);

    /// <summary>The index of the column that a name given by the user means.</summary>
    /// <exception cref="InputException">The name means no column, or several.</exception>
    public int IndexOf(string name)
    {
        var matches = ColumnNames.Find(Names, name);
        if (matches.Length == 1)
            return matches[0];
        var quoted = Wording.Quote(name);
        if (matches.Length > 1)
        {
            var numbers = string.Join(", ", matches.Select(index => index + 1));
            throw Error(
                $"has {matches.Length} columns that {quoted} could mean (numbers {numbers}). "
                    + "Give the exact name, or rename them in the file or with model.columns.",
                keys: ["model.columns"]
            );
        }
        if (_reasonsLeftOut.TryGetValue(name, out var reason))
            throw Error($"has {quoted}, but {reason}. Export it with one number or label for each block.");
        throw Error($"has no column {quoted}. {Wording.Suggest(name, Names, "Its columns are")}");
    }

    /// <summary>An error about the whole file. The file's name is the subject of the message's first verb.</summary>
    /// <param name="keys">The project keys that the message names: see <see cref="InputException.Keys"/>.</param>
    public InputException Error(string message, string[]? keys = null) =>
        new InputException($"{Path} {message}").WithKeys(keys ?? []);

    /// <summary>An error about some rows, which are given by their indices.</summary>
    public InputException Error(IEnumerable<int> rows, string message, string[]? keys = null) =>
        new InputException(AboutRows(rows, message)).WithKeys(keys ?? []);

    /// <summary>An error about one line of a text file or one row of a sheet, given by its number there.</summary>
    public InputException ErrorOnLine(int line, string message, string[]? keys = null) =>
        new InputException($"{Path}, {RowNoun} {line}: {message}").WithKeys(keys ?? []);

    public void Warn(string message) => Warnings.Add($"{Path}: {message}");

    public void Warn(IEnumerable<int> rows, string message) => Warnings.Add(AboutRows(rows, message));

    /// <summary>The indices of the rows that pass a test, in order.</summary>
    public List<int> RowsWhere(Func<int, bool> test)
    {
        cancellation.ThrowIfCancellationRequested();
        List<int> rows = [];
        for (var row = 0; row < Count; row++)
        {
            if (test(row))
                rows.Add(row);
        }
        return rows;
    }

    /// <summary>Describes rows for a message, such as "lines 4, 9, 11, 12, 13 and 80 more".</summary>
    public string DescribeRows(IEnumerable<int> rows)
    {
        var count = rows.Count();
        var noun = count == 1 ? RowNoun : $"{RowNoun}s";
        var numbers = rows.Take(MaxRowsListed).Select(row => RowNumber(row).ToString(CultureInfo.InvariantCulture));
        var remainder = count > MaxRowsListed ? $" and {count - MaxRowsListed} more" : "";
        return $"{noun} {string.Join(", ", numbers)}{remainder}";
    }

    private static string NameOrDefault(string name, int index) =>
        string.IsNullOrWhiteSpace(name) ? $"column_{index + 1}" : name.Trim();

    private string AboutRows(IEnumerable<int> rows, string message) => $"{Path}, {DescribeRows(rows)}: {message}";

    private void RefusePositionSettings()
    {
        var namesColumns = settings.PositionColumns.Concat(settings.SizeColumns).Any(name => name is not null);
        if (namesColumns || settings.Coordinates is not null || settings.Anchor is not null)
        {
            throw Error(
                "is a grid with no coordinate columns. "
                    + "Remove model.coordinates, model.anchor and the names of such columns.",
                keys: ["model.coordinates", "model.anchor"]
            );
        }
    }

    private void CheckMemory(double rowCount)
    {
        // Datamine's grid fields are constant, and a constant column takes no memory.
        var storedColumns = Columns.OfType<RawColumn>().Count(column => !DatamineFields.IsGridFieldName(column.Name));
        var bytes = rowCount * (PlacingBytesPerBlock + sizeof(double) * storedColumns);
        if (bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw Error(
                $"needs about {Wording.Figure(Math.Ceiling(bytes / 1e9))} GB of memory, more than there is. "
                    + "Export fewer blocks or columns."
            );
        }
    }
}
