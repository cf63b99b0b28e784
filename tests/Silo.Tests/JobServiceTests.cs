using System.Net;
using System.Net.Http.Headers;
using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>What two silos do with their clients' calls.</summary>
[Collection<OnTwoHostedSilos>]
[Trait("Tier", "Slow")]
public class JobServiceTests(TwoHostedSilos shared)
{
    private const string NoChunk = "0000000000000000000000000000000000000000000000000000000000000000";

    private TestCluster Cluster => shared.Cluster;

    [Fact]
    public async Task A_lost_reply_makes_one_job_and_a_second_job_on_the_model_uploads_only_its_design()
    {
        var line = new LossyTransport(Cluster.CreateHttpTransport());
        await using var client = new RemoteJobs(line, _ => { });
        // Over one chunk, and like no other test's.
        var job = TestMine.Small.NewJob() with
        {
            Name = "lost reply",
            Model = Deposits.Of(new Point3(200, 100, 100), new Point3(2.5, 5, 4), at => at.X * 1e-4),
        };

        await client.SubmitAsync(job, TestCancellation);
        var uploads = line.Uploads;
        await client.SubmitAsync(
            job with
            {
                Id = JobId.New(),
                Name = "dearer",
                Design = job.Design with { Search = new SearchSettings() { Effort = 0.0123 } },
            },
            TestCancellation
        );

        Assert.True(line.HasLostReply);
        Assert.Single(await client.ListAsync(100, TestCancellation), listed => listed.Name == job.Name);
        Assert.InRange(uploads, 2, 3);
        Assert.Equal(uploads + 1, line.Uploads);
        Assert.StartsWith(
            "A different job has the id",
            (
                await Assert.ThrowsAsync<InputException>(() =>
                    client.SubmitAsync(TestMine.Small.NewJob(job.Id), TestCancellation)
                )
            ).Message
        );
    }

    [Fact]
    public async Task Good_jobs_finish_beside_bad_ones_which_fail_with_their_reasons()
    {
        await using var client = Cluster.ConnectToGateway();
        var model = TestMine.Small.Model;
        var design = TestMine.Small.Design;
        var good = Task.WhenAll(
            Enumerable.Range(0, 2).Select(_ => client.SolveAsync("good", model, design, null, TestCancellation))
        );
        async Task<string> ReasonAsync(BlockModel bad) =>
            (
                await Assert.ThrowsAsync<InputException>(() =>
                    client.SolveAsync("bad", bad, design, null, TestCancellation)
                )
            ).Message;

        Assert.Contains("\"cu\"", await ReasonAsync(new BlockModel(model.Frame, model.Centres, model.Sizes, [], [])));
        Assert.Contains(
            "size is not a positive",
            await ReasonAsync(new BlockModel(model.Frame, model.Centres, [new Point3(1, 0, 1)], model.Numbers, []))
        );
        foreach (var layout in await good)
            await TestMine.Small.AssertSameAsEmbeddedAsync(layout);
    }

    [Theory]
    [InlineData("GET", "/v1/silos")]
    [InlineData("GET", "/v1/jobs")]
    [InlineData("PUT", "/v1/jobs/a")]
    [InlineData("GET", "/v1/jobs/a")]
    [InlineData("DELETE", "/v1/jobs/a")]
    [InlineData("GET", "/v1/jobs/a/result")]
    [InlineData("POST", "/v1/jobs/a/cancel")]
    [InlineData("PUT", $"/v1/chunks/{NoChunk}")]
    [InlineData("GET", $"/v1/chunks/{NoChunk}")]
    public async Task Every_route_needs_the_token(string method, string path)
    {
        using var http = Cluster.CreateRawHttpClient();
        http.DefaultRequestHeaders.Authorization = null;
        using var response = await http.SendAsync(
            new HttpRequestMessage(new HttpMethod(method), path),
            TestCancellation
        );
        Assert.Equal(HttpStatusCode.Unauthorized, response.StatusCode);
    }

    [Theory]
    [InlineData("GET", "/v1/jobs?limit=0", null, 400, "from 1 to 1000")]
    [InlineData("GET", "/v1/jobs?limit=all", null, 400, "limit")]
    [InlineData("GET", "/v1/jobs/a%20b", null, 400, "letters, digits")]
    [InlineData("GET", "/v1/jobs/absent/result", null, 404, "no job absent")]
    [InlineData("POST", "/v1/jobs/absent/cancel", null, 404, "no job absent")]
    [InlineData("GET", "/v1/chunks/abc", null, 400, "SHA-256")]
    [InlineData("GET", $"/v1/chunks/{NoChunk}", null, 404, "not in the store")]
    [InlineData("PUT", $"/v1/chunks/{NoChunk}", "not gzip", 400, "not sound")]
    [InlineData("PUT", "/v1/jobs/a", "{", 400, "JSON")]
    [InlineData("PUT", "/v1/jobs/a", "{}", 400, "missing required")]
    [InlineData("PUT", "/v1/jobs/a", """{"format":1,"name":"a","model":null,"design":null}""", 400, "null")]
    [InlineData(
        "PUT",
        "/v1/jobs/a",
        """{"format":2,"name":"a","model":{"bytes":1,"chunks":[]},"design":{"bytes":1,"chunks":[]}}""",
        400,
        "format 2"
    )]
    [InlineData(
        "PUT",
        "/v1/jobs/a",
        """{"format":1,"name":"a\nb","model":{"bytes":1,"chunks":[]},"design":{"bytes":1,"chunks":[]}}""",
        400,
        "one line"
    )]
    [InlineData(
        "PUT",
        "/v1/jobs/a",
        """{"format":1,"name":"a","model":{"bytes":1,"chunks":["blocks.csv"]},"design":{"bytes":1,"chunks":[]}}""",
        400,
        "SHA-256"
    )]
    public async Task A_bad_request_gets_its_reason(string method, string path, string? body, int status, string reason)
    {
        using var http = Cluster.CreateRawHttpClient();
        using var content = body is null
            ? null
            : new StringContent(body, Encoding.UTF8, path.Contains("chunks") ? "application/gzip" : "application/json");
        using var response = await http.SendAsync(
            new HttpRequestMessage(new HttpMethod(method), path) { Content = content },
            TestCancellation
        );
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync(TestCancellation));
    }

    [Fact]
    public async Task A_chunk_longer_than_the_limit_is_refused_before_or_after_it_is_expanded()
    {
        await using var desk = Cluster.CreateHttpTransport();
        var zeros = new byte[BlobManifest.ChunkBytes + 1];
        var expanded = await Assert.ThrowsAsync<RefusedException>(() =>
            desk.PutChunkAsync(BlobManifest.HashOf(zeros), BlobManifest.Compress(zeros), TestCancellation)
        );
        Assert.Equal(Refusal.Invalid, expanded.Refusal);

        using var http = Cluster.CreateRawHttpClient();
        http.DefaultRequestHeaders.ExpectContinue = true;
        using var body = new ByteArrayContent(new byte[2 * BlobManifest.ChunkBytes])
        {
            Headers = { ContentType = new MediaTypeHeaderValue("application/gzip") },
        };
        using var response = await http.PutAsync($"/v1/chunks/{NoChunk}", body, TestCancellation);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }
}
