namespace StopeGrid.Formats.Results;

/// <summary>
/// A file that one holder has open at a time. The lock is the operating system's, so it ends with the process: a file
/// that a killed process left blocks nobody.
/// </summary>
internal static class LockFile
{
    /// <summary>ERROR_SHARING_VIOLATION, as an HRESULT.</summary>
    private const int WindowsLockedError = unchecked((int)0x80070020);

    /// <summary>EWOULDBLOCK.</summary>
    private const int LinuxLockedError = 11;

    /// <summary>EWOULDBLOCK.</summary>
    private const int MacLockedError = 35;

    /// <summary>The code of the error that this system gives when another holds the lock.</summary>
    private static int LockedError
    {
        get
        {
            if (OperatingSystem.IsWindows())
                return WindowsLockedError;
            return OperatingSystem.IsLinux() ? LinuxLockedError : MacLockedError;
        }
    }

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
        catch (IOException exception) when (exception.HResult == LockedError)
        {
            return null;
        }
    }
}
