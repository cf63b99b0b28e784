using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>A layout whose figures can be worked out by hand, on the stored project.</summary>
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
        Stope Box(string id, Point3 from, Point3 to)
        {
            var box = new Bounds(Blocks.Far + from, Blocks.Far + to);
            var rock = evaluator.Evaluate(Mesh.Box(box));
            var raise = new Raise(box.Centre with { Z = box.Min.Z }, box.Centre with { Z = box.Max.Z });
            return new Stope(id, raise, Mesh.Box(box), rock, [new Charge(StopeCost.RaiseName, 1000)])
            {
                Proof = new RadialProof(
                    default,
                    0.001,
                    default,
                    40,
                    new CellGridFacts(640, 32, 1, 2, 56.31, 51.34, 5.02)
                ),
                Diluted = rock.Scaled(0.95),
            };
        }
        MineLayout layout = new(
            [Box("S001", default, new Point3(10, 5, 5)), Box("S002", new Point3(0, 5, 0), new Point3(5, 10, 10))],
            2e5,
            1e4
        )
        {
            Drifts = [new Drift(Blocks.Far, Blocks.Far + new Point3(3, 4, 0))],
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
}
