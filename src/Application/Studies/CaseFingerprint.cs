using System.Security.Cryptography;
using System.Text.Json;
using StopeGrid.Report;

namespace StopeGrid.Application.Studies;

/// <summary>
/// The hash by which a study recognises a case that it has already solved. It changes with the release, with any byte
/// of any input file, and with any overridden key.
/// </summary>
internal static class CaseFingerprint
{
    /// <remarks>
    /// Every case.json holds a fingerprint, so the JSON that is hashed must never change. That is why its names are
    /// spelled out here, and not taken from <see cref="Provenance"/>.
    /// </remarks>
    public static string Compute(Provenance provenance, string release)
    {
        var facts = provenance.Facts.Select(fact => new Dictionary<string, string>
        {
            ["Name"] = fact.Name,
            ["Text"] = fact.Text,
        });
        var json = JsonSerializer.SerializeToUtf8Bytes(new { ProgramVersion = release, Facts = facts });
        return Convert.ToHexStringLower(SHA256.HashData(json));
    }
}
