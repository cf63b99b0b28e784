using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Client.Tests;

/// <summary>Tests that a unit in a column's name, as spreadsheets write it, is not printed twice.</summary>
public class GradeNameTests
{
    [Theory]
    [InlineData("Au (g/t)", "g/t", "Au")]
    [InlineData("Cu[%]", "%", "Cu")]
    [InlineData("Ag ( PPM )", "ppm", "Ag")]
    [InlineData("Au (g/t)", "%", "Au (g/t)")]
    [InlineData("Au (cut)", "g/t", "Au (cut)")]
    [InlineData("(%)", "%", "(%)")]
    [InlineData("Cu (", "%", "Cu (")]
    public void Only_the_metals_own_unit_is_left_out_of_its_label(string column, string unit, string label) =>
        Assert.Equal(label, new Metal(column, unit, 1, "t", 1).Label);

    [Fact]
    public async Task Summaries_give_the_unit_once_and_tables_keep_the_columns_name()
    {
        using var scratch = new Scratch();
        var model = scratch.Write("b.csv", BlockRows.Csv(new Point3(20, 20, 20), "Au (g/t)", _ => "6"));
        var project = scratch.PathOf("p.toml");
        var results = scratch.PathOf("out");
        await InProcess.RunAsync("init", model, "--out", project);

        var solved = await InProcess.RunAsync("solve", project, "--out", results, "--effort", "0.01");
        var verified = await InProcess.RunAsync("verify", project, results);

        Assert.Matches(@"\nGrade Au +[\d.]+ g/t,", solved.Output);
        Assert.Contains(" g/t Au;", verified.Output);
        Assert.Contains(",grade_Au (g/t),", File.ReadLines(Path.Combine(results, "stopes.csv")).First());
    }
}
