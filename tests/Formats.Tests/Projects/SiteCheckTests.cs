using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Solids;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Projects;

/// <summary>The model is a cube of 20 m, from [512000, 7204000, 600].</summary>
public sealed class SiteCheckTests : WireframeTestBase
{
    private const string Zone = "zones=[{ file = \"old.obj\" }]";
    private const string Ground = "topography.surface=ground.obj";

    private readonly string _model;

    public SiteCheckTests()
    {
        static string Row(int n) => $"{512_005 + n % 2 * 10},{7_204_005 + n / 2 % 2 * 10},{605 + n / 4 * 10},1,0\n";
        _model = WriteCsv("x,y,z,cu,mined\n" + string.Concat(Enumerable.Range(0, 8).Select(Row)));
    }

    [Theory]
    [InlineData(7_204_000, 512_000, 600, "East and north may be swapped")]
    [InlineData(7_204_000, 512_000, 1600, "East and north may be swapped")]
    [InlineData(1_679_800, 23_635_180, 1980, "set zones.length_unit = \"ft\"")]
    [InlineData(23_635_180, 1_679_800, 1980, "exchange its X and Y. It may be in feet")]
    [InlineData(156_055, 2_195_775, 180, "in metres while the model is in feet")]
    [InlineData(2000, 4000, 600, "local mine grid")]
    [InlineData(512_000, 7_204_000, 1600, "another datum")]
    [InlineData(512_300, 7_204_000, 600, "both are on one grid")]
    public void A_zone_that_misses_the_model_gets_its_likely_cause(double x, double y, double z, string cause)
    {
        Scratch.Write("old.obj", Obj(Box(new Point3(x, y, z), new Point3(x + 10, y + 10, z + 10))));
        Read(_model, Zone);
        AssertWarned("zones.file \"old.obj\" misses the block model", "from [512000, 7204000, 600] to", cause);
    }

    [Fact]
    public void A_zone_in_pieces_on_either_side_of_the_model_misses_it()
    {
        var west = Box(new Point3(511_000, 7_203_000, 0), new Point3(511_900, 7_205_000, 900));
        var east = Box(new Point3(512_100, 7_203_000, 0), new Point3(513_000, 7_205_000, 900));
        Scratch.Write("old.obj", Obj([.. west, .. east]));
        Read(_model, "zones=[{ file = \"old.obj\", keep = \"inside\", name = \"lease\" }]");
        AssertWarned("no block is inside zone \"lease\"");
    }

    [Theory]
    [InlineData(2, 8, 0)]
    [InlineData(-500, 500, 0)]
    [InlineData(23, 40, 0)]
    [InlineData(50, 60, 60)]
    public void A_zone_within_round_or_near_the_model_gets_no_warning(double from, double to, double standoff)
    {
        Point3 Along(double step) => new(512_000 + step, 7_204_000 + step, 600 + step);
        Scratch.Write("old.obj", Obj(Box(Along(from), Along(to))));
        Read(_model, Zone, $"zones.standoff={standoff}");
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData(7_203_900, 511_900, 700, "misses the block model in plan", "swapped")]
    [InlineData(511_900, 7_203_900, 100, "lies below the block model", "another datum")]
    [InlineData(511_900, 7_203_900, 5700, "over 4000 m above", "another datum")]
    [InlineData(512_010, 7_203_900, 700, "about 50% of the blocks", "nothing is mined there")]
    public void A_ground_surface_must_lie_over_the_model(double x, double y, double z, params string[] phrases)
    {
        Scratch.Write("ground.obj", Obj(Box(new Point3(x, y, z), new Point3(x + 200, y + 200, z)).Take(1)));
        Read(_model, Ground);
        AssertWarned(["topography.surface \"ground.obj\"", .. phrases]);
    }

    [Theory]
    [InlineData("raises=[{ bottom = [7204010, 512010, 600], top = [7204010, 512010, 620] }]", "raise", "swapped")]
    [InlineData("raises=[{ bottom = [512010, 7204010, 100], top = [512010, 7204010, 120] }]", "misses", "datum")]
    [InlineData("drifts={ cost = 1, access = [[512000, 7204000], [7204100, 512100]] }", "[7204100, 512100]", "swapped")]
    [InlineData("drifts={ cost = 1, access = [[1680000, 23635000]] }", "drifts.access", "give it in metres")]
    [InlineData("zones=[{ column = \"mined\" }]", "\"mined\" is 0 or missing in every block")]
    [InlineData("zones=[{ column = \"mined\", values = [2] }]", "no block has \"2\"")]
    public void Raises_access_points_and_columns_are_checked_too(string setting, params string[] phrases)
    {
        Read(_model, setting);
        Assert.Single(Warnings);
        AssertWarned(phrases);
    }

    [Fact]
    public void A_label_that_only_the_legend_has_is_named()
    {
        var project = Open(_model, "zones=[{ column = \"mined\", values = [\"void\", \"fill\"] }]");
        var model = new BlockModel(
            Frame.World,
            [default],
            [new Point3(5, 5, 5)],
            [],
            [new CategoryColumn("mined", [1], ["void", "fill"])]
        );
        Assert.Contains("has no block with void,", Assert.Single(project.WarningsAgainst(model)));
    }

    [Fact]
    public void A_site_that_lies_on_the_model_gets_no_warning()
    {
        Scratch.Write(
            "ground.obj",
            Obj(Box(new Point3(511_900, 7_203_900, 1500), new Point3(512_100, 7_204_100, 1500)).Take(1))
        );
        Read(
            _model,
            Ground,
            "raises=[{ bottom = [512010, 7204010, 600], top = [512010, 7204010, 620] }]",
            "drifts={ cost = 1, access = [[512400, 7204000]] }"
        );
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_repair_is_among_the_projects_warnings()
    {
        var faces = Box(new Point3(512_000, 7_204_000, 600), new Point3(512_010, 7_204_010, 610));
        faces[0] = faces[0][..3];
        Scratch.Write("old.obj", Obj(faces));
        Assert.Contains("filled 1 hole of 50 m2", Assert.Single(Open(_model, Zone).Warnings));
    }
}
