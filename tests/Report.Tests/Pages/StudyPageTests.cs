using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Report.Studies;
using static Microsoft.Playwright.Assertions;
using static StopeGrid.Report.Tests.Pages.Expected;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The page of a study.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class StudyPageTests(Chromium chromium, FullMine mine)
{
    private const double GramsPerTroyOunce = 31.1034768;

    [Fact]
    public async Task A_study_charts_each_setting_maps_the_frequency_and_links_to_its_cases()
    {
        using var scratch = new Scratch();
        var study = StudyTests.Study(scratch);
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        await using var tab = await chromium.OpenAsync(scratch.PathOf(LayoutReport.Name), WebGl.Full);

        var rows = await tab.ReadRowsAsync("Cases");
        Assert.Equal(
            [("40", "2", "4,000"), ("60", "1", "2,000"), ("90", "0", "0")],
            rows.Select(row => (row[1], row[2], row[3]))
        );
        var charts = tab.Panel("Against economics.cost").Locator(".chart");
        await Expect(charts.Nth(1).Locator("circle"))
            .ToHaveTextAsync(["cost-40: 4,000", "cost-60: 2,000", "cost-90: 0"]);
        await Expect(charts.Nth(2).Locator("circle")).ToHaveTextAsync(["cost-40: 67.0", "cost-60: 69.0"]);
        await Expect(tab.Page.Locator(".viewport[aria-busy=false] canvas")).ToBeVisibleAsync();
        await tab.Panel("Section").Locator(".drawing > svg").HoverAsync();
        await Expect(tab.Panel("Section").Locator(".readout b")).ToHaveTextAsync("67%");

        await tab.Panel("Cases").Locator("a").Nth(1).ClickAsync();
        await Expect(tab.RowHeadings("Stopes")).ToHaveTextAsync(["S001"]);
    }

    [Fact]
    public async Task The_cases_have_names_diluted_figures_and_ounces_and_an_empty_one_has_only_its_cause()
    {
        await using var tab = await chromium.OpenAsync(mine.Study);
        var layout = mine.Result.Layout;
        var diluted = Stope.DilutedTotal(layout.Stopes)!;

        var cases = await tab.ReadColumnsAsync("Cases");
        Assert.Equal(["cost-50", "cost-50.25", "cost-900"], cases["Case"]);
        Assert.Equal(Whole(diluted.Value - layout.StopeCharges - layout.DriftCost), cases["Diluted value"][0]);
        Assert.Equal(Whole(diluted.GradeTonnes[1] / GramsPerTroyOunce), cases["Diluted au metal oz"][0]);
        Assert.Equal(Whole(layout.Value), cases["Designed value"][0]);
        var headline = await tab.ReadFactsAsync("headline");
        Assert.Equal("Diluted value", headline.Keys.First());

        string[] absentForEmptyCase =
        [
            "Diluted cu %",
            "Total dilution",
            "Stability × limit",
            "Designed au g/t",
            "Designed dilution",
        ];
        Assert.All(absentForEmptyCase, heading => Assert.Equal("–", cases[heading][2]));
        Assert.Equal("0", cases["Diluted tonnes"][2]);
        await Expect(tab.Page.Locator(".causes li")).ToHaveTextAsync(["No stopes in cost-900. No block pays its way."]);

        // The empty case stays last when the order is reversed.
        await tab.SortAsync("Cases", "Total dilution");
        await tab.SortAsync("Cases", "Total dilution");
        await Expect(tab.RowHeadings("Cases").Last).ToHaveTextAsync("cost-900");

        // The names stay in sight when the table is scrolled sideways.
        var scrollLeft = await tab.Panel("Cases")
            .Locator(".table")
            .EvaluateAsync<double>("table => { table.scrollLeft = table.scrollWidth; return table.scrollLeft }");
        Assert.True(scrollLeft > 100);
        await Expect(tab.RowHeadings("Cases").First)
            .ToBeInViewportAsync(new LocatorAssertionsToBeInViewportOptions { Ratio = 0.99f });

        // 50 and 50.25 lie within a pixel of each other, and each is still named.
        await Expect(tab.Panel("Against economics.cost").Locator(".chart").First.Locator("g text.middle"))
            .ToHaveTextAsync(["50", "50.25", "900"]);
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>(PageChecks.FindOverlaps));
        Assert.Empty(await tab.FindAccessibilityViolationsAsync());
    }

    [Fact]
    public async Task Rock_mined_in_every_case_has_a_colour_that_rock_mined_in_all_but_one_lacks()
    {
        using var scratch = new Scratch();
        var study = StudyTests.Study(scratch);
        study = study with { Cases = [.. Enumerable.Repeat(study.Cases[0], 249), study.Cases[1]] };
        OutputFolder.Write(scratch.Folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        await using var tab = await chromium.OpenAsync(scratch.PathOf(LayoutReport.Name));

        var plan = tab.Panel("Plan");
        var everyCaseColour = await plan.Locator(".legend i", new LocatorLocatorOptions { HasText = "every case" })
            .EvaluateAsync<string>("swatch => getComputedStyle(swatch).backgroundColor");
        var coloursFromWest = await plan.Locator(".rock")
            .EvaluateAllAsync<string[]>(
                "paths => paths.sort((a, b) => a.getBBox().x - b.getBBox().x).map(path => getComputedStyle(path).fill)"
            );
        Assert.Equal([true, false], coloursFromWest.Select(colour => colour == everyCaseColour));
    }
}
