using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>Layouts on the stored project, whose figures can be worked out by hand.</summary>
internal static class SampleLayouts
{
    /// <summary>
    /// S001 is the 10 by 5 by 5 m box of the two blocks along X. S002 touches it, and is the block to the north with 5
    /// m of unlisted rock above it.
    /// </summary>
    public static MineResult TwoBoxes(Project project)
    {
        var model = project.ReadModel().Model;
        var evaluator = new Evaluator(project.Design.Price(model), project.Design.Categories);
        Stope[] stopes =
        [
            BoxStope("S001", default, new Point3(10, 5, 5), evaluator),
            BoxStope("S002", new Point3(0, 5, 0), new Point3(5, 10, 10), evaluator),
        ];
        var layout = new MineLayout(stopes, OreValue: 2e5, PillarOreValue: 1e4)
        {
            Drifts = [new Drift(Blocks.UtmOrigin, Blocks.UtmOrigin + new Point3(3, 4, 0))],
            DriftCost = 20_000,
        };
        return new MineResult(model, project.Design, layout);
    }

    /// <summary>The same result, with one more cost charged on every stope.</summary>
    public static MineResult WithStopeCost(MineResult result, StopeCost cost)
    {
        var economics = result.Design.Economics;
        var design = result.Design with { Economics = economics with { StopeCosts = [.. economics.StopeCosts, cost] } };
        var objective = design.CreateObjective();
        Stope AddCharge(Stope stope)
        {
            var charge = objective.Appraise(stope.Raise, stope.Solid, stope.Contents).Charges[^1];
            return stope with { Charges = [.. stope.Charges, charge] };
        }

        var layout = result.Layout with { Stopes = [.. result.Layout.Stopes.Select(AddCharge)] };
        return result with { Design = design, Layout = layout };
    }

    /// <summary>
    /// The first stope of a result, with invented values for all the optional fields of layout.json that
    /// <see cref="TwoBoxes"/> leaves empty.
    /// </summary>
    public static MineResult WithEveryField(MineResult result)
    {
        var layout = result.Layout with
        {
            Stopes = [result.Layout.Stopes[0] with { Stability = InventStability() }],
            ExcludedOreValue = 3000,
            StabilityCost = 4000,
            CutShort = true,
            WhyEmpty = "A reason.",
            Warnings = ["A warning."],
        };
        return result with { Layout = layout };
    }

    /// <param name="min">Measured from <see cref="Blocks.UtmOrigin"/>, as is <paramref name="max"/>.</param>
    private static Stope BoxStope(string id, Point3 min, Point3 max, Evaluator evaluator)
    {
        var box = new Bounds(Blocks.UtmOrigin + min, Blocks.UtmOrigin + max);
        var solid = Mesh.Box(box);
        var rock = evaluator.Evaluate(solid);
        var raise = new Raise(box.Centre with { Z = box.Min.Z }, box.Centre with { Z = box.Max.Z });
        var grid = new CellGridFacts(640, 32, 1, 2, 56.31, 51.34, 5.02);
        return new Stope(id, raise, solid, rock, [new Charge(StopeCost.RaiseName, 1000)])
        {
            Proof = new RadialProof(default, 0.001, default, 40, grid),
            Diluted = rock.Scaled(0.95),
        };
    }

    /// <summary>It has every kind of face, and every zone of the stability graph.</summary>
    private static StopeStability InventStability()
    {
        var zones = Enum.GetValues<GraphZone>();
        FaceStability InventFace(FaceKind kind, int index)
        {
            var rating = new FaceRating(12, 20 + index, 0.5, 0.25, 8, 12, zones[index % zones.Length]);
            return new FaceStability(kind, 80 + index, 1.5 + index, 5, rating);
        }

        var noPicture = new SectionPicture([], default, 1, 0, 0, []);
        return new StopeStability
        {
            Utilisation = 1.1,
            Governing = StabilityLimit.Wall,
            Strike = 90,
            Depth = 450,
            Across = new SectionStability(new FailedZone(1, 2, 3, Unbounded: false), noPicture),
            Along = new SectionStability(new FailedZone(4, 5, 6, Unbounded: true), noPicture),
            Faces = [.. Enum.GetValues<FaceKind>().Select(InventFace)],
        };
    }
}
