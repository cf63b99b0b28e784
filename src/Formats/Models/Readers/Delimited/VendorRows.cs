using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Reads what Leapfrog, Vulcan and Micromine write round the column names.</summary>
internal static partial class VendorRows
{
    private const int LongestSideFile = 100_000;

    /// <summary>Where Leapfrog may have put a model's header.</summary>
    public static string SideFile(string model) => model + ".txt";

    /// <summary>Takes in the rows above and just below the names.</summary>
    /// <returns>The last line that is not a block.</returns>
    public static int Read(BlockTable table, TableHeader header)
    {
        var beside = SideFile(table.Path);
        string[] titles =
        [
            .. header.Before.Select(row => string.Join(' ', row.Cells)),
            .. File.Exists(beside) && new FileInfo(beside).Length < LongestSideFile
                ? InputFile.ReadText(beside, LongestSideFile).Split('\n')
                : [],
        ];
        ReadLeapfrog(table, titles);
        table.StatedUnits.AddRange(titles.Select(LengthWords.InTitle).OfType<string>());
        NoteRowsAbove(table, header);
        var extra = header
            .After.TakeWhile(row =>
                row.Numbers == 0 || row.Cells[0].StartsWith("Variable ", StringComparison.OrdinalIgnoreCase)
            )
            .ToList();
        if (extra.Find(row => Wording.Plain(row.Cells[0]) == "variabledefaults") is { } defaults)
        {
            var pairs = table
                .Names.Zip(defaults.Cells)
                .Skip(1)
                .Where(pair => pair.Second.Length > 0)
                .Select(pair => $"{pair.First} {pair.Second}");
            table.Notes.Add(
                $"Vulcan's defaults are: {Wording.List(pairs)}. List any that means \"not estimated\" in model.missing."
            );
            foreach (var (column, cell) in table.Columns.Zip(defaults.Cells))
                column?.Default = Number(cell);
        }
        table.StatedUnits.AddRange(extra.SelectMany(row => LengthUnits(table, row)));
        if (extra.Count > 0 && table.Size.All(size => size?.Name is ['_', ..]))
            extra.AddRange(ReadMicromine(table, header.After[extra.Count..]));
        if (extra.Count > 0)
            table.Notes.Add($"{Wording.Count(extra.Count, "more header row")} below the names.");
        return extra.LastOrDefault()?.Line ?? Math.Max(header.Line, header.Before.LastOrDefault()?.Line ?? 0);
    }

    /// <summary>NaN for a cell that is no number.</summary>
    private static double Number(string? cell) =>
        NumberText.TryParse(cell, '.', out var number) || NumberText.TryParse(cell, ',', out number)
            ? number
            : double.NaN;

    /// <summary>The cells of a row that are in the position columns.</summary>
    private static IEnumerable<string> PositionCells(BlockTable table, TextRow row) =>
        table.Position.Select(column => row.Cells.ElementAtOrDefault(Array.IndexOf(table.Columns, column)) ?? "");

    /// <summary>
    /// A row below the names may hold types or descriptions, so an unknown word counts only in a row of units.
    /// </summary>
    private static IEnumerable<string> LengthUnits(BlockTable table, TextRow row)
    {
        var isRowOfUnits = row.Cells.Any(cell =>
            cell.Trim('(', ')', '[', ']') is "%" or "g/t" or "ppm" or "oz/t" or "opt" or "t/m3"
        );
        return PositionCells(table, row)
            .Select(cell => LengthWords.InTitle(cell) ?? cell)
            .Where(cell =>
                LengthWords.Parse(cell) != StatedLength.Unknown || (isRowOfUnits && cell.Any(char.IsLetter))
            );
    }

    /// <summary>Sorting a sheet can leave its names below some of its blocks.</summary>
    private static void NoteRowsAbove(BlockTable table, TableHeader header)
    {
        if (header.Before.Length == 0)
            return;
        var noun = table.Rows.Noun;
        table.Notes.Add(
            "Titles and comments above the table are not read as blocks: "
                + $"{Wording.Count(header.Before.Length, noun)}."
        );
        var width = header.After.Where(row => row.IsData).Select(row => row.Filled).DefaultIfEmpty(int.MaxValue).Min();
        var blocks = Array.FindAll(header.Before, row =>
            row.IsData && row.Filled >= width && PositionCells(table, row).All(cell => NumberText.IsNumber(cell))
        );
        if (blocks.Length > 0)
        {
            table.Warn(
                $"what may be {Wording.Count(blocks.Length, "block")}, from {noun} {blocks[0].Line}, is above the "
                    + $"column names on {noun} {header.Line}, and is left out. If so, move the names to the top."
            );
        }
    }

