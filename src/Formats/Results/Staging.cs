using System.Text.RegularExpressions;

namespace StopeGrid.Formats.Results;

/// <summary>
/// A hidden folder inside an output folder, where new files are written before they are swapped with the old ones. Its
/// writer holds a lock file beside it, so one whose lock is free was left by a run that was killed.
/// </summary>
internal sealed partial class Staging : IDisposable
{
    private const string LockSuffix = ".lock";

    private readonly string _outputFolder;
    private readonly string _root;
    private readonly IDisposable _lockFile;

    /// <summary>True while the output folder lacks files of which this one holds the only copy.</summary>
    private bool _isMidSwap;

    private Staging(string outputFolder, string root, IDisposable lockFile)
    {
        _outputFolder = outputFolder;
        _root = root;
        _lockFile = lockFile;
    }

    /// <summary>Holds the new files until they are moved in.</summary>
    private string NewFolder => Path.Combine(_root, "new");

    /// <summary>Holds the old files once they are moved out.</summary>
    private string EarlierFolder => Path.Combine(_root, "earlier");

    /// <summary>An empty file, which is created once every new file is complete.</summary>
    private string CompleteMarker => Path.Combine(_root, "complete");

    /// <summary>Opens a new staging folder in an output folder, which must exist.</summary>
    public static Staging In(string folder)
    {
        // Another run that is cleaning up may take a lock file in the instant after it is created.
        Staging? staging = null;
        while (staging is null)
            staging = TryTake(folder, $".stopegrid-{Guid.NewGuid():N}");
        return staging;
    }

    /// <summary>
    /// Removes what killed runs left in a folder. A swap that was interrupted is first finished or undone, so that the
    /// folder holds one run's files. No file in the folder is replaced.
    /// </summary>
    public static void RecoverAbandoned(string folder)
    {
        foreach (var name in FindStagingNames(folder))
        {
            try
            {
                using var abandoned = TryTake(folder, name);
                abandoned?.Recover();
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // It may be another user's. It does this run no harm, and the next run tries again.
            }
        }
    }

    /// <summary>Creates one of the new files.</summary>
    public FileStream Create(string name)
    {
        Directory.CreateDirectory(NewFolder);
        return File.Create(Path.Combine(NewFolder, name));
    }

    /// <summary>
    /// Moves files out of the output folder, and then the new ones in. If a move fails, as it does on Windows for a
    /// file that is open in a spreadsheet, the earlier moves are undone.
    /// </summary>
    public void Swap(IEnumerable<string> outgoing, IEnumerable<string> incoming)
    {
        List<FileMove> moves =
        [
            .. outgoing.Select(name => new FileMove(name, _outputFolder, EarlierFolder)),
            .. incoming.Select(name => new FileMove(name, NewFolder, _outputFolder)),
        ];
        Directory.CreateDirectory(EarlierFolder);
        File.WriteAllBytes(CompleteMarker, []);
        _isMidSwap = true;
        Stack<FileMove> done = [];
        try
        {
            foreach (var move in moves)
            {
                move.Apply();
                done.Push(move);
            }
        }
        catch
        {
            foreach (var move in done)
                move.Undo();
            _isMidSwap = false;
            throw;
        }
        _isMidSwap = false;
    }

    /// <summary>Deletes the staging folder, unless a later run needs it to recover from an unfinished swap.</summary>
    public void Dispose()
    {
        using (_lockFile)
        {
            if (_isMidSwap || !Directory.Exists(_root))
                return;

            // The marker and the old files are deleted first. Otherwise, after a kill here, recovery could take the
            // remaining new files for a complete set.
            File.Delete(CompleteMarker);
            if (Directory.Exists(EarlierFolder))
                Directory.Delete(EarlierFolder, recursive: true);
            Directory.Delete(_root, recursive: true);
        }
    }

    /// <summary>The names of the staging folders in a folder, including those of which only the lock is left.</summary>
    private static IEnumerable<string> FindStagingNames(string folder)
    {
        var skipLinks = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        return Directory
            .GetFileSystemEntries(folder, ".stopegrid-*", skipLinks)
            .Select(path => StagingName().Match(Path.GetFileName(path)))
            .Where(match => match.Success)
            .Select(match => match.Value)
            .Distinct();
    }

    private static Staging? TryTake(string folder, string name)
    {
        var root = Path.Combine(folder, name);
        var lockFile = LockFile.TryTake(root + LockSuffix);
        return lockFile is null ? null : new Staging(folder, root, lockFile);
    }

    /// <summary>Empty for a folder that is missing, or is a link.</summary>
    private static FileInfo[] FilesIn(string path) =>
        new DirectoryInfo(path) is { Exists: true, LinkTarget: null } folder ? folder.GetFiles() : [];

    private void Recover()
    {
        // Release 1.0 wrote no marker, but it too moved no old file before the new ones were complete.
        var swapHadBegun = File.Exists(CompleteMarker) || FilesIn(EarlierFolder).Length > 0;
        if (!swapHadBegun)
            return;

        // No new file is moved in until all the old ones are out. So if an old one remains, the swap can be undone.
        var oldFileRemains = FilesIn(NewFolder).Any(IsInOutputFolder);
        var files = FilesIn(oldFileRemains ? EarlierFolder : NewFolder);
        _isMidSwap = true;
        foreach (var file in files.Where(file => !IsInOutputFolder(file)))
            file.MoveTo(Path.Combine(_outputFolder, file.Name));
        _isMidSwap = false;
    }

    private bool IsInOutputFolder(FileInfo file) => Path.Exists(Path.Combine(_outputFolder, file.Name));

    /// <summary>Matches a staging folder's name, alone or at the start of its lock file's name.</summary>
    [GeneratedRegex(@"^\.stopegrid-[0-9a-f]{32}(?=(\.lock)?$)")]
    private static partial Regex StagingName();

    private sealed record FileMove(string Name, string FromFolder, string ToFolder)
    {
        public void Apply() => File.Move(Path.Combine(FromFolder, Name), Path.Combine(ToFolder, Name));

        public void Undo() => File.Move(Path.Combine(ToFolder, Name), Path.Combine(FromFolder, Name));
    }
}
