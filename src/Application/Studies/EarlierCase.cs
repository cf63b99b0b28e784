using StopeGrid.Application.Verifying;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Planning.Results;
using StopeGrid.Raises.Rules;
using StopeGrid.Report.Studies;
using StopeGrid.Verification;

namespace StopeGrid.Application.Studies;

/// <summary>Reuses a case that release 1.0 solved, where its figures still hold.</summary>
internal static class EarlierCase
{
    private const string Release = "1.0.0";

    /// <summary>
    /// Finds the case in its folder, and adds this release's warnings. Returns null if it must be solved again.
    /// </summary>
    public static async Task<CaseRecord?> FindAsync(
        string folder,
        LoadedCase loadedCase,
        LayoutVerifier verifier,
        CancellationToken cancellation
    )
    {
        var input = loadedCase.Mine.Input;
        var fingerprint = CaseFingerprint.Compute(loadedCase.Mine.Provenance, Release);
        var record = CaseRecord.Find(folder, fingerprint, input.Model.Count);
        if (record is not { Figures.Stopes: > 0 } || WasSolvedWrongly(input.Design))
            return null;

        try
        {
            // This release may read the same file as a different model, so the solids are measured again.
            var verified = await verifier.VerifyAsync(input, LayoutReader.Read(folder), cancellation);
            if (!verified.KeepsToRules || DilutedValueDiffers(record, verified))
                return null;
            var warnings = record.Warnings.Union(DesignWarnings.On(input.Design)).Union(verified.Mill.Warnings);
            return record with { Warnings = [.. warnings] };
        }
        catch (InputException)
        {
            // The case's files are damaged, or its design no longer fits the model.
            return null;
        }
    }

    private static bool DilutedValueDiffers(CaseRecord record, VerifiedLayout verified)
    {
        // A value may be near zero, so the tolerance is scaled by the cost of the rock.
        var costOfRock = verified.Designed.Tonnes * verified.Design.Economics.Cost;
        return FigureCheck.Differs(record.Figures.Diluted?.Value, verified.Mill.Diluted?.Value ?? 0, costOfRock);
    }

    /// <summary>
    /// True for a design that release 1.0 got wrong in a way that verifying would not show. It counted ore in zones
    /// and above the ground as overbreak and as missed, and it lost stopes to a minimum tonnage or a high smoothness.
    /// </summary>
    private static bool WasSolvedWrongly(Design design) =>
        design.Zones.Count > 0
        || design.Cover is not null
        || design.Stope.MinTonnes > 0
        || design.Stope is RadialRules { Smoothness: > 1 };
}
