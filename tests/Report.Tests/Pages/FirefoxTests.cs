using System.Globalization;
using StopeGrid.Layouts;

namespace StopeGrid.Report.Tests.Pages;

[Collection(typeof(InBrowser))]
public sealed class FirefoxTests(FullMine mine)
{
    [Fact]
    public async Task A_layout_and_a_study_draw_and_answer_clicks_in_Firefox()
    {
        var layout = mine.Result.Layout;
        var value = Stope.DilutedTotal(layout.Stopes)!.Value - layout.StopeCharges - layout.DriftCost;
        await using var firefox = Firefox.Start();

        await firefox.OpenAsync(mine.Report);
        Assert.Equal(value.ToString("N0", CultureInfo.InvariantCulture), await firefox.TextAsync(".headline dd"));
        await firefox.ClickAsync(".stopes tbody tr:last-child th");
        Assert.Equal("S004", await firefox.TextAsync("[aria-label=Plan] .stope.chosen"));
        Assert.Equal("#S004", await firefox.EvaluateAsync<string>("location.hash"));
        Assert.StartsWith("Old stope", await firefox.TextAsync("[aria-label=Plan] .zone"));
        await firefox.ClickAsync("[aria-label=Section] .stope:not(.chosen)");
        Assert.Equal("S002", await firefox.TextAsync(".card h3 span"));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.Overlaps));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.CutOff));

        await firefox.OpenAsync(mine.Study);
        Assert.Equal("cost-50", await firefox.TextAsync(".cases a"));
        Assert.StartsWith("cost-50: ", await firefox.TextAsync(".chart circle"));
        Assert.Empty(await firefox.EvaluateAsync<string[]>(PageChecks.Overlaps));
    }
}
