using System.Text.Json.Serialization;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Report;
using StopeGrid.Report.Data;

namespace StopeGrid.Application.Solving;

/// <summary>
/// The JSON of a job's notes, as a cluster stores it. Every release reads what the others write, so the types in this
/// file may gain optional properties, but never lose or rename one. The order of the properties matters too: the id of
/// a study's job is a hash of these bytes.
/// </summary>
internal sealed record StoredNotes(
    [property: JsonPropertyName("output")] StoredOutputSettings Output,
    [property: JsonPropertyName("provenance")] StoredProvenance Provenance,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string> Warnings,
    [property: JsonPropertyName("inputs")] IReadOnlyList<string> Inputs
)
{
    public static StoredNotes From(JobNotes notes) =>
        new(
            StoredOutputSettings.From(notes.Output),
            StoredProvenance.From(notes.Provenance),
            notes.Warnings,
            notes.Inputs
        );

    public JobNotes ToNotes() => new(Output.ToSettings(), Provenance.ToProvenance(), Warnings, Inputs);
}

/// <summary>The stored form of <see cref="OutputSettings"/>.</summary>
internal sealed record StoredOutputSettings
{
    [JsonPropertyName("formats")]
    public IReadOnlyList<string> Formats { get; init; } = [];

    [JsonPropertyName("polyface")]
    public bool Polyface { get; init; }

    [JsonPropertyName("stl_origin")]
    public StoredPoint? StlOrigin { get; init; }

    [JsonPropertyName("model_unit")]
    public string ModelUnit { get; init; } = "m";

    public static StoredOutputSettings From(OutputSettings settings) =>
        new()
        {
            Formats = settings.Formats,
            Polyface = settings.Polyface,
            StlOrigin = settings.StlOrigin is { } origin ? StoredPoint.From(origin) : null,
            ModelUnit = settings.ModelUnit,
        };

    public OutputSettings ToSettings() =>
        new()
        {
            Formats = Formats,
            Polyface = Polyface,
            StlOrigin = StlOrigin?.ToPoint(),
            ModelUnit = ModelUnit,
        };
}

/// <summary>The stored form of <see cref="Point3"/>.</summary>
internal sealed record StoredPoint(
    [property: JsonPropertyName("x")] double X,
    [property: JsonPropertyName("y")] double Y,
    [property: JsonPropertyName("z")] double Z
)
{
    public static StoredPoint From(Point3 point) => new(point.X, point.Y, point.Z);

    public Point3 ToPoint() => new(X, Y, Z);
}

/// <summary>The stored form of <see cref="Provenance"/>.</summary>
internal sealed record StoredProvenance([property: JsonPropertyName("title")] string Title)
{
    [JsonPropertyName("project_text")]
    public string? ProjectText { get; init; }

    [JsonPropertyName("facts")]
    public IReadOnlyList<StoredFact> Facts { get; init; } = [];

    public static StoredProvenance From(Provenance provenance) =>
        new(provenance.Title)
        {
            ProjectText = provenance.ProjectText,
            Facts = [.. provenance.Facts.Select(StoredFact.From)],
        };

    public Provenance ToProvenance() =>
        new(Title) { ProjectText = ProjectText, Facts = [.. Facts.Select(fact => fact.ToFact())] };
}

/// <summary>The stored form of <see cref="Fact"/>.</summary>
internal sealed record StoredFact(
    [property: JsonPropertyName("name")] string Name,
    [property: JsonPropertyName("text")] string Text
)
{
    public static StoredFact From(Fact fact) => new(fact.Name, fact.Text);

    public Fact ToFact() => new(Name, Text);
}
