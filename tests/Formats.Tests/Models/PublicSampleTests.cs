using StopeGrid.Fixtures;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Reads files that other programs wrote, and compares them with their sources' figures.</summary>
public sealed class PublicSampleTests : FileTestBase
{
    [Fact]
    public void PyGSLIBs_model_with_Datamine_names()
    {
        var survey = Inspect(PublicSample("datamine-style-names-csv/bmodel.csv"));
        Assert.Equal((5572, 5572 * 125.0), (survey.BlockCount, survey.Geometry!.Volume));
        Assert.Equal(new Bounds(new Point3(2.5, 2.5, 27.5), new Point3(177.5, 197.5, 82.5)), survey.Geometry.Centres);
        Assert.Equal(3704.5, Column(survey, "__in").Mean * 5572, 1e-8);
        Assert.Equal(64, Column(survey, "Au_OK").Missing);
        Assert.Equal(6440.33132, Column(survey, "Au_OK").Mean * (5572 - 64), 1e-5);
    }

    [Theory]
    [InlineData("legacy_grid.gslib")]
    [InlineData("extended_grid.gslib")]
    public void GslibIOs_grids(string name)
    {
        var survey = Inspect(PublicSample($"gslib-grids-3d-tiny/{name}"));
        Assert.Equal(8, survey.BlockCount);
        Assert.Equal(
            [("Porosity", 0, 0.1, 0.8), ("Lithology", 0, 1, 8), ("Water Saturation", 1, 0.7, 0.8)],
            survey.Numbers.Select(column => (column.Name, column.Missing, column.Min, column.Max))
        );
    }

    [Fact]
    public void McLaughlin_as_it_is_equals_its_conversion_to_metres()
    {
        var file = PublicSample("mclaughlin/mclaughlin_limit.blocks");
        var original = Read(
            file,
            "model.columns=[\"id\", \"i\", \"j\", \"k\", \"value\", \"tons\", \"destination\", \"cu\"]",
            "model.block_size=[25, 25, 20]",
            "model.length_unit=ft",
            "model.origin=[0, 0, 0]"
        );
        var converted = Read(WriteCsv(File.ReadLines(file).Select(ToBlockInMetres).Csv(decimals: 3)));
        Assert.Equal(112_687, original.Count);
        Assert.Equal(converted.Numbers[0].Values, original.Numbers[0].Values);
        Assert.Equal(0, (original.Sizes.Single() - converted.Sizes.Single()).Length, 1e-12);
        Assert.Equal(0, Enumerable.Range(0, original.Count).Max(DistanceBetweenCentres), 1e-9);

        double DistanceBetweenCentres(int block) =>
            (original.WorldCentreOf(block) - converted.WorldCentreOf(block)).Length;

        // A block of 25 by 25 by 20 ft is 7.62 by 7.62 by 6.096 m.
        static Block ToBlockInMetres(string line)
        {
            var cells = Array.ConvertAll(line.Split(' '), cell => double.Parse(cell, null));
            var centre = new Point3((cells[1] + 0.5) * 7.62, (cells[2] + 0.5) * 7.62, (cells[3] + 0.5) * 6.096);
            return new Block(centre, default, cells[7]);
        }
    }

    [Fact]
    public void Seequents_OMF_1_grid_with_three_rotations()
    {
        var file = PublicSample("omf1-rotated-ijk/rotated_block_model_ijk.omf");
        var model = Read(file, "economics.metals.column=index", "report.by=[\"i\", \"j\", \"k\"]");
        Assert.Equal([0, 12, 4, 16, 8, 20, 1, 13, 5, 17], model.FindNumbers("index")!.Values[..10]);
        Assert.Equal(0, (CentreOf(model, 0, 0, 0) - new Point3(304.356712, 195.961487, 84.517446)).Length, 1e-6);
        Assert.Equal(0, (CentreOf(model, 3, 2, 1) - new Point3(341.467070, 194.204121, 88.959626)).Length, 1e-6);
        Assert.Equal(0, (CentreOf(model, 1, 0, 0) - CentreOf(model, 0, 0, 0) - model.Frame.U * 10).Length, 1e-9);
        var withoutAttributes = Inspect(PublicSample("omf1-rotated-ijk/rotated_block_model.omf"));
        Assert.Equal(24, withoutAttributes.BlockCount);
        Assert.Equal([30, 20, 10], withoutAttributes.Geometry!.Rotation);
    }

