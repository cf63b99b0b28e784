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
    private const string UnknownHash = "0000000000000000000000000000000000000000000000000000000000000000";

    private TestCluster Cluster => shared.Cluster;

    [Fact]
    public async Task A_lost_reply_makes_one_job_and_a_second_job_on_the_model_uploads_only_its_design()
    {
        var transport = new LossyTransport(Cluster.CreateHttpTransport());
        await using var client = new RemoteJobs(transport, _ => { });
        // The model takes more than one chunk, and no other test uploads it.
        var model = Deposits.Of(new Point3(200, 100, 100), new Point3(2.5, 5, 4), at => at.X * 1e-4);
        var job = new NewJob(JobId.New(), "lost reply", model, TestMine.Small.Design);
        var otherDesign = job.Design with { Search = new SearchSettings { Effort = 0.0123 } };

        await client.SubmitAsync(job, TestCancellation);
        var uploads = transport.Uploads;
        await client.SubmitAsync(new NewJob(JobId.New(), "other design", model, otherDesign), TestCancellation);

        Assert.True(transport.HasLostReply);
        Assert.Single(await client.ListAsync(100, TestCancellation), listed => listed.Name == job.Name);
        Assert.InRange(uploads, 2, 3);
        Assert.Equal(uploads + 1, transport.Uploads);
        var conflict = await Assert.ThrowsAsync<InputException>(() =>
            client.SubmitAsync(TestMine.Small.NewJob(job.Id), TestCancellation)
        );
        Assert.StartsWith("A different job has the id", conflict.Message);
    }

    [Fact]
    public async Task Good_jobs_finish_beside_bad_ones_which_fail_with_their_reasons()
    {
        await using var client = Cluster.ConnectToGateway();
        var model = TestMine.Small.Model;
        var noGrades = new BlockModel(model.Frame, model.Centres, model.Sizes, [], []);
        var flatBlocks = new BlockModel(model.Frame, model.Centres, [new Point3(1, 0, 1)], model.Numbers, []);

        var good = Task.WhenAll(SolveAsync(model), SolveAsync(model));

        Assert.Contains("\"cu\"", await ReasonForFailureAsync(noGrades));
        Assert.Contains("size is not a positive", await ReasonForFailureAsync(flatBlocks));
        foreach (var layout in await good)
            await TestMine.Small.AssertSameAsEmbeddedAsync(layout);

        Task<MineLayout> SolveAsync(BlockModel blocks) =>
            client.SolveAsync("mine", blocks, TestMine.Small.Design, progress: null, TestCancellation);

        async Task<string> ReasonForFailureAsync(BlockModel blocks) =>
            (await Assert.ThrowsAsync<InputException>(() => SolveAsync(blocks))).Message;
    }

    [Theory]
    [InlineData("GET", "/v1/silos")]
    [InlineData("GET", "/v1/jobs")]
    [InlineData("PUT", "/v1/jobs/a")]
    [InlineData("GET", "/v1/jobs/a")]
    [InlineData("DELETE", "/v1/jobs/a")]
    [InlineData("GET", "/v1/jobs/a/result")]
    [InlineData("POST", "/v1/jobs/a/cancel")]
    [InlineData("PUT", $"/v1/chunks/{UnknownHash}")]
    [InlineData("GET", $"/v1/chunks/{UnknownHash}")]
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
    [InlineData("GET", $"/v1/chunks/{UnknownHash}", null, 404, "not in the store")]
    [InlineData("PUT", $"/v1/chunks/{UnknownHash}", "not gzip", 400, "not sound")]
    [InlineData("PUT", "/v1/jobs/a", "{", 400, "JSON")]
    [InlineData("PUT", "/v1/jobs/a", "{}", 400, "missing required")]
    [InlineData("PUT", "/v1/jobs/a", """{"format":1,"name":"a","model":null,"design":null}""", 400, "null")]
    [InlineData(
        "PUT",
        "/v1/jobs/a",
        """{"format":99,"name":"a","model":{"bytes":1,"chunks":[]},"design":{"bytes":1,"chunks":[]}}""",
        400,
        "format 99"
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
        var mediaType = path.Contains("chunks") ? "application/gzip" : "application/json";
        using var content = body is null ? null : new StringContent(body, Encoding.UTF8, mediaType);
        using var response = await http.SendAsync(
            new HttpRequestMessage(new HttpMethod(method), path) { Content = content },
            TestCancellation
        );
        Assert.Equal(status, (int)response.StatusCode);
        Assert.Contains(reason, await response.Content.ReadAsStringAsync(TestCancellation));
    }

    [Fact]
    public async Task A_chunk_longer_than_the_limit_is_refused_before_or_after_it_is_decompressed()
    {
        await using var transport = Cluster.CreateHttpTransport();
        var zeros = new byte[BlobManifest.ChunkBytes + 1];
        var decompressed = await Assert.ThrowsAsync<RefusedException>(() =>
            transport.PutChunkAsync(BlobManifest.HashOf(zeros), BlobManifest.Compress(zeros), TestCancellation)
        );
        Assert.Equal(Refusal.Invalid, decompressed.Refusal);

        using var http = Cluster.CreateRawHttpClient();
        http.DefaultRequestHeaders.ExpectContinue = true;
        using var body = new ByteArrayContent(new byte[2 * BlobManifest.ChunkBytes])
        {
            Headers = { ContentType = new MediaTypeHeaderValue("application/gzip") },
        };
        using var response = await http.PutAsync($"/v1/chunks/{UnknownHash}", body, TestCancellation);
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }
}
