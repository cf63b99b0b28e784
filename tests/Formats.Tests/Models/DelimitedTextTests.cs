using System.Globalization;
using System.Text;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

public sealed class DelimitedTextTests : FileTestBase
{
    /// <summary>The same blocks, as different programs and countries write them.</summary>
    private static readonly Dictionary<string, string> Dialects = new()
    {
        ["plain"] = Small.Csv(),
        ["Datamine"] = Small.Lines(
            "IJK,CU,XC,YC,ZC,XINC,YINC,ZINC",
            cells => $"7,{cells[6]},{cells[0]},{cells[1]},{cells[2]},{cells[3]},{cells[4]},{cells[5]}",
            sizes: true
        ),
        ["Vulcan"] = Small.Lines(
            "centroid_x,centroid_y,centroid_z,dim_x,dim_y,dim_z,volume,cu\nVariable descriptions:,,,,,,,Copper\n"
                + "Variable types:,,,,,,,float\nVariable defaults:,,,,,,,-99",
            cells => $"{string.Join(',', cells[..6])},125,{cells[6]}",
            sizes: true
        ),
        ["Surpac"] = Small.Lines(
            "Block model report, 3 May\nconstraint: none\nY,X,Z,size(Y),size(X),size(Z),cu",
            cells => $"{cells[1]},{cells[0]},{cells[2]},{cells[4]},{cells[3]},{cells[5]},{cells[6]},",
            sizes: true
        ),
        ["Leapfrog"] = Small.Lines(
            "# mine.csv\n#   exported from Leapfrog Geo\n#   rotation type: Leapfrog\n"
                + "#   azimuth: 0 degrees (rotate clockwise, looking down)\n#   dip: 0 degrees\n#   pitch: 0 degrees\n"
                + "#   block size: 5 10 2.5\n#   size in blocks: 4 3 2 = 24\nId,X,Y,Z,dX,dY,dZ,Cu",
            cells => $"0,{string.Join(',', cells)}",
            sizes: true
        ),
        ["Micromine"] = Small.Lines(
            "EAST,NORTH,RL,_EAST,_NORTH,_RL,CU\nR,R,R,R,R,R,F\n"
                + "512000,5,7204000,10,600,2.5,Centre\n0,0,0,512000,7204000,600",
            cells => string.Join(',', cells),
            sizes: true
        ),
        ["Micromine corners"] = Small
            .Select(block => block with { Centre = block.Centre - block.Size * 0.5 })
            .Lines(
                "EAST,NORTH,RL,_EAST,_NORTH,_RL,CU\nR,R,R,R,R,R,F\n512000,5,7204000,10,600,2.5,Bottom Left",
                cells => string.Join(',', cells),
                sizes: true
            ),
        ["German spreadsheet"] =
            Small.Lines("Blockmodell;;;\n;;;\nX;Y;Z;Cu", cells => string.Join(';', cells).Replace('.', ',')) + ";;;\n",
        ["quoted decimal commas"] = Small.Lines("\"x\",\"y\",\"z\",\"cu\"", cells =>
            string.Join(',', cells.Select(cell => $"\"{cell.Replace('.', ',')}\""))
        ),
        ["thousands"] = Small.Lines("x\ty\tz\tcu", cells =>
            string.Join('\t', cells.Select(cell => Number(cell).ToString("N2", CultureInfo.InvariantCulture)))
        ),
        ["French thousands"] = Small.Lines("x;y;z;cu", cells =>
            string.Join(';', cells.Select(cell => Number(cell).ToString("N2", new CultureInfo("fr-FR"))))
        ),
        ["exponents"] = Small.Lines("x|y|z|cu", cells =>
            string.Join('|', cells.Select(cell => Number(cell).ToString("E10", CultureInfo.InvariantCulture)))
        ),
        ["fixed width"] = Small.Lines("# x y z cu", cells => string.Concat(cells.Select(cell => cell.PadLeft(14)))),
        ["padded"] = Small.Lines(" X , Y , Z , CU ", cells => string.Join(" , ", cells) + " \n"),
        ["zinc, dysprosium and angles"] = Small.Lines("x,y,z,cu,Zinc,Dy,ANGLE1", cells =>
            $"{string.Join(',', cells)},{cells[3]},{cells[3]},{cells[3]}"
        ),
        ["zinc beside sizes"] = Small.Lines(
            "Zinc,Dy,x,y,z,dX,dY,dZ,cu",
            cells => $"0.4,0.2,{string.Join(',', cells)}",
            sizes: true
        ),
        ["units"] = Small.Lines("Easting (m),Northing (m),Elevation (m),Cu (%)\nm,m,m,%", cells =>
            string.Join(',', cells)
        ),
        ["origin above"] = Small.Lines(",X,Y,Z,\nOrigin,512000,7204000,600,\nid,x,y,z,cu", cells =>
            $"b,{string.Join(',', cells)}"
        ),
        ["notes in quotes"] = Small.Lines("x,y,z,note,cu", cells =>
            $"{cells[0]},{cells[1]},{cells[2]},\"a, \"\"b\"\"\nc\",{cells[3]}"
        ),
        ["joined files"] = Small[..9].Csv() + "# second part\n\uFEFF" + Small[9..].Csv(),
        ["old Mac lines, reversed"] = Small.Reverse().Csv().Replace('\n', '\r'),
        ["DOS end"] = Small.Csv().Replace("\n", "\r\n", StringComparison.Ordinal) + "\x1A",
    };

