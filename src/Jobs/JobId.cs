using System.Security.Cryptography;
using StopeGrid.Mining;

namespace StopeGrid.Jobs;

/// <summary>
/// The rules for a job's id, which its submitter chooses. An id goes into Redis keys, URLs and logs, so it may hold no
/// character that would need escaping.
/// </summary>
internal static class JobId
{
    public const string Rule =
        "A job's id is 1 to 64 letters, digits, hyphens and underscores, and starts with a letter or a digit.";

    private const int MaxLength = 64;

    /// <summary>48 random bits: short enough to type, and unlikely to repeat among one cluster's jobs.</summary>
    private const int GeneratedLength = 12;

    public static string New() => RandomNumberGenerator.GetHexString(GeneratedLength, lowercase: true);

    /// <summary>Returns the id unchanged.</summary>
    /// <exception cref="InputException">It is not a valid id.</exception>
    public static string Validate(string id) => IsValid(id) ? id : throw new InputException(Rule);

    public static bool IsValid(string? id) =>
        id is { Length: > 0 and <= MaxLength }
        && char.IsAsciiLetterOrDigit(id[0])
        && id.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_');
}
