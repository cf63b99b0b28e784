namespace StopeGrid.Silo;

/// <summary>
/// Ends a silo that the others have declared dead, with a plain message. Orleans' own handler would dump core.
/// </summary>
internal sealed class FatalErrorHandler(IProcessExit process) : IFatalErrorHandler
{
    public bool IsUnexpected(Exception exception) => true;

    public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
        process.Exit(
            SiloExitCode.Failure,
            "This silo is out of the cluster, and others have its work. Start it again. "
                + $"({context} {exception?.Message})"
        );
}
