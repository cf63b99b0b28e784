using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Results;
using StopeGrid.Raises.Shaping;
using StopeGrid.Solver;

namespace StopeGrid.Report.Tests;

/// <summary>Layouts of fixed shapes, so that these tests do not change with the planner.</summary>
internal static class Mines
{
    private const int BarrelSectors = 32;

    public static readonly Provenance Provenance = new("lens") { ProjectText = "[economics]\ncost = 50" };

    /// <summary>The radius of each ring of a barrel from the floor up, as a share of the largest.</summary>
    private static readonly double[] BarrelProfile = [0.8, 0.92, 1, 1, 0.92, 0.8];

    /// <summary>Three stopes on the lens's lower level, at 25, 50 and 75 m east, and one over the middle one.</summary>
    public static MineResult Lens(Design? design = null, BlockModel? model = null)
    {
        Shape[] barrels =
        [
            Barrel(new Point3(25, 18, 0), 7),
            Barrel(new Point3(50, 18, 0), 9),
            Barrel(new Point3(75, 18, 0), 8),
            Barrel(new Point3(50, 22, 30), 10),
        ];
        return Of(model ?? Deposits.Lens(), design ?? Deposits.Design, barrels);
    }

    /// <summary>A layout with a stope for each shape, and no drifts. Every stope has the same invented proof.</summary>
    public static MineResult Of(BlockModel model, Design design, IEnumerable<Shape> shapes)
    {
        var economicModel = design.Price(model);
        var evaluator = new Evaluator(economicModel, design.Categories);
        var objective = design.CreateObjective();
        var grid = new CellGridFacts(1000, 32, 0.5, 2.5, 60, 45, 6);
        var proof = new RadialProof(Engine.Fast, 0.0004, default, 100, grid);
        Stope ToStope(Shape shape, int index)
        {
            var stope = objective.Appraise(shape.Raise, shape.Solid, evaluator.Evaluate(shape.Solid));
            return stope with { Id = $"S{index + 1:000}", Proof = proof };
        }

        var plan = new DriftPlan([.. shapes.Select(ToStope)], Drifts: [], Cost: 0, Unreachable: 0);
        var excluded = new ExcludedGround(model, design);
        var layout = OreAccount.Layout(economicModel, design, excluded, plan, CancellationToken.None);
        return new MineResult(model, design, layout);
    }

    /// <summary>
    /// A round stope of 384 triangles. It has the whole radius at mid-height, and 80% of it at floor and roof.
    /// </summary>
    /// <param name="bottom">The bottom of its raise, measured from <see cref="Deposits.Origin"/>.</param>
    public static Shape Barrel(Point3 bottom, double radius, double height = 25)
    {
        var raise = new Raise(Deposits.Origin + bottom, Deposits.Origin + bottom + new Point3(0, 0, height));
        var ringSpacing = height / (BarrelProfile.Length - 1);
        List<Point3> wall = [];
        foreach (var (ring, share) in BarrelProfile.Index())
        {
            for (var sector = 0; sector < BarrelSectors; sector++)
            {
                var (sin, cos) = double.SinCosPi(2.0 * sector / BarrelSectors);
                wall.Add(raise.Bottom + new Point3(radius * share * cos, radius * share * sin, ringSpacing * ring));
            }
        }
        return new Shape(raise, new Mesh([.. wall, raise.Bottom, raise.Top], TriangulateBarrel(wall.Count)));
    }

    /// <summary>Writes every result file, and returns the report's path.</summary>
    public static string Write(Scratch scratch, MineResult result, Provenance? provenance = null)
    {
        var report = LayoutReport.File(result, provenance ?? Provenance);
        ResultWriter.Write(scratch.Folder, result, new OutputSettings(), [], [report], CancellationToken.None);
        return scratch.PathOf(LayoutReport.Name);
    }

    /// <summary>The vertices are the rings from the floor up, and then the centres of the floor and the roof.</summary>
    private static int[] TriangulateBarrel(int wallVertices)
    {
        var floorCentre = wallVertices;
        var roofCentre = wallVertices + 1;
        var roofRing = wallVertices - BarrelSectors;
        List<int> corners = [];
        for (var sector = 0; sector < BarrelSectors; sector++)
        {
            var next = (sector + 1) % BarrelSectors;
            corners.AddRange(floorCentre, next, sector);
            corners.AddRange(roofCentre, roofRing + sector, roofRing + next);
            for (var lowerRing = 0; lowerRing < roofRing; lowerRing += BarrelSectors)
            {
                var upperRing = lowerRing + BarrelSectors;
                corners.AddRange(lowerRing + sector, lowerRing + next, upperRing + next);
                corners.AddRange(lowerRing + sector, upperRing + next, upperRing + sector);
            }
        }
        return [.. corners];
    }
}

/// <summary>The geometry of one stope.</summary>
internal sealed record Shape(Raise Raise, Mesh Solid);
