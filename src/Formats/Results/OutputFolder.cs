using System.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Results;

/// <summary>A file to write: its name, with no folder, and what fills it.</summary>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    /// <summary>UTF-8 with no byte-order mark, and the same line ends on every system.</summary>
    public static OutputFile Text(string name, Action<TextWriter> write) => new(name, stream =>
        {
            using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true)
            {
                NewLine = "\n",
            };
            write(text);
        });
}

/// <summary>Puts a set of files into a folder, all of them or none.</summary>
internal static class OutputFolder
{
    /// <summary>
    /// Call at the start of a run. It does what <see cref="CheckWritable"/> does, and keeps other runs out of the
    /// folder until <see cref="Write"/> has filled it or the process ends.
    /// </summary>
    public static void Check(string folder, IEnumerable<string> names, IEnumerable<string> inputs)
    {
        CheckWritable(folder, names, inputs);
        Guarded(folder, () => FolderClaim.Reserve(folder));
    }

    /// <summary>Keeps other runs out of a folder until the claim is disposed.</summary>
    /// <exception cref="InputException">Another run has the folder, or it cannot be written.</exception>
    public static FolderClaim Claim(string folder)
    {
        CheckWritable(folder, [], []);
        FolderClaim? claim = null;
        Guarded(folder, () => claim = FolderClaim.Take(folder));
        return claim!;
    }

    /// <summary>Refuses now what <see cref="Write"/> would refuse later. It leaves nothing behind.</summary>
    public static void CheckWritable(string folder, IEnumerable<string> names, IEnumerable<string> inputs) =>
        Guarded(folder, () =>
        {
            var read = inputs.Select(RealPath).ToHashSet(PathComparer);
            foreach (var path in names.Select(name => Path.Combine(folder, name)))
            {
                if (read.Contains(RealPath(path)))
                {
                    throw new InputException(
                        $"{path} is an input of this run, and a result would replace it. Choose another folder with --out."
                    );
                }
                if (Directory.Exists(path))
                {
                    throw new InputException(
                        $"{path} is a folder, and a result has that name. Move it, or choose another folder with --out."
                    );
                }
            }
            var existing = Path.GetFullPath(folder);
            while (!Path.Exists(existing))
            {
                existing = Path.GetDirectoryName(existing)
                    ?? throw new DirectoryNotFoundException($"{existing} does not exist.");
            }
            if (!Directory.Exists(existing))
            {
                throw new InputException(
                    $"{existing} is a file, so the results cannot go in {folder}. Choose a folder with --out."
                );
            }

            // Its lock file shows that the folder can be written.
            Staging.In(existing).Dispose();
        });

    /// <summary>
    /// Writes every file aside, then swaps them in. After a failure or a cancellation the folder is as it was.
    /// </summary>
    /// <param name="inputs">Files that must not be replaced or removed.</param>
    /// <param name="stale">Names of files to remove in the same step, where they are not written anew.</param>
    public static void Write(
        string folder,
        IReadOnlyList<OutputFile> files,
        IReadOnlyList<string> inputs,
        IEnumerable<string> stale,
        CancellationToken cancellation
    )
    {
        List<string> names = [.. files.Select(file => file.Name)];
        CheckWritable(folder, names, inputs);
        Guarded(folder, () =>
        {
            var isNew = !Directory.Exists(folder);
            Directory.CreateDirectory(folder);
            try
            {
                Staging.RecoverAbandoned(folder);
                using var staging = Staging.In(folder);
                foreach (var file in files)
                {
                    cancellation.ThrowIfCancellationRequested();
                    using var stream = staging.Create(file.Name);
                    file.Write(stream);
                }
                cancellation.ThrowIfCancellationRequested();
                var read = inputs.Select(RealPath).ToHashSet(PathComparer);

                // Stale files leave first: recovery takes a swap as half done once no replaced file remains.
                var leaving = stale
                    .Except(names)
                    .Concat(names)
                    .Where(name => File.Exists(Path.Combine(folder, name)))
                    .Where(name => !read.Contains(RealPath(Path.Combine(folder, name))));
                staging.Swap(leaving, names);
            }
            finally
            {
                FolderClaim.Release(folder);
                if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any())
                    Directory.Delete(folder);
            }
        });
    }

    private static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>The path with every symbolic link along it followed.</summary>
    private static string RealPath(string path)
    {
        var full = Path.GetFullPath(path);
        if (Path.GetDirectoryName(full) is not { } parent)
            return full;
        var entry = new FileInfo(Path.Combine(RealPath(parent), Path.GetFileName(full)));
        return entry.LinkTarget is null
            ? entry.FullName
            : RealPath(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    private static void Guarded(string folder, Action act)
    {
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException("The folder for the results has no name. Give one with --out.");
        try
        {
            act();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Nothing was written to {folder}. "
                    + $"Check its permissions and free space, and close any program that holds its files. ({exception.Message})",
                exception
            );
        }
    }
}
