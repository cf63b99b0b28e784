using StopeGrid.Client.Running;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Planning.Results;
using StopeGrid.Raises.Rules;
using StopeGrid.Report.Studies;
using StopeGrid.Verification;

namespace StopeGrid.Client.Studies;

/// <summary>Takes up a study's case that release 1.0 solved, where its figures still hold.</summary>
internal static class EarlierCase
{
    private const string Release = "1.0.0";

    /// <summary>The case, with today's warnings; null where it is absent or must be solved again.</summary>
    public static CaseRecord? Find(string folder, LoadedCase one, CancellationToken cancellation)
    {
        var design = one.Plan.Project.Design;
        var record = CaseRecord.Find(folder, one.FingerprintIn(Release), one.Model.Count);
        if (record is not { Figures.Stopes: > 0 } || WasSolvedWrongly(design))
            return null;
        try
        {
            // The same file may now be read as another model, so the solids are measured again.
            var verdict = new LayoutCheck(one.Model, design).Run(LayoutReader.Read(folder), cancellation);
            var mill = MillFigures.Of(one.Model, design, verdict, cancellation);
            var costOfRock = verdict.Total.Tonnes * design.Economics.Cost;
            if (
                verdict.Violations.Count > 0
                || FigureCheck.Differs(record.Figures.Diluted?.Value, mill.DilutedValue ?? 0, costOfRock)
            )
            {
                return null;
            }
            return record with
            {
                Warnings = [.. record.Warnings.Union(DesignWarnings.On(design)).Union(mill.Warnings)],
            };
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>
    /// That release counted ore in zones and above the ground as overbreak and as missed, and lost stopes to a least
    /// tonnage or a high smoothness.
    /// </summary>
    private static bool WasSolvedWrongly(Design design) =>
        design.Zones.Count > 0
        || design.Cover is not null
        || design.Stope.MinTonnes > 0
        || design.Stope is RadialRules { Smoothness: > 1 };
}
