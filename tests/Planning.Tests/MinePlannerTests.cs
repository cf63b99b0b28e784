using Microsoft.Extensions.Time.Testing;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Pieces;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests;

[Trait("Tier", "Slow")]
public class MinePlannerTests
{
    private static readonly BlockModel Lens = Deposits.Lens();
    private static readonly Lazy<Task<MineLayout>> DefaultLayout = new(() =>
        InlineExecutor.PlanAsync(Lens, Deposits.Design)
    );

    [Fact]
    public async Task Pieces_that_travel_as_json_and_finish_in_any_order_give_the_same_layout()
    {
        var layout = await MinePlanner.PlanAsync(
            Lens,
            Deposits.Design,
            new SerialisingExecutor(),
            null,
            null,
            TestContext.Current.CancellationToken
        );

        Assert.Empty(LayoutCheck.Run(Lens, Deposits.Design, layout).Violations);
        Assert.Equal(WorkJson.Write(await DefaultLayout.Value), WorkJson.Write(layout));
    }

    [Fact]
    public async Task A_time_limit_that_does_not_pass_changes_nothing()
    {
        var layout = await MinePlanner.PlanAsync(
            Lens,
            Deposits.Design,
            new SerialisingExecutor(),
            DateTimeOffset.UtcNow.AddDays(100),
            null,
            TestContext.Current.CancellationToken
        );

        Assert.Equal(WorkJson.Write(await DefaultLayout.Value), WorkJson.Write(layout));
    }

    [Fact]
    public async Task A_time_limit_that_passes_returns_the_valid_layout_so_far()
    {
        var clock = new FakeTimeProvider();
        var executor = new SerialisingExecutor
        {
            Stalls = key => !key.Contains("quick0", StringComparison.Ordinal),
            OnStall = () => clock.Advance(TimeSpan.FromSeconds(15)),
        };

        var layout = await MinePlanner.PlanAsync(
            Lens,
            Deposits.Design,
            executor,
            clock.GetUtcNow().AddSeconds(15),
            null,
            TestContext.Current.CancellationToken,
            clock
        );

        Assert.True(layout.CutShort);
        Assert.Empty(LayoutCheck.Run(Lens, Deposits.Design, layout).Violations);
        Assert.InRange(layout.Value / (await DefaultLayout.Value).Value, 0.7, 1.02);
    }

    [Fact]
    public async Task The_lean_of_a_vein_is_found_from_its_ore()
    {
        var vein = Deposits.Of(new Point3(40, 40, 25), new Point3(1.25, 1.25, 1.25), at =>
            Math.Abs(at.Y - 15 - 0.4 * at.Z) < 3.5 ? 2 : null
        );
        var leaning = Deposits.Design with
        {
            Stope = Deposits.Design.Radial with { MaxLean = 30 },
            Search = new SearchSettings { Effort = 1 },
        };

        var upright = await InlineExecutor.PlanAsync(vein, Deposits.Design);
        var layout = await InlineExecutor.PlanAsync(vein, leaning);

        Assert.Empty(LayoutCheck.Run(vein, leaning, layout).Violations);
        Assert.Equal(0.4, layout.Stopes.MaxBy(stope => stope.Value)!.Raise.Lean.Y, 0.09);
        Assert.InRange(layout.Value / upright.Value, 1.04, 2);
    }

    [Theory]
    [InlineData(0.2, "No block pays its way: the best earns 18 a tonne")]
    [InlineData(0.57, "8 blocks pay their way, but no stope round them pays")]
    public async Task An_empty_layout_says_why(double grade, string why)
    {
        var layout = await InlineExecutor.PlanAsync(
            Deposits.Of(new Point3(10, 10, 10), new Point3(5, 5, 5), _ => grade),
            Deposits.Design
        );

        Assert.Empty(layout.Stopes);
        Assert.StartsWith(why, layout.WhyEmpty);
    }

    [Fact]
    public async Task A_given_raise_that_does_not_pay_for_its_drift_is_named()
    {
        Raise At(double east) =>
            new(Deposits.Origin + new Point3(east, 18, 0), Deposits.Origin + new Point3(east, 18, 25));
        var design = Deposits.Design with
        {
            Raises = [At(35), At(65)],
            Drifts = new DriftRules(1e6, [At(35).Bottom.Plan]),
        };

        var layout = await InlineExecutor.PlanAsync(Lens, design);

        Assert.Equal(At(35), Assert.Single(layout.Stopes).Raise);
        Assert.Equal(
            ["Raise 2 of [[raises]] is left out: its stope cannot be reached, or does not pay for its drift."],
            layout.Warnings
        );
    }

    /// <summary>Works as a cluster does: on other threads, on copies, and only once for a key.</summary>
    private sealed class SerialisingExecutor : IWorkExecutor
    {
        private readonly System.Collections.Concurrent.ConcurrentDictionary<string, bool> _keys = [];

        /// <summary>Picks the pieces that never finish.</summary>
        public Func<string, bool> Stalls { get; init; } = _ => false;

        public Action? OnStall { get; init; }

        public Task<TResult> ExecuteAsync<TResult>(
            string key,
            WorkRequest<TResult> request,
            Func<BlockModel> blocks,
            CancellationToken cancellation
        )
            where TResult : class
        {
            var sent = (WorkRequest<TResult>)Copy<WorkRequest>(request);
            return DoAsync(key, () => sent.Execute(blocks(), cancellation), cancellation);
        }

        public Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation) => Task.Run(work, cancellation);

        private static T Copy<T>(T data) => WorkJson.Read<T>(WorkJson.Write(data));

        private async Task<T> DoAsync<T>(string key, Func<T> work, CancellationToken cancellation)
        {
            Assert.True(_keys.TryAdd(key, true), $"{key} was asked for twice");
            if (Stalls(key))
                OnStall?.Invoke();
            await Task.Delay(
                Stalls(key) ? Timeout.Infinite : 1 + (key.GetHashCode(StringComparison.Ordinal) & 15),
                cancellation
            );
            return Copy(work());
        }
    }
}
