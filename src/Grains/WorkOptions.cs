using Microsoft.Extensions.DependencyInjection;
using Orleans.Configuration;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;

namespace StopeGrid.Grains;

/// <summary>How much one silo takes on.</summary>
internal sealed record WorkOptions
{
    /// <summary>Threads that solve pieces. A silo with none only coordinates.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// Jobs that this silo coordinates at once. Each holds its model in memory; the others wait, holding nothing.
    /// </summary>
    public int ActiveJobs { get; init; } = 8;

    public TimeSpan MaxPieceDuration { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>How long a stopping silo lets running pieces go on, before it hands them back.</summary>
    public TimeSpan Drain { get; init; }
}

/// <summary>What every silo needs, embedded or clustered. The host adds an <see cref="IJobStore"/>.</summary>
internal static class WorkHosting
{
    public static ISiloBuilder AddMineWork(this ISiloBuilder silo, WorkOptions options)
    {
        // The planner's own steps run on the pool, and must not keep Orleans from a thread.
        ThreadPool.GetMinThreads(out var threads, out var completions);
        ThreadPool.SetMinThreads(Math.Max(threads, Environment.ProcessorCount + options.ActiveJobs), completions);
        silo.Services.AddSingleton(options)
            .AddSingleton<WorkerPool>()
            .AddSingleton<SiloDirectory>()
            .AddSingleton<Coordinator>()
            .AddSingleton<PlacementStrategy, RandomPlacement>();
        // A piece's grain is called once, so a large cache of addresses would only grow.
        return silo.Configure<GrainDirectoryOptions>(directory => directory.CacheSize = 2000);
    }
}
