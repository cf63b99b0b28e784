using System.Text.Json;
using System.Text.Json.Nodes;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Formats.Text;
using StopeGrid.Solver;
using StopeGrid.Stability;

namespace StopeGrid.Formats.Tests.Results;

/// <summary>
/// layout.json serialises some domain records whole, so renaming one of their properties would change the format. The
/// stored samples hold those names. A field may be added to the full sample, but none may be changed or removed.
/// </summary>
public sealed class LayoutJsonTests : ResultTestBase
{
    [Fact]
    public void Every_field_of_the_stored_layout_is_still_written_with_its_value()
    {
        var names = WriteResults();

        AssertStillWritten(ReadSample("layout-1"), ReadLayoutJson());
        var storedNames = LayoutJson.FilesOfEarlierRun(SamplePath("layout-1"));
        Assert.Subset(names.ToHashSet(), storedNames.ToHashSet());
        Assert.Contains("stopes.obj", storedNames);
    }

    [Fact]
    public void The_full_sample_has_a_value_for_every_field_that_is_written()
    {
        WriteResults(result: SampleLayouts.WithEveryField(SampleResult));
        var stored = ReadSample("layout-1-full");
        var written = ReadLayoutJson();

        AssertStillWritten(stored, written);
        Assert.Empty(LeavesOf(written).Keys.Except(LeavesOf(stored).Keys));
        Assert.DoesNotContain(LeavesOf(stored), leaf => leaf.Value is null);
    }

    [Fact]
    public void The_words_that_a_sample_cannot_all_show_stay_the_same()
    {
        static IEnumerable<string?> WordsOf<T>()
            where T : struct, Enum =>
            Enum.GetValues<T>().Select(value => (string?)JsonSerializer.SerializeToNode(value, ResultJson.Options));

        Assert.Equal(["none", "roof", "wall", "failed-depth"], WordsOf<StabilityLimit>());
        Assert.Equal(["fast", "mip", "flow"], WordsOf<Engine>());
        Assert.Equal(["optimal", "gap-reached", "step-limit", "time-limit", "cancelled"], WordsOf<StopReason>());
    }

    private static JsonNode ReadSample(string folder) =>
        JsonNode.Parse(File.ReadAllText(SamplePath($"{folder}/{LayoutJson.Name}")))!;

    private static void AssertStillWritten(JsonNode stored, JsonNode written)
    {
        var writtenLeaves = LeavesOf(written);
        foreach (var (path, storedValue) in LeavesOf(stored))
        {
            var writtenValue = Assert.Contains(path, writtenLeaves);
            if (storedValue?.GetValueKind() == JsonValueKind.Number)
                Assert.Equal((double)storedValue, (double)writtenValue!, 1e-6);
            else
                Assert.Equal(storedValue?.ToJsonString(), writtenValue?.ToJsonString());
        }
    }

    /// <summary>Every plain value of a layout by its path, apart from those that change with the release.</summary>
    private static Dictionary<string, JsonNode?> LeavesOf(JsonNode layout)
    {
        Dictionary<string, JsonNode?> leaves = [];
        foreach (var (name, value) in layout.AsObject().Where(field => field.Key is not ("program" or "files")))
            AddLeaves(leaves, name, value);
        return leaves;
    }

    private static void AddLeaves(Dictionary<string, JsonNode?> leaves, string path, JsonNode? node)
    {
        switch (node)
        {
            case JsonObject fields:
                foreach (var (name, value) in fields)
                    AddLeaves(leaves, $"{path}.{name}", value);
                break;
            case JsonArray items:
                foreach (var (index, item) in items.Index())
                    AddLeaves(leaves, $"{path}[{index}]", item);
                break;
            default:
                leaves[path] = node;
                break;
        }
    }
}
