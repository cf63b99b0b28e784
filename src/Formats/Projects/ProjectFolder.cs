using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Projects;

/// <summary>Finds the files that a project names, and remembers them so that no result is written over one.</summary>
internal sealed class ProjectFolder(string projectFile)
{
    private readonly List<string> _inputs = [projectFile];

    public IReadOnlyList<string> Inputs => _inputs;

    /// <summary>
    /// The file that a key names, relative to the project file. A path typed on Windows works anywhere.
    /// </summary>
    public string Input(Section table, string key)
    {
        var folder = Path.GetDirectoryName(projectFile) ?? "";
        var name = table.Text(key);
        var path = Path.Combine(folder, name);
        if (!File.Exists(path))
            path = Path.Combine(folder, name.Replace('\\', Path.DirectorySeparatorChar));
        try
        {
            return Input(path);
        }
        catch (InputException exception)
        {
            throw new InputException($"{table.Where(key)}: {exception.Message}", exception);
        }
    }

    /// <summary>Remembers a file, and the companion file that its reader opens too.</summary>
    /// <exception cref="InputException">The file does not exist.</exception>
    public string Input(string path)
    {
        // There is nothing to read yet. This only gives the error for a file that does not exist.
        InputFile.Read(path, () => path);
        _inputs.Add(path);
        var companion = path.EndsWith(".dtm", StringComparison.OrdinalIgnoreCase)
            ? SurpacReader.GetStringFilePath(path)
            : VendorRows.SideFilePath(path);
        if (File.Exists(companion))
            _inputs.Add(companion);
        return path;
    }
}
