using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Report.Studies;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

[Collection(typeof(InBrowser))]
public sealed class StudyPageTests(Chromium chromium)
{
    [Fact]
    public async Task A_study_charts_each_setting_maps_the_frequency_and_links_to_its_cases()
    {
        using var scratch = new Scratch();
        var study = StudyTests.Study(scratch);
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        await using var tab = await chromium.OpenAsync(scratch.PathOf(LayoutReport.Name), webGl: true);

        Assert.Equal([("40", "2", "4,000"), ("60", "1", "2,000"), ("90", "0", "0")], (await tab.RowsAsync("Cases"))
            .Select(row => (row[1], row[2], row[3])));
        var charts = tab.Panel("Against economics.cost").Locator(".chart");
        await Expect(charts.Nth(1).Locator("circle")).ToHaveTextAsync(["cost-40: 4,000", "cost-60: 2,000", "cost-90: 0"]);
        await Expect(charts.Nth(2).Locator("circle")).ToHaveTextAsync(["cost-40: 67.0", "cost-60: 69.0"]);
        await Expect(tab.Page.Locator(".viewport[aria-busy=false] canvas")).ToBeVisibleAsync();
        await tab.Panel("Section").Locator(".sheet > svg").HoverAsync();
        await Expect(tab.Panel("Section").Locator(".readout b")).ToHaveTextAsync("67%");

        await tab.Panel("Cases").Locator("a").Nth(1).ClickAsync();
        await Expect(tab.RowHeads("Stopes")).ToHaveTextAsync(["S001"]);
    }
}
