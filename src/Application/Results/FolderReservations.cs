using StopeGrid.Formats.Results;

namespace StopeGrid.Application.Results;

/// <summary>
/// The folders that one run has reserved for its results. A reservation refuses, before a long run, a folder that could
/// not be written after it, and keeps other processes out. It ends when the folder is written or this is disposed.
/// </summary>
internal sealed class FolderReservations : IDisposable
{
    private readonly Stack<string> _folders = [];

    /// <summary>Reserves a folder for the files of one layout.</summary>
    /// <param name="extraNames">The files that will be written beside the standard ones, such as the report.</param>
    public void Reserve(ResultFolder folder, params IEnumerable<string> extraNames)
    {
        ResultWriter.CheckAndReserve(folder.Path, folder.Settings, folder.Inputs, extraNames);
        _folders.Push(folder.Path);
    }

    /// <summary>Reserves a folder for the named files.</summary>
    /// <param name="inputs">Files that must not be replaced.</param>
    public void Reserve(string folder, IEnumerable<string> names, IEnumerable<string> inputs)
    {
        OutputFolder.CheckAndReserve(folder, names, inputs);
        _folders.Push(folder);
    }

    /// <summary>
    /// Releases the newest first. A folder that was made for an earlier reservation is then empty, and is removed.
    /// </summary>
    public void Dispose()
    {
        while (_folders.TryPop(out var folder))
            FolderClaim.Release(folder);
    }
}
