using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>What every reader fills: a row for each block, before anything is checked or placed.</summary>
/// <param name="wanted">The attributes that must be there.</param>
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

    private const int PlacesListed = 5;

    /// <summary>The centre, the size and the keys that the checks hold for each block, beside its attributes.</summary>
    private const int BytesForPlacing = 60;

    /// <summary>Why each attribute that is not read is left out, by its name.</summary>
    private readonly Dictionary<string, string> _leftOut = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// As they are in the file. <see cref="Position"/> may be replaced by centres that are worked out.
    /// </summary>
    private RawColumn[] _positionColumns = [];

    public ModelSettings Settings => settings;

    public string Path => settings.File;

    public CancellationToken Cancellation => cancellation;

    /// <summary>The format in words.</summary>
    public string Format { get; set; } = "";

    public IReadOnlyList<string> Names { get; private set; } = [];

    /// <summary>One for each name; null where it is not to be loaded.</summary>
    public RawColumn?[] Columns { get; private set; } = [];

    /// <summary>A column for each axis; empty where the file does not place its blocks.</summary>
    public RawColumn[] Position { get; set; } = [];

    /// <summary>A column or null for each axis.</summary>
    public RawColumn?[] Size { get; set; } = new RawColumn?[3];

    /// <summary>Columns that could have been the position, each beside the one that was taken.</summary>
    public List<(int Axis, RawColumn Column)> Rivals { get; } = [];

    /// <summary>The file's names for the position columns; empty for a grid that has none.</summary>
    public IReadOnlyList<string> PositionNames { get; private set; } = [];

    /// <summary>For each axis, where in the file the size comes from, or null.</summary>
    public string?[] SizeNames { get; private set; } = new string?[3];

    /// <summary>For the axes that have no size column, and columns of lower and upper extents.</summary>
    public List<Extent> Extents { get; } = [];

    public GridHints Hints { get; set; } = new();

    /// <summary>The file's own words for its unit of length, from wherever it has any.</summary>
    public List<string> StatedUnits { get; } = [];

    /// <summary>The key of <see cref="Units.Metres"/> that the model is read in.</summary>
    public string LengthUnit => settings.LengthUnit ?? Hints.LengthUnit ?? "m";

    /// <summary>How many columns <c>model.columns</c> could name.</summary>
    public int NamesInFile { get; private set; }

    public int Count { get; set; }

    /// <summary>What the file calls a row, and the number by which a user finds each.</summary>
    public (string Noun, Func<int, int> Number) Rows { get; set; } = ("row", row => row + 1);

    /// <summary>What was understood, for <c>inspect</c>.</summary>
    public List<string> Notes { get; } = [];

    public List<string> Warnings { get; } = [];

    /// <summary>The loaded columns that do not describe the grid.</summary>
    public IEnumerable<RawColumn> Attributes =>
        Columns
            .OfType<RawColumn>()
            .Except(_positionColumns)
            .Except(Size.OfType<RawColumn>())
            .Except(Extents.SelectMany(extent => (RawColumn[])[extent.Lower, extent.Upper]))
            .Where(column => !DatamineFields.IsGridField(column));

    /// <summary>The file's names, with the leading ones replaced by <c>model.columns</c>.</summary>
    public string[] Renamed(IEnumerable<string> names)
    {
        string[] renamed = [.. names.Select((name, at) => settings.Names.ElementAtOrDefault(at) ?? name)];
        NamesInFile = renamed.Length;
        return renamed;
    }

    /// <summary>
    /// Takes the unit of length from a coordinate system. A bare code, such as EPSG:2227, is an unknown unit.
    /// </summary>
    public void StateCoordinateSystem(string system) =>
        StatedUnits.Add(LengthWords.InCoordinateSystem(system) ?? system);

    /// <summary>Records an attribute that cannot be read. Call it before <see cref="Declare"/>.</summary>
    public void LeaveOut(string name, string reason)
    {
        _leftOut[name] = reason;
        Notes.Add($"{Quote(name)} is not read: {reason}.");
    }

    /// <summary>
    /// Says what columns the file has, and makes those that are to be loaded. A model that cannot be held is refused
    /// here.
    /// </summary>
    /// <param name="rows">As many as the file claims.</param>
    /// <param name="placed">False where the reader sets <see cref="Position"/> itself.</param>
    public void Declare(IEnumerable<string> names, double rows, bool placed = true)
    {
        Names =
        [
            .. names
                .Take(MaxColumns + 1)
                .Select((name, at) => name.Trim() is { Length: > 0 } given ? given : $"column_{at + 1}"),
        ];
        if (Names.Count > MaxColumns)
            throw Error($"has more than {Text.Wording.Count(MaxColumns, "column")}, which is the limit. Export fewer.");
        CheckCount(rows);
        Columns = new RawColumn?[Names.Count];
        RawColumn Load(int at) => Columns[at] ??= new RawColumn(Names[at], (int)rows);
        if (placed)
        {
            FindGeometry(Load);
        }
        else if (
            settings.Coordinates is not null
            || settings.Anchor is not null
            || settings.PositionColumns.Concat(settings.SizeColumns).Any(name => name is not null)
        )
        {
            throw Error(
                "is a grid with no coordinate columns. Remove model.coordinates, model.anchor and the names of such columns."
            );
        }
        foreach (var name in wanted)
            Load(IndexOf(name));
        if (ColumnNames.Volume(Names) is { } volume)
            Load(volume);
        foreach (
            var at in Enumerable.Range(0, Names.Count).Where(at => readAll || (placed && DatamineFields.Has(Names[at])))
        )
        {
            Load(at);
        }
        var bytes =
            rows
            * (BytesForPlacing + 8.0 * Columns.Count(column => column is not null && !DatamineFields.Has(column.Name)));
        if (bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw Error(
                $"needs about {Figure(Math.Ceiling(bytes / 1e9))} GB of memory, more than there is. Export fewer blocks or columns."
            );
        }
    }

    public void CheckCount(double rows)
    {
        if (!(rows is >= 0 and <= MaxBlocks))
        {
            throw Error(
                $"claims {Figure(rows)} or more blocks, and the limit is {Text.Wording.Count(MaxBlocks, "block")}. "
                    + "Export only the part to be mined."
            );
        }
    }

    public RawColumn Column(string name) => Columns[IndexOf(name)]!;

    /// <summary>An error about the whole file. The complaint goes on from its name.</summary>
    public InputException Error(string complaint) => new($"{Path} {complaint}");

    public InputException Error(IEnumerable<int> rows, string complaint) => new($"{Where(rows)}: {complaint}");

    public void Warn(string complaint) => Warnings.Add($"{Path}: {complaint}");

    public void Warn(IEnumerable<int> rows, string complaint) => Warnings.Add($"{Where(rows)}: {complaint}");

    /// <summary>The rows that pass a test, in order.</summary>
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

    /// <summary>Such as "lines 4, 9, 11, 12, 13 and 80 more".</summary>
    public string Places(IEnumerable<int> rows)
    {
        var count = rows.Count();
        var numbers = rows.Take(PlacesListed).Select(row => Rows.Number(row).ToString(CultureInfo.InvariantCulture));
        return $"{Rows.Noun}{(count == 1 ? "" : "s")} {string.Join(", ", numbers)}{(count > PlacesListed ? $" and {count - PlacesListed} more" : "")}";
    }

    private string Where(IEnumerable<int> rows) => $"{Path}, {Places(rows)}";

    private int IndexOf(string name) =>
        ColumnNames.Find(Names, name) switch
        {
            [var only] => only,
            [] when _leftOut.TryGetValue(name, out var reason) => throw Error(
                $"has {Quote(name)}, but {reason}. Export it with one number or label for each block."
            ),
            [] => throw Error($"has no column {Quote(name)}. {Suggest(name, Names, "Its columns are")}"),
            var several => throw Error(
                $"has {several.Length} columns that {Quote(name)} could mean (numbers {string.Join(", ", several.Select(at => at + 1))}). "
                    + "Give the exact name, or rename them in the file or with model.columns."
            ),
        };

    private void FindGeometry(Func<int, RawColumn> load)
    {
        int[] axes = [0, 1, 2];
        var extents = ColumnNames.Extents(Names);
        int[] Candidates(int axis)
        {
            if (settings.PositionColumns[axis] is { } name)
                return [IndexOf(name)];
            if (Hints.PositionColumns.Count == 3 && Hints.PositionColumns[axis] >= 0)
                return [Hints.PositionColumns[axis]];
            var centres = ColumnNames.Position(Names, axis);
            return centres.Length == 0 && extents[axis] is var (lower, _) ? [lower] : centres;
        }
        var found = Array.ConvertAll(axes, Candidates);
        var indices = ColumnNames.Index(Names);
        if (
            indices is not null
            && settings.PositionColumns.All(name => name is null)
            && (
                found.Any(columns => columns.Length == 0)
                || (settings.Coordinates ?? Hints.Coordinates) == Coordinates.Indices
            )
        )
        {
            found = Array.ConvertAll(indices, at => new[] { at });
        }
        if (Array.FindIndex(found, columns => columns.Length == 0) is >= 0 and var lost)
        {
            throw Error(
                $"has no column that is known as the {"xyz"[lost]} coordinate. Name the columns in model.x, model.y and model.z, "
                    + $"or the line of the names in model.header_line. Its columns are: {List(Names)}."
            );
        }
        Position = Array.ConvertAll(found, columns => load(columns[0]));
        _positionColumns = [.. Position];
        PositionNames = Array.ConvertAll(Position, column => column.Name);
        if (Position.Distinct().Count() < 3)
        {
            throw Error(
                "would have one column serve as two coordinates. Name three different ones in model.x, model.y and model.z."
            );
        }
        if (indices is not null && found.All(columns => indices.Contains(columns[0])))
            Hints = Hints with { Coordinates = Coordinates.Indices };
        Rivals.AddRange(axes.SelectMany(axis => found[axis].Skip(1).Select(at => (axis, load(at)))));
        var sizes = ColumnNames.Size(Names);
        Size = Array.ConvertAll(axes, axis =>
            (settings.SizeColumns[axis] is { } name ? IndexOf(name) : sizes[axis]) is >= 0 and var at ? load(at) : null
        );
        SizeNames = Array.ConvertAll(Size, column => column?.Name);
        foreach (var axis in axes)
        {
            var areIndices = (settings.Coordinates ?? Hints.Coordinates) == Coordinates.Indices;
            if (extents[axis] is var (lower, upper) && !areIndices && (Size[axis] is null || found[axis][0] == lower))
                Extents.Add(new Extent(axis, load(lower), load(upper)));
        }
        if (
            Size.Any(column => column is not null)
            && Array.IndexOf(Size, null) is >= 0 and var unsized
            && settings.BlockSize is null
            && Extents.Count == 0
        )
        {
            Notes.Add($"No column gives the size along {"xyz"[unsized]}.");
        }
        if (wanted.Select(Column).FirstOrDefault(column => column is not null && Size.Contains(column)) is { } both)
        {
            throw Error(
                $"would have {Quote(both.Name)} serve as a block size, and as an attribute too. Name another column for one."
            );
        }
        StatedUnits.AddRange(PositionNames.Concat(SizeNames.OfType<string>()).Select(ColumnNames.LengthUnitOf));
    }
}