    private static void ReadLeapfrog(BlockTable table, string[] lines)
    {
        Dictionary<string, string> said = [];
        foreach (
            var parts in lines
                .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
                .Where(parts => parts.Length == 2)
        )
        {
            said.TryAdd(Wording.Plain(parts[0]), parts[1]);
        }
        double[] Numbers(string key) =>
            [
                .. NumberPattern()
                    .Matches(said.GetValueOrDefault(key, ""))
                    .Select(number => double.Parse(number.Value, CultureInfo.InvariantCulture))
                    .Where(double.IsFinite),
            ];

        if (
            said.TryGetValue("rotationtype", out var kind)
            && Wording.Plain(kind) != "leapfrog"
            && table.Settings.Axes is null
        )
        {
            throw table.Error(
                $"has the rotation type {Wording.Quote(kind)}, which is not known. Give its angles in model.rotation."
            );
        }
        if (
            (Numbers("azimuth"), Numbers("dip"), Numbers("pitch")) is
            ([var azimuth, ..], [var dip, ..], [var pitch, ..])
        )
        {
            table.Hints = table.Hints with { Axes = [Rotation.Of([azimuth, dip, pitch], Rotation.UsualAxes)] };
        }
        else if (kind is null)
        {
            return;
        }
        table.Notes.Add("Leapfrog's header gives the grid.");
        if (
            said.TryGetValue("subblocks", out var split)
            && Wording.Plain(split) is not ("" or "none")
            && table.Size.Contains(null)
        )
        {
            throw table.Error(
                "is sub-blocked, says its header, and has no block sizes. Export dX, dY and dZ, or name them in model.dx, dy and dz."
            );
        }
        var size = Numbers("blocksize") is { Length: 3 } regular ? regular : Numbers("parentblocksize");
        if (size is [> 0 and var u, > 0 and var v, > 0 and var w])
            table.Hints = table.Hints with { BlockSize = new Point3(u, v, w) };
    }

    /// <summary>
    /// A row of origins and parent sizes, and perhaps one of angles. Both are numeric, and are told from blocks by
    /// their shape.
    /// </summary>
    private static TextRow[] ReadMicromine(BlockTable table, TextRow[] rows)
    {
        static double Cell(TextRow row, int at) => Number(row.Cells.ElementAtOrDefault(at));
        double Value(TextRow row, RawColumn? column) => Cell(row, Array.IndexOf(table.Columns, column));
        bool IsBlock(TextRow row) =>
            row.Cells.Length >= rows[^1].Cells.Length
            && Enumerable
                .Range(0, 3)
                .All(axis =>
                    Value(row, table.Size[axis]) / Value(rows[^1], table.Size[axis]) is >= 1.0 / 64 and <= 64
                    && Math.Abs(Value(row, table.Position[axis]) - Value(rows[^1], table.Position[axis])) < 1e5
                );

        TextRow[] extra = [.. rows.Take(2).TakeWhile(row => row.Filled is 6 or 7 && row.Numbers >= 6 && !IsBlock(row))];
        if (extra.Length == 0)
            return extra;
        table.Notes.Add("Micromine's rows give the grid.");
        var position = Wording.Plain(extra[0].Cells.ElementAtOrDefault(6) ?? "");
        bool Says(params string[] words) => words.Any(word => position.Contains(word, StringComparison.Ordinal));
        Anchor? anchor =
            Says("cent") ? Anchor.Centre
            : Says("bottom", "left", "min") ? Anchor.MinCorner
            : Says("top", "right", "max") ? Anchor.MaxCorner
            : null;
        if (anchor is null && table.Settings.Anchor is null)
        {
            table.Warn(
                $"the block position {Wording.Quote(position)} is not understood, and is taken as the centre. Set it in model.anchor."
            );
        }
        table.Hints = table.Hints with { Anchor = anchor };
        if (extra is [_, var turn])
        {
            int[] signs = [1, -1];
            var frames =
                from z in signs
                from x in signs
                from y in signs
                select Rotation.Of([z * Cell(turn, 0), x * Cell(turn, 1), y * Cell(turn, 2)], "zxy");
            table.Hints = table.Hints with
            {
                Axes = [.. frames.Where(frame => double.IsFinite(frame.U.Length + frame.W.Length)).Distinct()],
            };
        }
        return extra;
    }

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern();
}
