using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Scenarios;

/// <summary>
/// What a mine planner might ask for, as a list of options such as "vein, lean, no pillars". Each changes a plain
/// design of one small pod.
/// </summary>
internal static class Scenario
{
    private static readonly Point3 Extent = new(70, 45, 55);
    private static readonly Point3 Block = new(2.5, 2.5, 2.5);

    public static readonly Dictionary<string, Func<BlockModel>> Models = new()
    {
        ["pod"] = () => Deposits.Of(Extent, Block, Pod),
        ["vein"] = () =>
            Deposits.Of(Extent, Block, at =>
                Math.Abs(at.Y - 4 - 0.2 * at.X - 0.4 * at.Z) < 4.5 + Math.Sin(at.X / 9)
                    ? 1.5 + 0.5 * Math.Cos(at.X / 11 + at.Z / 8)
                    : null
            ),
        ["two veins"] = () =>
            Deposits.Of(Extent, Block, at =>
                Math.Abs(Math.Abs(at.Y - 13 - 0.45 * at.Z) - 7.5) < 3.3 ? 1.6 + 0.3 * Math.Cos(at.X / 11) : null
            ),
        ["patches"] = () =>
            Deposits.Of(Extent, Block, at =>
                Math.Max(0, 0.6 + 1.2 * Math.Sin(at.X / 5) * Math.Cos(at.Y / 6 + 1) + 0.5 * Math.Sin(at.Z / 3.5))
            ),
        ["big blocks"] = () => Deposits.Of(new Point3(75, 50, 60), new Point3(25, 25, 20), Pod),
        ["flat blocks"] = () => Deposits.Of(Extent, new Point3(10, 1.5, 0.5), Pod),
        ["rotated"] = () => OnAxes(new Point3(0.8, 0.6, 0), new Point3(-0.6, 0.8, 0)),
        ["tilted"] = () => OnAxes(new Point3(0.96, 0.28, 0), new Point3(-0.28 * 0.96, 0.96 * 0.96, 0.28)),
        ["sub-blocked"] = SubBlocked,
    };

    public static readonly Dictionary<string, Func<Design, Design>> Options = new()
    {
        ["full effort"] = design => design with { Search = design.Search with { Effort = 1 } },
        ["zone"] = design =>
            design with
            {
                Zones =
                [
                    .. design.Zones,
                    new Zone("old stope", 3)
                    {
                        Solid = Box(x: 30, y: 15, z: 8, east: 6, north: 9, up: 30).Leaned(15).Solid,
                    },
                ],
            },
        ["column zone"] = design =>
            design with
            {
                Zones = [.. design.Zones, new Zone("dyke", 2) { Column = "rock", Labels = ["dyke"] }],
            },
        ["lease"] = design =>
            design with
            {
                Zones =
                [
                    .. design.Zones,
                    new Zone("lease", 1)
                    {
                        Solid = RadialStope((angle, _) => 27 + 4 * Math.Cos(3 * angle), 9).Mapped(Deepened).Solid,
                        KeepInside = true,
                    },
                ],
            },
        ["cover"] = design =>
            design with
            {
                Cover = new Cover(
                    10,
                    new Mesh(
                        [At(-40, -40, 40), At(140, -40, 62), At(140, 120, 80), At(-40, 120, 45)],
                        [0, 1, 2, 0, 2, 3]
                    )
                ),
            },
        ["model cover"] = design => design with { Cover = new Cover(6, null) },
        ["drifts"] = design => design with { Drifts = new DriftRules(2000, [At(10, 30, 0).Plan]) },
        ["overbreak"] = design => design with { Overbreak = new Overbreak(0.8, 0.3, 0.93) },
        ["stability graph"] = design => design with { Ground = Grounds.Graph },
        ["no pillars"] = design => design with { Layout = design.Layout with { Pillar = 0, SillPillar = 0 } },
        ["wide pillars"] = design => design with { Layout = design.Layout with { Pillar = 20, SillPillar = 12 } },
        ["free floors"] = design =>
            design with
            {
                Layout = design.Layout with { LevelSpacing = null, LevelOrigin = null, Levels = [] },
            },
        ["best origin"] = design => design with { Layout = design.Layout with { LevelOrigin = null } },
        ["20 m levels"] = design => design with { Layout = design.Layout with { LevelSpacing = 20, Levels = [] } },
        ["listed levels"] = design =>
            design with
            {
                Layout = design.Layout with
                {
                    LevelSpacing = null,
                    LevelOrigin = null,
                    Levels = [600, 611.3, 623.7, 641],
                },
            },
        ["funnel"] = Stopes(rules => rules with { Floor = FloorShape.Funnel }),
        ["lean"] = Stopes(rules => rules with { MaxLean = 30 }),
        ["rings"] = Stopes(rules => rules with { Convexity = Convexity.Rings }),
        ["rho"] = Stopes(rules => rules with { Rho = rules.MaxRadius / 2 }),
        ["least grade"] = Stopes(rules => rules with { MinGrades = new Dictionary<string, double> { ["cu"] = 1.35 } }),
        ["greatest waste"] = Stopes(rules => rules with { MaxWaste = 0.03 }),
        ["least tonnage"] = Stopes(rules => rules with { MinTonnes = 12_000 }),
        ["upright walls"] = Stopes(rules => rules with { FootwallAngle = 90, HangingwallAngle = 90 }),
        ["flat walls"] = Stopes(rules => rules with { FootwallAngle = 5, HangingwallAngle = 5 }),
        ["rough"] = Stopes(rules => rules with { Smoothness = 0 }),
        ["smooth"] = Stopes(rules => rules with { Smoothness = 10 }),
        ["one height"] = Stopes(rules => rules with { MinHeight = rules.MaxHeight }),
        ["huge stopes"] = Stopes(rules => rules with { MaxRadius = 120, MaxHeight = 200 }),
        ["tiny stopes"] = Stopes(rules => rules with { MaxRadius = 4, MinWidth = 2, MinHeight = 3, MaxHeight = 6 }),
        ["narrow"] = Stopes(rules => rules with { MinWidth = 0.6 }),
        ["all core"] = Stopes(rules => rules with { MaxRadius = 8, MinWidth = 15.5 }),
        ["given"] = design =>
            design with
            {
                Raises =
                [
                    new Raise(At(25, 14, 0), At(25, 14, design.Radial.MaxHeight)),
                    new Raise(At(48, 20, 0), At(48, 20, design.Radial.MinHeight)),
                ],
            },
        ["more raises"] = design => design with { Search = design.Search with { AddRaises = true } },
        ["flow"] = design =>
            design.WithRadial(rules =>
                rules with
                {
                    Convexity = Convexity.None,
                    Solver = rules.Solver with { Engine = Engine.Flow },
                }
            ),
        ["mip"] = design => design.WithSolver(design.Radial.Solver with { Engine = Engine.Mip }),
        ["coarse cells"] = design =>
            design.WithSolver(
                design.Radial.Solver with
                {
                    Sectors = 8,
                    RingWidth = design.Radial.MaxRadius / 6,
                    LevelHeight = design.Radial.MaxHeight / 3,
                }
            ),
    };

