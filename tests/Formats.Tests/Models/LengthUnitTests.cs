using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;
using static StopeGrid.Formats.Tests.Support.SmallGrid;

namespace StopeGrid.Formats.Tests.Models;

public sealed class LengthUnitTests : FileTestBase
{
    private const double SurveyFoot = 1200.0 / 3937;

    [Theory]
    [InlineData(
        "SurveyFoot",
        "US survey feet",
        "U.S. Survey Foot",
        "ftUS",
        "us-ft",
        "Foot_US",
        "feet (US survey)",
        "sft",
        "usf"
    )]
    [InlineData("InternationalFoot", "international feet", "Intl ft", "ift")]
    [InlineData("Foot", "ft", "FEET", "foot")]
    [InlineData("Metre", "m", "Meters", "mètres", "mRL")]
    [InlineData("Unsupported", "km", "centimetres", "yards", "Clarke's foot")]
    [InlineData("Unknown", "cubits", "float", "lb/ft3", "left", "")]
    public void Each_spelling_has_its_meaning(string meaning, params string[] spellings) =>
        Assert.All(spellings, spelling => Assert.Equal(meaning, LengthWords.Parse(spelling).ToString()));

    [Theory]
    [InlineData("X (US survey feet),Y (US survey feet),Z (ft),cu")]
    [InlineData("Easting_usft,Northing_usft,Elev_ft,cu")]
    [InlineData("X,Y [feet (US)],Z,cu")]
    [InlineData("x,y,z,cu\nftUS,ftUS,ftUS,%")]
    [InlineData("# Units: U.S. Survey Feet\nx,y,z,cu")]
    [InlineData("Nevada East, US survey feet\nx,y,z,cu")]
    public void Survey_feet_are_found_wherever_a_table_states_them(string header) =>
        AssertSurveyFeet(WriteCsv(Small.Lines(header, cells => string.Join(',', cells))));

    [Fact]
    public async Task Survey_feet_are_found_in_GSLIB_and_both_versions_of_OMF()
    {
        var gslib = Small.Lines("Mine in US survey feet\n4\nx\ny\nz\ncu", cells => string.Join(' ', cells));
        AssertSurveyFeet(Scratch.Write("a.out", gslib));
        AssertSurveyFeet(WriteOmf1("US survey feet"));
        AssertSurveyFeet(await WriteOmf2Async("\"units\": \"Foot_US\""));
        AssertSurveyFeet(
            await WriteOmf2Async("\"units\": \"feet\", \"coordinate_reference_system\": \"+proj=tmerc +units=us-ft\"")
        );
        var withEpsgCode = await WriteOmf2Async("\"coordinate_reference_system\": \"EPSG:3421\"");
        Assert.Contains("\"EPSG:3421\" is not understood", Inspect(withEpsgCode).Warnings[0]);
    }

    [Fact]
    public void The_results_in_feet_use_the_models_own_foot()
    {
        var project = Open(WriteOmf1("US survey feet"), "model.length_unit=us-ft");
        var centre = project.ReadModel(Token).Model.WorldCentreOf(0);
        Assert.Equal(0, (new Drawing(project.Output.ModelUnit).Scale(centre) - Small[0].Centre).Length, 1e-6);
    }

    [Fact]
    public void A_unit_that_is_unknown_mixed_or_overruled_is_reported()
    {
        Read(WriteCsv(Small.Lines("X (varas),Y (varas),Z (varas),cu", cells => string.Join(',', cells))));
        AssertWarned("\"varas\"", "read in metres", "model.length_unit");
        AssertRefused(() => Read(WriteOmf1("km")), "\"km\"", "in metres");
        AssertRefused(
            () => Read(WriteCsv(Small.Lines("X (m),Y (m),Z (ft),cu", cells => string.Join(',', cells)))),
            "\"m\" and \"ft\""
        );
        Read(WriteOmf1("metres"), "model.length_unit=ft");
        AssertWarned("\"metres\"", "international feet");
        Read(WriteCsv(Small.Lines("# 25 ft composites\nX (UTM),Y (UTM),Z (RL),cu", cells => string.Join(',', cells))));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Density", 0.08, "st/ft3")]
    [InlineData("SG", 160, "lb/ft3")]
    [InlineData("TF", 12.5, "ft3/st")]
    public void A_density_per_cubic_foot_shows_that_the_lengths_are_feet(string name, double density, string unit)
    {
        var blocks = Grid(2, 2, 2, new Point3(40, 40, 40));
        var file = WriteCsv(
            blocks.Lines($"x,y,z,au,{name}", cells => Text($"{cells[0]},{cells[1]},{cells[2]},0.05,{density}"))
        );
        var survey = Inspect(file);
        Assert.Equal(8 * 64_000 * 0.08 * 0.90718474, survey.Curves[0].Rows[0].Tonnes, 1e-6);
        Assert.Contains("taken to be feet", survey.Warnings.Single());
        var drafted = Draft(file);
        Assert.Equal(("ft", unit), (drafted.Model.LengthUnit, drafted.Model.DensityUnit));
        Assert.Equal("oz/st", drafted.Design.Economics.Metals[0].Unit);
        Assert.Equal("m", Inspect(file, "model.length_unit=m").LengthUnit);
        Read(file, "economics.metals.column=au", $"model.density={name}", $"model.density_unit={unit}");
        AssertWarned("35 times", "model.length_unit");
    }

    private string WriteOmf1(string units) => WriteBytes("a.omf", AsOmf1(RotatedFrame(0), units));

    /// <param name="projectProperties">JSON properties to add at the top level of the index.</param>
    private async Task<string> WriteOmf2Async(string projectProperties)
    {
        var index = Omf2Index(RotatedFrame(0), CellSize, CellCounts).Insert(1, $"{projectProperties}, ");
        return WriteBytes("b.omf", Omf2(Encoding.UTF8.GetBytes(index), await Omf2GradesAsync(Local)));
    }

    private void AssertSurveyFeet(string file)
    {
        var firstCentre = Small[0].Centre * SurveyFoot;
        Assert.Equal(0, (Inspect(file).Geometry!.Centres.Min - firstCentre).Length, 1e-6);
        Assert.Equal("us-ft", Draft(file).Model.LengthUnit);
        AssertRefused(() => Read(file), "US survey feet", "model.length_unit = \"us-ft\"");
        Read(file, "model.length_unit=ft");
        AssertWarned("is read in international feet", "\"us-ft\"");
        Assert.Equal(0, (Read(file, "model.length_unit=us-ft").WorldCentreOf(0) - firstCentre).Length, 1e-6);
        Assert.Empty(Warnings);
    }
}
