using System.Security.Cryptography;
using StopeGrid.Mining;

namespace StopeGrid.Jobs;

/// <summary>A job's id is chosen by its submitter. It goes into keys, addresses and logs, so it is plain.</summary>
internal static class JobId
{
    public const string Rule =
        "A job's id is 1 to 64 letters, digits, hyphens and underscores, and starts with a letter or a digit.";

    public static string New() => RandomNumberGenerator.GetHexString(12, lowercase: true);

    public static string Checked(string id) => IsValid(id) ? id : throw new InputException(Rule);

    public static bool IsValid(string? id) =>
        id is { Length: > 0 and <= 64 }
        && char.IsAsciiLetterOrDigit(id[0])
        && id.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_');
}
