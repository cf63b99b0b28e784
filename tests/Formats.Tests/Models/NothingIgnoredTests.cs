using System.Text;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>
/// Each part of a file that is not read, and each key of <c>[model]</c> that has no effect, is reported.
/// </summary>
public sealed class NothingIgnoredTests : FileTestBase
{
    /// <summary>The widths of the small model's cells along each axis.</summary>
    private static readonly double[][] Widths =
    [
        [5, 5, 5, 5],
        [10, 10, 10],
        [2.5, 2.5],
    ];

    [Theory]
    [InlineData(
        "\"location\": \"cells\", \"array\": \"grades\"",
        "\"location\": \"vertices\", \"array\": \"grades\"",
        "corners"
    )]
    [InlineData("ScalarData", "Vector3Data", "Vector3Data")]
    public void An_OMF_1_attribute_that_is_not_read_is_named(string original, string changed, string reason)
    {
        var text = Encoding.Latin1.GetString(SmallOmf1()).Replace(original, changed, StringComparison.Ordinal);
        var file = WriteBytes("a.omf", Encoding.Latin1.GetBytes(text));
        AssertNoted(file, "\"cu\" is not read", reason);
        AssertRefused(() => Read(file), "has \"cu\", but", reason);
    }

    [Fact]
    public void An_OMF_2_attribute_or_element_that_is_not_read_is_named()
    {
        var index = Omf2Index(Frame.World, new Point3(1, 1, 1), new Point3(2, 2, 2))
            .Replace("Primitives", "Vertices", StringComparison.Ordinal)
            .Replace(
                "\"elements\": [",
                """ "elements": [{"name": "Fault", "geometry": {"type": "Surface"}}, """,
                StringComparison.Ordinal
            );
        var file = WriteBytes("a.omf", Omf2(Encoding.UTF8.GetBytes(index)));
        AssertNoted(file, "\"cu\" is not read", "corners");
        AssertNoted(file, "other elements", "Fault");
    }

    [Fact]
    public async Task Other_sheets_titles_comments_and_grid_fields_are_named()
    {
        object[] header = ["x", "y", "z"];
        object[] remark = ["Made in May"];
        object[][] rows =
        [
            header,
            .. Small.Select(block => new object[] { block.Centre.X, block.Centre.Y, block.Centre.Z }),
        ];
        var workbook = WriteBytes("a.xlsx", await XlsxAsync(("Notes", [remark]), ("Blocks", rows)));
        AssertNoted(workbook, "other sheets", "Notes");

        var inTwoParts = WriteCsv("A title\n" + Small[..9].Csv() + "# second part\n" + Small[9..].Csv());
        AssertNoted(inTwoParts, "above the table", "1 line");
        AssertNoted(inTwoParts, "among the blocks", "2 lines");

        var withGridField = WriteCsv(Small.CsvWithExtraCells("x,y,z,cu,NX", _ => "4"));
        AssertNoted(withGridField, "grid fields", "NX");
    }

    [Fact]
    public void Blocks_above_the_column_names_are_reported()
    {
        var lines = Small.Csv().Split('\n');
        Read(WriteCsv(string.Join('\n', [.. lines[1..3], lines[0], .. lines[3..]])));
        AssertWarned("2 blocks, from line 1", "names on line 3");
    }

    [Fact]
    public void Columns_are_renamed_in_Datamine_and_OMF_files()
    {
        DatamineField[] fields = [.. Small.Fields().Select(field => field with { Name = $"F{field.Name}" })];
        var datamine = WriteBytes("a.dm", Datamine(fields, 8));
        Small.AssertReadAs(Read(datamine, """model.columns=["x", "y", "z", "dx", "dy", "dz", "cu"]"""));

        var model = Read(
            WriteBytes("a.omf", SmallOmf1()),
            """model.columns=["copper", "lith"]""",
            "economics.metals.column=copper",
            "report.by=lith"
        );
        Assert.Equal(Small.Select(block => block.Cu), model.FindNumbers("copper")!.Values);
        Assert.Equal(["oxide", "fresh"], model.FindCategories("lith")!.Labels);
    }

    [Theory]
    [InlineData(
        "a.csv",
        "sheet=a",
        "element=a",
        "cell_order=u-fastest",
        "grid=[4, 3, 2]",
        "first_index=1",
        "index_down=true"
    )]
    [InlineData("a.dm", "separator=;", "decimal=\",\"", "header_line=2", "ragged=true")]
    [InlineData("a.omf", "encoding=utf-8", "sheet=a", "first_index=1", "columns=[\"cu\", \"b\", \"c\"]")]
    [InlineData("a.out", "header_line=2", "first_index=1", "cell_order=w-fastest")]
    public void A_key_that_does_not_apply_to_the_format_is_reported(string name, params string[] keys)
    {
        var content = name switch
        {
            "a.dm" => Datamine(Small.Fields(), 8),
            "a.omf" => SmallOmf1(),
            "a.csv" => Encoding.UTF8.GetBytes(Small.Csv()),
            _ => SmallGslib(),
        };
        var file = WriteBytes(name, content);
        foreach (var key in keys)
        {
            Small.AssertReadAs(Read(file, $"model.{key}"));
            AssertWarned($"model.{key.Split('=')[0]} ", "no effect");
        }
    }

    [Theory]
    [InlineData("model.rotation_axes=zyx")]
    [InlineData("model.ore_fraction_unit=%")]
    [InlineData("model.density_unit=kg/m3")]
    [InlineData("model.file=other.csv")]
    [InlineData("model.origin=[1, 2, 3]", "model.coordinates=world")]
    public void A_key_that_lacks_what_it_describes_is_reported(params string[] overrides)
    {
        var key = overrides[0].Split('=')[0];
        var survey = Inspect(WriteCsv(Small.Csv()), overrides);
        Assert.Contains($"{key} has no effect", survey.Warnings.Single());
    }

    /// <summary>The small model as a GSLIB grid, in which x varies fastest and a row has only the grade.</summary>
    private static byte[] SmallGslib()
    {
        const string Header = "Mine\n1 4 3 2 512002.5 7204005 601.25 5 10 2.5\ncu";
        var blocks = Small.OrderBy(block => (block.Centre.Z, block.Centre.Y, block.Centre.X));
        return Encoding.UTF8.GetBytes(blocks.Lines(Header, cells => cells[3]));
    }

    private static byte[] SmallOmf1() => Omf1(RotatedFrame(0), Widths, [.. Small.Select(block => block.Cu)]);

    /// <summary>Asserts that inspecting a file gives a note that has all the phrases.</summary>
    private static void AssertNoted(string file, params string[] phrases) =>
        Assert.Contains(Inspect(file).Notes, note =>
            phrases.All(phrase => note.Contains(phrase, StringComparison.Ordinal))
        );
}
