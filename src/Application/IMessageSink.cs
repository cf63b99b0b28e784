namespace StopeGrid.Application;

/// <summary>
/// The receiver of what a use case has to tell the user while it runs. Any thread may call it. A use case returns its
/// results, and throws its errors.
/// </summary>
internal interface IMessageSink
{
    /// <summary>Receives news that needs no action, such as the id of a submitted job.</summary>
    void Note(string message);

    /// <summary>Receives a doubt about the input or the result that does not stop the run.</summary>
    void Warn(string message);
}
