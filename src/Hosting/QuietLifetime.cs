namespace StopeGrid.Hosting;

/// <summary>
/// For a host inside a command: it leaves Ctrl+C and SIGTERM to the command, which the default lifetime would take.
/// </summary>
internal sealed class QuietLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
