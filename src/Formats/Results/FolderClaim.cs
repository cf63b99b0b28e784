using StopeGrid.Mining;

namespace StopeGrid.Formats.Results;

/// <summary>One run's exclusive use of a folder for its results. It is held by a lock file in the folder.</summary>
internal sealed class FolderClaim : IDisposable
{
    private const string LockName = ".stopegrid-lock";

    /// <summary>
    /// A run that ends with no results removes its new folder, which may happen just after this run has found it. The
    /// lock is then tried again, this many times in all.
    /// </summary>
    private const int MaxAttempts = 3;

    /// <summary>The claims of <see cref="Reserve"/> by full path, oldest first.</summary>
    private static readonly OrderedDictionary<string, FolderClaim> Reserved = [];

    private readonly IDisposable _lockFile;

    /// <summary>The folders that were created for this claim, innermost first.</summary>
    private readonly List<string> _createdFolders;

    static FolderClaim() => AppDomain.CurrentDomain.ProcessExit += (_, _) => ReleaseAll();

    private FolderClaim(IDisposable lockFile, List<string> createdFolders)
    {
        _lockFile = lockFile;
        _createdFolders = createdFolders;
    }

    /// <summary>Claims a folder, creating it if need be, and cleans up after any run that was killed in it.</summary>
    /// <exception cref="InputException">Another run has the folder.</exception>
    public static FolderClaim Take(string folder, OutputName output)
    {
        var fullPath = FullPathOf(folder);
        var missingFolders = FindMissingFolders(fullPath);
        var lockFile = TryLock(fullPath);
        if (lockFile is null)
        {
            throw new InputException(
                $"{folder} is in use by another run, and one would replace the other's results. "
                    + $"Wait for that run to end, or choose another {output}."
            );
        }
        Staging.RecoverAbandoned(fullPath);
        return new FolderClaim(lockFile, missingFolders);
    }

    /// <summary>
    /// Claims a folder until <see cref="Release"/> or the end of the process. A folder directly within a reserved one
    /// is only checked to be free, because a study may have a thousand and each claim keeps a file open.
    /// </summary>
    public static void Reserve(string folder, OutputName output)
    {
        var fullPath = FullPathOf(folder);
        lock (Reserved)
        {
            if (Reserved.ContainsKey(fullPath))
                return;
            var isParentReserved = Reserved.ContainsKey(Path.GetDirectoryName(fullPath) ?? "");
            if (!isParentReserved)
                Reserved[fullPath] = Take(folder, output);
            else if (Directory.Exists(fullPath))
                Take(folder, output).Dispose();
        }
    }

    /// <summary>Ends this process's reservation of a folder, if it has one.</summary>
    public static void Release(string folder)
    {
        lock (Reserved)
        {
            if (Reserved.Remove(FullPathOf(folder), out var claim))
                claim.Dispose();
        }
    }

    /// <summary>Frees the folder, and removes it if it was created for this claim and is still empty.</summary>
    public void Dispose()
    {
        _lockFile.Dispose();
        try
        {
            _createdFolders.ForEach(Directory.Delete);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The folder holds results, or another run is now using it.
        }
    }

    private static void ReleaseAll()
    {
        lock (Reserved)
        {
            foreach (var claim in Reserved.Values.Reverse())
                claim.Dispose();
            Reserved.Clear();
        }
    }

    /// <summary>Those of a folder and its ancestors that do not exist, innermost first.</summary>
    private static List<string> FindMissingFolders(string fullPath)
    {
        List<string> missing = [];
        for (var path = fullPath; path is not null && !Directory.Exists(path); path = Path.GetDirectoryName(path))
            missing.Add(path);
        return missing;
    }

    private static IDisposable? TryLock(string folder)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                Directory.CreateDirectory(folder);
                return LockFile.TryTake(Path.Combine(folder, LockName));
            }
            catch (DirectoryNotFoundException) when (attempt < MaxAttempts)
            {
                // The folder is created again on the next attempt.
            }
        }
    }

    private static string FullPathOf(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
}
