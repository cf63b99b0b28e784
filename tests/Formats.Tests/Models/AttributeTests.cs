using System.Globalization;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

public sealed class AttributeTests : FileTestBase
{
    private static readonly string[] Revenue = ["economics.metals=", "economics.value=v"];

    [Fact]
    public void Blanks_dashes_and_codes_are_missing_grades_and_zero_is_a_grade()
    {
        var file = With("1", "", "-", "-1e30", "NaN", "#N/A", "-99", "-999.0", "-0.02", "0", "TR", "1e30");
        double[] expected = [.. Enumerable.Repeat(double.NaN, 8), 0, 0, double.NaN, 1];
        Assert.Equal(expected, Read(file, "economics.metals.column=v").Numbers[0].Values[..12]);
        Warned("lines 7, 8", "-99 or -999", "missing");
        Warned("line 9", "negative");
    }

    [Fact]
    public void A_revenue_keeps_its_negative_values()
    {
        var file = With("80", "-12.5", "-99", "-", "none yet");
        Refused(() => Read(file, Revenue), "line 5", "model.missing");
        Assert.Equal(
            [-12.5, -99, double.NaN, double.NaN, 80],
            Read(file, [.. Revenue, "model.missing=none yet"]).Numbers[0].Values[..5]
        );
        Warned("line 3", "kept as a value");
        Assert.Equal(
            [-12.5, double.NaN],
            Read(file, [.. Revenue, "model.missing=[-99, \"none yet\"]"]).Numbers[0].Values[..2]
        );
        Assert.Equal(100, Read(With("90.718474"), [.. Revenue, "economics.value_per=st"]).Numbers[0].Values[0], 1e-12);
    }

    [Fact]
    public void Inspecting_alone_tells_a_code_in_a_grade_from_a_loss_in_a_value()
    {
        Assert.Equal(
            (2, -0.01),
            Inspect(With("1", "-99", "-999", "-0.01")).Numbers.Select(column => (column.Missing, column.Min)).Last()
        );
        Assert.Equal(
            (0, -99),
            Inspect(With("80", "-99", "-45.5")).Numbers.Select(column => (column.Missing, column.Min)).Last()
        );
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
        Refused(
            () => Read(With(cell), "model.density=v"),
            "lines 2, 3, 4, 5, 6 and 19 more",
            $"model.density_unit = \"{unit}\""
        );
        Assert.Equal(
            metric,
            Read(With(cell), "model.density=v", $"model.density_unit={unit}").FindNumbers("v")!.Values[0],
            1e-6
        );
    }

    [Fact]
    public void Values_that_cannot_be_right_are_reported_with_their_lines()
    {
        Refused(() => Read(With("2.7", "2.7", "270"), "model.density=v"), "line 3:", "270");
        Refused(
            () => Read(With("1", "1", "1", "15000"), "economics.metals.column=v"),
            "line 4:",
            "more than pure metal"
        );
        Refused(() => Read(With("-99"), "economics.metals.column=v"), "no number in \"v\"");
        Refused(() => Read(With("1"), "model.density=cu"), "both the grade and the density");
        Read(With("2.7", "", "0", "0.1"), "model.density=v");
        Warned("line 2:", "waste_density");
        Warned("line 3:", "air");
        Warned("line 4:", "unlikely");
        Read(Csv(Small.Lines("x,y,z,Cu (ppm)", c => string.Join(',', c))));
        Warned("suggests the unit \"ppm\"");
    }

    [Fact]
    public void An_ore_fraction_is_a_share_or_a_percentage()
    {
        Refused(() => Read(With("40"), "model.ore_fraction=v"), "model.ore_fraction_unit");
        Assert.Equal(
            0.4,
            Read(With("40"), "model.ore_fraction=v", "model.ore_fraction_unit=%").FindNumbers("v")!.Values[0]
        );
        Assert.Equal(0.4, Read(With("0.4"), "model.ore_fraction=v").FindNumbers("v")!.Values[0]);
    }

    [Fact]
    public void Labels_keep_their_spelling_and_a_zone_that_matches_none_is_reported()
    {
        var model = Read(With("Fresh", "NA", "7", "", "-"), "zones=[{ column = \"v\", values = [\"frehs\"] }]");
        var (_, codes, labels) = model.Categories[0];
        Assert.Equal(["NA", "7", null, null, "Fresh"], codes[..5].Select(labels.ElementAtOrDefault));
        Warned("\"frehs\"", "excludes nothing", "Did you mean \"Fresh\"?");
    }

    [Fact]
    public void A_file_that_says_feet_is_not_read_as_metres()
    {
        var file = Csv(Small.Lines("X (ft),Y (ft),Z (ft),cu", c => string.Join(',', c)));
        Refused(() => Read(file), "in feet", "model.length_unit");
        Assert.Equal(
            0,
            (Read(file, "model.length_unit=us-ft").WorldCentreOf(0) - Small[0].At * (1200.0 / 3937)).Length,
            1e-6
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData("de-DE")]
    public void One_deposit_plain_sub_blocked_rotated_and_in_feet_gives_the_same_figures(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        var deposit = Grid(12, 9, 7, new Point3(5, 4, 3), (i, j, k) => (i + 2 * j + k) % 11 != 0);
        var split = deposit.Split(2, 4, 3, block => block.Cu > 2.5);
        var box = Mesh.Box(new Bounds(new Point3(0, 0, 0), new Point3(31, 17, 12)));
        var tilt = Turned(12, 9, 0) with { Origin = new Point3(13.3, 11.1, 4.4) };
        Contents Figures(Block[] blocks, Frame frame, double unit, bool sizes, params string[] sets)
        {
            var project = Open(
                Csv(
                    blocks
                        .In(frame)
                        .Select(block => block with { At = block.At * (1 / unit), Size = block.Size * (1 / unit) })
                        .Csv(sizes)
                ),
                sets
            );
            var solid = box with
            {
                Vertices = Array.ConvertAll(box.Vertices, corner => frame.ToWorld(tilt.ToWorld(corner))),
            };
            return new Evaluator(project.Design.Price(project.ReadModel(Token).Model), []).Evaluate(solid);
        }

        var plain = Figures(deposit, Turned(0), 1, false, "model.waste_density=2");
        Assert.InRange(plain.UnknownVolume / plain.Volume, 0.05, 0.5);
        Assert.All(
            [
                Figures(split, Turned(0), 1, true, "model.waste_density=2"),
                Figures(deposit, Turned(27.5), 1, false, "model.waste_density=2"),
                Figures(deposit, Turned(0), 0.3048, false, "model.waste_density=2", "model.length_unit=ft"),
                Figures(split, Turned(117, 20, 10), 0.3048, true, "model.waste_density=2", "model.length_unit=ft"),
            ],
            other =>
            {
                Assert.Equal(1, other.Tonnes / plain.Tonnes, 1e-7);
                Assert.Equal(1, other.Value / plain.Value, 1e-7);
                Assert.Equal(1, other.UnknownVolume / plain.UnknownVolume, 1e-6);
            }
        );
    }

    /// <summary>
    /// The small model with a column "v" that begins with these cells, and holds the usual one in every other row.
    /// </summary>
    private string With(string usual, params string[] first)
    {
        var row = 0;
        return Csv(
            Small.Lines("x,y,z,cu,v", cells => $"{string.Join(',', cells)},{first.ElementAtOrDefault(row++) ?? usual}")
        );
    }
}
