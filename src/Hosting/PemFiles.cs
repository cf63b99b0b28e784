using System.Security.Cryptography;

namespace StopeGrid.Hosting;

internal static class PemFiles
{
    /// <summary>True for what .NET throws when a PEM file is missing, unreadable or malformed.</summary>
    public static bool IsReadError(Exception exception) =>
        exception is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException;
}
