using System.Globalization;
using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Inspection;

/// <summary>Writes a survey for a person or for a script.</summary>
internal static class SurveyWriter
{
    private const int SizesListed = 6;
    private const int LabelsListed = 8;
    private const int MaxInJson = 100;

    public static void WriteJson(TextWriter to, Survey survey) =>
        to.WriteLine(
            JsonSerializer.Serialize(
                new
                {
                    survey.Blocks,
                    survey.Place?.Volume,
                    survey.Place?.Centres.Min,
                    survey.Place?.Centres.Max,
                    Columns = survey.Numbers.ToDictionary(
                        column => column.Name,
                        column => new
                        {
                            column.Missing,
                            column.Min,
                            column.Max,
                            column.Mean,
                        }
                    ),
                    TextColumns = survey.Texts.ToDictionary(
                        column => column.Name,
                        column => new { column.Missing, Labels = column.Labels.Take(MaxInJson).ToDictionary() }
                    ),
                    survey.Format,
                    survey.PositionColumns,
                    survey.SizeColumns,
                    survey.LengthUnit,
                    survey.Place?.Rotation,
                    BlockSizes = survey
                        .Place?.Sizes.Take(MaxInJson)
                        .Select(same => new { Size = same.Key, Blocks = same.Value }),
                    GradeTonnage = survey.Curves,
                    survey.Notes,
                    survey.Warnings,
                },
                ResultJson.Options
            )
        );

    public static void WriteText(TextWriter to, Survey survey)
    {
        TextTable.Write(to, Facts(survey).Select(fact => (string[])[fact.Label, fact.Text]), textColumns: 2);
        if (survey.Numbers.Count > 0)
        {
            to.WriteLine();
            TextTable.Write(
                to,
                survey
                    .Numbers.Select(column =>
                        (string[])
                            [
                                column.Name,
                                Whole(column.Missing),
                                Short(column.Min),
                                Short(column.Max),
                                Short(column.Mean),
                            ]
                    )
                    .Prepend(["Number column", "Missing", "Min", "Max", "Mean"]),
                textColumns: 1
            );
        }
        if (survey.Texts.Count > 0)
        {
            to.WriteLine();
            TextTable.Write(
                to,
                survey
                    .Texts.Select(column => (string[])[column.Name, Labels(column)])
                    .Prepend(["Text column", "Labels"]),
                textColumns: 2
            );
        }
        foreach (var curve in survey.Curves)
        {
            to.WriteLine($"\nGrade and tonnage of {Quote(curve.Column)}, with the density {curve.Density}");
            TextTable.Write(
                to,
                curve
                    .Rows.Select(row => (string[])[Figure(row.Cutoff), Whole(row.Tonnes), Short(row.Grade)])
                    .Prepend(["Cut-off", "Tonnes", "Grade"]),
                textColumns: 0
            );
        }
        if (survey is { Curves: [], Place: not null, Numbers: not [] })
            to.WriteLine("\nNo name looks like a grade's. For a grade-tonnage table, add --grade COLUMN.");
    }

    private static IEnumerable<(string Label, string Text)> Facts(Survey survey)
    {
        yield return ("File", survey.File);
        yield return ("Format", survey.Format);
        yield return ("Blocks", Whole(survey.Blocks));
        if (survey.PositionColumns.Count > 0)
        {
            yield return (
                "Position",
                List(survey.PositionColumns)
                    + (survey.SizeColumns.Count > 0 ? $"; sizes in {List(survey.SizeColumns)}" : "")
            );
        }
        yield return (
            "Length unit",
            survey.LengthUnit == "m" ? "m" : $"{survey.LengthUnit}; the figures below are in metres"
        );
        if (survey.Place is { } place)
        {
            foreach (var (n, (size, count)) in place.Sizes.Take(SizesListed).Index())
            {
                yield return (
                    n == 0 ? "Block size" : "",
                    Box(size) + (place.Sizes.Count > 1 ? $": {Count(count, "block")}" : "")
                );
            }
            if (place.Sizes.Count > SizesListed)
                yield return ("", $"and {Count(place.Sizes.Count - SizesListed, "more size")}");
            yield return ("Volume", $"{Whole(place.Volume)} m3");
            foreach (var (axis, name) in ((string[])["east", "north", "elevation"]).Index())
            {
                yield return (
                    axis == 0 ? "Centres" : "",
                    $"{name} {Length(place.Centres.Min.Along(axis))} to {Length(place.Centres.Max.Along(axis))}"
                );
            }
            yield return (
                "Rotation",
                place.Rotation is [var azimuth, var dip, var pitch] and not [0, 0, 0]
                    ? $"azimuth {Figure(azimuth)}, dip {Figure(dip)}, pitch {Figure(pitch)}"
                    : "none"
            );
        }
        foreach (var (n, note) in survey.Notes.Index())
            yield return (n == 0 ? "Notes" : "", note);
    }

    private static string Labels(LabelFacts column) =>
        string.Join(
            ", ",
            (string[])
                [
                    .. column.Labels.Take(LabelsListed).Select(label => $"{Quote(label.Key)} {Whole(label.Value)}"),
                    .. column.Labels.Count > LabelsListed
                        ? [$"{Whole(column.Labels.Count - LabelsListed)} more"]
                        : Array.Empty<string>(),
                    $"missing {Whole(column.Missing)}",
                ]
        );

    private static string Box(Point3 size) => $"{Length(size.X)} x {Length(size.Y)} x {Length(size.Z)} m";

    private static string Length(double metres) => (metres + 0.0).ToString("0.####", CultureInfo.InvariantCulture);

    private static string Whole(double number) =>
        number.ToString(number is > 0 and < 100 ? "0.###" : "N0", CultureInfo.InvariantCulture);

    private static string Short(double number) =>
        double.IsNaN(number)
            ? "-"
            : number.ToString(Math.Abs(number) is >= 1e5 and < 1e15 ? "F0" : "G5", CultureInfo.InvariantCulture);
}
