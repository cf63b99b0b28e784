using System.Diagnostics;
using Microsoft.Playwright;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The pages as Chromium prints them on A4, read back from the PDF by Poppler.</summary>
[Collection(typeof(InBrowser))]
public sealed class PrintTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task A_layout_prints_every_figure_and_the_stability_verdict_and_splits_no_panel()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, webGl: true);
        var verdict = await tab.Page.Locator(".verdict").InnerTextAsync();
        var cells = await tab.Page.Locator(":is(.table, .faces, .flow) td").AllTextContentsAsync();
        (string First, string Last)[] panels =
        [
            ("Layout Colour", "Ore left"),
            ("Plan Blocks", "Revenue per t grey"),
            ("Section Line", "m of cover"),
            ("Stability Stope", "Strength factor"),
            ("Where the ore’s value went", "Ore is rock"),
            ("Grade and tonnage", "Their mean"),
            ("Totals by category", "class: measured"),
        ];
        foreach (var landscape in (bool[])[false, true])
        {
            var pages = await PrintAsync(tab, landscape);
            var text = string.Join(' ', pages);
            Assert.Contains(verdict, text);
            Assert.All(cells, cell => Assert.Contains(cell, text));
            Assert.Contains("Layout Colour", pages[0]);
            Assert.All(panels, panel =>
                Assert.Contains(panel.Last, Assert.Single(pages, page => page.Contains(panel.First)))
            );
        }
    }

    [Fact]
    public async Task A_study_prints_every_column_and_the_threshold_of_its_3D_view()
    {
        await using var tab = await chromium.OpenAsync(mine.Study, webGl: true);
        await tab.SlideAsync("Mined at least", 15);
        var cells = await tab.Panel("Cases").Locator("td").AllTextContentsAsync();
        foreach (var landscape in (bool[])[false, true])
        {
            var pages = await PrintAsync(tab, landscape);
            Assert.All(cells, cell => Assert.Contains(cell, pages[0]));
            Assert.Contains("every case", Assert.Single(pages, page => page.Contains("Mined at least 65%")));
        }
    }

    /// <summary>The text that is on each page, with single spaces between its words.</summary>
    private static async Task<string[]> PrintAsync(Tab tab, bool landscape)
    {
        var program = Programs.Find("pdftotext");
        Assert.SkipWhen(program is null, "There is no pdftotext on PATH. Install poppler-utils.");
        using var scratch = new Scratch();
        var pdf = scratch.PathOf("report.pdf");
        await tab.Page.PdfAsync(
            new PagePdfOptions()
            {
                Path = pdf,
                Format = "A4",
                Landscape = landscape,
            }
        );

        using var reader = Process.Start(
            new ProcessStartInfo(program, ["-layout", "-enc", "UTF-8", pdf, scratch.PathOf("report.txt")])
        )!;
        await reader.WaitForExitAsync();
        var pages = (await File.ReadAllTextAsync(scratch.PathOf("report.txt"))).Split('\f');
        return
        [
            .. pages.Select(page => string.Join(' ', page.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries))),
        ];
    }
}
