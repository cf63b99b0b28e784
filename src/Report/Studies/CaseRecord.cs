using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Results;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Studies;

/// <summary>
/// case.json: what a study needs of one finished case. It is written with the case's results, so a study can resume
/// from it.
/// </summary>
/// <param name="Fingerprint">Of everything that the case was solved from.</param>
/// <param name="Blocks">The model's numbers for the blocks that stopes touch.</param>
/// <param name="Shares">The share mined of each of those.</param>
internal sealed record CaseRecord(
    string Format,
    string Fingerprint,
    Figures Figures,
    bool CutShort,
    string[] Warnings,
    int[] Blocks,
    double[] Shares
)
{
    public const string Name = "case.json";

    /// <summary>Begins the warning that says why a case is empty.</summary>
    public const string NoStopes = "There are no stopes. ";

    private const string ThisFormat = "stopegrid-case/1";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Why there are no stopes; null where there are some.</summary>
    internal string? WhyEmpty =>
        Warnings.FirstOrDefault(warning => warning.StartsWith(NoStopes, StringComparison.Ordinal))?[NoStopes.Length..];

    /// <param name="mined">The share mined of every block.</param>
    public static CaseRecord Of(MineResult result, double[] mined, string fingerprint)
    {
        var layout = result.Layout;
        int[] blocks = [.. Enumerable.Range(0, mined.Length).Where(block => mined[block] > 0)];
        return new CaseRecord(
            ThisFormat,
            fingerprint,
            Figures.Of(result.ComputeFigures().Mine),
            layout.CutShort,
            [.. layout.Warnings, .. layout.WhyEmpty is { } why ? [NoStopes + why] : (string[])[]],
            blocks,
            Array.ConvertAll(blocks, block => Math.Round(mined[block], 6))
        );
    }

    /// <summary>
    /// The case in a folder; null where it must be solved again, being absent, incomplete, damaged or from other
    /// inputs.
    /// </summary>
    public static CaseRecord? Find(string folder, string fingerprint, int modelBlocks)
    {
        var files = LayoutJson.FilesOfEarlierRun(folder);
        if (!files.Contains(Name) || !files.All(name => File.Exists(Path.Combine(folder, name))))
            return null;
        try
        {
            using var stream = File.OpenRead(Path.Combine(folder, Name));
            return
                JsonSerializer.Deserialize<CaseRecord>(stream, Options) is { Format: ThisFormat } found
                && found.Fingerprint == fingerprint
                && found.Blocks.Length == found.Shares.Length
                && found.Blocks.All(block => block >= 0 && block < modelBlocks)
                ? found with
                {
                    Figures = DilutedOfLayout.Complete(found.Figures, folder),
                }
                : null;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }

    public OutputFile ToFile() => new(Name, stream => JsonSerializer.Serialize(stream, this, Options));
}
