using System.Text.RegularExpressions;

namespace StopeGrid.Formats.Results;

/// <summary>
/// A hidden folder in which files are written before they are swapped into the folder that holds it. Its writer holds
/// a lock file beside it, so one whose lock is free was left by a run that was killed.
/// </summary>
internal sealed partial class Staging : IDisposable
{
    private const string LockSuffix = ".lock";

    private readonly string _folder;
    private readonly string _root;
    private readonly IDisposable _lock;

    /// <summary>True while the outer folder lacks files of which this one holds the only copy.</summary>
    private bool _isMidSwap;

    private Staging(string folder, string root, IDisposable held)
    {
        _folder = folder;
        _root = root;
        _lock = held;
    }

    private string New => Path.Combine(_root, "new");

    private string Earlier => Path.Combine(_root, "earlier");

    /// <summary>An empty file that says that every new file is whole.</summary>
    private string Marker => Path.Combine(_root, "complete");

    /// <param name="folder">It must exist.</param>
    public static Staging In(string folder)
    {
        // Another run that is clearing up may take a lock file in the instant after it is made.
        Staging? staging = null;
        while (staging is null)
            staging = TryTake(folder, $".stopegrid-{Guid.NewGuid():N}");
        return staging;
    }

    /// <summary>
    /// Removes what killed runs left in a folder. A swap that was cut short is first finished or undone, so that the
    /// folder holds one run's files. No file in the folder is replaced.
    /// </summary>
    public static void RecoverAbandoned(string folder)
    {
        var names = Directory.GetFileSystemEntries(
            folder,
            ".stopegrid-*",
            new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint }
        );
        foreach (var name in names.Select(path => OwnName().Match(Path.GetFileName(path)).Value).Distinct())
        {
            try
            {
                using var abandoned = name == "" ? null : TryTake(folder, name);
                abandoned?.Recover();
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // It may be another user's. It does this run no harm, and the next tries again.
            }
        }
    }

    public FileStream Create(string name)
    {
        Directory.CreateDirectory(New);
        return File.Create(Path.Combine(New, name));
    }

    /// <summary>
    /// Moves files out of the folder, and then the new ones in. After a failure, the moves are taken back: on Windows a
    /// file that is open in a spreadsheet cannot be moved.
    /// </summary>
    public void Swap(IEnumerable<string> leaving, IEnumerable<string> arriving)
    {
        List<(string From, string To)> moves =
        [
            .. leaving.Select(name => (Path.Combine(_folder, name), Path.Combine(Earlier, name))),
            .. arriving.Select(name => (Path.Combine(New, name), Path.Combine(_folder, name))),
        ];
        Directory.CreateDirectory(Earlier);
        File.WriteAllBytes(Marker, []);
        _isMidSwap = true;
        var made = 0;
        try
        {
            for (; made < moves.Count; made++)
                File.Move(moves[made].From, moves[made].To);
        }
        catch
        {
            while (--made >= 0)
                File.Move(moves[made].To, moves[made].From);
            _isMidSwap = false;
            throw;
        }
        _isMidSwap = false;
    }

    public void Dispose()
    {
        using (_lock)
        {
            if (_isMidSwap || !Directory.Exists(_root))
                return;

            // The signs of a swap go first, so that a kill here cannot pass some of the new files off as all of them.
            File.Delete(Marker);
            if (Directory.Exists(Earlier))
                Directory.Delete(Earlier, recursive: true);
            Directory.Delete(_root, recursive: true);
        }
    }

    private static Staging? TryTake(string folder, string name)
    {
        var root = Path.Combine(folder, name);
        return LockFile.TryTake(root + LockSuffix) is { } held ? new Staging(folder, root, held) : null;
    }

    private static FileInfo[] FilesIn(string path) =>
        new DirectoryInfo(path) is { Exists: true, LinkTarget: null } folder ? folder.GetFiles() : [];

    private void Recover()
    {
        bool IsInFolder(FileInfo file) => Path.Exists(Path.Combine(_folder, file.Name));

        // Release 1.0 wrote no marker, but it too moved no earlier file before the new ones were whole.
        if (!File.Exists(Marker) && FilesIn(Earlier).Length == 0)
            return;

        // No new file is moved in until every one that it replaces is out.
        var files = FilesIn(FilesIn(New).Any(IsInFolder) ? Earlier : New);
        _isMidSwap = true;
        foreach (var file in files.Where(file => !IsInFolder(file)))
            file.MoveTo(Path.Combine(_folder, file.Name));
        _isMidSwap = false;
    }

    [GeneratedRegex(@"^\.stopegrid-[0-9a-f]{32}(?=(\.lock)?$)")]
    private static partial Regex OwnName();
}
