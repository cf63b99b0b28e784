using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Formats.Tests.Projects;

public sealed class RockTableTests : IDisposable
{
    private const string Graph = "depth = 450; intact_strength = 100; q_prime = 5; ";

    private const string OtherTables = """
        model = { file = "blocks.csv", density = 2.7 }
        economics = { cost = 50, value = "nsr" }
        stope = { max_radius = 18, min_width = 6, min_height = 12.5, max_height = 25 }
        [rock]

        """;

    private readonly Scratch _scratch = new();

    public RockTableTests() => _scratch.Write("blocks.csv", "");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public void Properties_are_numbers_or_columns_and_the_criterion_follows_from_them()
    {
        var project = Read(
            "enforce = true; surface_elevation = 1100; intact_strength = 'ucs'; gsi = 55; mi = 20; "
                + "rqd = 'rqd'; jn = 9; jr = 2; ja = 1; allow = 'transitional'; "
                + "joints = [{ dip = 70, dip_direction = 120 }]; missing = { rqd = 40 }"
        );
        var rules = project.Design.Ground!;
        Assert.Empty(project.Warnings);
        Assert.Equal(
            (true, CriterionKind.HoekBrown, GraphZone.Transitional, 1100),
            (rules.Enforce, rules.Criterion, rules.Allow, rules.Stress!.SurfaceElevation)
        );
        Assert.Equal(
            (55, 40, new JointSet(70, 120)),
            (rules.Properties[RockProperty.Gsi].Number, rules.Missing[RockProperty.Rqd], rules.Joints.Single())
        );
        Assert.Equal(["ucs", "rqd"], rules.Columns());
    }

    [Fact]
    public void A_sites_own_curve_replaces_Potvins()
    {
        var project = Read(Graph + "graph = { stability_number = [1, 100], stable = [2, 8] }");

        Assert.Equal(5, project.Design.Ground!.Graph.MaxRadius(GraphZone.Stable, 10), 1e-9);
    }

    [Fact]
    public void A_property_that_nothing_reads_is_warned_of()
    {
        var project = Read("max_roof_radius = 4; intact_strength = 100");

        Assert.Contains("rock.intact_strength is not used", Assert.Single(project.Warnings));
    }

    [Theory]
    [InlineData("depth = 450; intact_strength = 100; gsi = 130; mi = 25", "line 7: rock.gsi")]
    [InlineData("depth = 450; gsi = 30; mi = 25", "rock.intact_strength is missing")]
    [InlineData("depth = 450; cohesion = 0; friction = 0", "no strength")]
    [InlineData("depth = 450; cohesion = 2; friction = 50; tensile = 3", "rock.tensile is more than")]
    [InlineData("depth = 450; cohesion = 2; gsi = 50", "keys for both criteria")]
    [InlineData("cohesion = 2; friction = 50", "must say how deep")]
    [InlineData("max_failed_depth = 2", "needs the rock's strength")]
    [InlineData("enforce = true; depth = 450; cohesion = 2; friction = 50", "no limit to enforce")]
    [InlineData("max_roof_radius = 4; allow = 'stable'", "belongs to the stability graph")]
    [InlineData(Graph + "surface_elevation = 900", "exactly one")]
    [InlineData(Graph + "unit_weight = 2.7", "rock.unit_weight")]
    [InlineData(Graph + "poisson = 0.5", "rock.poisson")]
    [InlineData(Graph + "minor_stress_ratio = 2", "is above major_stress_ratio")]
    [InlineData(Graph + "rqd = 50", "beside its parts")]
    [InlineData(Graph + "graph = { stability_number = [10, 1], stable = [2, 8] }", "each above the one before")]
    [InlineData(Graph + "graph = { stability_number = [1, 10], stable = [2] }", "must list 2 hydraulic radii")]
    [InlineData(Graph + "graph = { stability_number = [1, 10], stable = [3, 8], caved = [2, 6] }", "not swapped")]
    public void Impossible_rock_is_refused_by_name(string keys, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read(keys)).Message);

    /// <summary>Reads a project whose [rock] table has some keys, which are separated by "; ".</summary>
    private Project Read(string keys) =>
        Project.Read(_scratch.Write("project.toml", OtherTables + keys.Replace("; ", "\n")));
}
