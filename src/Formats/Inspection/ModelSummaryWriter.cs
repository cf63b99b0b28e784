using System.Globalization;
using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Inspection;

/// <summary>Writes a <see cref="ModelSummary"/> as text for a person, or as JSON for a script.</summary>
internal static class ModelSummaryWriter
{
    /// <summary>Only the commonest block sizes are printed, since a sub-blocked model may have thousands.</summary>
    private const int MaxSizesInText = 6;

    /// <summary>Only the commonest labels of a column are printed, so that they fit on about one line.</summary>
    private const int MaxLabelsInText = 8;

    /// <summary>The limit on block sizes, and on the labels of each column, which keeps the JSON small.</summary>
    private const int MaxItemsInJson = 100;

    private static readonly string[] WorldAxisNames = ["east", "north", "elevation"];

    public static void WriteJson(TextWriter writer, ModelSummary survey)
    {
        // The property names of these anonymous objects are the names in the JSON.
        var geometry = survey.Geometry;
        var numberColumns = survey.Numbers.ToDictionary(
            column => column.Name,
            column => new
            {
                column.Missing,
                column.Min,
                column.Max,
                column.Mean,
            }
        );
        var textColumns = survey.Texts.ToDictionary(
            column => column.Name,
            column => new { column.Missing, Labels = column.Labels.Take(MaxItemsInJson).ToDictionary() }
        );
        var blockSizes = geometry
            ?.Sizes.Take(MaxItemsInJson)
            .Select(size => new { Size = size.Key, Blocks = size.Value });
        var document = new
        {
            Blocks = survey.BlockCount,
            geometry?.Volume,
            geometry?.Centres.Min,
            geometry?.Centres.Max,
            Columns = numberColumns,
            TextColumns = textColumns,
            survey.Format,
            survey.PositionColumns,
            survey.SizeColumns,
            survey.LengthUnit,
            geometry?.Rotation,
            BlockSizes = blockSizes,
            GradeTonnage = survey.Curves,
            survey.Notes,
            survey.Warnings,
        };
        writer.WriteLine(JsonSerializer.Serialize(document, ResultJson.Options));
    }

    public static void WriteText(TextWriter writer, ModelSummary survey)
    {
        WriteOverview(writer, survey);
        if (survey.Numbers.Count > 0)
            WriteNumberColumns(writer, survey.Numbers);
        if (survey.Texts.Count > 0)
            WriteTextColumns(writer, survey.Texts);
        foreach (var curve in survey.Curves)
            WriteCurve(writer, curve);
        if (survey.Curves.Count == 0 && survey.Geometry is not null && survey.Numbers.Count > 0)
            writer.WriteLine("\nNo name looks like a grade's. For a grade-tonnage table, add --grade COLUMN.");
    }

    private static void WriteOverview(TextWriter writer, ModelSummary survey)
    {
        List<string[]> rows = [];
        void Add(string heading, params IEnumerable<string> lines)
        {
            foreach (var (n, line) in lines.Index())
                rows.Add([n == 0 ? heading : "", line]);
        }

        Add("File", survey.File);
        Add("Format", survey.Format);
        Add("Blocks", FormatQuantity(survey.BlockCount));
        if (survey.PositionColumns.Count > 0)
        {
            var sizeColumns = survey.SizeColumns.Count > 0 ? $"; sizes in {List(survey.SizeColumns)}" : "";
            Add("Position", List(survey.PositionColumns) + sizeColumns);
        }
        Add("Length unit", survey.LengthUnit == "m" ? "m" : $"{survey.LengthUnit}; the figures below are in metres");
        if (survey.Geometry is { } geometry)
        {
            Add("Block size", DescribeSizes(geometry.Sizes));
            Add("Volume", $"{FormatQuantity(geometry.Volume)} m3");
            Add("Centres", DescribeBounds(geometry.Centres));
            Add("Rotation", DescribeRotation(geometry.Rotation));
        }
        Add("Notes", survey.Notes);
        TextTable.Write(writer, rows, textColumns: 2);
    }

