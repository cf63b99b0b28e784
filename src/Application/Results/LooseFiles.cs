using StopeGrid.Formats.Results;
using StopeGrid.Mining;

namespace StopeGrid.Application.Results;

/// <summary>
/// Result files that each have a path of their own, in place of a shared folder. Each is written whole or not at all,
/// and never over the input.
/// </summary>
internal sealed class LooseFiles
{
    private readonly string _input;

    private LooseFiles(string input) => _input = input;

    /// <summary>The files that must not be replaced. A missing input is reported by whatever reads it.</summary>
    private string[] Inputs => File.Exists(_input) ? [_input] : [];

    /// <summary>Refuses, before the work, any path that <see cref="Write"/> would refuse after it.</summary>
    /// <param name="outputs">A null stands for a file that is not wanted.</param>
    public static LooseFiles Check(string input, params IEnumerable<OutputPath?> outputs)
    {
        var files = new LooseFiles(input);
        Dictionary<string, string> optionsByFullPath = [];
        foreach (var output in outputs.OfType<OutputPath>())
        {
            CheckNamesAFile(output);
            var fullPath = Path.GetFullPath(output.Path);
            if (optionsByFullPath.TryGetValue(fullPath, out var earlierOption))
            {
                throw new InputException(
                    $"{earlierOption} and {output.Option} both name {output.Path}. Give each a file of its own."
                );
            }
            optionsByFullPath.Add(fullPath, output.Option);
            files.CheckWritable(output);
        }
        return files;
    }

    /// <param name="file">Its name is its whole path.</param>
    public void Write(OutputFile file, CancellationToken cancellation)
    {
        var fileInFolder = file with { Name = Path.GetFileName(file.Name) };
        OutputFolder.Write(FolderOf(file.Name), [fileInFolder], Inputs, [], cancellation);
    }

    private static void CheckNamesAFile(OutputPath output)
    {
        var (path, option) = output;
        if (string.IsNullOrWhiteSpace(Path.GetFileName(path)) || Directory.Exists(path))
            throw new InputException($"{option} needs the name of a file, not \"{path}\".");
        if (FolderOf(path) is "/dev" or "/dev/fd")
        {
            throw new InputException(
                $"{path} is a device, which a result would replace. Give {option} the name of a file."
            );
        }
    }

    private void CheckWritable(OutputPath output)
    {
        var nameInErrors = new OutputName("path", output.Option);
        OutputFolder.CheckWritable(FolderOf(output.Path), [Path.GetFileName(output.Path)], Inputs, nameInErrors);
    }

    private static string FolderOf(string path) => Path.GetDirectoryName(Path.GetFullPath(path))!;
}
