using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Jobs;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Jobs;
using StopeGrid.Raises.Shaping;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

public class EmbeddedSiloTests
{
    [Fact]
    public async Task The_grains_give_the_layout_that_a_plain_loop_gives() =>
        await TestMine.Small.AssertSameAsEmbeddedAsync(
            await InlineExecutor.PlanAsync(TestMine.Small.Model, TestMine.Small.Design)
        );

    [Fact]
    public async Task A_piece_that_keeps_failing_fails_its_job_with_the_reason_and_nothing_else()
    {
        await using var silo = new EmbeddedSilo(1);
        var services = (await silo.Started).Services;
        var model = TestMine.Small.Model;
        var design = TestMine.Small.Design;
        var other = silo.SolveAsync("other", model, design, null, TestCancellation);
        var jobs = new MemoryJobStore(TimeProvider.System);
        var claim = await jobs.ClaimAsync(jobs.Add(model, design, null, TestCancellation).Id, TestCancellation);
        using var executor = new GrainWorkExecutor(
            "broken",
            claim!,
            services.GetRequiredService<SiloDirectory>(),
            services.GetRequiredService<WorkerPool>(),
            services.GetRequiredService<IGrainFactory>(),
            NullLogger.Instance,
            TestCancellation
        );
        var empty = (ShapingRequest)RuntimeHelpers.GetUninitializedObject(typeof(ShapingRequest));

        var exception = await Assert.ThrowsAsync<RunException>(() =>
            executor.ExecuteAsync("raise-1", empty, () => model, TestCancellation)
        );

        Assert.StartsWith("raise-1 failed 3 times. NullReferenceException: ", exception.Message);
        Assert.Equal(
            (exception, true, 2),
            (executor.Failure, executor.Cancellation.IsCancellationRequested, executor.Progress().Retries)
        );
        await TestMine.Small.AssertSameAsEmbeddedAsync(await other);
    }
}
