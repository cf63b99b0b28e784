using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Report.Studies;

/// <summary>Layouts of one model under several settings.</summary>
/// <param name="Design">The first case's. All the cases have the same metals.</param>
/// <param name="Keys">The project keys that vary.</param>
/// <param name="InputWarnings">From reading the project and the model.</param>
internal sealed record Study(
    BlockModel Model,
    Design Design,
    IReadOnlyList<string> Keys,
    IReadOnlyList<StudyCase> Cases,
    IReadOnlyList<string> InputWarnings
)
{
    /// <summary>A warning names this many of its cases and counts the rest, so that it stays short.</summary>
    private const int MaxNamedCases = 5;

    private const string CutShortWarning = "The time limit cut the search short, so another run may differ.";

    /// <summary>For each block, the share of it that is mined, averaged over the cases.</summary>
    public double[] ComputeFrequency()
    {
        var frequency = new double[Model.Count];
        foreach (var record in Cases.Select(studyCase => studyCase.Record))
        {
            for (var i = 0; i < record.Blocks.Length; i++)
                frequency[record.Blocks[i]] += record.Shares[i] / Cases.Count;
        }
        return frequency;
    }

    /// <summary>For each block, whether every case mines all of it.</summary>
    public bool[] MinedInEveryCase()
    {
        var caseCounts = new int[Model.Count];
        foreach (var record in Cases.Select(studyCase => studyCase.Record))
        {
            for (var i = 0; i < record.Blocks.Length; i++)
            {
                if (record.Shares[i] >= LayoutReport.MinWhollyMinedShare)
                    caseCounts[record.Blocks[i]]++;
            }
        }
        return Array.ConvertAll(caseCounts, count => count == Cases.Count);
    }

    /// <summary>The cases' own warnings, each once, after the names of the cases that have it.</summary>
    /// <param name="withWhyEmpty">False to leave out why a case has no stopes.</param>
    public IEnumerable<string> CaseWarnings(bool withWhyEmpty = true)
    {
        OrderedDictionary<string, List<string>> casesByWarning = [];
        foreach (var studyCase in Cases)
        {
            foreach (var warning in WarningsOf(studyCase.Record))
            {
                casesByWarning.TryAdd(warning, []);
                casesByWarning[warning].Add(studyCase.Name);
            }
        }
        return casesByWarning
            .Where(entry => withWhyEmpty || !CaseRecord.SaysWhyEmpty(entry.Key))
            .Select(entry => $"{ListCases(entry.Value)}: {entry.Key}");
    }

    private static IEnumerable<string> WarningsOf(CaseRecord record)
    {
        var warnings = record.CutShort ? record.Warnings.Append(CutShortWarning) : record.Warnings;
        return warnings.Distinct();
    }

    private string ListCases(List<string> names)
    {
        if (names.Count == Cases.Count)
            return "Every case";
        var named = string.Join(", ", names.Take(MaxNamedCases));
        return names.Count > MaxNamedCases ? $"{named} and {names.Count - MaxNamedCases} more" : named;
    }
}

/// <summary>One finished case of a study.</summary>
/// <param name="Name">Its folder, within the study's.</param>
/// <param name="Settings">The value of each varied key, as it was typed.</param>
internal sealed record StudyCase(string Name, IReadOnlyList<string> Settings, CaseRecord Record);
