using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Results;

namespace StopeGrid.Report.Studies;

/// <summary>Writes and reads case.json, whose fields are those of <see cref="StoredCase"/>.</summary>
internal static class CaseJson
{
    /// <summary>These are strict, so that a damaged case is solved again instead of being shown with zeros.</summary>
    private static readonly JsonSerializerOptions CaseOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private static readonly JsonSerializerOptions LayoutOptions = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static void Write(Stream stream, CaseRecord record) =>
        JsonSerializer.Serialize(stream, StoredCase.From(record), CaseOptions);

    /// <summary>The case in a folder; null where it is absent, damaged or in another format.</summary>
    public static CaseRecord? TryRead(string folder)
    {
        try
        {
            var stored = Read<StoredCase>(Path.Combine(folder, CaseRecord.Name), CaseOptions);
            if (stored?.Format != StoredCase.CurrentFormat)
                return null;
            return (stored with { Figures = CompleteFromLayout(stored.Figures, folder) }).ToRecord();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    /// <summary>Fills in the diluted figures that an older case lacks, from the layout.json beside it.</summary>
    private static StoredFigures CompleteFromLayout(StoredFigures figures, string folder)
    {
        if (figures.Diluted is not { Dilution: null } incomplete)
            return figures;
        var layout = Read<LayoutDilution>(Path.Combine(folder, LayoutJson.Name), LayoutOptions);
        var diluted = incomplete with
        {
            Volume = layout?.DilutedVolume,
            Dilution = layout?.DilutedDilution,
            Spread = layout?.DilutedSpread,
        };
        return figures with { Diluted = diluted };
    }

    private static T? Read<T>(string path, JsonSerializerOptions options)
    {
        using var stream = File.OpenRead(path);
        return JsonSerializer.Deserialize<T>(stream, options);
    }

    /// <summary>The fields of layout.json that <see cref="CompleteFromLayout"/> needs.</summary>
    private sealed record LayoutDilution(double? DilutedVolume, double? DilutedDilution, StoredSpread? DilutedSpread);
}
