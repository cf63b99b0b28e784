using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Formats.Tests.Projects;

/// <summary>The rules that relate a design's values, tested without any file.</summary>
public sealed class DesignValidationTests
{
    private static readonly Design Valid = Deposits.Design;
    private static readonly RadialRules Stope = Valid.Radial;
    private static readonly Metal Copper = Valid.Economics.Metals[0];
    private static readonly Metal Zinc = Copper with { Column = "zn" };
    private static readonly StopeCost RaiseCost = StopeCost.Raise(100);
    private static readonly Zone MinedOut = new("old", 0) { Column = "mined" };
    private static readonly Mesh Triangle = new([default, new Point3(1, 0, 0), new Point3(0, 1, 0)], [0, 1, 2]);

    /// <summary>Designs with one error each, under the beginning of its message.</summary>
    private static readonly Dictionary<string, Design> Invalid = new()
    {
        ["economics.metals is missing"] = WithMetals(),
        ["[[economics.metals]] number 2: economics.metals.column names \"CU\" again"] = WithMetals(
            Copper,
            Copper with
            {
                Column = "CU",
            }
        ),
        ["[[economics.metals]] number 1: economics.metals.unit is \"pct\""] = WithMetals(Copper with { Unit = "pct" }),
        ["[[economics.metals]] number 1: economics.metals.per is \"st\""] = WithMetals(Copper with { Per = "st" }),
        ["[[economics.metals]] number 2: economics.metals.realisations has 1 columns"] = WithMetals(
            Copper with
            {
                Realisations = ["a", "b"],
            },
            Zinc with
            {
                Realisations = ["c"],
            }
        ),
        ["economics.realisations names \"a\" twice"] = WithMetals(
            Metal.Revenue("nsr") with
            {
                Realisations = ["a", "A"],
            }
        ),
        ["economics.raise_cost must be the first"] = WithCosts(Fill(1), RaiseCost),
        ["economics.raise_cost must be the first of the stope costs, per metre"] = WithCosts(
            RaiseCost with
            {
                Basis = CostBasis.Stope,
            }
        ),
        ["economics.fill_cost is given twice"] = WithCosts(RaiseCost, Fill(1), Fill(2)),
        ["economics.fill_cost is -1. Give a number from 0 up (per m3)."] = WithCosts(RaiseCost, Fill(-1)),
        ["economics.fill_cost is NaN"] = WithCosts(RaiseCost, Fill(double.NaN)),
        ["economics.stope_costs has a cost named \"fill\""] = WithCosts(RaiseCost, Fill(1) with { Name = "fill" }),
        ["economics.stope_costs has a cost named \"Fill_cost\""] = WithCosts(
            RaiseCost,
            Fill(1) with
            {
                Name = "Fill_cost",
            }
        ),
        ["stope.min_height (30) is above max_height (25)"] = With(Stope with { MinHeight = 30 }),
        ["stope.min_width (36) does not fit"] = With(Stope with { MinWidth = 36 }),
        ["stope.max_radius is more than 50 times"] = With(Stope with { MinWidth = 0.3 }),
        ["stope.floor is 7"] = With(Stope with { Floor = (FloorShape)7 }),
        ["stope.min_grade names \"au\""] = With(
            Stope with
            {
                MinGrades = new Dictionary<string, double> { ["au"] = 1 },
            }
        ),
        ["solver.ring_width is more than"] = Valid.WithSolver(new SolverSettings { RingWidth = 19 }),
        ["solver.level_height is more than"] = Valid.WithSolver(new SolverSettings { LevelHeight = 26 }),
        ["solver.level_height gives a raise about 18,432,000 cells"] = Valid.WithSolver(
            new SolverSettings { LevelHeight = 0.05, Sectors = 1024 }
        ),
        ["layout.level_spacing is under 1 m"] = Valid with { Layout = new LayoutRules { LevelSpacing = 0 } },
        ["layout.levels and level_spacing both"] = Valid with { Layout = Valid.Layout with { Levels = [600] } },
        ["[[zones]] number 2: zones.file or zones.column"] = Valid with { Zones = [MinedOut, new Zone("nowhere", 0)] },
        ["[[zones]] number 1: zones.keep"] = Valid with { Zones = [MinedOut with { KeepInside = true }] },
        ["topography.surface has a triangle"] = WithSurface(Triangle with { Corners = [0, 1, 3] }),
        ["topography.surface has a vertex"] = WithSurface(
            Triangle with
            {
                Vertices = [default, default, new Point3(0, 0, double.NaN)],
            }
        ),
        ["drifts.access is missing"] = Valid with { Drifts = new DriftRules(1, []) },
        ["rock.enforce has no limit"] = Valid with { Ground = new GroundRules { Enforce = true } },
        ["rock.allow would allow caving"] = Valid with { Ground = new GroundRules { Allow = GraphZone.Caving } },
        ["rock.intact_strength is missing"] = WithRock(new InSituStress { Depth = 500 }, RockProperty.QPrime),
        ["rock.depth or rock.surface_elevation"] = WithRock(null, RockProperty.QPrime, RockProperty.IntactStrength),
        ["rock.max_failed_depth needs"] = WithRock(null, RockProperty.MaxFailedDepth),
    };

