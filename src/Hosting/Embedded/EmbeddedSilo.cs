using Orleans.Configuration;
using StopeGrid.Grains;
using StopeGrid.Grains.Jobs;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Hosting.Embedded;

/// <summary>
/// A lone silo inside this process. It opens no port, stores nothing, and passes its grains their rock uncopied.
/// </summary>
internal sealed class EmbeddedSilo : IJobRunner
{
    private readonly MemoryJobStore _jobs = new();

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
        var grains = (await Started.WaitAsync(cancellation)).Services.GetRequiredService<IGrainFactory>();
        var (id, layout) = _jobs.Add(model, design, progress, cancellation);
        await grains.GetGrain<ICoordinatorGrain>(id).WakeAsync().WaitAsync(cancellation);
        return await layout.WaitAsync(cancellation);
    }

    public async ValueTask DisposeAsync()
    {
        // Whoever gives up before the silo has started, over bad input say, is not kept waiting for it.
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
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .Services.AddSingleton<IJobStore>(_jobs)
            .AddSingleton<IHostLifetime, QuietLifetime>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.UseOrleans(silo =>
            silo.UseLocalhostClustering(gatewayPort: 0)
                .AddMineWork(new WorkOptions() { Workers = workers, ActiveJobs = Math.Max(2, workers) })
                // Nothing can be lost within one process, so a stall, such as a laptop's sleep, is no reason to give
                // up.
                .Configure<SiloMessagingOptions>(messaging => messaging.ResponseTimeout = TimeSpan.FromDays(20))
        );
        builder.Services.OpenNoPort();
        var host = builder.Build();
        await host.StartAsync();
        return host;
    }
}
