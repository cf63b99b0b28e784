using StopeGrid.Fixtures;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>A deposit, its rules, and the layout that an embedded silo gives for them.</summary>
internal sealed class Mine
{
    /// <summary>For tests of a job's life, to which its layout is no matter.</summary>
    public static readonly Mine Tiny = new(Deposits.Pod(), Deposits.Design);

    /// <summary>Several stopes on two levels, done in a moment.</summary>
    public static readonly Mine Small = new(Deposits.Lens(), Deposits.Design);

    /// <summary>Takes some seconds, in many pieces, so that a fault can strike in the middle.</summary>
    public static readonly Mine Large = new(
        Deposits.Of(new Point3(200, 100, 90), new Point3(5, 5, 5), at =>
            Math.Sin(at.X / 30) * Math.Sin(at.Y / 20 + at.Z / 50) is > 0.5 and var rich ? 1.5 * rich : null
        ),
        Deposits.Design
    );

    /// <summary>Never finishes within a test.</summary>
    public static readonly Mine Endless = new(
        Large.Model,
        Large.Design with
        {
            Search = new SearchSettings() { Effort = 100 },
        }
    );

    private readonly Lazy<Task<MineLayout>> _embedded;

    private Mine(BlockModel model, Design design)
    {
        Model = model;
        Design = design;
        _embedded = new(async () =>
        {
            await using var silo = new EmbeddedSilo(2);
            return await silo.SolveAsync("reference", model, design, null, CancellationToken.None);
        });
    }

    public BlockModel Model { get; }

    public Design Design { get; }

    public NewJob Job(string? id = null) => new(id ?? JobId.New(), "mine", Model, Design);

    /// <summary>Every figure and vertex must be the same to the bit.</summary>
    public async Task AssertSameAsEmbeddedAsync(MineLayout layout)
    {
        Assert.NotEmpty(layout.Stopes);
        Assert.Equal(
            BlobManifest.HashOf(JobJson.Write(await _embedded.Value)),
            BlobManifest.HashOf(JobJson.Write(layout))
        );
    }
}
