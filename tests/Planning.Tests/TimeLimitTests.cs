using System.Collections.Concurrent;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Pieces;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;
using StopeGrid.Planning.Tests.Checking;

namespace StopeGrid.Planning.Tests;

/// <summary>Jobs that are resumed after their time limit has passed, with more or less of their work saved.</summary>
public class TimeLimitTests
{
    private static readonly BlockModel Model = Deposits.Of(new Point3(45, 20, 25), new Point3(5, 5, 5), at =>
        1 + at.X / 50
    );
    private static readonly Design Timed = Deposits.Design with
    {
        Search = new SearchSettings { Effort = 0.05, TimeLimit = TimeSpan.FromDays(1) },
    };
    private static readonly DateTimeOffset Passed = DateTimeOffset.UtcNow.AddHours(-1);
    private static readonly DateTimeOffset Distant = DateTimeOffset.UtcNow.AddDays(1);

    [Fact]
    public async Task A_job_resumed_after_its_limit_gives_the_layout_of_the_work_that_was_saved()
    {
        var first = new SavingExecutor();
        var whole = await PlanAsync(Timed, first, Distant);
        var all = first.Resumed(_ => true);
        var some = first.Resumed(key => !key.StartsWith("raise-1-", StringComparison.Ordinal));

        var fromAll = await PlanAsync(Timed, all, Passed);
        var fromSome = await PlanAsync(Timed, some, Passed);

        Assert.Equal(WorkJson.Write(whole), WorkJson.Write(fromAll));
        Assert.True(fromSome.CutShort);
        Assert.InRange(fromSome.Value / whole.Value, 0.98, 1.02);
        Assert.Equal((0, 0), (all.Solved, some.Solved));
    }

    [Fact]
    public async Task With_nothing_saved_it_still_makes_its_first_quick_search()
    {
        var executor = new SavingExecutor();

        var layout = await PlanAsync(Timed, executor, Passed);

        Assert.True(layout.CutShort);
        Assert.NotEmpty(layout.Stopes);
        Assert.All(executor.Keys, key => Assert.Contains("quick0", key));
    }

    [Fact]
    public async Task A_limit_that_passes_while_the_cost_of_stability_is_measured_leaves_the_layout_complete()
    {
        var design = Timed with
        {
            Ground = Grounds.Graph,
            Raises = [new Raise(Shapes.At(20, 10, 0), Shapes.At(20, 10, 25))],
        };
        var first = new SavingExecutor();
        var whole = await PlanAsync(design, first, Distant);

        var layout = await PlanAsync(
            design,
            first.Resumed(key => !key.Contains("free-", StringComparison.Ordinal)),
            Passed
        );

        Assert.NotNull(whole.StabilityCost);
        Assert.Equal((false, null, whole.Value), (layout.CutShort, layout.StabilityCost, layout.Value));
        Assert.Contains(DesignWarnings.StabilityCostNotMeasured, layout.Warnings);
    }

    [Fact]
    public async Task Overbreak_runs_on_the_threads_of_the_executor()
    {
        var executor = new SavingExecutor();

        var layout = await PlanAsync(Timed with { Overbreak = new Overbreak(0.5, 0.5, 1) }, executor, Passed);

        Assert.NotEmpty(layout.Stopes);
        Assert.Equal(layout.Stopes.Count, executor.LocalSteps);
    }

    private static Task<MineLayout> PlanAsync(Design design, IWorkExecutor executor, DateTimeOffset deadline) =>
        MinePlanner.PlanAsync(Model, design, executor, deadline, null, TestContext.Current.CancellationToken);

    /// <summary>Keeps each result with its request, as a cluster's store does.</summary>
    private sealed class SavingExecutor : IWorkExecutor
    {
        private ConcurrentDictionary<(string Key, string Request), object> _saved = [];

        public int Solved { get; private set; }

        public int LocalSteps { get; private set; }

        public IEnumerable<string> Keys => _saved.Keys.Select(saved => saved.Key);

        public SavingExecutor Resumed(Func<string, bool> wasSaved) =>
            new() { _saved = new(_saved.Where(piece => wasSaved(piece.Key.Key))) };

        public Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation)
        {
            LocalSteps++;
            return Task.FromResult(work());
        }

        public Task<TResult> ExecuteAsync<TResult>(
            string key,
            WorkRequest<TResult> request,
            Func<BlockModel> blocks,
            CancellationToken cancellation
        )
            where TResult : class
        {
            var id = (key, Convert.ToBase64String(WorkJson.Write<WorkRequest>(request)));
            if (_saved.TryGetValue(id, out var saved))
                return Task.FromResult((TResult)saved);
            if (cancellation.IsCancellationRequested)
                return Task.FromCanceled<TResult>(cancellation);
            Solved++;
            var result = request.Execute(blocks(), cancellation);
            _saved[id] = result!;
            return Task.FromResult(result);
        }
    }
}
