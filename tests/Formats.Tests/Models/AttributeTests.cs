using System.Globalization;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Columns of grades, revenues, densities, ore fractions and labels.</summary>
public sealed class AttributeTests : FileTestBase
{
    private static readonly string[] AsRevenue = ["economics.metals=", "economics.value=v"];

    [Fact]
    public void Blanks_dashes_and_codes_are_missing_grades_and_zero_is_a_grade()
    {
        var file = WriteColumn("1", "", "-", "-1e30", "NaN", "#N/A", "-99", "-999.0", "-0.02", "0", "TR", "1e30");
        double[] expected = [.. Enumerable.Repeat(double.NaN, 8), 0, 0, double.NaN, 1];
        Assert.Equal(expected, Read(file, "economics.metals.column=v").Numbers[0].Values[..12]);
        AssertWarned("lines 7, 8", "-99 or -999", "missing");
        AssertWarned("line 9", "negative");
    }

    [Fact]
    public void A_revenue_keeps_its_negative_values()
    {
        var file = WriteColumn("80", "-12.5", "-99", "-", "none yet");
        AssertRefused(() => Read(file, AsRevenue), "line 5", "model.missing");

        var withWord = Read(file, [.. AsRevenue, "model.missing=none yet"]);
        Assert.Equal([-12.5, -99, double.NaN, double.NaN, 80], withWord.Numbers[0].Values[..5]);
        AssertWarned("line 3", "kept as a value");

        var withCode = Read(file, [.. AsRevenue, "model.missing=[-99, \"none yet\"]"]);
        Assert.Equal([-12.5, double.NaN], withCode.Numbers[0].Values[..2]);

        var perShortTon = Read(WriteColumn("90.718474"), [.. AsRevenue, "economics.value_per=st"]);
        Assert.Equal(100, perShortTon.Numbers[0].Values[0], 1e-12);
    }

    [Fact]
    public void Inspecting_with_no_project_tells_a_code_in_a_grade_from_a_loss_in_a_value()
    {
        var grade = Inspect(WriteColumn("1", "-99", "-999", "-0.01")).Numbers[^1];
        Assert.Equal((2, -0.01), (grade.Missing, grade.Min));

        var value = Inspect(WriteColumn("80", "-99", "-45.5")).Numbers[^1];
        Assert.Equal((0, -99), (value.Missing, value.Min));
    }

    [Theory]
    [InlineData("2700", "kg/m3", 2.7)]
    [InlineData("168.5", "lb/ft3", 2.699111)]
    [InlineData("0.0843", "st/ft3", 2.700713)]
    [InlineData("12", "ft3/st", 2.669744)]
    public void A_density_in_another_unit_is_refused_with_that_unit_and_then_converted(
        string cell,
        string unit,
        double metric
    )
    {
        var file = WriteColumn(cell);
        AssertRefused(
            () => Read(file, "model.density=v"),
            "lines 2, 3, 4, 5, 6 and 19 more",
            $"model.density_unit = \"{unit}\""
        );

        var model = Read(file, "model.density=v", $"model.density_unit={unit}");
        Assert.Equal(metric, model.FindNumbers("v")!.Values[0], 1e-6);
    }

    [Fact]
    public void Values_that_cannot_be_right_are_reported_with_their_lines()
    {
        AssertRefused(() => Read(WriteColumn("2.7", "2.7", "270"), "model.density=v"), "line 3:", "270");
        AssertRefused(
            () => Read(WriteColumn("1", "1", "1", "15000"), "economics.metals.column=v"),
            "line 4:",
            "more than pure metal"
        );
        AssertRefused(() => Read(WriteColumn("-99"), "economics.metals.column=v"), "no number in \"v\"");
        AssertRefused(() => Read(WriteColumn("1"), "model.density=cu"), "both the grade and the density");

        Read(WriteColumn("2.7", "", "0", "0.1"), "model.density=v");
        AssertWarned("line 2:", "waste_density");
        AssertWarned("line 3:", "air");
        AssertWarned("line 4:", "unlikely");

        Read(WriteCsv(Small.CsvWithHeader("x,y,z,Cu (ppm)")));
        AssertWarned("suggests the unit \"ppm\"");
    }

