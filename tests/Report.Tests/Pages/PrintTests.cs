using Microsoft.Playwright;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The pages as Chromium prints them on A4, read back from the PDF by Poppler.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class PrintTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task A_layout_prints_every_figure_and_the_stability_verdict_and_splits_no_panel()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, WebGl.WithoutDrawing);
        var verdict = await tab.Page.Locator(".verdict").InnerTextAsync();
        var cells = await tab.Page.Locator(":is(.table, .faces, .flow) td").AllTextContentsAsync();

        // Some text from the top and from the bottom of each panel.
        (string Top, string Bottom)[] panels =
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
            foreach (var (top, bottom) in panels)
            {
                var pageOfPanel = Assert.Single(pages, page => page.Contains(top));
                Assert.Contains(bottom, pageOfPanel);
            }
        }
    }

    [Fact]
    public async Task A_study_prints_every_column_and_the_threshold_of_its_3D_view()
    {
        await using var tab = await chromium.OpenAsync(mine.Study, WebGl.WithoutDrawing);
        await tab.SlideAsync("Mined at least", 15);
        var cells = await tab.Panel("Cases").Locator("td").AllTextContentsAsync();
        foreach (var landscape in (bool[])[false, true])
        {
            var pages = await PrintAsync(tab, landscape);
            Assert.All(cells, cell => Assert.Contains(cell, pages[0]));
            var pageOfView = Assert.Single(pages, page => page.Contains("Mined at least 65%"));
            Assert.Contains("every case", pageOfView);
        }
    }

    /// <summary>Prints a report, and returns the text of each page with single spaces between its words.</summary>
    private static async Task<string[]> PrintAsync(Tab tab, bool landscape)
    {
        var program = Programs.Find("pdftotext");
        Assert.SkipWhen(program is null, "There is no pdftotext on PATH. Install poppler-utils.");
        using var scratch = new Scratch();
        var pdf = scratch.PathOf("report.pdf");
        await tab.Page.PdfAsync(
            new PagePdfOptions
            {
                Path = pdf,
                Format = "A4",
                Landscape = landscape,
            }
        );

        var textFile = scratch.PathOf("report.txt");
        using var converter = new Child(program, ["-layout", "-enc", "UTF-8", pdf, textFile]);
        await converter.ExitAsync();
        var text = await File.ReadAllTextAsync(textFile);
        return [.. text.Split('\f').Select(CollapseSpaces)];
    }

    private static string CollapseSpaces(string text) =>
        string.Join(' ', text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
