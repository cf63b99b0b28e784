using System.Globalization;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The stability panel of a layout.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class StabilityPageTests(Chromium chromium, FullMine mine) : IDisposable
{
    /// <summary>The strength factors at which the colour of a picture changes.</summary>
    private static readonly double[] Breaks = [0, 0.5, 1, 1.5, 2, 3];

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_panel_opens_on_the_least_stable_stope_and_follows_the_choice()
    {
        // The roofs' radii are 0.8 × 7, 9, 8 and 10 m, and a round roof's hydraulic radius is half its radius.
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, AnalyseLens(maxRoofRadius: 3.4)));
        var headline = await tab.ReadFactsAsync("headline");
        Assert.Equal("2", headline["Past a stability limit"]);
        await Expect(tab.Panel("Stability").Locator(".bar .note, .verdict"))
            .ToHaveTextAsync([
                "The least stable stope.",
                "Past a limit: the roof’s hydraulic radius is 3.98 m, where 3.40 m is allowed.",
            ]);
        var faces = await tab.ReadRowsAsync("Stability");
        Assert.Equal(["Roof", "0°", "3.98", "3.40"], faces[0]);
        Assert.Empty(await tab.FindAccessibilityViolationsAsync());

        await tab.ChooseAsync("Level", "600");
        await Expect(tab.Control("Stope").Locator("option")).ToHaveTextAsync(["S001", "S002", "S003"]);
        await Expect(tab.Control("Stope").Locator("option:checked")).ToHaveTextAsync("S002");

        await tab.ChooseAsync("Colour", "Stability");
        await tab.RowHeadings("Stopes").First.ClickAsync();
        await Expect(tab.Panel("Stability").Locator(".verdict"))
            .ToHaveTextAsync(
                "Within the limits. The nearest: the roof’s hydraulic radius is 2.79 m, where 3.40 m is allowed."
            );
        await tab.Page.GetByText("Show stability").ClickAsync();
        await Expect(tab.Panel("Stability").Locator("figure").First).ToBeInViewportAsync();
    }

    [Fact]
    public async Task The_verdict_names_the_failing_wall_and_the_allowed_depth_and_each_figure_is_rounded_once()
    {
        // Rounded to two places first, an N′ of 12.346 would read as 12.4, and a dip of 74.496° as 75°.
        var stope = mine.Result.Layout.Stopes[0];
        var stability = stope.Stability!;
        var faces = stability.Faces.ToArray();
        faces[2] = faces[2] with
        {
            Dip = 74.496,
            HydraulicRadius = 7.25,
            Rating = faces[2].Rating! with { StabilityNumber = 12.346 },
        };
        var along = stability.Along! with { Zone = stability.Along.Zone with { FailedDepth = 13 } };
        stope = stope with { Stability = stability with { Faces = faces, Along = along } };
        var layout = mine.Result.Layout with { Stopes = [stope] };
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, mine.Result with { Layout = layout }));

        await Expect(tab.Page.Locator(".verdict"))
            .ToHaveTextAsync(
                "Past 2 limits: the footwall’s hydraulic radius is 7.25 m, where 5.50 m is allowed; "
                    + "the depth of failed rock along strike is 13.00 m, where 12.50 m is allowed."
            );
        await Expect(tab.Page.Locator("figure[aria-label='Across strike']")).ToContainTextAsync("(12.50 m allowed)");
        var rows = await tab.ReadRowsAsync("Stability");
        Assert.Equal(["Footwall", "74°", "7.25", "5.50", "12.3"], rows[2][..5]);
    }

    [Fact]
    public async Task Each_sample_of_a_picture_is_painted_in_the_band_of_its_strength_factor()
    {
        var result = AnalyseLens(maxRoofRadius: null);
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result), fragment: "#S003");
        var headline = await tab.ReadFactsAsync("headline");
        Assert.DoesNotContain("Past a stability limit", headline.Keys);

        var stability = result.Layout.Stopes[2].Stability!;
        var sections = new[] { ("Across strike", stability.Across!), ("Along strike", stability.Along!) };
        foreach (var (name, (zone, picture)) in sections)
        {
            var figure = tab.Page.Locator($"figure[aria-label='{name}']");
            var failedArea = string.Create(CultureInfo.InvariantCulture, $"Failed {zone.FailedArea:F1} m²");
            await Expect(figure).ToContainTextAsync(failedArea);

            var samples = FindUnambiguousSamples(picture);
            var paintedBands = await ReadPaintedBandsAsync(figure, picture, samples);
            Assert.Equal(samples.Select(sample => BandOf(picture.Samples[sample])), paintedBands);
            Assert.InRange(paintedBands.Distinct().Count(), 4, 7);
        }
    }

    private static int BandOf(double value) => Breaks.Count(factor => value > SectionPicture.Steps * factor);

    /// <summary>
    /// The indices of the samples that are not on the picture's border or within one step of a break. Bands are drawn
    /// to the centimetre, so those samples could fall on either side of a band's edge.
    /// </summary>
    private static int[] FindUnambiguousSamples(SectionPicture picture)
    {
        List<int> samples = [];
        for (var row = 1; row < picture.Rows - 1; row++)
        {
            for (var column = 1; column < picture.Columns - 1; column++)
            {
                var sample = row * picture.Columns + column;
                var value = picture.Samples[sample];
                var isNearBreak = Breaks[1..].Any(factor => Math.Abs(value - 0.5 - SectionPicture.Steps * factor) < 1);
                if (!isNearBreak)
                    samples.Add(sample);
            }
        }
        return [.. samples];
    }

    /// <summary>The index of the topmost band that covers each of some samples.</summary>
    private static Task<int[]> ReadPaintedBandsAsync(ILocator figure, SectionPicture picture, int[] samples)
    {
        const string Script = """
            (bands, points) =>
              points.map(([x, y]) => bands.findLastIndex(band => band.isPointInFill(new DOMPoint(x, y))))
            """;
        var points = samples
            .Select(sample => new Point2(sample % picture.Columns, sample / picture.Columns))
            .Select(gridPosition => picture.Min + gridPosition * picture.Cell)
            .Select(point => new[] { point.X, point.Y });
        return figure.Locator(".band").EvaluateAllAsync<int[]>(Script, points.ToArray());
    }

    /// <summary>The layout of <see cref="Mines.Lens"/>, with each stope's stability analysed.</summary>
    private static MineResult AnalyseLens(double? maxRoofRadius)
    {
        Dictionary<RockProperty, NumberOrColumn> rock = new()
        {
            [RockProperty.Cohesion] = new NumberOrColumn(2),
            [RockProperty.Friction] = new NumberOrColumn(50),
            [RockProperty.Tensile] = new NumberOrColumn(0.3),
        };
        if (maxRoofRadius is { } maxRadius)
            rock[RockProperty.MaxRoofRadius] = new NumberOrColumn(maxRadius);
        var result = Mines.Lens();
        var rules = new GroundRules
        {
            Properties = rock,
            Stress = new InSituStress { Depth = 450 },
            Criterion = CriterionKind.MohrCoulomb,
        };
        var ground = new GroundModel(rules, result.Model);
        var stopes = result.Layout.Stopes.Select(stope => stope with { Stability = ground.Analyse(stope.Solid) });
        return result with { Layout = result.Layout with { Stopes = [.. stopes] } };
    }
}
