using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;
using StopeGrid.Verification;

namespace StopeGrid.Formats.Results;

/// <summary>
/// The parts of a layout.json that are checked. The file may be written by hand or by another program, so any field may
/// be missing. The names of these properties are the names in the file.
/// </summary>
internal sealed record LayoutEntry(JsonElement? Format, StopeEntry?[]? Stopes, DriftEntry?[]? Drifts, double? DriftCost)
    : FiguresEntry
{
    /// <summary>A larger file is refused, so that a wrong file does not fill the memory.</summary>
    private const int MaxCharacters = 400_000_000;

    private const string Remedy = "docs/checking.md shows the form of a layout.";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        PropertyNameCaseInsensitive = true,
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    public double? DilutedTonnes { get; init; }

    public double? DilutedValue { get; init; }

    public Dictionary<string, double>? DilutedGrades { get; init; }

    /// <exception cref="InputException">The file is not a layout, or is in another version's format.</exception>
    public static LayoutEntry Read(string path)
    {
        var layout = Deserialise(path) ?? throw new InputException($"{path} is not a layout. {Remedy}");

        // Another program may use the field for a format of its own, which is accepted.
        var format = layout.Format?.ToString() ?? "";
        if (format != LayoutJson.Format && format.StartsWith("stopegrid-", StringComparison.Ordinal))
        {
            throw new InputException(
                $"{path} is in format {Wording.Quote(format)}, not {LayoutJson.Format}. "
                    + "Use the version of StopeGrid that wrote it."
            );
        }
        return layout;
    }

    public Claims ToDilutedClaims() =>
        new()
        {
            Tonnes = DilutedTonnes,
            Value = DilutedValue,
            Grades = DilutedGrades ?? [],
        };

    private static LayoutEntry? Deserialise(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<LayoutEntry>(InputFile.ReadText(path, MaxCharacters), Options);
        }
        catch (JsonException exception)
        {
            throw new InputException(
                $"{path}, line {exception.LineNumber + 1}, at {Wording.Quote(exception.Path)}: "
                    + $"this is not valid JSON, or not what belongs there. {Remedy}",
                exception
            );
        }
    }
}

/// <summary>The figures that a layout.json may claim for a stope or for the mine.</summary>
internal abstract record FiguresEntry
{
    public double? Volume { get; init; }

    public double? Tonnes { get; init; }

    public double? Value { get; init; }

    public double? Dilution { get; init; }

    public Dictionary<string, double>? Grades { get; init; }

    public Claims ToClaims() =>
        new()
        {
            Volume = Volume,
            Tonnes = Tonnes,
            Value = Value,
            Dilution = Dilution,
            Grades = Grades ?? [],
        };
}

internal sealed record StopeEntry(string? Id, RaiseEntry? Raise) : FiguresEntry;

internal sealed record RaiseEntry(double[]? Bottom, double[]? Top);

internal sealed record DriftEntry(double[]? From, double[]? To);
