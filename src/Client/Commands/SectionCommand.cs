using System.CommandLine;
using System.Text.Json;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Sections;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid section</c>: the stress and the strength factor round one opening.</summary>
internal static class SectionCommand
{
    private const int CellsRoundWall = 400;
    private const int PictureCells = 240;

    private const string Example = """
        The opening, in metres with y up; MPa, compression positive. For example:
        {"outline": [[0, 0], [12, 0], [12, 25], [0, 25]],
         "stress": {"horizontal": 17.55, "vertical": 11.7, "out_of_plane": 14.04},
         "criterion": {"kind": "mohr-coulomb", "cohesion": 2, "friction": 50, "tensile": 0.3},
         "poisson": 0.25, "points": [[13, 12.5]]}
        A "hoek-brown" criterion takes intact_strength, gsi, mi and disturbance.
        Stress that grows with depth takes surface_elevation, unit_weight, horizontal_ratio and out_of_plane_ratio.
        """;

    public static Command Create()
    {
        var file = new Argument<string>("SECTION.json") { Description = Example };
        var svg = new Option<string?>("--svg")
        {
            Description = "Also draw the strength factor round the outline.",
            HelpName = "FILE",
        };
        var command = new Command("section", "Print the elastic stress and strength factor round one opening, as JSON.")
        {
            file,
            svg,
        };
        // The solve holds nothing that needs putting away, so an interruption need not wait for it.
        command.SetAction(
            (parsed, cancellation) =>
                Task.Run(() => Run(parsed.GetRequiredValue(file), parsed.GetValue(svg), cancellation), cancellation)
                    .WaitAsync(cancellation)
        );
        return command;
    }

    private static int Run(string path, string? svg, CancellationToken cancellation)
    {
        var files = new LooseFiles(path, [("--svg", svg)]);
        var problem = SectionFile.Read(path);
        var opening = new Opening(problem.Shape, problem.Field, problem.Poisson, problem.Elements);
        var section = new RockSection(opening, problem.Criterion);
        var zone = section.Measure(CellsRoundWall);
        if (zone.Unbounded)
        {
            Terminal.Warn(
                $"The rock fails more than {section.SearchDepth:0.#} m from the wall, where the search ends, so the areas and the depth are too low."
            );
        }
        if (svg is not null)
        {
            var picture = SectionSvg.Draw([
                ("Strength factor", new SectionStability(zone, SectionPicture.Of(section, zone, PictureCells))),
            ]);
            files.Write(OutputFile.Text(svg, text => text.WriteLine(picture)), cancellation);
        }
        Console.WriteLine(
            JsonSerializer.Serialize(
                new
                {
                    SectionFile.Format,
                    Elements = opening.Elements.Length,
                    zone.TensionArea,
                    zone.FailedArea,
                    zone.FailedDepth,
                    zone.Unbounded,
                    Points = problem.Points.Select(point =>
                        Describe(problem, point + problem.Origin, opening.At(point).Stress)
                    ),
                },
                ResultJson.Options
            )
        );
        return ExitCode.Done;
    }

    private static object Describe(SectionFile problem, Point2 point, StressState stress) =>
        new
        {
            X = Math.Round(point.X, 9),
            Y = Math.Round(point.Y, 9),
            stress.Sigma1,
            stress.Sigma3,
            stress.OutOfPlane,
            StrengthFactor = problem.Criterion.Factor(stress),
            Failure = problem.Criterion.FailsInTension(stress) ? "tension"
            : problem.Criterion.Factor(stress) < 1 ? "shear"
            : "none",
        };
}
