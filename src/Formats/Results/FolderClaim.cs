using StopeGrid.Mining;

namespace StopeGrid.Formats.Results;

/// <summary>One run's sole use of a folder for its results.</summary>
internal sealed class FolderClaim : IDisposable
{
    private const string LockName = ".stopegrid-lock";

    /// <summary>A run that ends with no results removes its new folder, perhaps just as this one enters it.</summary>
    private const int MaxAttempts = 3;

    /// <summary>The claims of <see cref="Reserve"/> by full path, oldest first.</summary>
    private static readonly OrderedDictionary<string, FolderClaim> Reserved = [];

    private readonly IDisposable _lock;

    /// <summary>The folders that were made for this claim, innermost first.</summary>
    private readonly List<string> _made;

    static FolderClaim() => AppDomain.CurrentDomain.ProcessExit += (_, _) => ReleaseAll();

    private FolderClaim(IDisposable held, List<string> made)
    {
        _lock = held;
        _made = made;
    }

    /// <summary>Claims a folder, making it if need be, and clears up after any run that was killed in it.</summary>
    /// <exception cref="InputException">Another run has the folder.</exception>
    public static FolderClaim Take(string folder, OutputName output)
    {
        var full = FullPath(folder);
        List<string> made = [];
        for (var path = full; path is not null && !Directory.Exists(path); path = Path.GetDirectoryName(path))
            made.Add(path);
        var held = TryLock(full)
            ?? throw new InputException(
                $"{folder} is in use by another run, and one would replace the other's results. "
                    + $"Wait for that run to end, or choose another {output}."
            );
        Staging.RecoverAbandoned(full);
        return new FolderClaim(held, made);
    }

    /// <summary>
    /// Claims a folder until <see cref="Release"/> or the end of the process. A folder directly within a reserved one
    /// is only tried, since a study may have a thousand.
    /// </summary>
    public static void Reserve(string folder, OutputName output)
    {
        var full = FullPath(folder);
        lock (Reserved)
        {
            if (Reserved.ContainsKey(full))
                return;
            if (!Reserved.ContainsKey(Path.GetDirectoryName(full) ?? ""))
                Reserved[full] = Take(folder, output);
            else if (Directory.Exists(full))
                Take(folder, output).Dispose();
        }
    }

    /// <summary>Ends this process's reservation of a folder, if it has one.</summary>
    public static void Release(string folder)
    {
        lock (Reserved)
        {
            if (Reserved.Remove(FullPath(folder), out var claim))
                claim.Dispose();
        }
    }

    /// <summary>Frees the folder, and removes it if it was made for this claim and is still empty.</summary>
    public void Dispose()
    {
        _lock.Dispose();
        try
        {
            _made.ForEach(Directory.Delete);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // It holds results, or another run has entered it.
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
                // The folder is made again on the next attempt.
            }
        }
    }

    private static string FullPath(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
}
