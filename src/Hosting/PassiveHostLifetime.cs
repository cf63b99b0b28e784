namespace StopeGrid.Hosting;

/// <summary>
/// The lifetime of a host that runs inside a command. Unlike the default lifetime, it does not handle Ctrl+C or
/// SIGTERM, so the command still receives them.
/// </summary>
internal sealed class PassiveHostLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