    [Theory]
    [InlineData("Regular block model", 8, 8.0)]
    [InlineData("Tensor block model", 8, 1.9996 * 1.9996 * 2)]
    [InlineData("Sub-blocked block model, regular", 11, 7 + 1 / 8.0 + 3 / 64.0)]
    [InlineData("Sub-blocked block model, free-form", 10, 7.604)]
    public void Every_kind_of_OMF_2_grid(string element, int blocks, double volume)
    {
        var file = PublicSample("omf2-all-grid-kinds/one_of_everything.omf");
        AssertRefused(() => Inspect(file), "4 block models", "model.element", element);
        var survey = Inspect(file, $"model.element={element}");
        Assert.Equal(blocks, survey.BlockCount);
        Assert.Equal(volume, survey.Geometry!.Volume, 2e-4);
    }

    [Fact]
    public void The_pre_release_OMF_is_refused_by_name() =>
        AssertRefused(() => Inspect(PublicSample("omf2-python-prerelease/test_file.omf")), "pre-release", "Python");

    [Theory]
    [InlineData("bunny_blocks.csv", 2997, 352)]
    [InlineData("bunny_blocks.omf", 2997 + 352, 0)]
    public void The_rotated_octree_as_CSV_and_as_OMF_2(string name, int air, int blank)
    {
        var survey = Inspect(PublicSample($"rotated-subblocked-csv-omf2/{name}"));
        Assert.Equal(24_576_000_000, survey.Geometry!.Volume, 1e-3);
        Assert.Equal([-10, 0, 0], survey.Geometry.Rotation);
        Assert.Equal(
            [(100, 4008), (200, 907), (400, 208)],
            survey.Geometry.Sizes.Select(size => ((int)size.Key.X, size.Value))
        );
        Assert.Equal(0, (survey.Geometry.Centres.Min - new Point3(-1962.910033, -1247.347568, -373)).Length, 1e-6);
        Assert.Equal(0, (survey.Geometry.Centres.Max - new Point3(1431.462013, 1463.367183, 2727)).Length, 1e-6);
        Assert.Equal([new("Air", air), new("Body", 1774)], survey.Texts[0].Labels);
        Assert.Equal(blank, survey.Texts[0].Missing);
    }

    [Fact]
    public void A_solid_from_VTK_and_a_surface_from_Surpac()
    {
        var solid = MeshFile.ReadSolid(PublicSample("orebody-stl-domain/domain.stl"));
        Assert.Equal((31_948, 15_936), (solid.TriangleCount, solid.Vertices.Length));
        Assert.Equal(54_482_330_897.4, solid.Volume(), 1.0);
        var dtm = ReadWall("dtm");
        var dxf = ReadWall("dxf");
        Assert.Equal((292, 292, 219), (dtm.TriangleCount, dxf.TriangleCount, dtm.Vertices.Length));
        Assert.Equal(dtm.Vertices.ToHashSet(), dxf.Vertices.ToHashSet());

        static Mesh ReadWall(string extension) =>
            MeshFile.ReadSurface(PublicSample($"surpac-dtm-dxf-twin/24m-west-wall-presplits.{extension}"));
    }

    private static string PublicSample(string name)
    {
        var path = Folders.Shared($"data/{name}");
        Assert.SkipWhen(path is null, "The public samples are not beside the checkout.");
        return path;
    }

    private static NumberSummary Column(ModelSummary survey, string name) =>
        survey.Numbers.Single(column => column.Name == name);

    /// <summary>The world centre of the block whose attributes i, j and k have these values.</summary>
    private static Point3 CentreOf(BlockModel model, int i, int j, int k)
    {
        var block = Enumerable.Range(0, model.Count).Single(n => Has(n, "i", i) && Has(n, "j", j) && Has(n, "k", k));
        return model.WorldCentreOf(block);

        bool Has(int candidate, string name, int value) => model.FindNumbers(name)!.Values[candidate] == value;
    }
}
