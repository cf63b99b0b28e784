using StopeGrid.Application.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Verification;

namespace StopeGrid.Application.Verifying;

/// <summary>What was found of a layout: the independent check's result, and the diluted figures.</summary>
internal sealed record VerifiedLayout(Design Design, VerificationResult Check, MillFigures Mill)
{
    /// <summary>The figures of the rock inside the solids, as the check measured it.</summary>
    public RockFigures Designed => new(Check.Total, Design.Economics.Metals) { Value = Check.Value };

    public bool KeepsToRules => Check.Violations.Count == 0;
}

/// <summary>The use case of rechecking a layout against a project's rules, from its solids.</summary>
/// <param name="threads">How many cores to use. The result does not depend on it.</param>
internal sealed class LayoutVerifier(int threads)
{
    /// <summary>Reads a project and a layout, which another program may have made, and verifies the layout.</summary>
    /// <param name="layoutPath">A folder with stopes.obj and layout.json, or one file of solids.</param>
    public async Task<VerifiedLayout> VerifyFilesAsync(
        ProjectSource source,
        string layoutPath,
        IMessageSink messages,
        CancellationToken cancellation
    )
    {
        // The model is read last because it is the slowest, so that an error in the other files is reported at once.
        var project = source.Read();
        List<string> layoutWarnings = [];
        var layout = LayoutReader.Read(layoutPath, layoutWarnings);
        var input = LoadedProject.Load(project, cancellation);
        messages.WarnAll(input.Warnings);
        messages.WarnAll(layoutWarnings);

        var verified = await VerifyAsync(input, layout, cancellation);
        messages.WarnAll(verified.Mill.FindDisagreements(layout.DilutedClaims, input.Design));
        messages.WarnAll(verified.Mill.Warnings);
        return verified;
    }

    /// <summary>Checks a layout against the rules, and measures its diluted figures.</summary>
    public async Task<VerifiedLayout> VerifyAsync(
        LoadedProject input,
        DrawnLayout layout,
        CancellationToken cancellation
    )
    {
        var check = Check(input, layout, cancellation);
        var mill = await MillFigures.MeasureAsync(input.Model, input.Design, check, threads, cancellation);
        return new VerifiedLayout(input.Design, check, mill);
    }

    /// <summary>Checks a layout that is in memory against the rules. Its diluted figures are not measured.</summary>
    public VerificationResult Check(LoadedProject input, MineLayout layout, CancellationToken cancellation) =>
        Check(input, DrawnLayout.Of(layout, input.Design), cancellation);

    private VerificationResult Check(LoadedProject input, DrawnLayout layout, CancellationToken cancellation)
    {
        var check = new LayoutCheck(input.Model, input.Design) { Threads = threads };
        return check.Run(layout, cancellation);
    }
}
