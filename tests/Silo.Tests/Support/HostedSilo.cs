using System.Collections.Concurrent;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// A silo in the test's own process, built by the product's builder, with real ports and a real Redis. It shares its
/// compiled code with the other tests, so it starts far sooner than a process. It cannot be killed or paused.
/// </summary>
internal sealed class HostedSilo : LocalSilo, IProcessExit, ILoggerProvider, IAsyncDisposable
{
    /// <summary>
    /// At the end of a test, the other silos may be dead, and an orderly shutdown is not worth a wait.
    /// </summary>
    private static readonly TimeSpan AbruptShutdownTimeout = TimeSpan.FromMilliseconds(200);

    private readonly ConcurrentQueue<string> _log = [];
    private readonly CancellationTokenSource _stop = new();
    private readonly CancellationTokenSource _abort = new();
    private readonly Task _running;

    /// <summary>Starts the silo, and does not wait for it to join.</summary>
    /// <param name="gate">Decides when the silo's workers may take pieces; null for always.</param>
    public HostedSilo(SiloEnvironment environment, PieceGate? gate)
        : base(environment)
    {
        var settings = new SiloSettings(new EnvironmentVariables(environment.Variables));
        _running = Task.Run(() => RunAsync(settings, gate));
    }

    public override string Log => string.Join('\n', _log);

    public override async Task WaitForLogAsync(string text)
    {
        await Wait.ForAsync($"{Name} to log \"{text}\"", () => HasLogged() || _running.IsCompleted);
        Assert.True(HasLogged(), $"{Name} ended before it logged \"{text}\". {_running.Exception}");

        bool HasLogged() => _log.Any(line => line.Contains(text));
    }

    /// <summary>Leaves the cluster in good order, as on SIGTERM.</summary>
    public async Task LeaveAsync()
    {
        await _stop.CancelAsync();
        await _running.WaitAsync(Child.Patience);
    }

    public async ValueTask DisposeAsync()
    {
        _abort.CancelAfter(AbruptShutdownTimeout);
        await LeaveAsync().ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    void IProcessExit.Exit(SiloExitCode code, string message)
    {
        _log.Enqueue($"error: {message}");
        _ = _abort.CancelAsync();
        _ = _stop.CancelAsync();
    }

    ILogger ILoggerProvider.CreateLogger(string categoryName) => new Logger(categoryName, _log);

    void IDisposable.Dispose()
    {
        // The log stays readable after the host has been disposed of.
    }

    private async Task RunAsync(SiloSettings settings, PieceGate? gate)
    {
        await using var redis = await RedisConnection.ConnectAsync(settings.Redis);
        var warnings = await RedisCheck.RequireAsync(redis);
        await using var app = ClusterSilo.Build(settings, redis, warnings, ReplaceServices);
        try
        {
            await app.StartAsync(_stop.Token);
            await Task.Delay(Timeout.Infinite, _stop.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
        finally
        {
            await app.StopAsync(_abort.Token);
        }

        void ReplaceServices(IServiceCollection services)
        {
            services.RemoveAll<ILoggerProvider>().AddSingleton<ILoggerProvider>(this);
            services.AddSingleton<IProcessExit>(this).AddSingleton<IHostLifetime, PassiveHostLifetime>();
            // A piece that is still running must not use the processor after its test has ended.
            services.AddSingleton(settings.Work with { Drain = TimeSpan.Zero });
            if (gate is not null)
                services.AddSingleton<IIncomingGrainCallFilter>(gate);
        }
    }

    private sealed class Logger(string category, ConcurrentQueue<string> lines) : ILogger
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        )
        {
            var now = TimeProvider.System.GetUtcNow();
            lines.Enqueue($"{now:O} {logLevel}: {category} {formatter(state, exception)} {exception?.Message}");
        }
    }
}
