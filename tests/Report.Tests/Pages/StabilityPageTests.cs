using System.Globalization;
using Deque.AxeCore.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

[Collection(typeof(InBrowser))]
public sealed class StabilityPageTests(Chromium chromium, FullMine mine) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_panel_opens_on_the_least_stable_stope_and_follows_the_choice()
    {
        // The roofs' radii are 0.8 × 7, 9, 8 and 10 m, and a round roof's hydraulic radius is half its radius.
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, Analysed(maxRoofRadius: 3.4)));
        Assert.Equal("2", (await tab.FactsAsync("headline"))["Past a stability limit"]);
        await Expect(tab.Panel("Stability").Locator(".bar .note, .verdict"))
            .ToHaveTextAsync([
                "The least stable stope.",
                "Past a limit: the roof’s hydraulic radius is 3.98 m, where 3.40 m is allowed.",
            ]);
        Assert.Equal(["Roof", "0°", "3.98", "3.40"], (await tab.RowsAsync("Stability"))[0]);
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));

        await tab.ChooseAsync("Level", "600");
        await Expect(tab.Control("Stope").Locator("option")).ToHaveTextAsync(["S001", "S002", "S003"]);
        await Expect(tab.Control("Stope").Locator("option:checked")).ToHaveTextAsync("S002");

        await tab.ChooseAsync("Colour", "Stability");
        await tab.RowHeads("Stopes").First.ClickAsync();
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
        Assert.Equal(["Footwall", "74°", "7.25", "5.50", "12.3"], (await tab.RowsAsync("Stability"))[2][..5]);
    }

    [Fact]
    public async Task Each_sample_of_a_picture_is_painted_in_the_band_of_its_strength_factor()
    {
        var result = Analysed(maxRoofRadius: null);
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result), fragment: "#S003");
        Assert.DoesNotContain("Past a stability limit", (await tab.FactsAsync("headline")).Keys);
        var stability = result.Layout.Stopes[2].Stability!;
        foreach (
            var (name, (zone, picture)) in new[]
            {
                ("Across strike", stability.Across!),
                ("Along strike", stability.Along!),
            }
        )
        {
            var figure = tab.Page.Locator($"figure[aria-label='{name}']");
            await Expect(figure)
                .ToContainTextAsync(string.Create(CultureInfo.InvariantCulture, $"Failed {zone.FailedArea:F1} m²"));

            // Outlines are drawn to the centimetre, so a sample on the rim, or one step from a break, could go either
            // way.
            double[] breaks = [0, 0.5, 1, 1.5, 2, 3];
            int[] inner =
            [
                .. Enumerable
                    .Range(picture.Columns, picture.Columns * (picture.Rows - 2))
                    .Where(n =>
                        (n + 1) % picture.Columns > 1
                        && !breaks[1..]
                            .Any(factor => Math.Abs(picture.Samples[n] - 0.5 - SectionPicture.Steps * factor) < 1)
                    ),
            ];
            var painted = await figure
                .Locator(".band")
                .EvaluateAllAsync<int[]>(
                    "(bands, points) => points.map(([x, y]) => bands.findLastIndex(band => band.isPointInFill(new DOMPoint(x, y))))",
                    inner
                        .Select(n => picture.Min + new Point2(n % picture.Columns, n / picture.Columns) * picture.Cell)
                        .Select(at => new[] { at.X, at.Y })
                        .ToArray()
                );
            Assert.Equal(
                inner.Select(n => breaks.Count(factor => picture.Samples[n] > SectionPicture.Steps * factor)),
                painted
            );
            Assert.InRange(painted.Distinct().Count(), 4, 7);
        }
    }

    private static MineResult Analysed(double? maxRoofRadius)
    {
        Dictionary<RockProperty, NumberOrColumn> rock = new()
        {
            [RockProperty.Cohesion] = new NumberOrColumn(2),
            [RockProperty.Friction] = new NumberOrColumn(50),
            [RockProperty.Tensile] = new NumberOrColumn(0.3),
        };
        if (maxRoofRadius is { } most)
            rock[RockProperty.MaxRoofRadius] = new NumberOrColumn(most);
        var result = Mines.Lens();
        var ground = new GroundModel(
            new GroundRules()
            {
                Properties = rock,
                Stress = new InSituStress() { Depth = 450 },
                Criterion = CriterionKind.MohrCoulomb,
            },
            result.Model
        );
        return result with
        {
            Layout = result.Layout with
            {
                Stopes =
                [
                    .. result.Layout.Stopes.Select(stope => stope with { Stability = ground.Analyse(stope.Solid) }),
                ],
            },
        };
    }
}
