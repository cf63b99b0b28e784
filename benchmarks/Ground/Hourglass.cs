using System.CommandLine;
using StopeGrid.Benchmarks.Raises;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Benchmarks.Ground;

/// <summary>
/// The stability experiment of Nelis et al. (2016), with the rules of their Table 1 and the rock of their Table 7.
/// </summary>
internal static class Hourglass
{
    private static readonly (string Name, Criterion Strength)[] Rocks =
    [
        ("Good rock", new HoekBrown(250, 75, 25, 0)),
        ("Poor rock", new HoekBrown(100, 30, 25, 0)),
        ("Mohr–Coulomb", new MohrCoulomb(2, 50, 0.3)),
    ];

    private static readonly FarField Stress = new InSituStress
    {
        UnitWeight = 0.026,
        MajorRatio = 1.5,
        MinorRatio = 1.2,
        Depth = 450,
    }.ResolveOnto(heading: new Point2(1, 0), strike: new Point2(0, 1), depth: 450);

    private static readonly Design Design = Deposits.Design with
    {
        Tonnage = new Tonnage { Density = new NumberOrColumn(2.3), WasteDensity = 2.3 },
        Economics = Deposits.Design.Economics with { StopeCosts = [StopeCost.Raise(0)] },
        Stope = Deposits.Design.Radial with { MaxHeight = Deposit.Height, FootwallAngle = 63, HangingwallAngle = 63 },
        Layout = new LayoutRules(),
        Raises = [new Raise(default, new Point3(0, 0, Deposit.Height))],
    };

    public static Command Create()
    {
        var svg = new Option<string>("--svg")
        {
            Description = "Where to draw the sections.",
            DefaultValueFactory = _ => "hourglass.svg",
        };
        var command = new Command(
            "hourglass",
            "The paper's stability experiment: one stope with and without convexity, in three rocks."
        )
        {
            svg,
        };
        command.SetAction((parsed, _) => RunAsync(parsed.GetRequiredValue(svg)));
        return command;
    }

    private static async Task RunAsync(string svg)
    {
        var deposit = new Deposit(Ore.Hourglass, seed: 1);
        var model = new BlockModel(
            Frame.World,
            [.. Deposit.Centres],
            [new Point3(1, 1, 1)],
            [new NumberColumn("cu", [.. Deposit.Centres.Select(deposit.Grade)])],
            []
        );
        async Task<Stope> ShapeAsync(Convexity convexity) =>
            (
                await InlineExecutor.PlanAsync(
                    model,
                    Design with
                    {
                        Stope = Design.Radial with { Convexity = convexity },
                    }
                )
            ).Stopes.Single();
        (string Name, Stope Stope)[] stopes =
        [
            ("no convexity", await ShapeAsync(Convexity.None)),
            ("convex", await ShapeAsync(Convexity.Vertical)),
        ];
        MarkdownTable.Start("The two stopes", "Stope", "Value (k$)", "Tonnes", "Dilution (%)");
        foreach (var (name, stope) in stopes)
        {
            MarkdownTable.Row(
                name,
                $"{stope.Value / 1000:N0}",
                $"{stope.Contents.Tonnes:N0}",
                $"{100 * stope.Contents.Dilution:F1}"
            );
        }

        // The convex stope is also the smaller. Cutting the waist off the other, as the paper's Fig. 4 does, shows what
        // shape alone changes.
        (string Name, Point2[] Outline)[] shapes =
        [
            .. stopes.Select(shape => (shape.Name, Section(shape.Stope))),
            ("waist cut off", Straightened(Section(stopes[0].Stope))),
        ];
        MarkdownTable.Start(
            "Failed rock",
            "Rock",
            "Stope",
            "Opening (m²)",
            "In tension (m²)",
            "Factor under 1 (m²)",
            "Depth (m)"
        );
        var window = Outline.Extent([.. shapes.SelectMany(shape => shape.Outline)]).Expanded(10, 0);
        var panels = new List<(string, SectionStability)>();
        foreach (var shape in shapes)
        {
            var opening = new Opening(shape.Outline, Stress, poisson: 0.25, elements: 240);
            foreach (var (rock, strength) in Rocks)
            {
                var section = new RockSection(opening, strength);
                var zone = section.Measure(cellsRoundWall: 800);
                MarkdownTable.Row(
                    rock,
                    shape.Name,
                    $"{Outline.Area(shape.Outline):F0}",
                    $"{zone.TensionArea:F1}",
                    $"{zone.FailedArea:F1}",
                    $"{zone.FailedDepth:F1}"
                );
                panels.Add(
                    (
                        $"{rock}, {shape.Name}",
                        new SectionStability(zone, SectionPicture.Of(section, zone, cells: 160, window))
                    )
                );
            }
        }
        await File.WriteAllTextAsync(svg, SectionSvg.Draw(panels, Rocks.Length) + "\n");
    }

    /// <summary>The east–west section through the raise.</summary>
    private static Point2[] Section(Stope stope) =>
        Slicing
            .Outlines(stope.Solid, SlicePlane.Vertical(new Point3(0, 0, Deposit.Height / 2.0), new Point2(1, 0)))
            .Single();

    /// <summary>The outline's four outermost corners, anticlockwise.</summary>
    private static Point2[] Straightened(Point2[] outline) =>
        [
            .. ((Point2[])[new Point2(-1, -1), new Point2(1, -1), new Point2(1, 1), new Point2(-1, 1)]).Select(way =>
                outline.MaxBy(way.Dot)
            ),
        ];
}
