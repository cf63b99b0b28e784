using StopeGrid.Fixtures;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>A deposit, its rules, and the layout that an embedded silo gives for them.</summary>
internal sealed class TestMine
{
    /// <summary>One stope, for tests that need a job and do not look closely at its layout.</summary>
    public static readonly TestMine Tiny = new(Deposits.Pod(), Deposits.Design);

    /// <summary>Several stopes on two levels, done in a moment.</summary>
    public static readonly TestMine Small = new(Deposits.Lens(), Deposits.Design);

    /// <summary>Takes a second or more, in many pieces, so that a test can interrupt it.</summary>
    public static readonly TestMine Large = new(
        Deposits.Of(new Point3(190, 100, 60), new Point3(5, 5, 5), PodsGradeAt),
        Deposits.Design
    );

    /// <summary>Never finishes within a test.</summary>
    public static readonly TestMine Endless = new(
        Large.Model,
        Large.Design with
        {
            Search = new SearchSettings { Effort = 100 },
        }
    );

    private readonly Lazy<Task<MineLayout>> _embeddedLayout;

    private TestMine(BlockModel model, Design design)
    {
        Model = model;
        Design = design;
        _embeddedLayout = new Lazy<Task<MineLayout>>(SolveOnEmbeddedSiloAsync);
    }

    public BlockModel Model { get; }

    public Design Design { get; }

    public NewJob NewJob(string? id = null) => new(id ?? JobId.New(), "mine", Model, Design);

    /// <summary>Every figure and vertex must be the same to the bit.</summary>
    public async Task AssertSameAsEmbeddedAsync(MineLayout layout)
    {
        Assert.NotEmpty(layout.Stopes);
        Assert.Equal(HashOf(await _embeddedLayout.Value), HashOf(layout));
    }

    private static string HashOf(MineLayout layout) => BlobManifest.HashOf(LayoutFormat.Write(layout));

    /// <summary>Several separate pods, at the peaks of two waves.</summary>
    private static double? PodsGradeAt(Point3 at)
    {
        var wave = Math.Sin(at.X / 30) * Math.Sin(at.Y / 20 + at.Z / 50);
        return wave > 0.5 ? 1.5 * wave : null;
    }

    private async Task<MineLayout> SolveOnEmbeddedSiloAsync()
    {
        await using var silo = new EmbeddedSilo(workers: 2);
        return await silo.SolveAsync("reference", Model, Design, progress: null, CancellationToken.None);
    }
}
