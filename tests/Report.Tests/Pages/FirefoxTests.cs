using StopeGrid.Layouts;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>A short check of both pages in a second browser engine.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class FirefoxTests(FullMine mine)
{
    [Fact]
    public async Task A_layout_and_a_study_draw_and_respond_to_clicks_in_Firefox()
    {
        var layout = mine.Result.Layout;
        var dilutedValue = Stope.DilutedTotal(layout.Stopes)!.Value - layout.StopeCharges - layout.DriftCost;
        await using var firefox = Firefox.Start();

        await firefox.OpenAsync(mine.Report);
        Assert.Equal(Expected.Whole(dilutedValue), await firefox.ReadTextAsync(".headline dd"));
        await firefox.ClickAsync(".stopes tbody tr:last-child th");
        Assert.Equal("S004", await firefox.ReadTextAsync("[aria-label=Plan] .stope.chosen"));
        Assert.Equal("#S004", await firefox.EvaluateAsync<string>("location.hash"));
        Assert.StartsWith("Old stope", await firefox.ReadTextAsync("[aria-label=Plan] .zone"));
        await firefox.ClickAsync("[aria-label=Section] .stope:not(.chosen)");
        Assert.Equal("S002", await firefox.ReadTextAsync(".card h3 span"));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.FindOverlaps));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.FindClippedText));

        await firefox.OpenAsync(mine.Study);
        Assert.Equal("cost-50", await firefox.ReadTextAsync(".cases a"));
        Assert.StartsWith("cost-50: ", await firefox.ReadTextAsync(".chart circle"));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.FindOverlaps));
    }
}
