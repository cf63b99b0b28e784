using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Solver;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Grains.Tests;

/// <summary>
/// Holds the stored design and layout to their samples. Release 1.0 wrote those of format 1, for a project that sets
/// every key.
/// </summary>
public sealed class JobFormatTests
{
    private static readonly StopeCost Fill = new("fill_cost", "fill", CostBasis.CubicMetre, 20);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_stored_design_is_read_whole_and_written_to_the_same_bytes(int format)
    {
        var sample = Sample($"design-{format}.json");

        var design = DesignFormat.Read(Encoding.UTF8.GetBytes(sample));

        Assert.Equal(format, DesignFormat.VersionOf(design));
        Assert.Equal(sample, Encoding.UTF8.GetString(DesignFormat.Write(design)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_stored_layout_is_read_whole_and_written_with_all_its_members(int format)
    {
        var sample = Sample($"layout-{format}.json");

        var written = LayoutFormat.Write(LayoutFormat.Read(Encoding.UTF8.GetBytes(sample)));

        var withoutLaterMember = Encoding.UTF8.GetString(written).Replace("\"excluded_ore_value\":0,", "");
        Assert.Equal(sample, withoutLaterMember);
    }

    [Fact]
    public void Stored_members_reach_the_right_places_in_the_domain()
    {
        var design = DesignFormat.Read(Encoding.UTF8.GetBytes(Sample("design-2.json")));
        var stope = Assert.Single(LayoutFormat.Read(Encoding.UTF8.GetBytes(Sample("layout-2.json"))).Stopes);

        Assert.Equal([StopeCost.Raise(1200), Fill], design.Economics.StopeCosts);
        Assert.Equal(
            (16, FloorShape.Funnel, MipBackend.Scip),
            (design.Radial.MaxRadius, design.Radial.Floor, design.Radial.Solver.Backend)
        );
        Assert.Equal("coh", design.Ground!.Properties[RockProperty.Cohesion].Column);
        Assert.Equal(1200 * stope.Raise.Length, stope.ChargeFor(StopeCost.Raise(1200)), tolerance: 1e-6);
        Assert.Equal(20 * stope.Contents.Volume, stope.ChargeFor(Fill), tolerance: 1e-6);
        Assert.Equal(8, Assert.IsType<RadialProof>(stope.Proof).Grid.Sectors);
    }

    [Fact]
    public void A_design_may_leave_out_every_member_that_has_a_default()
    {
        var json =
            """
            {"tonnage": {"density": {"number": 2.7}},
             "economics": {"cost": 50,
                           "metals": [{"column": "cu", "unit": "%", "price": 10, "per": "kg", "recovery": 1}]},
             "stope": {"max_radius": 18, "min_width": 6, "min_height": 12.5, "max_height": 25}, "ground": {}}
            """u8;
        var expected = new Design
        {
            Tonnage = new Tonnage { Density = new NumberOrColumn(2.7) },
            Economics = new Economics { Cost = 50, Metals = [new Metal("cu", "%", 10, "kg", 1)] },
            Stope = new RadialShape
            {
                MaxRadius = 18,
                MinWidth = 6,
                MinHeight = 12.5,
                MaxHeight = 25,
            },
            Ground = new GroundRules(),
        };

        Assert.Equal(
            Encoding.UTF8.GetString(DesignFormat.Write(expected)),
            Encoding.UTF8.GetString(DesignFormat.Write(DesignFormat.Read(json)))
        );
    }

    [Theory]
    [InlineData("stope", "max_twist", "20")]
    [InlineData("stope", "floor", "\"trough\"")]
    [InlineData("economics", "royalty", "0.03")]
    [InlineData("economics", "metals", "[null]")]
    [InlineData("ground", "properties", "{\"gsi\": null}")]
    public void A_member_or_a_value_that_this_release_cannot_read_is_refused_by_name(
        string table,
        string key,
        string value
    )
    {
        var design = JsonNode.Parse(Sample("design-1.json"))!;
        design[table]![key] = JsonNode.Parse(value);

        var refusal = Assert.Throws<JsonException>(() =>
            DesignFormat.Read(Encoding.UTF8.GetBytes(design.ToJsonString()))
        );

        Assert.Equal($"It has \"{table}.{key}\", which this release does not know or cannot read.", refusal.Message);
    }

    private static string Sample(string name) =>
        File.ReadAllText(Path.Combine(Folders.Repository, "tests", "Grains.Tests", "Samples", name)).TrimEnd();
}
