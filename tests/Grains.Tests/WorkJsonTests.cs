using System.Text;
using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Pieces;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Grains.Tests;

public sealed class WorkJsonTests
{
    [Fact]
    public void A_new_kind_of_work_travels_without_being_registered()
    {
        var request = new CountRequest(Multiple: 3);

        var received = WorkJson.Read<WorkRequest>(WorkJson.Write<WorkRequest>(request));
        var result = received.ExecuteTraced(Deposits.Pod(), span: null, TestContext.Current.CancellationToken);

        Assert.Equal(request, received);
        Assert.Equal(new CountResult(3 * 80), WorkJson.Read<CountResult>(WorkJson.Write(result)));
    }

    [Theory]
    [InlineData("System.Private.CoreLib:System.Text.StringBuilder")]
    [InlineData("StopeGrid.Layouts:StopeGrid.Layouts.SearchSettings")]
    [InlineData("StopeGrid.Layouts:StopeGrid.Layouts.Absent")]
    public void A_type_that_is_no_work_request_is_refused(string name)
    {
        var json = Encoding.UTF8.GetBytes($$"""["{{name}}", {}]""");

        var refusal = Assert.Throws<JsonException>(() => WorkJson.Read<WorkRequest>(json));

        Assert.Equal($"This release has no WorkRequest named {name}.", refusal.Message);
    }

    private sealed record CountResult(int Count);

    private sealed record CountRequest(int Multiple) : WorkRequest<CountResult>
    {
        internal override string Kind => "count";

        internal override Bounds BlockWindow => Bounds.Empty;

        public override CountResult Execute(BlockModel blocks, CancellationToken cancellation) =>
            new(Multiple * blocks.Count);
    }
}
