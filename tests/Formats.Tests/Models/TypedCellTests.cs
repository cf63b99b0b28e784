using System.Text;
using StopeGrid.Formats.Models.Readers.Excel;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Tests how a workbook's number formats and Parquet's types are read.</summary>
public sealed class TypedCellTests : FileTestBase
{
    [Theory]
    [InlineData(
        0.015,
        100,
        "0%",
        "0.00%_)",
        "0.00%;[Red]-0.00%",
        "0.0%_);\\(0.0%\\);\"-\"_);@",
        "[Blue]0.0 %",
        "%0.0",
        "0.0%\" Cu\""
    )]
    [InlineData(
        0.015,
        100,
        "[$-409]0.00%",
        "[<0.001]\"trace\";0.00%",
        "[<0.1]\"low\";0.00%",
        "[>1]0.0;0.0%",
        "\"a;b\"0%",
        "0.0%* "
    )]
    [InlineData(
        0.015,
        1,
        "General",
        "0.00\"%\"",
        "0.00\\%",
        "0.00_%",
        "0.00*%",
        "0.00\" %\";0.0%",
        "[<1]0.000;0%",
        "[$%-409]0.0"
    )]
    [InlineData(-0.015, 100, "0.0%", "0.0;(0.0%)", "0.0%;;", "0.0%;-0.0%;0")]
    [InlineData(-99, 1, "0.0%;0", "[=-99]General;0.0%")]
    [InlineData(0.015, 10_000, "0%%")]
    public void A_percent_sign_scales_only_where_Excel_does(double stored, double factor, params string[] formats) =>
        Assert.All(formats, format => Assert.Equal(factor, new PercentFormat(format).Factor(stored)));

    [Theory]
    [InlineData("0.00%_)")]
    [InlineData("0.00%;[Red]\\-0.00%;\"-\"")]
    public async Task A_workbooks_percentages_are_read_as_shown(string format)
    {
        object[] names = ["x", "y", "z", "cu"];
        var rows = Small
            .Select(block => new object[] { block.Centre.X, block.Centre.Y, block.Centre.Z, (decimal)block.Cu / 100 })
            .ToArray();
        var file = WriteBytes("a.xlsx", await XlsxAsync(format, ("Blocks", rows.Prepend(names))));
        Small.AssertReadAs(Read(file));
        Small.AssertReadAs(Read(file, "model.decimal=\",\""));

        // A double is written without the percent format.
        rows[3][3] = 0.015;
        var mixed = WriteBytes("b.xlsx", await XlsxAsync(format, ("Blocks", rows.Prepend(names))));
        Read(mixed);
        AssertWarned("percentages", "Row 5 is not so formatted");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Parquet_may_have_float16_and_text_that_is_not_marked_as_text(bool splitHalves)
    {
        Half[] grades = [.. Small.Select((_, n) => (Half)(n == 0 ? -9999 : n / 8.0))];
        byte[][] rocks = [.. Small.Select((_, n) => Encoding.UTF8.GetBytes(n < 4 ? "Öre" : "waste"))];
        var binary = Column("shape", Small, _ => new byte[] { 1, 2, 0, 0, 64 });
        var content = PlainParquet.Write([.. PositionColumns(), ("cu", grades), ("rock", rocks), binary], splitHalves);
        var file = WriteBytes("a.parquet", content);
        var model = Read(file, "report.by=rock");
        Assert.Equal([double.NaN, .. Enumerable.Range(1, 23).Select(n => n / 8.0)], model.Numbers[0].Values);
        Assert.Equal(["Öre", "waste"], model.Categories[0].Labels);
        Assert.Contains("\"shape\" holds bytes that are not text, which are read as missing.", Inspect(file).Notes);
    }

    [Fact]
    public void Parquet_that_runs_past_its_end_is_refused_for_that_and_not_by_a_time_limit()
    {
        // The footer is followed by its length and "PAR1".
        var valid = PlainParquet.Write([.. PositionColumns(), Column("cu", Small, block => block.Cu)]);
        var footerEnd = valid.Length - 8;
        var footerStart = footerEnd - BitConverter.ToInt32(valid, footerEnd);

        // Bytes with the high bit set make a variable-length integer that never ends.
        var endless = valid.ToArray();
        endless.AsSpan((footerStart + 2)..footerEnd).Fill(0xFF);
        AssertRefused(() => Read(WriteBytes("a.parquet", endless)), "damaged", "past its end");

        List<string> messages = [];
        for (var position = footerStart; position < footerEnd; position++)
        {
            var damaged = valid.ToArray();
            damaged[position] = 0xFE;
            var exception = Record.Exception(() => Read(WriteBytes("b.parquet", damaged)));
            Assert.True(exception is null or InputException, $"{position}: {exception}");
            var message = exception?.Message ?? "";
            Assert.DoesNotContain("still not decoded", message);
            messages.Add(message);
        }
        Assert.Contains(messages, message => message.Contains("past its end", StringComparison.Ordinal));
    }

    private static IEnumerable<(string Name, Array Values)> PositionColumns() =>
        AxisColumns("xyz", Small, (block, axis) => block.Centre.Coordinate(axis));
}
