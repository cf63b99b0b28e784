using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Formats.Tests.Projects;

/// <summary>A design that comes from no file is held to the same ranges as a project file.</summary>
public sealed class DesignRangeTests
{
    /// <summary>
    /// The numbers of a project file that are not in a design, and the seed, which may be any integer.
    /// </summary>
    private static readonly string[] KeysWithoutDesignRange =
    [
        "format",
        "model.header_line",
        "model.block_size",
        "model.origin",
        "model.rotation",
        "model.first_index",
        "model.grid",
        "search.seed",
        "output.stl_origin",
    ];

    private static readonly Design Valid = Deposits.Design;
    private static readonly RadialRules Stope = Valid.Radial;
    private static readonly Metal Copper = Valid.Economics.Metals[0];
    private static readonly InSituStress Stress = new() { Depth = 500 };
    private static readonly StabilityGraph Graph = new([1, 10], [2, 5], [4, 8]);

    /// <summary>For each key, a function that gives a design with that key set to a value.</summary>
    private static readonly Dictionary<string, Func<double, Design>> Setters = CreateSetters();

    public static TheoryData<string> NumericKeys =>
        [
            .. Catalogue
                .Root.Descendants()
                .Where(entry =>
                    entry.Key.Kind
                        is not (KeyKind.Flag or KeyKind.Text or KeyKind.Texts or KeyKind.Table or KeyKind.Tables)
                )
                .Select(entry => entry.Path)
                .Except(KeysWithoutDesignRange),
        ];

