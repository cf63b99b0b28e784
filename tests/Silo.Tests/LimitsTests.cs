using System.Net;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

[Trait("Tier", "Slow")]
public class LimitsTests
{
    [Fact]
    public async Task A_job_past_a_limit_is_refused_before_its_model_is_uploaded_and_an_ended_one_expires()
    {
        await using var cluster = new TestCluster();
        cluster.Settings["STOPEGRID_WORKERS"] = "0";
        cluster.Settings["STOPEGRID_MAX_JOBS"] = "1";
        cluster.Settings["STOPEGRID_MAX_MODEL_MB"] = "1";
        cluster.Settings["STOPEGRID_MAX_CELLS"] = "100000";
        cluster.Settings["STOPEGRID_KEEP_HOURS"] = "0.001";
        await cluster.StartAsync(hostedSilos: 1);
        var transport = new LossyTransport(cluster.CreateHttpTransport());
        await using var client = new RemoteJobs(transport, _ => { });
        var job = TestMine.Small.NewJob();

        var largeModel = Deposits.Of(new Point3(40, 40, 40), new Point3(1, 1, 1), _ => 1);
        Assert.StartsWith(
            "The block model takes 2.0 MB, and this cluster's limit is 1 MB.",
            await RefusalOfAsync<InputException>(job with { Model = largeModel })
        );
        Assert.Equal(0, transport.Uploads);

        var fineCells = new SolverSettings
        {
            RingWidth = 0.5,
            LevelHeight = 2.5,
            Sectors = 512,
        };
        Assert.StartsWith(
            "A raise would have about 184,320 cells, and this cluster's limit is 100,000.",
            await RefusalOfAsync<InputException>(job with { Design = job.Design.WithSolver(fineCells) })
        );
        Assert.Equal(1, transport.Uploads);

        var outOfRange = job.Design with { Layout = new LayoutRules { LevelSpacing = 0 } };
        Assert.StartsWith(
            "layout.level_spacing is under 1 m",
            await RefusalOfAsync<InputException>(job with { Design = outOfRange })
        );

        await client.SubmitAsync(job, TestCancellation);
        Assert.StartsWith("The cluster's queue is full", await RefusalOfAsync<RunException>(TestMine.Large.NewJob()));
        Assert.Equal(job.Id, (await client.SubmitAsync(job, TestCancellation)).Id);

        var cancelled = await client.CancelAsync(job.Id, TestCancellation);
        Assert.Equal(JobState.Cancelled, cancelled.State);
        Assert.Equal(TimeSpan.FromHours(0.001), cancelled.Expires - cancelled.Ended);
        await Wait.ForAsync(
            "the job supervisor's reminder to delete the job",
            () => client.ListAsync(10, TestCancellation),
            jobs => jobs.Length == 0
        );

        async Task<string> RefusalOfAsync<TException>(NewJob refused)
            where TException : Exception
        {
            var exception = await Assert.ThrowsAsync<TException>(() => client.SubmitAsync(refused, TestCancellation));
            return exception.Message;
        }
    }

    [Fact]
    public async Task A_piece_past_its_time_fails_its_job_and_a_silo_with_no_token_answers_no_web_page()
    {
        await using var cluster = new TestCluster();
        cluster.Settings["STOPEGRID_MAX_PIECE_SECONDS"] = "0.001";
        cluster.Settings["STOPEGRID_TOKEN"] = "";
        await cluster.StartAsync(hostedSilos: 1);
        await using var client = cluster.ConnectToGateway();

        var exception = await Assert.ThrowsAsync<InputException>(() => client.SolveAsync(TestMine.Endless.NewJob()));
        Assert.Contains("ran past this cluster's limit of 0.001 s", exception.Message);

        using var http = cluster.CreateRawHttpClient();
        Assert.Contains("\"failed\"", await http.GetStringAsync("/v1/jobs", TestCancellation));
        http.DefaultRequestHeaders.Add("Origin", "null");
        Assert.Equal(HttpStatusCode.Unauthorized, (await http.GetAsync("/v1/jobs", TestCancellation)).StatusCode);
    }
}
