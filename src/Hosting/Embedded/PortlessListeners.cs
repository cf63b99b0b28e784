using System.Net;
using Microsoft.AspNetCore.Connections;

namespace StopeGrid.Hosting.Embedded;

/// <summary>
/// Replaces a silo's listeners with ones that never open a socket. It depends on how Orleans registers its own
/// listeners, so a test checks that no port is open.
/// </summary>
internal static class PortlessListeners
{
    public static void UsePortlessListeners(this IServiceCollection services)
    {
        var registrations = services.Where(service => service.ServiceType == typeof(IConnectionListenerFactory));
        foreach (var registration in registrations.ToList())
        {
            services.Remove(registration);
            services.AddKeyedSingleton<IConnectionListenerFactory, Factory>(registration.ServiceKey);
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
