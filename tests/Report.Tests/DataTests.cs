using System.IO.Compression;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Tests;

public class DataTests
{
    [Fact]
    public void Packed_numbers_come_back_to_within_half_a_step() =>
        Gen.Double[-1e9, 1e9].Array[0, 20_000].ForAll(AssertSurvivesPacking, cases: 10);

    [Fact]
    public void The_losses_take_the_ores_value_down_to_the_layouts()
    {
        var result = Mines.Lens();
        var layout = result.Layout with { DriftCost = 12_345 };
        var unmined = UnminedOre.Of(result.Design.Price(result.Model), result.Design, layout);
        var flow = ValueFlow.Of(new LayoutFigures(layout, result.Design), unmined);
        var raises = Assert.Single(flow.StopeCosts);
        Assert.Equal("Raises", raises.Name);
        double[] losses = [flow.Left.Sum(left => left.Value), flow.Dilution, raises.Value, flow.Drifts];
        Assert.All(losses, loss => Assert.True(loss > 0));
        Assert.Equal(layout.OreValue, flow.Ore, 1e-3);
        Assert.Equal(layout.Value, flow.Ore - losses.Sum(), 1e-3);
    }

    [Fact]
    public void A_new_stope_cost_is_a_step_of_the_value_flow()
    {
        var economics = Deposits.Design.Economics;
        var slots = new StopeCost("slot_cost", "slots", CostBasis.Stope, 500);
        economics = economics with { StopeCosts = [.. economics.StopeCosts, slots] };

        var page = LayoutReport.Describe(Mines.Lens(Deposits.Design with { Economics = economics }), Mines.Provenance);

        Assert.Equal(new StopeCostData("Slots", 4 * 500), page.Flow.StopeCosts[1]);
        Assert.Equal(Mines.Lens().Layout.Value - 4 * 500, page.Mine.Value, 1e-3);
    }

    [Fact]
    public void Grade_tonnage_curves_equal_a_plain_count_at_each_cut_off()
    {
        var random = new Random(1);
        double[] Draw(Func<double> next) => [.. Enumerable.Range(0, 500).Select(_ => next())];
        var grades = Draw(() => random.Next(40) / 10.0);
        var tonnes = Draw(() => random.Next(90, 110));
        var mined = Draw(() => random.Next(3) / 2.0);
        double[] minedTonnes = [.. tonnes.Zip(mined, (blockTonnes, share) => blockTonnes * share)];

        var curves = GradeTonnage.Of(grades, tonnes, mined, minedTonnes.Sum());

        AssertCurve(curves.Model, grades, tonnes);
        AssertCurve(curves.Stopes, grades, minedTonnes);
    }

    [Fact]
    public void The_stopes_curve_starts_at_the_mines_own_tonnes_and_grade()
    {
        var result = Mines.Of(Deposits.Lens(), Deposits.Design, [Mines.Barrel(new Point3(50, 18, 0), 18)]);
        var data = LayoutReport.Describe(result, Mines.Provenance);
        Assert.True(data.Mine.UnknownVolume > 1000);
        Assert.Equal(data.Mine.Tonnes, data.Curves[0].Stopes[0].Tonnes, 1e-6);
        Assert.Equal(data.Mine.Grades[0], data.Curves[0].Stopes[0].Grade, 1e-6);
    }

    [Theory]
    [InlineData(4000, true)]
    [InlineData(200, false)]
    public void A_large_model_is_merged_without_losing_metal_and_mined_blocks_last(int maxBoxes, bool keepsMined)
    {
        static double VolumeOf(Point3 size) => size.X * size.Y * size.Z;

        var model = Deposits.Of(new Point3(100, 60, 40), new Point3(2.5, 2.5, 2.5), at => at.X / 50 + at.Z / 100);
        var layout = Mines.Of(model, Deposits.Design, [Mines.Barrel(new Point3(50, 30, 5), 8)]).Layout;
        var mined = new BlockField(LayoutReport.ComputeMinedShares(model, layout), 0.01);
        var grades = new BlockField(model.Numbers[0].Values, 0.01);

        var shown = BlockMerger.Merge(model, [mined, grades], maxBoxes);

        Assert.InRange(shown.Centres.Length, maxBoxes / 10, maxBoxes);
        var shownMetal = shown.Sizes.Zip(shown.Fields[1].Values, (size, grade) => VolumeOf(size) * grade).Sum();
        Assert.Equal(grades.Values.Sum() * model.VolumeOf(0), shownMetal, 1e-3);
        var minedSizes = shown.Sizes.Where((_, box) => shown.Fields[0].Values[box] > 0);
        Assert.Equal(keepsMined, minedSizes.All(size => size == model.Sizes[0]));
        Assert.Equal(keepsMined, shown.Note!.Contains("away from the stopes", StringComparison.Ordinal));
    }

