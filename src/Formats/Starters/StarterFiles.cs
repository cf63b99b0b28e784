using StopeGrid.Formats.Results;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Starters;

/// <summary>Writes files that the user will go on to edit, and so must not lose.</summary>
internal static class StarterFiles
{
    /// <param name="force">False to refuse where a file exists with other content.</param>
    public static void Write(
        string folder,
        IEnumerable<OutputFile> files,
        IReadOnlyList<string> inputs,
        bool force,
        CancellationToken cancellation
    )
    {
        List<OutputFile> made = [];
        foreach (var file in files)
        {
            using var buffer = new MemoryStream();
            file.Write(buffer);
            var content = buffer.ToArray();
            var there = new FileInfo(Path.Combine(folder, file.Name));
            if (
                !force
                && there.Exists
                && (there.Length != content.Length || !File.ReadAllBytes(there.FullName).SequenceEqual(content))
            )
            {
                throw new InputException(
                    $"{Path.Combine(folder, file.Name)} exists and differs. Write somewhere else, or replace it with --force."
                );
            }
            made.Add(new OutputFile(file.Name, stream => stream.Write(content)));
        }
        OutputFolder.Write(folder, made, inputs, [], cancellation);
    }
}
