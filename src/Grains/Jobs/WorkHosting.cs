using Microsoft.Extensions.DependencyInjection;
using Orleans.Configuration;
using StopeGrid.Grains.Scheduling;

namespace StopeGrid.Grains.Jobs;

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
