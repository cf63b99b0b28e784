using System.CommandLine;
using StopeGrid.Application.Results;
using StopeGrid.Application.Sections;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid section</c>: the stress and the strength factor round one opening.</summary>
internal sealed class SectionCommand
{
    private const string FileDescription = """
        The opening, in metres with y up; MPa, compression positive. For example:
        {"outline": [[0, 0], [12, 0], [12, 25], [0, 25]],
         "stress": {"horizontal": 17.55, "vertical": 11.7, "out_of_plane": 14.04},
         "criterion": {"kind": "mohr-coulomb", "cohesion": 2, "friction": 50, "tensile": 0.3},
         "poisson": 0.25, "points": [[13, 12.5]]}
        A "hoek-brown" criterion takes intact_strength, gsi, mi and disturbance.
        Stress that grows with depth takes surface_elevation, unit_weight, horizontal_ratio and out_of_plane_ratio.
        """;

    private readonly Command _command = new(
        "section",
        "Print the elastic stress and strength factor round one opening, as JSON."
    );

    private readonly Argument<string> _file = new("SECTION.json") { Description = FileDescription };

    private readonly Option<string> _svg = new("--svg")
    {
        Description = "Also draw the strength factor round the outline.",
        HelpName = "FILE",
    };

    private readonly Terminal _terminal;

    private SectionCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_file);
        _command.Add(_svg);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new SectionCommand(terminal)._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var sectionPath = parsed.GetRequiredValue(_file);
        var picturePath = parsed.GetValue(_svg) is { } path ? new OutputPath(path, _svg.Name) : null;

        // The analysis cannot be stopped, but it holds nothing that must be released. So an interruption abandons it.
        var analysing = Task.Run(
            () => SectionAnalyser.Analyse(sectionPath, picturePath, _terminal, cancellation),
            cancellation
        );
        var analysis = await analysing.WaitAsync(cancellation);
        _terminal.Print(SectionJson.Format(analysis));
        return ExitCode.Done;
    }
}
