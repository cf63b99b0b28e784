using StopeGrid.Application.Projects;
using StopeGrid.Formats.Results;

namespace StopeGrid.Application.Studies;

/// <summary>One case of a study, with its block model in memory.</summary>
internal sealed record LoadedCase(CasePlan Plan, OpenedMine Mine)
{
    /// <summary>The case's fingerprint in this release. See <see cref="CaseFingerprint"/>.</summary>
    public string Fingerprint => CaseFingerprint.Compute(Mine.Provenance, LayoutJson.ProgramVersion);
}
