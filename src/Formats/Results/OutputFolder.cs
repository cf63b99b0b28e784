using StopeGrid.Mining;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Puts a set of files into a folder, all of them or none. Each method reports a failure as an
/// <see cref="InputException"/>, whose remedy names the caller's <see cref="OutputName"/> or else the default one.
/// </summary>
internal static class OutputFolder
{
    private static StringComparer PathComparer =>
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// Call at the start of a run. It does what <see cref="CheckWritable"/> does, and keeps other runs out of the
    /// folder until <see cref="Write"/> has filled it or the process ends.
    /// </summary>
    public static void CheckAndReserve(
        string folder,
        IEnumerable<string> names,
        IEnumerable<string> inputs,
        OutputName? output = null
    )
    {
        output ??= OutputName.Default;
        CheckWritable(folder, names, inputs, output);
        TranslateErrors(folder, () => FolderClaim.Reserve(folder, output));
    }

    /// <summary>Keeps other runs out of a folder until the claim is disposed.</summary>
    /// <exception cref="InputException">Another run has the folder, or it cannot be written.</exception>
    public static FolderClaim Claim(string folder, OutputName? output = null)
    {
        output ??= OutputName.Default;
        CheckWritable(folder, [], [], output);
        FolderClaim? claim = null;
        TranslateErrors(folder, () => claim = FolderClaim.Take(folder, output));
        return claim!;
    }

    /// <summary>Refuses now what <see cref="Write"/> would refuse later. It leaves nothing behind.</summary>
    /// <param name="names">The names of the files to be written.</param>
    /// <param name="inputs">The paths of files that must not be replaced.</param>
    public static void CheckWritable(
        string folder,
        IEnumerable<string> names,
        IEnumerable<string> inputs,
        OutputName? output = null
    )
    {
        output ??= OutputName.Default;
        if (string.IsNullOrWhiteSpace(folder))
            throw new InputException($"The {output.Noun} for the results has no name. Give one with {output.Option}.");
        TranslateErrors(folder, () => CheckNames(folder, names, inputs, output));
        TranslateErrors(folder, () => CheckAccess(folder, output));
    }

    /// <summary>
    /// Writes every file to a staging folder, and then moves them all in. After a failure or a cancellation the folder
    /// is as it was.
    /// </summary>
    /// <param name="inputs">The paths of files that must not be replaced or removed.</param>
    /// <param name="stale">The names of files to remove in the same step, unless they are written again.</param>
    public static void Write(
        string folder,
        IReadOnlyList<OutputFile> files,
        IReadOnlyList<string> inputs,
        IEnumerable<string> stale,
        CancellationToken cancellation,
        OutputName? output = null
    )
    {
        CheckWritable(folder, files.Select(file => file.Name), inputs, output);
        TranslateErrors(folder, () =>
        {
            var isNew = !Directory.Exists(folder);
            Directory.CreateDirectory(folder);
            try
            {
                ReplaceFiles(folder, files, inputs, stale, cancellation);
            }
            finally
            {
                FolderClaim.Release(folder);
                if (isNew && !Directory.EnumerateFileSystemEntries(folder).Any())
                    Directory.Delete(folder);
            }
        });
    }

    private static void CheckNames(
        string folder,
        IEnumerable<string> names,
        IEnumerable<string> inputs,
        OutputName output
    )
    {
        var inputPaths = ResolveAll(inputs);
        foreach (var path in names.Select(name => Path.Combine(folder, name)))
        {
            if (inputPaths.Contains(ResolveLinks(path)))
            {
                throw new InputException(
                    $"{path} is an input of this run, and a result would replace it. Choose another {output}."
                );
            }
            if (Directory.Exists(path))
            {
                throw new InputException(
                    $"{path} is a folder, and a result has that name. Move it, or choose another {output}."
                );
            }
        }
    }

    /// <summary>Checks that the folder, or else its nearest ancestor that exists, can be written.</summary>
    private static void CheckAccess(string folder, OutputName output)
    {
        var existing = Path.GetFullPath(folder);
        while (!Path.Exists(existing))
        {
            existing = Path.GetDirectoryName(existing)
                ?? throw new DirectoryNotFoundException($"{existing} does not exist.");
        }
        if (!Directory.Exists(existing))
            throw new InputException($"{existing} is a file, so the results cannot go in {folder}. Choose a {output}.");

        // This creates and deletes a lock file, which fails in a folder that cannot be written.
        Staging.In(existing).Dispose();
    }

    private static void ReplaceFiles(
        string folder,
        IReadOnlyList<OutputFile> files,
        IReadOnlyList<string> inputs,
        IEnumerable<string> stale,
        CancellationToken cancellation
    )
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

        // Stale files are moved out first, because recovery assumes that all old files are out once the replaced ones
        // are.
        List<string> incoming = [.. files.Select(file => file.Name)];
        var inputPaths = ResolveAll(inputs);
        var outgoing = stale
            .Except(incoming)
            .Concat(incoming)
            .Where(name => File.Exists(Path.Combine(folder, name)))
            .Where(name => !inputPaths.Contains(ResolveLinks(Path.Combine(folder, name))));
        staging.Swap(outgoing, incoming);
    }

    private static HashSet<string> ResolveAll(IEnumerable<string> paths) =>
        paths.Select(ResolveLinks).ToHashSet(PathComparer);

    /// <summary>The full path, with every symbolic link along it followed.</summary>
    private static string ResolveLinks(string path)
    {
        var fullPath = Path.GetFullPath(path);
        if (Path.GetDirectoryName(fullPath) is not { } parent)
            return fullPath;
        var entry = new FileInfo(Path.Combine(ResolveLinks(parent), Path.GetFileName(fullPath)));
        if (entry.LinkTarget is null)
            return entry.FullName;
        return ResolveLinks(entry.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }

    /// <summary>Runs an action, and turns an error of the file system into one for the user.</summary>
    private static void TranslateErrors(string folder, Action action)
    {
        try
        {
            action();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"Nothing was written to {folder}. Check its permissions and free space, "
                    + $"and close any program that holds its files. ({exception.Message})",
                exception
            );
        }
    }
}
