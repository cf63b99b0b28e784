using System.Text;
using StopeGrid.Formats.Models.Readers;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>A workbook's number formats, and Parquet's types.</summary>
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
        var rows = Small
            .Select(block => new object[] { block.At.X, block.At.Y, block.At.Z, (decimal)block.Cu / 100 })
            .ToArray();
        var file = Bytes(
            "a.xlsx",
            await XlsxAsync(
                format,
                (
                    "Blocks",
                    [
                        ["x", "y", "z", "cu"],
                        .. rows,
                    ]
                )
            )
        );
        Small.AreRead(Read(file));
        Small.AreRead(Read(file, "model.decimal=\",\""));
        rows[3][3] = 0.015;
        Read(
            Bytes(
                "b.xlsx",
                await XlsxAsync(
                    format,
                    (
                        "Blocks",
                        [
                            ["x", "y", "z", "cu"],
                            .. rows,
                        ]
                    )
                )
            )
        );
        Warned("percentages", "Row 5 is not so formatted");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Parquet_may_have_float16_and_text_that_is_not_marked_as_text(bool split)
    {
        Half[] grades = [.. Small.Select((_, n) => (Half)(n == 0 ? -9999 : n / 8.0))];
        var file = Bytes(
            "a.parquet",
            PlainParquet.Write(
                [
                    .. Positions(),
                    ("cu", grades),
                    ("rock", Small.Select((_, n) => Encoding.UTF8.GetBytes(n < 4 ? "Öre" : "waste")).ToArray()),
                    ("shape", Small.Select(_ => new byte[] { 1, 2, 0, 0, 64 }).ToArray()),
                ],
                split
            )
        );
        var model = Read(file, "report.by=rock");
        Assert.Equal([double.NaN, .. Enumerable.Range(1, 23).Select(n => n / 8.0)], model.Numbers[0].Values);
        Assert.Equal(["Öre", "waste"], model.Categories[0].Labels);
        Assert.Contains("\"shape\" holds bytes that are not text, which are read as missing.", Inspect(file).Notes);
    }

    [Fact]
    public void Parquet_that_runs_past_its_end_is_refused_for_that_and_not_by_a_time_limit()
    {
        var sound = PlainParquet.Write([.. Positions(), ("cu", Small.Select(block => block.Cu).ToArray())]);
        var footerStart = sound.Length - 8 - BitConverter.ToInt32(sound, sound.Length - 8);

        // Bytes with the high bit set make a number that never ends.
        var endless = sound.ToArray();
        endless.AsSpan((footerStart + 2)..^8).Fill(0xFF);
        Refused(() => Read(Bytes("a.parquet", endless)), "damaged", "past its end");

        var pastTheEnd = 0;
        foreach (var at in Enumerable.Range(footerStart, sound.Length - 8 - footerStart))
        {
            var damaged = sound.ToArray();
            damaged[at] = 0xFE;
            var exception = Record.Exception(() => Read(Bytes("b.parquet", damaged)));
            Assert.True(exception is null or InputException, $"{at}: {exception}");
            Assert.DoesNotContain("still not decoded", exception?.Message ?? "");
            pastTheEnd += exception?.Message.Contains("past its end", StringComparison.Ordinal) is true ? 1 : 0;
        }
        Assert.NotEqual(0, pastTheEnd);
    }

    private static IEnumerable<(string, Array)> Positions() =>
        "xyz".Select((name, axis) => ($"{name}", (Array)Small.Select(block => block.At.Along(axis)).ToArray()));
}
