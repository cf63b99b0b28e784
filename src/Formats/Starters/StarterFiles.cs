using StopeGrid.Formats.Results;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Starters;

/// <summary>Writes files that the user will go on to edit, without overwriting earlier edits by accident.</summary>
internal static class StarterFiles
{
    /// <param name="inputs">The paths of input files, which are never overwritten.</param>
    /// <param name="force">If false, nothing is written when one of the files exists with different content.</param>
    public static void Write(
        string folder,
        IEnumerable<OutputFile> files,
        IReadOnlyList<string> inputs,
        bool force,
        CancellationToken cancellation
    )
    {
        List<OutputFile> bufferedFiles = [];
        foreach (var file in files)
        {
            using var buffer = new MemoryStream();
            file.Write(buffer);
            var content = buffer.ToArray();
            var path = Path.Combine(folder, file.Name);
            if (!force && ExistsAndDiffers(path, content))
            {
                throw new InputException(
                    $"{path} exists and differs. Write somewhere else, or replace it with --force."
                );
            }
            bufferedFiles.Add(new OutputFile(file.Name, stream => stream.Write(content)));
        }
        OutputFolder.Write(folder, bufferedFiles, inputs, [], cancellation);
    }

    private static bool ExistsAndDiffers(string path, byte[] content)
    {
        var existing = new FileInfo(path);
        if (!existing.Exists)
            return false;
        return existing.Length != content.Length || !File.ReadAllBytes(path).SequenceEqual(content);
    }
}