    public static TheoryData<string> DialectNames => [.. Dialects.Keys];

    [Theory]
    [MemberData(nameof(DialectNames))]
    public void Every_dialect_gives_exactly_the_model_of_the_plain_file(string dialect)
    {
        var model = Read(WriteCsv(Dialects[dialect]));
        Assert.Equal(Small.Select(block => block.Centre), model.Centres);
        Assert.Equal(Small.Select(block => block.Cu), model.Numbers[0].Values);
        Assert.Equal([Small[0].Size], model.Sizes);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("utf-8", true, false)]
    [InlineData("utf-16", true, false)]
    [InlineData("utf-16", false, false)]
    [InlineData("utf-16BE", true, true)]
    [InlineData("windows-1252", false, false)]
    [InlineData("windows-1252", false, true)]
    public void Every_common_encoding_is_read_with_or_without_gzip(string name, bool hasByteOrderMark, bool isGzip)
    {
        var encoding = InputFile.FindEncoding(name)!;
        var text = Small.Lines("x,y,z,cu,lithé", cells => $"{string.Join(',', cells)},Öre");
        var preamble = hasByteOrderMark ? encoding.GetPreamble() : [];
        byte[] bytes = [.. preamble, .. encoding.GetBytes(text)];
        var file = WriteBytes("blocks.csv", isGzip ? BinaryModels.Gzip(bytes) : bytes);
        var model = Read(file, "report.by=lithé");
        Small.AssertReadAs(model);
        Assert.Equal(["Öre"], model.Categories[0].Labels);
    }

