using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Tests.Support;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Numbers that stand for "not estimated".</summary>
public sealed class NoDataTests : FileTestBase
{
    private static readonly string[] AsRevenue = ["economics.metals=", "economics.value=v"];

    [Theory]
    [InlineData("-9966699", true)]
    [InlineData("-9.9667e+006", true)]
    [InlineData("-2147483648", true)]
    [InlineData("-1e+08", true)]
    [InlineData("-1.00000002e+20", true)]
    [InlineData("-999.989990234", false)]
    [InlineData("-99.90000153", false)]
    [InlineData("-32768", false)]
    public void Codes_are_missing_after_single_precision_too(string code, bool isMissingInRevenue)
    {
        var file = WriteColumn("v", code);
        Assert.Equal((4, 2), MissingAndMean(Inspect(file)));
        Assert.Equal(isMissingInRevenue ? 4 : 0, Read(file, AsRevenue).Numbers[0].Values.Count(double.IsNaN));
        AssertWarned(isMissingInRevenue ? "read as missing" : "kept as a value");
    }

    [Fact]
    public void A_listed_code_matches_what_single_precision_makes_of_it()
    {
        var model = Read(WriteColumn("v", "-77.6999969"), [.. AsRevenue, "model.missing=[-77.7]"]);
        Assert.Equal(4, model.Numbers[0].Values.Count(double.IsNaN));
    }

    [Theory]
    [InlineData("-9", "economics.metals.column=v")]
    [InlineData("-0.5", "economics.metals.column=v")]
    [InlineData("-50", "model.density=v")]
    [InlineData("-1", "model.ore_fraction=v", "model.ore_fraction_unit=%")]
    public void What_a_run_reads_as_missing_is_left_out_of_the_mean(string cell, params string[] overrides)
    {
        var project = Open(WriteColumn("v", cell), overrides);
        var survey = ModelSummary.OfProject(project.Model, project.Design, [], Token);
        Assert.Equal((4, 2), MissingAndMean(survey));
        Assert.Single(survey.Warnings, warning => warning.Contains("read as missing", StringComparison.Ordinal));
    }

    [Fact]
    public void With_no_project_a_declared_default_or_a_whole_negative_grade_is_missing()
    {
        Assert.Equal((4, 2), MissingAndMean(Inspect(WriteColumn("v\nVariable defaults:,,,,-9", "-9"))));
        Assert.Equal((4, 2), MissingAndMean(Inspect(WriteColumn("au", "-1"))));
        Assert.Equal((0, 1.5), MissingAndMean(Inspect(WriteColumn("v", "-1"))));
    }

    [Fact]
    public void A_grade_of_9999_far_above_the_rest_draws_a_warning()
    {
        Read(WriteColumn("v", "9999"), "economics.metals.unit=g/t", "economics.metals.column=v");
        AssertWarned("lines 2, 3, 4, 5:", "9999", "model.missing");
    }

    /// <summary>The statistics of the last column.</summary>
    private static (int Missing, double Mean) MissingAndMean(ModelSummary survey) =>
        (survey.Numbers[^1].Missing, survey.Numbers[^1].Mean);

    /// <summary>Writes the small model with one more column, which has this cell four times and then 2.</summary>
    private string WriteColumn(string name, string cell) =>
        WriteCsv(Small.CsvWithExtraCells($"x,y,z,cu,{name}", row => row < 4 ? cell : "2"));
}
