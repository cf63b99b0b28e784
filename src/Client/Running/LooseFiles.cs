using StopeGrid.Formats.Results;
using StopeGrid.Mining;

namespace StopeGrid.Client.Running;

/// <summary>
/// Results that are each named by an option of their own. Each is written whole or not at all, and never over the
/// input.
/// </summary>
internal sealed class LooseFiles
{
    private readonly string _input;

    /// <summary>Refuses now what <see cref="Write"/> would refuse later.</summary>
    public LooseFiles(string input, (string Option, string? Path)[] outputs)
    {
        _input = input;
        var taken = new Dictionary<string, string>();
        foreach (var (option, path) in outputs)
        {
            if (path is null)
                continue;
            if (string.IsNullOrWhiteSpace(Path.GetFileName(path)) || Directory.Exists(path))
                throw new InputException($"{option} needs the name of a file, not \"{path}\".");
            if (FolderOf(path) is "/dev" or "/dev/fd")
            {
                throw new InputException(
                    $"{path} is a device, which a result would replace. Give {option} the name of a file."
                );
            }
            if (!taken.TryAdd(Path.GetFullPath(path), option))
            {
                throw new InputException(
                    $"{taken[Path.GetFullPath(path)]} and {option} both name {path}. Give each a file of its own."
                );
            }
            try
            {
                OutputFolder.CheckWritable(FolderOf(path), [Path.GetFileName(path)], Inputs);
            }
            catch (InputException exception)
            {
                var remedied = exception.Message.Replace(
                    "folder with --out",
                    $"path with {option}",
                    StringComparison.Ordinal
                );
                throw new InputException(remedied, exception);
            }
        }
    }

    private string[] Inputs => File.Exists(_input) ? [_input] : [];

    /// <param name="file">Its name is its whole path.</param>
    public void Write(OutputFile file, CancellationToken cancellation) =>
        OutputFolder.Write(
            FolderOf(file.Name),
            [file with { Name = Path.GetFileName(file.Name) }],
            Inputs,
            [],
            cancellation
        );

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;
}
