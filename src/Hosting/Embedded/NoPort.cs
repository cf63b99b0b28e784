using System.Net;
using Microsoft.AspNetCore.Connections;

namespace StopeGrid.Hosting.Embedded;

/// <summary>
/// Gives a silo listeners that never open a socket. It leans on how Orleans registers its own, so a test guards it.
/// </summary>
internal static class NoPort
{
    public static void OpenNoPort(this IServiceCollection services)
    {
        foreach (
            var real in services.Where(service => service.ServiceType == typeof(IConnectionListenerFactory)).ToList()
        )
        {
            services.Remove(real);
            services.AddKeyedSingleton<IConnectionListenerFactory, Factory>(real.ServiceKey);
        }
    }

    private sealed class Factory : IConnectionListenerFactory
    {
        public ValueTask<IConnectionListener> BindAsync(
            EndPoint endpoint,
            CancellationToken cancellationToken = default
        ) => new(new Listener(endpoint));
    }

    private sealed class Listener(EndPoint endpoint) : IConnectionListener
    {
        private readonly TaskCompletionSource<ConnectionContext?> _closed = new(
            TaskCreationOptions.RunContinuationsAsynchronously
        );

        public EndPoint EndPoint => endpoint;

        public ValueTask<ConnectionContext?> AcceptAsync(CancellationToken cancellationToken = default) =>
            new(_closed.Task);

        public ValueTask UnbindAsync(CancellationToken cancellationToken = default) => DisposeAsync();

        public ValueTask DisposeAsync()
        {
            _closed.TrySetResult(null);
            return default;
        }
    }
}
