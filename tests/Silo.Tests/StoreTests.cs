using System.Globalization;
using StackExchange.Redis;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>The store's classes and its script, on a real Redis with no silo.</summary>
[Trait("Tier", "Slow")]
public sealed class StoreTests : IDisposable
{
    private readonly RedisServer _redis = new();

    public void Dispose() => _redis.Dispose();

    [Fact]
    public async Task A_coordinator_that_has_been_replaced_can_damage_nothing_and_its_saved_pieces_are_kept()
    {
        await using var store = await OpenAsync();
        await store.SubmitAsync("job");
        var first = await store.ClaimAsync("job");
        await first.Results!.SaveAsync("kept", [1], [42], TestCancellation);

        var second = await store.ClaimAsync("job");
        await first.Results.SaveAsync("kept", [1], [13], TestCancellation);
        await first.FinishAsync(new MineLayout([], 0, 0), new JobProgress(), TestCancellation);
        await first.FailAsync(new RunException("Too late."), new JobProgress(), TestCancellation);
        await first.ReleaseAsync();

        Assert.Equal(
            (false, true),
            (
                await first.ReportAsync(new JobProgress(), TestCancellation),
                await second.ReportAsync(new JobProgress(), TestCancellation)
            )
        );
        Assert.Equal(first.Started, second.Started);
        Assert.True(await store.Jobs.FindAsync("job") is { State: JobState.Running, Takeovers: 1 });
        Assert.Equal((true, false), (second.Results!.Has("kept"), second.Results.Has("other")));
        Assert.Equal([42], await second.Results.FindAsync("kept", [1], TestCancellation));
        Assert.Null(await second.Results.FindAsync("kept", [2], TestCancellation));
    }

    [Fact]
    public async Task A_job_that_loses_coordinator_after_coordinator_without_progress_fails()
    {
        await using var store = await OpenAsync();
        await store.SubmitAsync("job");
        for (var n = 0; n < 2 * RedisJobStore.MaxClaimsWithoutProgress; n++)
        {
            var claim = await store.ClaimAsync("job");
            await claim.Results!.SaveAsync($"{n}", [], [], TestCancellation);
        }
        for (var n = 0; n < RedisJobStore.MaxClaimsWithoutProgress; n++)
            Assert.NotNull(await store.JobStore.ClaimAsync("job", TestCancellation));

        Assert.Null(await store.JobStore.ClaimAsync("job", TestCancellation));
        Assert.StartsWith("5 silos in a row were lost", (await store.Jobs.FindAsync("job"))!.Error);
        Assert.False(await store.Redis.KeyExistsAsync("stopegrid:pieces:job"));
    }

    [Fact]
    public async Task A_job_of_a_newer_release_is_left_in_the_queue_and_one_that_no_release_will_read_fails()
    {
        await using var store = await OpenAsync();
        await store.SubmitAsync("format", await store.UploadAsync() with { Format = Submission.CurrentFormat + 1 });
        var unknownRule = await store.UploadAsync([
            .. "{\"new_rule\":1,"u8,
            .. DesignFormat.Write(TestMine.Small.Design)[1..],
        ]);
        await store.SubmitAsync("rule", unknownRule);
        await store.Redis.HashSetAsync(RedisKeys.Job("rule"), "release", "99.0.0-beta");
        await store.SubmitAsync("unreadable", unknownRule);

        var claim = await store.JobStore.ClaimAsync("unreadable", TestCancellation);
        Assert.Contains(
            "new_rule",
            (await Assert.ThrowsAsync<RunException>(() => claim!.LoadAsync(TestCancellation))).Message
        );
        foreach (var id in (string[])["format", "rule"])
        {
            Assert.Null(await store.JobStore.ClaimAsync(id, TestCancellation));
            Assert.Equal(JobState.Queued, (await store.Jobs.FindAsync(id))!.State);
        }
    }

    [Fact]
    public async Task A_model_stays_while_any_job_uses_it_and_in_the_end_nothing_is_left()
    {
        await using var store = await OpenAsync(new ClusterLimits { Retention = TimeSpan.FromSeconds(2) });
        var submission = await store.UploadAsync();
        await store.SubmitAsync("done", submission);
        await store.SubmitAsync("open", submission);
        var claim = await store.ClaimAsync("done");
        await claim.FinishAsync(new MineLayout([], 0, 0), new JobProgress(), TestCancellation);
        async Task<string> ExpireAndListKeysAsync()
        {
            await store.Jobs.ExpireAsync();
            return string.Join(' ', (string[])(await store.Redis.ExecuteAsync("KEYS", "*"))!);
        }

        await Wait.ForAsync("the finished job to expire", ExpireAndListKeysAsync, keys => !keys.Contains("job:done"));
        Assert.Null(await store.Redis.KeyTimeToLiveAsync($"stopegrid:chunk:{submission.Model.Chunks[0]}"));
        Assert.Empty(await store.Chunks.FindMissingAsync(submission.Chunks()));
        Assert.False(await store.Jobs.DeleteAsync("open"));

        await store.Jobs.CancelAsync("open");
        await Wait.ForAsync("an empty store", ExpireAndListKeysAsync, keys => keys == "");
    }