    private static void WriteNumberColumns(TextWriter writer, IEnumerable<NumberSummary> columns)
    {
        static string[] CellsOf(NumberSummary column) =>
            [
                column.Name,
                FormatQuantity(column.Missing),
                FormatValue(column.Min),
                FormatValue(column.Max),
                FormatValue(column.Mean),
            ];
        string[] header = ["Number column", "Missing", "Min", "Max", "Mean"];
        writer.WriteLine();
        TextTable.Write(writer, columns.Select(CellsOf).Prepend(header), textColumns: 1);
    }

    private static void WriteTextColumns(TextWriter writer, IEnumerable<LabelSummary> columns)
    {
        string[] header = ["Text column", "Labels"];
        var rows = columns.Select(column => new[] { column.Name, DescribeLabels(column) });
        writer.WriteLine();
        TextTable.Write(writer, rows.Prepend(header), textColumns: 2);
    }

    private static void WriteCurve(TextWriter writer, TonnageCurve curve)
    {
        string[] header = ["Cut-off", "Tonnes", "Grade"];
        var rows = curve.Rows.Select(row =>
            new[] { Figure(row.Cutoff), FormatQuantity(row.Tonnes), FormatValue(row.Grade) }
        );
        writer.WriteLine($"\nGrade and tonnage of {Quote(curve.Column)}, with the density {curve.Density}");
        TextTable.Write(writer, rows.Prepend(header), textColumns: 0);
    }

    private static IEnumerable<string> DescribeSizes(IReadOnlyList<KeyValuePair<Point3, int>> sizes)
    {
        foreach (var (size, count) in sizes.Take(MaxSizesInText))
        {
            var dimensions = $"{FormatLength(size.X)} x {FormatLength(size.Y)} x {FormatLength(size.Z)} m";
            yield return sizes.Count > 1 ? $"{dimensions}: {Count(count, "block")}" : dimensions;
        }
        if (sizes.Count > MaxSizesInText)
            yield return $"and {Count(sizes.Count - MaxSizesInText, "more size")}";
    }

    private static IEnumerable<string> DescribeBounds(Bounds bounds)
    {
        foreach (var (axis, name) in WorldAxisNames.Index())
        {
            var min = FormatLength(bounds.Min.Coordinate(axis));
            var max = FormatLength(bounds.Max.Coordinate(axis));
            yield return $"{name} {min} to {max}";
        }
    }

    private static string DescribeRotation(double[] angles) =>
        angles is [0, 0, 0]
            ? "none"
            : $"azimuth {Figure(angles[0])}, dip {Figure(angles[1])}, pitch {Figure(angles[2])}";

    private static string DescribeLabels(LabelSummary column)
    {
        List<string> parts = [];
        foreach (var (label, count) in column.Labels.Take(MaxLabelsInText))
            parts.Add($"{Quote(label)} {FormatQuantity(count)}");
        if (column.Labels.Count > MaxLabelsInText)
            parts.Add($"{FormatQuantity(column.Labels.Count - MaxLabelsInText)} more");
        parts.Add($"missing {FormatQuantity(column.Missing)}");
        return string.Join(", ", parts);
    }

    /// <summary>Up to four decimals. Adding zero turns a negative zero into zero.</summary>
    private static string FormatLength(double metres) =>
        (metres + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    /// <summary>A count, a volume or a tonnage: with thousands separators, and with decimals only below 100.</summary>
    private static string FormatQuantity(double number) =>
        number.ToString(number is > 0 and < 100 ? "0.###" : "N0", CultureInfo.InvariantCulture);

    /// <summary>
    /// An attribute's value: five significant digits, or all its whole digits if that avoids an exponent.
    /// </summary>
    private static string FormatValue(double number)
    {
        if (double.IsNaN(number))
            return "-";
        var format = Math.Abs(number) is >= 1e5 and < 1e15 ? "F0" : "G5";
        return number.ToString(format, CultureInfo.InvariantCulture);
    }
}
