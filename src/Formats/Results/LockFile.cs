namespace StopeGrid.Formats.Results;

/// <summary>
/// A file that one holder has open at a time. The lock is the operating system's, so it ends with the process: a file
/// that a killed process left blocks nobody.
/// </summary>
internal static class LockFile
{
    /// <summary>EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION on Windows.</summary>
    private static readonly int HeldByAnother =
        OperatingSystem.IsWindows() ? unchecked((int)0x80070020)
        : OperatingSystem.IsLinux() ? 11
        : 35;

    /// <summary>Null where another holds the lock, in this process or any other. Disposing deletes the file.</summary>
    public static IDisposable? TryTake(string path)
    {
        try
        {
            return File.OpenHandle(
                path,
                FileMode.OpenOrCreate,
                FileAccess.ReadWrite,
                FileShare.None,
                FileOptions.DeleteOnClose
            );
        }
        catch (IOException exception) when (exception.HResult == HeldByAnother)
        {
            return null;
        }
    }
}