    [Fact]
    public void Labels_that_look_alike_are_noted()
    {
        var rows = Small.Select(
            (block, row) => $"{string.Join(',', block.Cells())},{(row < 5 ? "OXIDE." : "oxide")}\n"
        );
        var text = "x,y,z,cu,rock\n" + string.Concat(rows);
        Assert.Contains(Inspect(WriteCsv(text)).Notes, note =>
            note.EndsWith("OXIDE., oxide.", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void Every_guess_is_overridden_by_its_key()
    {
        var text = Small.Lines("x:y:z:cu\nВосток:b:c:d:порода", cells =>
            $"{cells[1]}:{cells[0]}:{cells[2]}:{cells[3]}:руда".Replace('.', ',')
        );
        var model = Read(
            WriteBytes("blocks.dat", InputFile.FindEncoding("1251")!.GetBytes(text)),
            "model.format=text",
            "model.encoding=windows-1251",
            "model.separator=:",
            "model.decimal=\",\"",
            "model.header_line=2",
            "model.columns=[\"a\", \"b\", \"c\", \"cu\"]",
            "model.x=b",
            "model.y=a",
            "model.z=c",
            "report.by=порода"
        );
        Small.AssertReadAs(model);
        Assert.Equal(["руда"], model.Categories[0].Labels);
    }

    [Fact]
    public void A_file_with_no_names_needs_them()
    {
        var file = WriteCsv(Small.Lines("", cells => string.Join(',', cells)));
        AssertRefused(() => Read(file), "no row of column names", "model.columns");
        Small.AssertReadAs(Read(file, "model.columns=[\"x\", \"y\", \"z\", \"cu\"]"));
    }

    [Theory]
    [InlineData("512002.5,7204015,601.25,1,5", "line 4", "5 cells for 4 columns")]
    [InlineData("512002.5,7204015,601.25", "line 4", "model.ragged")]
    [InlineData("512002.5,7204015,601.25,1.2.3", "line 4", "\"1.2.3\", which is not a number")]
    [InlineData("512002.5,7204015,601.25,<0.01", "line 4", "model.missing")]
    [InlineData("512002.5,7204015,601.25,\"1,5\"", "line 4", "model.decimal")]
    [InlineData("512002.5,7204015,601.25,\"1.5", "line 4", "never closed")]
    [InlineData("512002.5,,601.25,1", "line 4", "no coordinate")]
    [InlineData("east,7204015,601.25,1", "line 4", "not a number")]
    [InlineData("Lens two,,,", "line 4", "no position")]
    public void A_bad_row_is_refused_with_its_line(string row, params string[] phrases)
    {
        var lines = Small.Csv().Split('\n');
        lines[3] = row;
        AssertRefused(() => Read(WriteCsv(string.Join('\n', lines))), ["blocks.csv", .. phrases]);
    }

    [Fact]
    public void Lines_are_counted_past_comments_and_blanks()
    {
        var file = WriteCsv("# a\n\n" + Small[..3].Csv() + "\n# b\n512002.5,7204015,603.75,oops\n");
        AssertRefused(() => Read(file, "model.block_size=[5, 10, 2.5]"), "line 9:");
    }

    [Fact]
    public void A_footer_and_a_block_that_is_commented_out_are_left_out_with_a_warning()
    {
        var blocks = Small.Lines("id,x,y,z,cu", cells => $"1,{string.Join(',', cells)}");
        Small.AssertReadAs(Read(WriteCsv(blocks + "#2,1,2,3,4\nMean,,,,1.2\n")));
        AssertWarned("line 26", "comment");
        AssertWarned("line 27", "footer");
    }

    [Fact]
    public void Ragged_rows_are_read_when_allowed()
    {
        var file = WriteCsv(Small.Lines("x,y,z,cu,note", cells => string.Join(',', cells)));
        Small.AssertReadAs(Read(file, "model.ragged=true"));
    }

    [Fact]
    public void A_comma_that_could_be_either_mark_is_not_guessed()
    {
        var file = WriteCsv(
            Grid(2, 2, 2, new Point3(10, 10, 10)).Lines("x;y;z;cu", cells => $"{cells[0]};{cells[1]};{cells[2]};1,250")
        );
        AssertRefused(() => Read(file), "line 2", "\"1,250\"", "model.decimal");
        Assert.All(Read(file, "model.decimal=\",\"").Numbers[0].Values, grade => Assert.Equal(1.25, grade));
    }

    [Fact]
    public void Columns_that_cannot_be_told_apart_are_refused()
    {
        var twoGrades = WriteCsv(Small.Lines("x,y,z,cu,cu", cells => $"{string.Join(',', cells)},9"));
        AssertRefused(() => Read(twoGrades), "2 columns", "numbers 4, 5");

        var twoEastings = WriteCsv(Small.Lines("x,y,z,cu,east", cells => $"{string.Join(',', cells)},9"));
        AssertRefused(() => Read(twoEastings), "\"x\" and \"east\"", "model.x");
        Small.AssertReadAs(Read(twoEastings, "model.x=x"));

        var unknownNames = WriteCsv(Small.Lines("a,b,c,cu", cells => string.Join(',', cells)));
        AssertRefused(() => Read(unknownNames), "model.x", "a, b, c, cu");

        var zincIsSize = WriteCsv(
            Small.Lines("x,y,z,xinc,yinc,zinc,cu", cells => string.Join(',', cells), sizes: true)
        );
        AssertRefused(() => Read(zincIsSize, "economics.metals.column=zinc"), "block size");

        AssertRefused(() => Read(WriteCsv(Small.Csv()), "economics.metals.column=cuu"), "Did you mean \"cu\"?");
    }

    [Fact]
    public void A_file_with_no_blocks_says_so()
    {
        AssertRefused(() => Read(WriteCsv("")), "is empty");
        AssertRefused(() => Read(WriteCsv("x,y,z,cu\n")), "no blocks");
        AssertRefused(() => Read(WriteCsv("Dear colleague,\nthe model follows.\n")), "no table of blocks");
        var gzip = BinaryModels.Gzip(Encoding.ASCII.GetBytes(Small.Csv()));
        AssertRefused(() => Read(WriteBytes("blocks.csv.gz", gzip[..^12])), "cut short");
    }

    [Fact]
    public void Numbers_are_parsed_to_the_bit_as_the_framework_parses_them()
    {
        const long Max18Digits = 999_999_999_999_999_999;
        Gen.Select(Gen.Long[-Max18Digits, Max18Digits], Gen.Int[0, 17], Gen.Int[0, 12])
            .ForAll(AssertParsedExactly, cases: 20_000);

        static void AssertParsedExactly(long digits, int droppedDigits, int decimals)
        {
            var keptDigits = digits / (long)Math.Pow(10, droppedDigits);
            var text = (keptDigits / (decimal)Math.Pow(10, decimals)).ToString(CultureInfo.InvariantCulture);
            Assert.True(NumberText.TryParse(text, '.', out var withPoint), text);
            Assert.True(NumberText.TryParse(text.Replace('.', ','), ',', out var withComma), text);
            Assert.True(withPoint == Number(text) && withComma == withPoint, text);
        }
    }

    [Theory]
    [InlineData(".5", 0.5)]
    [InlineData("1.5D3", 1500.0)]
    [InlineData("\u22122.5", -2.5)]
    [InlineData("($1,200.50)", -1200.5)]
    [InlineData("7'204'000", 7204000.0)]
    [InlineData("0.3100000-102", 0.31e-102)]
    [InlineData("-.31000+102", -0.31e102)]
    [InlineData("1D-3", 0.001)]
    [InlineData("1.5Q0", 1.5)]
    [InlineData("765.5-", -765.5)]
    [InlineData("0.5-100", null)]
    [InlineData("10.00-200", null)]
    [InlineData("3-", null)]
    [InlineData("1D3", null)]
    [InlineData("12,34", null)]
    [InlineData("0,123", null)]
    [InlineData("1-2", null)]
    [InlineData("--1", null)]
    [InlineData("01.02.2024", null)]
    public void A_formatted_number_is_read_and_a_look_alike_is_not(string text, double? expected) =>
        Assert.Equal(expected, NumberText.TryParse(text, '.', out var number) ? number : null);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
