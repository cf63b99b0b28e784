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

/// <summary>Layouts drawn by hand, so that these tests do not move with the planner.</summary>
internal static class Mines
{
    public static readonly Provenance Provenance = new("lens") { ProjectText = "[economics]\ncost = 50" };

    /// <summary>Three stopes on the lens's lower level, at 25, 50 and 75 m east, and one over the middle one.</summary>
    public static MineResult Lens(Design? design = null, BlockModel? model = null) =>
        Of(
            model ?? Deposits.Lens(),
            design ?? Deposits.Design,
            [
                Barrel(new Point3(25, 18, 0), 7),
                Barrel(new Point3(50, 18, 0), 9),
                Barrel(new Point3(75, 18, 0), 8),
                Barrel(new Point3(50, 22, 30), 10),
            ]
        );

    public static MineResult Of(BlockModel model, Design design, IEnumerable<(Raise Raise, Mesh Solid)> shapes)
    {
        var economicModel = design.Price(model);
        var evaluator = new Evaluator(economicModel, design.Categories);
        var proof = new RadialProof(
            Engine.Fast,
            0.0004,
            default,
            100,
            new CellGridFacts(1000, 32, 0.5, 2.5, 60, 45, 6)
        );
        Stope[] stopes =
        [
            .. shapes.Select(
                (shape, n) =>
                    design.CreateObjective().Appraise(shape.Raise, shape.Solid, evaluator.Evaluate(shape.Solid)) with
                    {
                        Id = $"S{n + 1:000}",
                        Proof = proof,
                    }
            ),
        ];
        var plan = new DriftPlan(stopes, Drifts: [], Cost: 0, Unreachable: 0);
        return new MineResult(
            model,
            design,
            OreAccount.Layout(economicModel, design, new ExcludedGround(model, design), plan, CancellationToken.None)
        );
    }

    /// <summary>
    /// A round stope of 384 triangles. It has the whole radius at mid-height, and 80% of it at floor and roof.
    /// </summary>
    /// <param name="foot">From <see cref="Deposits.Origin"/>.</param>
    public static (Raise Raise, Mesh Solid) Barrel(Point3 foot, double radius, double height = 25)
    {
        const int Sectors = 32;
        double[] widths = [0.8, 0.92, 1, 1, 0.92, 0.8];
        var raise = new Raise(Deposits.Origin + foot, Deposits.Origin + foot + new Point3(0, 0, height));
        Point3[] wall =
        [
            .. widths.SelectMany(
                (width, ring) =>
                    Enumerable
                        .Range(0, Sectors)
                        .Select(sector =>
                            raise.Bottom
                            + new Point3(
                                radius * width * double.CosPi(2.0 * sector / Sectors),
                                radius * width * double.SinPi(2.0 * sector / Sectors),
                                height / 5 * ring
                            )
                        )
            ),
        ];
        List<int> corners = [];
        for (var a = 0; a < Sectors; a++)
        {
            var b = (a + 1) % Sectors;
            var roof = wall.Length - Sectors;
            corners.AddRange([wall.Length, b, a, wall.Length + 1, roof + a, roof + b]);
            for (var ring = 0; ring < roof; ring += Sectors)
            {
                corners.AddRange([
                    ring + a,
                    ring + b,
                    ring + Sectors + b,
                    ring + a,
                    ring + Sectors + b,
                    ring + Sectors + a,
                ]);
            }
        }
        return (raise, new Mesh([.. wall, raise.Bottom, raise.Top], [.. corners]));
    }

    /// <summary>Writes every result file, and returns the report's path.</summary>
    public static string Write(Scratch scratch, MineResult result, Provenance? provenance = null)
    {
        ResultWriter.Write(
            scratch.Folder,
            result,
            new OutputSettings(),
            [],
            [LayoutReport.File(result, provenance ?? Provenance)],
            CancellationToken.None
        );
        return scratch.PathOf(LayoutReport.Name);
    }
}
