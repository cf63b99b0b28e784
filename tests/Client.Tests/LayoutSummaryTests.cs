using StopeGrid.Client.Printing;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Client.Tests;

public class LayoutSummaryTests
{
    private static readonly Stope Stope = new(
        "S001",
        new Raise(new Point3(0, 0, 0), new Point3(0, 0, 20)),
        Mesh.Box(new Bounds(new Point3(0, 0, 0), new Point3(5, 5, 20))),
        new Contents
        {
            Volume = 500,
            Tonnes = 1000,
            GradeTonnes = [800],
            Value = 22_000,
            OreValue = 22_000,
        },
        [new Charge(StopeCost.RaiseName, 2000)]
    );

    [Fact]
    public void With_dilution_the_diluted_figures_lead()
    {
        var diluted = new Contents
        {
            Volume = 800,
            Tonnes = 1600,
            WasteTonnes = 600,
            GradeTonnes = [800],
            Value = -8000,
        };
        var layout = new MineLayout([Stope with { Diluted = diluted }], OreValue: 22_000, PillarOreValue: 0);

        var rows = Summarise(layout);

        Assert.Equal(
            [
                "Diluted tonnes: 1,600 t in 800 m3",
                "Diluted grade cu: 0.5000 %, 8,000 kg contained",
                "Break-even: 0.5556 % cu",
                "Diluted value: -10,000 after 2,000 for raises",
                "As designed: 1,000 t at 0.8000 % cu; value 20,000",
                "Dilution: 37.5%: 600 t below the cut-off; 0.0% as designed",
            ],
            rows[1..7]
        );
    }

    [Fact]
    public void Excluded_ore_is_not_missed_and_pillar_ore_is_given_as_an_estimate()
    {
        var layout = new MineLayout([Stope], OreValue: 100_000, PillarOreValue: 12_345) { ExcludedOreValue = 56_000 };

        var rows = Summarise(layout);

        Assert.Contains("Missed ore: 22,000 in value, 50.0% of the ore's; about 12,000 of it in pillars", rows);
        Assert.Contains(rows, row => row.StartsWith("Excluded ore: 56,000 in value", StringComparison.Ordinal));
    }

    /// <summary>Gives each row of the summary as "label: text".</summary>
    private static string[] Summarise(MineLayout layout)
    {
        using var text = new StringWriter();
        LayoutSummary.Write(text, Deposits.Design, layout, TimeSpan.Zero);
        var rows = text.ToString().Split('\n').Select(line => line.Split("  ", 2, StringSplitOptions.TrimEntries));
        return [.. rows.Select(cells => string.Join(": ", cells))];
    }
}