    [Fact]
    public void Merged_blocks_take_the_kind_of_their_heaviest_and_no_other_is_asked()
    {
        var shown = new ShownBlocks(new Point3[3], [], [], null) { BoxOfBlock = [0, 0, 1, 1, 2] };
        List<int> asked = [];
        int KindOf(int block)
        {
            asked.Add(block);
            return 10 + block;
        }
        Assert.Equal([11, 12, 0], new BlockKinds([1, 3, 2, -5, 0], KindOf).Of(shown));
        Assert.Equal([1, 2], asked);
    }

    [Fact]
    public void Many_free_floors_are_listed_in_bands()
    {
        var design = Deposits.Design with { Layout = new LayoutRules() };
        var barrels = Enumerable.Range(0, 14).Select(n => Mines.Barrel(new Point3(20 * n, 18, 2.5 * n), 4));
        var result = Mines.Of(Deposits.Lens(), design, barrels);
        var levels = LayoutReport.Describe(result, Mines.Provenance).Levels;
        Assert.Equal(
            [("600 to 625", 10), ("625 to 650", 4)],
            levels.Select(level => (level.Name, level.Figures.Stopes))
        );
    }

    [Fact]
    public void A_record_names_files_and_their_fingerprints_but_no_folder()
    {
        using var scratch = new Scratch();
        var provenance = Provenance.Of(
            [scratch.Write("mine.toml", "abc"), scratch.Write("blocks.csv", "")],
            ["stope.max_radius=14"]
        );
        Assert.Equal(("mine", "abc"), (provenance.Title, provenance.ProjectText));
        Assert.Equal(
            [
                new Fact("mine.toml", "SHA-256 ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"),
                new Fact("blocks.csv", "SHA-256 e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"),
                new Fact("--set", "stope.max_radius=14"),
            ],
            provenance.Facts
        );
    }

    [Fact]
    public void Without_a_project_file_the_record_holds_the_design()
    {
        var design = Deposits.Design with
        {
            Zones = [new Zone("shaft", 10) { Solid = Mesh.Box(new Bounds(default, new Point3(1, 1, 1))) }],
        };
        var settings = RunData.Of(new Provenance("job"), Deposits.Lens(), design, []).Project;
        Assert.Contains("\"max_radius\": 18", settings);
        Assert.Contains("\"solid\": \"12 triangles\"", settings);
    }

    private static void AssertCurve(CutoffRow[] curve, double[] grades, double[] tonnes)
    {
        Assert.True(curve.Length > 20);
        foreach (var row in curve)
        {
            var cutoff = Math.Round(row.Cutoff, 6);
            int[] above = [.. Enumerable.Range(0, grades.Length).Where(block => grades[block] >= cutoff)];
            Assert.Equal(above.Sum(block => tonnes[block]), row.Tonnes, 1e-6);
            Assert.Equal(above.Sum(block => tonnes[block] * grades[block]) / row.Tonnes, row.Grade, 1e-9);
        }
    }

    private static void AssertSurvivesPacking(double[] numbers)
    {
        var unpacked = Unpack(Packed.Of(numbers.Length, 0.01, index => numbers[index]));
        Assert.Equal(numbers.Length, unpacked.Length);
        Assert.True(numbers.Zip(unpacked, (before, after) => Math.Abs(before - after)).All(error => error < 0.00501));
    }

    private static double[] Unpack(Packed packed)
    {
        var bytes = new MemoryStream();
        using (var inflate = new ZLibStream(new MemoryStream(packed.Data), CompressionMode.Decompress))
            inflate.CopyTo(bytes);
        bytes.Position = 0;

        using var reader = new BinaryReader(bytes);
        List<double> numbers = [];
        var steps = 0L;
        while (bytes.Position < bytes.Length)
        {
            var zigzag = reader.Read7BitEncodedInt64();
            steps += zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2;
            numbers.Add(steps * packed.Step);
        }
        return [.. numbers];
    }
}
