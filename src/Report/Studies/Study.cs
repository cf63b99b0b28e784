using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Report.Studies;

/// <summary>One finished case.</summary>
/// <param name="Name">Its folder, within the study's.</param>
/// <param name="Settings">The value of each varied key, as it was typed.</param>
internal sealed record StudyCase(string Name, IReadOnlyList<string> Settings, CaseRecord Record);

/// <summary>Layouts of one model under several settings.</summary>
/// <param name="Design">The first case's. All have the same metals.</param>
/// <param name="Keys">The keys that vary.</param>
/// <param name="InputWarnings">From reading the project and the model.</param>
internal sealed record Study(
    BlockModel Model,
    Design Design,
    IReadOnlyList<string> Keys,
    IReadOnlyList<StudyCase> Cases,
    IReadOnlyList<string> InputWarnings
)
{
    /// <summary>For each block, the share of it that is mined, averaged over the cases.</summary>
    public double[] Frequency()
    {
        var often = new double[Model.Count];
        foreach (var record in Cases.Select(one => one.Record))
        {
            for (var i = 0; i < record.Blocks.Length; i++)
                often[record.Blocks[i]] += record.Shares[i] / Cases.Count;
        }
        return often;
    }

    /// <summary>For each block, whether every case mines all of it.</summary>
    public bool[] MinedInEveryCase()
    {
        var cases = new int[Model.Count];
        foreach (var record in Cases.Select(one => one.Record))
        {
            for (var i = 0; i < record.Blocks.Length; i++)
                cases[record.Blocks[i]] += record.Shares[i] >= LayoutReport.WhollyMined ? 1 : 0;
        }
        return Array.ConvertAll(cases, count => count == Cases.Count);
    }

    /// <summary>The cases' own warnings, each once, with the cases that it holds for.</summary>
    /// <param name="withWhyEmpty">False to leave out why a case has no stopes.</param>
    public IEnumerable<string> CaseWarnings(bool withWhyEmpty = true)
    {
        const int MaxNamed = 5;
        const string CutShort = "The time limit cut the search short, so another run may differ.";
        return Cases
            .SelectMany(one =>
                one.Record.Warnings.Concat(one.Record.CutShort ? [CutShort] : [])
                    .Distinct()
                    .Select(warning => (warning, one.Name))
            )
            .Where(pair => withWhyEmpty || !pair.warning.StartsWith(CaseRecord.NoStopes, StringComparison.Ordinal))
            .GroupBy(pair => pair.warning, pair => pair.Name)
            .Select(names =>
                names.Count() == Cases.Count
                    ? $"Every case: {names.Key}"
                    : $"{string.Join(", ", names.Take(MaxNamed))}{(names.Count() > MaxNamed ? $" and {names.Count() - MaxNamed} more" : "")}: {names.Key}"
            );
    }
}
