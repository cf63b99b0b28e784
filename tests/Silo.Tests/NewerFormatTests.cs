using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Silo.Api;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>Jobs that use something which release 1.0 does not have.</summary>
[Trait("Tier", "Slow")]
public sealed class NewerFormatTests
{
    private static readonly Design WithSetupCost = Deposits.Design with
    {
        Economics = Deposits.Design.Economics with
        {
            StopeCosts = [StopeCost.Raise(1500), new StopeCost("setup_cost", "set-up", CostBasis.Stope, 40_000)],
        },
    };

    [Fact]
    public async Task Such_a_job_is_stored_in_format_2_and_any_other_in_format_1()
    {
        await using var cluster = new TestCluster();
        await cluster.StartAsync(hostedSilos: 1);
        await using var client = cluster.ConnectOverHttp();
        var plain = TestMine.Tiny.NewJob();
        var newer = TestMine.Tiny.NewJob() with { Design = WithSetupCost };

        await client.SolveAsync(plain);
        await client.SolveAsync(newer);

        await using var store = await TestStore.OpenAsync(cluster.Redis.Address);
        Assert.Equal(1, (await store.Jobs.FindResultAsync(plain.Id))!.Submission.Format);
        Assert.Equal(2, (await store.Jobs.FindResultAsync(newer.Id))!.Submission.Format);
        var (fetched, layout) = await client.FetchAsync(newer.Id, TestCancellation);
        Assert.Equal(WithSetupCost.Economics.StopeCosts, fetched.Design.Economics.StopeCosts);
        Assert.Equal([37_500, 40_000], Assert.Single(layout.Stopes).Charges.Select(charge => charge.Amount));
    }

    [Fact]
    public void A_silo_refuses_a_key_that_it_does_not_know_by_name()
    {
        var design = JsonNode.Parse(DesignFormat.Write(WithSetupCost))!;
        design["stope"]!["max_twist"] = 20;

        var refusal = Assert.Throws<RefusedException>(() =>
            Admission.CheckDesign(JobJson.Write(design), new ClusterLimits())
        );

        Assert.Equal(Refusal.Invalid, refusal.Refusal);
        Assert.Contains("\"stope.max_twist\"", refusal.Message);
    }
}
