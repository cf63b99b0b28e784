using System.Text.Json;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Studies;

/// <summary>The diluted figures that a case.json may lack, and that the layout.json beside it always has.</summary>
internal sealed record DilutedOfLayout(double? DilutedVolume, double? DilutedDilution, ValueSpread? DilutedSpread)
{
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    /// <summary>The figures of the case in a folder, with any that they lack filled in.</summary>
    /// <exception cref="IOException">The folder's layout.json cannot be read.</exception>
    /// <exception cref="JsonException">It is damaged.</exception>
    public static Figures Complete(Figures figures, string folder)
    {
        if (figures.Diluted is not { Dilution: null } diluted)
            return figures;
        using var stream = File.OpenRead(Path.Combine(folder, LayoutJson.Name));
        var layout = JsonSerializer.Deserialize<DilutedOfLayout>(stream, Options);
        return figures with
        {
            Diluted = diluted with
            {
                Volume = layout?.DilutedVolume,
                Dilution = layout?.DilutedDilution,
                Spread = layout?.DilutedSpread,
            },
        };
    }
}