    [Theory]
    [MemberData(nameof(NumericKeys))]
    public void A_number_is_refused_just_outside_its_range_and_not_at_its_ends(string path)
    {
        var key = Catalogue.Root.Descendants().Single(entry => entry.Path == path).Key;
        var range = key.Range;
        var isWhole = key.Kind == KeyKind.Integer;

        // A TimeSpan counts whole ticks, and can hold neither NaN nor an infinity.
        var isTime = key.Unit == "s";
        double Below(double value) => isWhole || isTime ? value - 1 : Math.BitDecrement(value);
        double Above(double value) => isWhole || isTime ? value + 1 : Math.BitIncrement(value);
        double[] notFinite = isWhole || isTime ? [] : [double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        double[] outside = [range.ExcludesMin ? range.Min : Below(range.Min), Above(range.Max), .. notFinite];
        double[] ends = [range.ExcludesMin ? Above(range.Min) : range.Min, range.Max];

        Assert.All(outside, value => Assert.True(HasRangeError(path, value)));
        Assert.All(ends, value => Assert.False(HasRangeError(path, value)));
    }

    private static bool HasRangeError(string path, double value) =>
        Setters[path]
            (value)
            .Validate()
            .Any(error => error.Key == path && error.Complaint.Contains(". Give a ", StringComparison.Ordinal));

    private static Dictionary<string, Func<double, Design>> CreateSetters()
    {
        var setters = new Dictionary<string, Func<double, Design>>
        {
            ["model.density"] = x => Valid with { Tonnage = new Tonnage { Density = new NumberOrColumn(x) } },
            ["model.waste_density"] = x => Valid with { Tonnage = Valid.Tonnage with { WasteDensity = x } },
            ["economics.cost"] = x => With(Valid.Economics with { Cost = x }),
            ["economics.cutoff"] = x => With(Valid.Economics with { Cutoff = x }),
            ["economics.metals.price"] = x => With(Valid.Economics with { Metals = [Copper with { Price = x }] }),
            ["economics.metals.recovery"] = x => With(Valid.Economics with { Metals = [Copper with { Recovery = x }] }),
            ["stope.max_radius"] = x => With(Stope with { MaxRadius = x }),
            ["stope.min_width"] = x => With(Stope with { MinWidth = x }),
            ["stope.min_height"] = x => With(Stope with { MinHeight = x }),
            ["stope.max_height"] = x => With(Stope with { MaxHeight = x }),
            ["stope.footwall_angle"] = x => With(Stope with { FootwallAngle = x }),
            ["stope.hangingwall_angle"] = x => With(Stope with { HangingwallAngle = x }),
            ["stope.rho"] = x => With(Stope with { Rho = x }),
            ["stope.max_lean"] = x => With(Stope with { MaxLean = x }),
            ["stope.smoothness"] = x => With(Stope with { Smoothness = x }),
            ["stope.min_grade"] = x => With(Stope with { MinGrades = new Dictionary<string, double> { ["cu"] = x } }),
            ["stope.max_waste"] = x => With(Stope with { MaxWaste = x }),
            ["stope.min_tonnes"] = x => With(Stope with { MinTonnes = x }),
            ["layout.pillar"] = x => With(new LayoutRules { Pillar = x }),
            ["layout.sill_pillar"] = x => With(new LayoutRules { SillPillar = x }),
            ["layout.level_spacing"] = x => With(new LayoutRules { LevelSpacing = x }),
            ["layout.level_origin"] = x => With(new LayoutRules { LevelSpacing = 30, LevelOrigin = x }),
            ["layout.levels"] = x => With(new LayoutRules { Levels = [600, x] }),
            ["raises.bottom"] = x => Valid with { Raises = [new Raise(new Point3(x, 0, 0), new Point3(0, 0, 20))] },
            ["raises.top"] = x => Valid with { Raises = [new Raise(default, new Point3(0, 0, x))] },
            ["zones.standoff"] = x => Valid with { Zones = [new Zone("old", x) { Column = "mined" }] },
            ["topography.cover"] = x => Valid with { Cover = new Cover(x, null) },
            ["dilution.hangingwall"] = x => Valid with { Overbreak = Overbreak.None with { Hangingwall = x } },
            ["dilution.footwall"] = x => Valid with { Overbreak = Overbreak.None with { Footwall = x } },
            ["dilution.mining_recovery"] = x => Valid with { Overbreak = Overbreak.None with { Recovery = x } },
            ["drifts.cost"] = x => Valid with { Drifts = new DriftRules(x, [default]) },
            ["drifts.access"] = x => Valid with { Drifts = new DriftRules(1, [default, new Point2(0, x)]) },
            ["rock.depth"] = x => With(Stress with { Depth = x }),
            ["rock.surface_elevation"] = x => With(new InSituStress { SurfaceElevation = x }),
            ["rock.unit_weight"] = x => With(Stress with { UnitWeight = x }),
            ["rock.major_stress_ratio"] = x => With(Stress with { MajorRatio = x }),
            ["rock.minor_stress_ratio"] = x => With(Stress with { MinorRatio = x }),
            ["rock.major_stress_azimuth"] = x => With(Stress with { MajorAzimuth = x }),
            ["rock.strike"] = x => With(new GroundRules { Strike = x }),
            ["rock.poisson"] = x => With(new GroundRules { Poisson = x }),
            ["rock.joint_factor"] = x => With(new GroundRules { JointFactor = x }),
            ["rock.joints.dip"] = x => With(new GroundRules { Joints = [new JointSet(x, 0)] }),
            ["rock.joints.dip_direction"] = x => With(new GroundRules { Joints = [new JointSet(0, x)] }),
            ["rock.graph.stability_number"] = x => With(new GroundRules { Graph = Graph with { Numbers = [1, x] } }),
            ["rock.graph.stable"] = x => With(new GroundRules { Graph = Graph with { Stable = [2, x] } }),
            ["rock.graph.caved"] = x => With(new GroundRules { Graph = Graph with { Caved = [4, x] } }),
            ["search.effort"] = x => Valid with { Search = new SearchSettings { Effort = x } },
            ["search.time_limit"] = x =>
                Valid with
                {
                    Search = new SearchSettings { TimeLimit = TimeSpan.FromSeconds(x) },
                },
            ["solver.gap"] = x => Valid.WithSolver(new SolverSettings { Gap = x }),
            ["solver.ring_width"] = x => Valid.WithSolver(new SolverSettings { RingWidth = x }),
            ["solver.level_height"] = x => Valid.WithSolver(new SolverSettings { LevelHeight = x }),
            ["solver.sectors"] = x => Valid.WithSolver(new SolverSettings { Sectors = (int)x }),
        };
        foreach (var create in EconomicsTable.StopeCostFactories)
            setters[create(0).RateKey().Path] = x => With(Valid.Economics with { StopeCosts = [create(x)] });
        foreach (var property in Enum.GetValues<RockProperty>())
        {
            setters[GroundKeys.Of(property).Path] = x =>
                With(new GroundRules { Properties = Only(property, new NumberOrColumn(x)) });
            setters[GroundKeys.OfMissing(property).Path] = x => With(new GroundRules { Missing = Only(property, x) });
        }
        return setters;
    }

    private static Dictionary<RockProperty, T> Only<T>(RockProperty property, T value) => new() { [property] = value };

    private static Design With(Economics economics) => Valid with { Economics = economics };

    private static Design With(StopeRules stope) => Valid with { Stope = stope };

    private static Design With(LayoutRules layout) => Valid with { Layout = layout };

    private static Design With(GroundRules ground) => Valid with { Ground = ground };

    private static Design With(InSituStress stress) => With(new GroundRules { Stress = stress });
}
