using Orleans.Configuration;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Hosting.Embedded;

/// <summary>
/// A single silo inside this process. It opens no port, stores nothing, and passes blocks to its grains by reference.
/// </summary>
internal sealed class EmbeddedSilo : IJobRunner
{
    /// <summary>How long stopping waits for a solve that has not yet noticed its cancellation.</summary>
    private static readonly TimeSpan ShutdownTimeout = TimeSpan.FromSeconds(2);

    /// <summary>
    /// In effect no limit. No message can be lost within one process, so a stall, such as a laptop's sleep, is no
    /// reason to give up.
    /// </summary>
    private static readonly TimeSpan ResponseTimeout = TimeSpan.FromDays(20);

    private readonly MemoryJobStore _jobs = new(TimeProvider.System);

    /// <summary>
    /// Returns at once. The silo takes about a second to start, in the background: read the model meanwhile.
    /// </summary>
    public EmbeddedSilo(int workers) => Started = Task.Run(() => StartAsync(workers));

    internal Task<IHost> Started { get; }

    public async Task<MineLayout> SolveAsync(
        string name,
        BlockModel model,
        Design design,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        var host = await Started.WaitAsync(cancellation);
        var grains = host.Services.GetRequiredService<IGrainFactory>();
        var (id, layout) = _jobs.Add(model, design, progress, cancellation);
        await grains.GetGrain<ICoordinatorGrain>(id).WakeAsync().WaitAsync(cancellation);
        return await layout.WaitAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        // A caller that gives up before the silo has started, for example over bad input, does not wait for it.
        var stopped = StopAsync();
        if (Started.IsCompletedSuccessfully)
            await stopped;
    }

    private async Task StopAsync()
    {
        using var host = await Started;
        await host.StopAsync();
    }

    private async Task<IHost> StartAsync(int workers)
    {
        // An empty builder reads no settings file or variable, and logs nothing.
        var builder = Host.CreateEmptyApplicationBuilder(
            new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory }
        );
        builder
            .Services.AddSingleton<IJobStore>(_jobs)
            .AddSingleton<IHostLifetime, PassiveHostLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = ShutdownTimeout);
        var work = new WorkOptions { Workers = workers, ActiveJobs = Math.Max(2, workers) };
        builder.UseOrleans(silo =>
            silo.UseLocalhostClustering(gatewayPort: 0)
                .AddMineWork(work)
                .Configure<SiloMessagingOptions>(messaging => messaging.ResponseTimeout = ResponseTimeout)
        );
        builder.Services.UsePortlessListeners();
        var host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
