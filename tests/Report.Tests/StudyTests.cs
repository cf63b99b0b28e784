using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Report.Tests;

public class StudyTests
{
    [Fact]
    public void The_tables_hold_each_case_and_how_often_each_block_is_mined()
    {
        using var scratch = new Scratch();
        var study = Study(scratch);
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        Assert.Equal(
            [
                "case,economics.cost,stopes,volume,tonnes,grade_nsr,value,dilution,worst_gap,value_p10,value_p50,value_p90,loss_chance",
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
    public void A_case_is_kept_only_while_it_is_whole_and_from_the_same_inputs()
    {
        using var scratch = new Scratch();
        Study(scratch);
        Assert.Equal(2, CaseRecord.Find(scratch.PathOf("cost-40"), "inputs", modelBlocks: 2)!.Figures.Stopes);
        Assert.Null(CaseRecord.Find(scratch.PathOf("cost-40"), "other inputs", modelBlocks: 2));
        Assert.Null(CaseRecord.Find(scratch.PathOf("cost-40"), "inputs", modelBlocks: 1));
        Assert.Null(CaseRecord.Find(scratch.PathOf("cost-41"), "inputs", modelBlocks: 2));
        File.Delete(scratch.PathOf("cost-40/stopes.dxf"));
        Assert.Null(CaseRecord.Find(scratch.PathOf("cost-40"), "inputs", modelBlocks: 2));
        foreach (
            var damaged in (string[])["", "null", "{\"format\": \"stopegrid-case/1\", \"fingerprint\": \"inputs\"}"]
        )
        {
            scratch.Write("cost-60/case.json", damaged);
            Assert.Null(CaseRecord.Find(scratch.PathOf("cost-60"), "inputs", modelBlocks: 2));
        }
    }

    [Fact]
    public void A_case_in_the_first_format_still_opens()
    {
        using var scratch = new Scratch();
        Study(scratch);
        File.Copy(
            Path.Combine(AppContext.BaseDirectory, "Samples", "case-1.json"),
            scratch.PathOf("cost-40/case.json"),
            overwrite: true
        );
        var record = CaseRecord.Find(scratch.PathOf("cost-40"), "sample", modelBlocks: 2)!;
        Assert.Equal((8000, -32_000, 0.75), (record.Figures.Value, record.Figures.Spread!.P10, record.Shares[0]));
    }

    [Fact]
    public void A_stored_case_with_few_diluted_figures_gets_the_rest_from_its_layout()
    {
        using var scratch = new Scratch();
        var result = SpreadTests.Result();
        Stope[] stopes =
        [
            .. result.Layout.Stopes.Select(stope =>
                stope with
                {
                    Diluted = stope.Contents.Scaled(0.5) with { WasteTonnes = 250 },
                }
            ),
        ];
        var stored = File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Samples", "case-1-diluted.json"));
        ResultWriter.Write(
            scratch.Folder,
            result with
            {
                Layout = result.Layout with { Stopes = stopes },
            },
            new OutputSettings(),
            [],
            [new OutputFile(CaseRecord.Name, stream => stream.Write(stored))],
            CancellationToken.None
        );

        var diluted = CaseRecord.Find(scratch.Folder, "sample", modelBlocks: 2)!.Figures.Diluted!;

        // Half of the median margin of 70,000, less 20,000 for the raises.
        Assert.Equal((2000, 14_000), (diluted.Tonnes, diluted.Value));
        Assert.Equal(1000, diluted.Volume!.Value, 1e-6);
        Assert.Equal(0.25, diluted.Dilution!.Value, 1e-6);
        Assert.Equal(15_000, diluted.Spread!.P50, 1e-6);
    }

    [Fact]
    public void Beside_diluted_cases_one_without_dilution_lists_its_designed_figures_and_an_empty_one_no_grade()
    {
        using var scratch = new Scratch();
        var study = Study(scratch);
        var first = study.Cases[0];
        var figures = first.Record.Figures with { Diluted = new DilutedFigures(4400, [61], 70_000) };
        first = first with { Record = first.Record with { Figures = figures } };
        study = study with { Cases = [first, .. study.Cases.Skip(1)] };
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        Assert.Equal(
            ["diluted_tonnes,diluted_grade_nsr,diluted_value", "4400,61,70000", "2000,69,8000", "0,,0"],
            File.ReadAllLines(scratch.PathOf("cases.csv")).Select(line => string.Join(',', line.Split(',')[^3..]))
        );
    }

    /// <summary>
    /// The two blocks of <see cref="SpreadTests"/>: both mined at a cost of 40, the western at 60, and neither at 90.
    /// </summary>
    internal static Study Study(Scratch scratch)
    {
        var (model, design, both) = SpreadTests.Result();
        StudyCase Case(int cost, int stopes)
        {
            var result = Mines.Of(
                model,
                design with
                {
                    Economics = design.Economics with { Cost = cost },
                },
                both.Stopes.Take(stopes).Select(stope => (stope.Raise, stope.Solid))
            );
            var record = CaseRecord.Of(result, LayoutReport.MinedShares(model, result.Layout), "inputs");
            ResultWriter.Write(
                scratch.PathOf($"cost-{cost}"),
                result,
                new OutputSettings(),
                [],
                [LayoutReport.File(result, Mines.Provenance), record.ToFile()],
                CancellationToken.None
            );
            return new StudyCase($"cost-{cost}", [$"{cost}"], record);
        }
        return new Study(model, design, ["economics.cost"], [Case(40, 2), Case(60, 1), Case(90, 0)], []);
    }
}