    public static (BlockModel Model, Design Design) Of(string scenario)
    {
        var options = scenario.Split(", ");
        var model = Models[options.LastOrDefault(Models.ContainsKey, "pod")]();
        var dyke = Enumerable
            .Range(0, model.Count)
            .Select(block => model.WorldCentreOf(block) - Deposits.Origin)
            .Select(at => Math.Abs(at.X + 0.3 * at.Z - 0.2 * at.Y - 50) < 2 ? 1 : 0);
        var plain = Deposits.Design with { Search = new SearchSettings { Effort = 0.02 } };
        return (
            new BlockModel(
                model.Frame,
                model.Centres,
                model.Sizes,
                model.Numbers,
                [new CategoryColumn("rock", [.. dyke], ["host", "dyke"])]
            ),
            options
                .Where(option => !Models.ContainsKey(option))
                .Aggregate(plain, (design, option) => Options[option](design))
        );
    }

    private static Func<Design, Design> Stopes(Func<RadialRules, RadialRules> change) =>
        design => design with { Stope = change(design.Radial) };

    private static Point3 Deepened(Point3 point) => point with { Z = 500 + 12 * (point.Z - Deposits.Origin.Z) };

    private static double? Pod(Point3 at)
    {
        var depth = 1 - new Point3((at.X - 35) / 34, (at.Y - 20 - 0.15 * (at.Z - 27)) / 15, (at.Z - 27) / 42).Length;
        return depth < -0.15 ? null
            : depth < 0 ? 0.3
            : 0.9 + depth + 0.3 * Math.Sin(at.X / 7) * Math.Cos(at.Z / 5);
    }

    /// <summary>The pod, cut into blocks along other axes.</summary>
    private static BlockModel OnAxes(Point3 u, Point3 v)
    {
        var turn = new Frame(default, u, v, u.Cross(v));
        turn = turn with { Origin = Extent * 0.5 - turn.ToWorld(new Point3(45, 45, 45)) };
        var model = Deposits.Of(new Point3(90, 90, 90), Block, at =>
            turn.ToWorld(at) is { Z: > 0 and < 55 } place ? Pod(place) : null
        );
        return new BlockModel(
            turn with
            {
                Origin = turn.Origin + Deposits.Origin,
            },
            model.Centres,
            model.Sizes,
            model.Numbers,
            []
        );
    }

    /// <summary>Parents of 5 m, cut in 32 along the edge of the ore.</summary>
    private static BlockModel SubBlocked()
    {
        Point3 parent = new(5, 5, 5);
        Point3 child = new(1.25, 1.25, 2.5);
        bool IsWhole(Point3 at) =>
            Pod(
                new Point3(
                    5 * Math.Floor(at.X / 5) + 2.5,
                    5 * Math.Floor(at.Y / 5) + 2.5,
                    5 * Math.Floor(at.Z / 5) + 2.5
                )
            ) > 1.2;
        BlockModel[] parts =
        [
            Deposits.Of(Extent, parent, at => IsWhole(at) ? Pod(at) : null),
            Deposits.Of(Extent, child, at => IsWhole(at) ? null : Pod(at)),
        ];
        return new BlockModel(
            parts[0].Frame,
            [.. parts.SelectMany(part => part.Centres)],
            [.. parts.SelectMany(part => Enumerable.Repeat(part.Sizes[0], part.Count))],
            [new NumberColumn("cu", [.. parts.SelectMany(part => part.Numbers[0].Values)])],
            []
        );
    }
}
