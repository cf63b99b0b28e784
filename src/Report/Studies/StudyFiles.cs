using StopeGrid.Formats.Results;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Report.Studies;

/// <summary>The files that compare a study's cases.</summary>
internal static class StudyFiles
{
    private const string CasesName = "cases.csv";
    private const string FrequencyName = "mined_frequency.csv";

    public static readonly IReadOnlyList<string> Names = [CasesName, FrequencyName, LayoutReport.Name];

    public static OutputFile[] Of(Study study, Provenance provenance)
    {
        var frequency = study.ComputeFrequency();
        var frequencyTable = new ResultTable(["x", "y", "z", "frequency"], FrequencyRows(study.Model, frequency));
        void WritePage(Stream stream) =>
            Page.Write(stream, provenance.Title, StudyData.Of(study, frequency, provenance));

        return
        [
            OutputFile.Text(CasesName, text => CsvWriter.Write(text, CasesTable.Of(study))),
            OutputFile.Text(FrequencyName, text => CsvWriter.Write(text, frequencyTable)),
            new OutputFile(LayoutReport.Name, WritePage),
        ];
    }

    /// <summary>One row for each block that any case mines.</summary>
    private static IEnumerable<object?[]> FrequencyRows(BlockModel model, double[] frequency)
    {
        foreach (var block in Enumerable.Range(0, frequency.Length).Where(block => frequency[block] > 0))
        {
            var (x, y, z) = model.WorldCentreOf(block);
            yield return
            [
                Math.Round(x, Decimals.BlockCentre),
                Math.Round(y, Decimals.BlockCentre),
                Math.Round(z, Decimals.BlockCentre),
                Math.Round(frequency[block], CaseRecord.ShareDecimals),
            ];
        }
    }
}
