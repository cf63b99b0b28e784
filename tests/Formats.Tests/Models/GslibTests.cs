using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Support;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

public sealed class GslibTests : FileTestBase
{
    /// <summary>The second line of a header: one column, the cell counts, the first centre and the cell size.</summary>
    private const string GridLine = "1 4 3 2 512002.5 7204005 601.25 5 10 2.5";

    private static readonly Block[] XFastest = SmallGrid.InXFastestOrder(Small);

    [Fact]
    public void GslibIOs_point_sets_name_their_coordinates()
    {
        var text = Small.Lines("Mine\npset\nu\nv\nw\n4\nv\nu\nw\ncu", cells =>
            $"{cells[1]}\t{cells[0]}\t{cells[2]}\t{cells[3]}"
        );
        Small.AssertReadAs(Read(Write(text)));
    }

    [Theory]
    [InlineData("Mine\ngrid\n4 3 2\n512000.0 7204000.0 600.0\n5.0 10.0 2.5\n4\ni\nj\nk\ncu")]
    [InlineData(
        "# Mine\n#\n# A comment\n4 3 2\n512000.000000 7204000.000000 600.000000\n"
            + "5.000000 10.000000 2.500000\na b c cu"
    )]
    public void GslibIOs_grids_start_at_their_corner(string header) =>
        Small.AssertReadAs(Read(Write(XFastest.Lines(header, cells => $"1.0\tmissing\tNaN\t{cells[3]}"))));

    [Fact]
    public void GslibIOs_grids_may_have_two_dimensions_or_no_values()
    {
        var flat = Write(XFastest[..12].Lines("Mine\ngrid\n4 3\n512000 7204000\n5 10\n1\ncu", cells => cells[3]));
        AssertRefused(() => Read(flat), "model.block_size");
        XFastest[..12].AssertReadAs(Read(flat, "model.block_size=[5, 10, 2.5]", "model.origin=[512000, 7204000, 600]"));
        AssertRefused(() => Read(Write("Mine\ngrid\n4 3 2\n0 0 0\n1 1 1\n0\n")), "no rows");
    }

    [Theory]
    [InlineData("oops", "not a number")]
    [InlineData("150", "pure metal")]
    public void An_error_names_its_line_in_a_later_realisation_and_past_blank_lines(string cell, string phrase)
    {
        string[] lines =
        [
            "Mine",
            GridLine,
            "cu",
            "",
            .. Enumerable.Repeat("1", 24),
            "",
            " ",
            .. Enumerable.Repeat("2", 24),
        ];
        lines[39] = cell;
        var file = Write(string.Join('\n', lines));
        AssertRefused(() => Read(file, "economics.metals.realisations=\"cu_{1..2}\""), "line 40:", phrase);
        lines[39] = "-999";
        Assert.Contains("line 40:", Inspect(Write(string.Join('\n', lines))).Warnings.Single());
    }

    [Fact]
    public void Fewer_realisations_than_the_header_claims_are_reported()
    {
        Read(Write(XFastest.Lines($"Mine\n{GridLine} 5\ncu", cells => cells[3])));
        AssertWarned("claims 5", "make 1");
    }

    [Theory]
    [InlineData(",", '.')]
    [InlineData(", ", '.')]
    [InlineData("\t", ',')]
    [InlineData(";", ',', "model.separator=;", "model.decimal=\",\"")]
    public void Rows_may_have_other_separators_and_decimal_commas(
        string separator,
        char mark,
        params string[] overrides
    )
    {
        var text = Small.Lines("Mine\n4\nx\ny\nz\ncu", cells => string.Join(separator, cells).Replace('.', mark));
        Small.AssertReadAs(Read(Write(text), overrides));
        Assert.Empty(Warnings);
    }

    [Fact]
    public void Fortrans_exponents_are_read()
    {
        string[] cells = ["0.3100000-102", "0.25D+01", "25d-1", "0.2500000E+01", "0.10000+100"];
        var file = Write($"Mine\n{GridLine}\ncu\n" + string.Join('\n', cells.Concat(Enumerable.Repeat("1", 19))));
        var grades = Read(file).Numbers[0].Values;
        Assert.Equal([double.NaN, 0.31e-102, 2.5, 2.5, 2.5], grades.Where(grade => grade != 1).Order());
    }

    private string Write(string text) => Scratch.Write("grid.out", text);
}