    public static TheoryData<string> Messages => [.. Invalid.Keys];

    [Fact]
    public void A_valid_design_has_no_errors()
    {
        Assert.Empty(Valid.Validate());
        Assert.Empty(WithCosts(RaiseCost, Fill(20)).Validate());
        Assert.Empty(WithSurface(Triangle).Validate());
    }

    [Theory]
    [MemberData(nameof(Messages))]
    public void An_invalid_design_is_refused_by_its_key(string message)
    {
        var design = Invalid[message];

        var error = Assert.Single(design.Validate());

        Assert.StartsWith(message, error.Message);
        var exception = Assert.Throws<InputException>(design.ThrowIfInvalid);
        Assert.Equal(error.Message, exception.Message);
        Assert.Equal([error.Key], exception.Keys);
    }

    [Fact]
    public void Errors_in_different_tables_are_all_returned()
    {
        var design = WithMetals(Copper, Zinc with { Recovery = 90 }) with { Layout = new LayoutRules { Pillar = -1 } };

        Assert.Equal(
            [
                new DesignError("economics.metals.recovery", "is 90. Give a fraction from 0 to 1: 90% is 0.9.", 1),
                new DesignError("layout.pillar", "is -1. Give a number from 0 up to 1000 (m)."),
            ],
            design.Validate()
        );
    }

    [Fact]
    public void A_stope_cost_with_a_rate_of_0_is_left_out_unless_it_is_the_raises()
    {
        Func<double, StopeCost>[] factories = [StopeCost.Raise, Fill];

        Assert.Equal([StopeCost.Raise(0)], EconomicsTable.BindStopeCosts(factories, _ => 0));
        Assert.Equal(
            [StopeCost.Raise(0), Fill(20)],
            EconomicsTable.BindStopeCosts(factories, name => name == "fill_cost" ? 20 : 0)
        );
    }

    private static StopeCost Fill(double rate) => new("fill_cost", "fill", CostBasis.CubicMetre, rate);

    private static Design With(StopeRules stope) => Valid with { Stope = stope };

    private static Design WithMetals(params Metal[] metals) =>
        Valid with
        {
            Economics = Valid.Economics with { Metals = metals },
        };

    private static Design WithCosts(params StopeCost[] costs) =>
        Valid with
        {
            Economics = Valid.Economics with { StopeCosts = costs },
        };

    private static Design WithSurface(Mesh surface) => Valid with { Cover = new Cover(0, surface) };

    private static Design WithRock(InSituStress? stress, params RockProperty[] given)
    {
        var properties = given.ToDictionary(property => property, _ => new NumberOrColumn(10));
        return Valid with
        {
            Ground = new GroundRules { Stress = stress, Properties = properties },
        };
    }
}