    [Fact]
    public void An_ore_fraction_may_be_given_as_a_percentage()
    {
        AssertRefused(() => Read(WriteColumn("40"), "model.ore_fraction=v"), "model.ore_fraction_unit");

        var fromPercentage = Read(WriteColumn("40"), "model.ore_fraction=v", "model.ore_fraction_unit=%");
        Assert.Equal(0.4, fromPercentage.FindNumbers("v")!.Values[0]);

        var fromFraction = Read(WriteColumn("0.4"), "model.ore_fraction=v");
        Assert.Equal(0.4, fromFraction.FindNumbers("v")!.Values[0]);
    }

    [Fact]
    public void Labels_keep_their_spelling_and_a_zone_that_matches_none_is_reported()
    {
        var model = Read(WriteColumn("Fresh", "NA", "7", "", "-"), "zones=[{ column = \"v\", values = [\"frehs\"] }]");
        var (_, codes, labels) = model.Categories[0];
        Assert.Equal(["NA", "7", null, null, "Fresh"], codes[..5].Select(labels.ElementAtOrDefault));
        AssertWarned("\"frehs\"", "excludes nothing", "Did you mean \"Fresh\"?");
    }

    [Fact]
    public void A_file_that_says_feet_is_not_read_as_metres()
    {
        const double SurveyFoot = 1200.0 / 3937;
        var file = WriteCsv(Small.CsvWithHeader("X (ft),Y (ft),Z (ft),cu"));
        AssertRefused(() => Read(file), "in feet", "model.length_unit");

        var model = Read(file, "model.length_unit=us-ft");
        Assert.Equal(0, (model.WorldCentreOf(0) - Small[0].Centre * SurveyFoot).Length, 1e-6);
    }

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    public void One_deposit_plain_sub_blocked_rotated_and_in_feet_gives_the_same_figures(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var deposit = Grid(12, 9, 7, new Point3(5, 4, 3), (i, j, k) => (i + 2 * j + k) % 11 != 0);
        var subBlocked = deposit.Split(2, 4, 3, block => block.Cu > 2.5);

        var plain = EvaluateTiltedBox(deposit, RotatedFrame(0), inFeet: false, sizes: false);
        Assert.InRange(plain.UnknownVolume / plain.Volume, 0.05, 0.5);
        Contents[] variants =
        [
            EvaluateTiltedBox(subBlocked, RotatedFrame(0), inFeet: false, sizes: true),
            EvaluateTiltedBox(deposit, RotatedFrame(27.5), inFeet: false, sizes: false),
            EvaluateTiltedBox(deposit, RotatedFrame(0), inFeet: true, sizes: false),
            EvaluateTiltedBox(subBlocked, RotatedFrame(117, 20, 10), inFeet: true, sizes: true),
        ];
        Assert.All(variants, variant =>
        {
            Assert.Equal(1, variant.Tonnes / plain.Tonnes, 1e-7);
            Assert.Equal(1, variant.Value / plain.Value, 1e-7);
            Assert.Equal(1, variant.UnknownVolume / plain.UnknownVolume, 1e-6);
        });
    }

    /// <summary>Writes blocks in a frame, reads them back, and evaluates a box that is fixed in that frame.</summary>
    private Contents EvaluateTiltedBox(Block[] blocks, Frame frame, bool inFeet, bool sizes)
    {
        var scale = inFeet ? 1 / 0.3048 : 1;
        var scaled = blocks
            .In(frame)
            .Select(block => block with { Centre = block.Centre * scale, Size = block.Size * scale });
        string[] unitOverride = inFeet ? ["model.length_unit=ft"] : [];
        var project = Open(WriteCsv(scaled.Csv(sizes)), ["model.waste_density=2", .. unitOverride]);
        var economicModel = project.Design.Price(project.ReadModel(Token).Model);

        var box = Mesh.Box(new Bounds(new Point3(0, 0, 0), new Point3(31, 17, 12)));
        var tilt = RotatedFrame(12, 9, 0) with { Origin = new Point3(13.3, 11.1, 4.4) };
        var corners = Array.ConvertAll(box.Vertices, corner => frame.ToWorld(tilt.ToWorld(corner)));
        return new Evaluator(economicModel, []).Evaluate(box with { Vertices = corners });
    }

    /// <summary>Writes the small model with a column "v", which has the first cells and then the default.</summary>
    private string WriteColumn(string defaultCell, params string[] firstCells) =>
        WriteCsv(Small.CsvWithExtraCells("x,y,z,cu,v", row => firstCells.ElementAtOrDefault(row) ?? defaultCell));
}
