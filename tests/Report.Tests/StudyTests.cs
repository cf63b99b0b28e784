using System.Text;
using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Report.Tests;

[Trait("Tier", "Slow")]
public class StudyTests
{
    [Fact]
    public void The_tables_hold_each_case_and_how_often_each_block_is_mined()
    {
        using var scratch = new Scratch();
        WriteStudyFiles(scratch, Study(scratch));
        Assert.Equal(
            [
                "case,economics.cost,stopes,volume,tonnes,grade_nsr,value,dilution,worst_gap,"
                    + "value_p10,value_p50,value_p90,loss_chance",
                "cost-40,40,2,2000,4000,67,88000,0,0.0004,46000,90000,130000,0",
                "cost-60,60,1,1000,2000,69,8000,0,0.0004,-32000,0,56000,0.4",
                "cost-90,90,0,0,0,,0,,,,,,",
            ],
            File.ReadAllLines(scratch.PathOf("cases.csv"))
        );
        Assert.Equal(
            ["x,y,z,frequency", "5,5,5,0.666667", "25,5,5,0.333333"],
            File.ReadAllLines(scratch.PathOf("mined_frequency.csv"))
        );
    }

    [Fact]
    public void A_case_is_kept_only_while_it_is_complete_and_from_the_same_inputs()
    {
        using var scratch = new Scratch();
        Study(scratch);
        CaseRecord? Find(string name, string fingerprint = "inputs", int modelBlocks = 2) =>
            CaseRecord.Find(scratch.PathOf(name), fingerprint, modelBlocks);

        Assert.Equal(2, Find("cost-40")!.Figures.Stopes);
        Assert.Null(Find("cost-40", "other inputs"));
        Assert.Null(Find("cost-40", modelBlocks: 1));
        Assert.Null(Find("cost-41"));

        File.Delete(scratch.PathOf("cost-40/stopes.dxf"));
        Assert.Null(Find("cost-40"));

        string[] damagedTexts = ["", "null", """{"format": "stopegrid-case/1", "fingerprint": "inputs"}"""];
        foreach (var text in damagedTexts)
        {
            scratch.Write("cost-60/case.json", text);
            Assert.Null(Find("cost-60"));
        }
    }

    [Fact]
    public void A_case_in_the_first_format_still_opens()
    {
        var record = OpenSample("case-1.json", SpreadTests.Result());
        Assert.Equal((8000, -32_000, 0.75), (record.Figures.Value, record.Figures.Spread!.P10, record.Shares[0]));
    }

    [Fact]
    public void A_stored_case_with_every_field_is_written_back_the_same()
    {
        var record = OpenSample("case-1-full.json", SpreadTests.Result());
        using var written = new MemoryStream();
        record.ToFile().Write(written);

        var stored = JsonNode.Parse(ReadSample("case-1-full.json"))!;
        Assert.Equal(stored.ToJsonString(), Encoding.UTF8.GetString(written.ToArray()));
    }

    [Fact]
    public void A_stored_case_with_few_diluted_figures_gets_the_rest_from_its_layout()
    {
        static Stope Dilute(Stope stope) =>
            stope with
            {
                Diluted = stope.Contents.Scaled(0.5) with { WasteTonnes = 250 },
            };

        var result = SpreadTests.Result();
        var layout = result.Layout with { Stopes = [.. result.Layout.Stopes.Select(Dilute)] };
        var diluted = OpenSample("case-1-diluted.json", result with { Layout = layout }).Figures.Diluted!;

        Assert.Equal((2000, 14_000), (diluted.Tonnes, diluted.Value));
        Assert.Equal(1000, diluted.Volume!.Value, 1e-6);
        Assert.Equal(0.25, diluted.Dilution!.Value, 1e-6);

        // Half of the median margin of 70,000, less 20,000 for the raises.
        Assert.Equal(15_000, diluted.Spread!.P50, 1e-6);
    }

    [Fact]
    public void Beside_diluted_cases_one_without_dilution_lists_its_designed_figures_and_an_empty_one_no_grade()
    {
        using var scratch = new Scratch();
        var study = Study(scratch);
        var first = study.Cases[0];
        var figures = first.Record.Figures with { Diluted = new DilutedFiguresData(4400, [61], 70_000) };
        var diluted = first with { Record = first.Record with { Figures = figures } };

        WriteStudyFiles(scratch, study with { Cases = [diluted, .. study.Cases.Skip(1)] });

        Assert.Equal(
            ["diluted_tonnes,diluted_grade_nsr,diluted_value", "4400,61,70000", "2000,69,8000", "0,,0"],
            File.ReadAllLines(scratch.PathOf("cases.csv")).Select(line => string.Join(',', line.Split(',')[^3..]))
        );
    }

    /// <summary>
    /// Writes three cases on the two blocks of <see cref="SpreadTests"/>. Both blocks are mined at a cost of 40, the
    /// western at 60, and neither at 90.
    /// </summary>
    internal static Study Study(Scratch scratch)
    {
        var (model, design, layout) = SpreadTests.Result();
        StudyCase WriteCase(int cost, int stopeCount)
        {
            var name = $"cost-{cost}";
            var caseDesign = design with { Economics = design.Economics with { Cost = cost } };
            var shapes = layout.Stopes.Take(stopeCount).Select(stope => new Shape(stope.Raise, stope.Solid));
            var result = Mines.Of(model, caseDesign, shapes);
            var record = CaseRecord.Of(result, LayoutReport.ComputeMinedShares(model, result.Layout), "inputs");
            WriteResults(scratch.PathOf(name), result, [LayoutReport.File(result, Mines.Provenance), record.ToFile()]);
            return new StudyCase(name, [$"{cost}"], record);
        }

        return new Study(model, design, ["economics.cost"], [WriteCase(40, 2), WriteCase(60, 1), WriteCase(90, 0)], []);
    }

    /// <summary>Opens a stored case.json from a folder that also has the files of a result.</summary>
    private static CaseRecord OpenSample(string name, MineResult result)
    {
        using var scratch = new Scratch();
        var caseFile = OutputFile.Text(CaseRecord.Name, text => text.Write(ReadSample(name)));
        WriteResults(scratch.Folder, result, [caseFile]);
        return CaseRecord.Find(scratch.Folder, "sample", modelBlocks: 2)!;
    }

    private static string ReadSample(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Samples", name));

    private static void WriteResults(string folder, MineResult result, OutputFile[] extras) =>
        ResultWriter.Write(folder, result, new OutputSettings(), [], extras, CancellationToken.None);

    private static void WriteStudyFiles(Scratch scratch, Study study) =>
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
}
