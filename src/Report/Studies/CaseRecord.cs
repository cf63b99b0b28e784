using StopeGrid.Formats.Results;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Studies;

/// <summary>
/// What a study needs of one finished case. It is written as case.json with the case's results, so that a study can
/// resume from it.
/// </summary>
/// <param name="Fingerprint">A hash of everything that the case was solved from.</param>
/// <param name="Blocks">The indices, in the model, of the blocks that stopes touch.</param>
/// <param name="Shares">The share mined of each of those blocks.</param>
internal sealed record CaseRecord(
    string Fingerprint,
    FiguresData Figures,
    bool CutShort,
    string[] Warnings,
    int[] Blocks,
    double[] Shares
)
{
    public const string Name = "case.json";

    /// <summary>The decimals that a mined share is kept to.</summary>
    public const int ShareDecimals = 6;

    /// <summary>Begins the warning that says why a case is empty. Stored cases have this text.</summary>
    private const string NoStopesPrefix = "There are no stopes. ";

    /// <summary>Why there are no stopes; null where there are some.</summary>
    public string? WhyEmpty => Warnings.FirstOrDefault(SaysWhyEmpty)?[NoStopesPrefix.Length..];

    /// <param name="mined">The share mined of every block.</param>
    public static CaseRecord Of(MineResult result, double[] mined, string fingerprint)
    {
        var layout = result.Layout;
        List<string> warnings = [.. layout.Warnings];
        if (layout.WhyEmpty is not null)
            warnings.Add(NoStopesPrefix + layout.WhyEmpty);
        int[] blocks = [.. Enumerable.Range(0, mined.Length).Where(block => mined[block] > 0)];
        return new CaseRecord(
            fingerprint,
            FiguresData.Of(result.ComputeFigures().Mine),
            layout.CutShort,
            [.. warnings],
            blocks,
            Array.ConvertAll(blocks, block => Math.Round(mined[block], ShareDecimals))
        );
    }

    /// <summary>
    /// The case in a folder. It is null where the case must be solved again, because it is absent, incomplete, damaged
    /// or from other inputs.
    /// </summary>
    public static CaseRecord? Find(string folder, string fingerprint, int modelBlocks)
    {
        var files = LayoutJson.FilesOfEarlierRun(folder);
        if (!files.Contains(Name) || !files.All(name => File.Exists(Path.Combine(folder, name))))
            return null;
        var record = CaseJson.TryRead(folder);
        if (record is null || record.Fingerprint != fingerprint)
            return null;
        return record.FitsModel(modelBlocks) ? record : null;
    }

    /// <summary>True for the warning that holds <see cref="WhyEmpty"/>.</summary>
    public static bool SaysWhyEmpty(string warning) => warning.StartsWith(NoStopesPrefix, StringComparison.Ordinal);

    public OutputFile ToFile() => new(Name, stream => CaseJson.Write(stream, this));

    private bool FitsModel(int modelBlocks) =>
        Blocks.Length == Shares.Length && Blocks.All(block => block >= 0 && block < modelBlocks);
}