    [Theory]
    [InlineData("sadd")]
    [InlineData("srem")]
    [InlineData("zadd")]
    [InlineData("persist")]
    [InlineData("hincrby")]
    [InlineData("hdel")]
    public async Task A_refused_command_leaves_no_job_half_stored_or_half_finished(string command)
    {
        await using var store = await OpenAsync();
        var submission = await store.UploadAsync();
        await store.SubmitAsync("running", submission);
        var claim = await store.ClaimAsync("running");

        await store.SendAsync($"ACL SETUSER default -{command}");
        await Assert.ThrowsAsync<RedisServerException>(() => store.Jobs.SubmitAsync("new", submission));
        await Assert.ThrowsAsync<RedisServerException>(() => store.Jobs.CancelAsync("running"));
        var finished = claim.FinishAsync(new MineLayout([], 0, 0), new JobProgress(), TestCancellation);
        var reason = await Wait.ForAsync(
            "the refusal",
            () => store.Jobs.FindRefusalAsync("running"),
            text => text is not null
        );
        Assert.Contains($"({command.ToUpperInvariant()})", reason);
        Assert.Null(await store.Jobs.FindAsync("new"));
        Assert.Equal(JobState.Running, (await store.Jobs.FindAsync("running"))!.State);

        await store.SendAsync($"ACL SETUSER default +{command}");
        await finished;
        Assert.Null(await store.Jobs.FindRefusalAsync("running"));
        await store.SubmitAsync("new", submission);
        Assert.Equal(["new"], await store.Jobs.ListOpenAsync());
        var layout = (await store.Jobs.FindResultAsync("running"))!.Layout;
        Assert.Null(await store.Redis.KeyTimeToLiveAsync($"stopegrid:chunk:{layout.Chunks[0]}"));
    }

    [Fact]
    public async Task An_outcome_too_large_for_a_nearly_full_Redis_is_saved_later_and_the_cause_is_recorded()
    {
        const int FreeBytes = 1 << 20;
        await using var store = await OpenAsync();
        await store.SubmitAsync("job");
        var claim = await store.ClaimAsync("job");
        var memory = (await store.Redis.Multiplexer.GetServers()[0].InfoAsync("memory"))[0].ToDictionary();
        await store.SendAsync(
            $"CONFIG SET maxmemory {long.Parse(memory["used_memory"], CultureInfo.InvariantCulture) + FreeBytes}"
        );
        var outcome = new byte[2 * FreeBytes];
        new Random(1).NextBytes(outcome);

        var saved = claim.Results!.SaveAsync("large", [], outcome, TestCancellation);

        var reason = await Wait.ForAsync(
            "the refusal",
            () => store.Jobs.FindRefusalAsync("job"),
            text => text is not null
        );
        Assert.StartsWith("Redis is out of memory", reason);
        await store.SendAsync("CONFIG SET maxmemory 0");
        await saved;
        Assert.Null(await store.Jobs.FindRefusalAsync("job"));
        Assert.Equal(outcome, await claim.Results.FindAsync("large", [], TestCancellation));
    }

    [Fact]
    public async Task A_cause_that_has_been_removed_is_never_given_again()
    {
        await using var store = await OpenAsync();
        await store.SendAsync("CONFIG SET maxmemory 1");
        Assert.StartsWith("Redis is out of memory", (await store.Health.FindRefusalAsync())?.Message);

        await store.SendAsync("CONFIG SET maxmemory 0; ACL SETUSER default -sadd");
        Assert.Contains("(SADD)", (await store.Health.FindRefusalAsync())?.Message);

        await store.SendAsync("ACL SETUSER default +sadd");
        Assert.Null(await store.Health.FindRefusalAsync());
    }

    [Fact]
    public async Task Deleting_the_last_job_on_a_model_frees_its_memory_at_once_even_in_a_full_Redis()
    {
        await using var store = await OpenAsync();
        var submission = await store.UploadAsync();
        await store.SubmitAsync("first", submission);
        await store.SubmitAsync("last", submission);
        await store.SendAsync("CONFIG SET maxmemory 1");
        async Task<string[]> MissingAfterDeletingAsync(string id)
        {
            await store.Jobs.CancelAsync(id);
            Assert.True(await store.Jobs.DeleteAsync(id));
            return await store.Chunks.FindMissingAsync(submission.Chunks());
        }

        Assert.Empty(await MissingAfterDeletingAsync("first"));
        Assert.Equal(submission.Chunks(), await MissingAfterDeletingAsync("last"));
    }

    [Fact]
    public async Task Open_jobs_are_listed_oldest_first()
    {
        await using var store = await OpenAsync();
        string[] ids = ["c", "a", "d", "b"];
        foreach (var (age, id) in ids.Index())
        {
            await store.SubmitAsync(id);
            await store.Redis.SortedSetAddAsync("stopegrid:jobs", id, age);
        }
        await store.Jobs.CancelAsync("d");
        Assert.Equal(["c", "a", "b"], await store.Jobs.ListOpenAsync());
    }

    [Fact]
    public async Task A_full_store_takes_layouts_but_no_uploads()
    {
        await using var store = await OpenAsync(new ClusterLimits { MaxStoreBytes = 1000 });
        Assert.Equal(
            (false, true),
            (
                await store.Chunks.PutAsync("ab", [1], limited: true),
                await store.Chunks.PutAsync("ab", [1], limited: false)
            )
        );
    }

    private async Task<TestStore> OpenAsync(ClusterLimits? limits = null)
    {
        SkipWithoutRedis();
        await _redis.StartAsync();
        return await TestStore.OpenAsync(_redis.Address, limits);
    }
}
