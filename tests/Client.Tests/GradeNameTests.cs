using StopeGrid.Fixtures;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Client.Tests;

/// <summary>Spreadsheets put the unit in a column's name, and people should read it once.</summary>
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
        var blocks = Enumerable.Range(0, 64).Select(n => $"{n % 4 * 5},{n / 4 % 4 * 5},{n / 16 * 5},6\n");
        scratch.Write("b.csv", "x,y,z,Au (g/t)\n" + string.Concat(blocks));
        var project = scratch.PathOf("p.toml");
        var results = scratch.PathOf("out");
        await Tool.RunAsync("init", scratch.PathOf("b.csv"), "--out", project);

        Assert.Matches(
            @"\nGrade Au +[\d.]+ g/t,",
            (await Tool.RunAsync("solve", project, "--out", results, "--effort", "0.01")).Output
        );
        Assert.Contains(" g/t Au;", (await Tool.RunAsync("verify", project, results)).Output);
        Assert.Contains(",grade_Au (g/t),", File.ReadLines(Path.Combine(results, "stopes.csv")).First());
    }
}
