using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Raises;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Tests;

public sealed class ProblemFileTests : IDisposable
{
    private const string ValidJson = """
        {"rings": 2, "sectors": 1, "levels": 2,
         "side": 1, "up": 1, "down": 0,
         "values": [7, -8, 9, 10]}
        """;

    private readonly Scratch _scratch = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void Any_unicode_and_any_spelling_of_a_whole_number_is_read(string encoding)
    {
        var path = _scratch.PathOf("problem.json");
        File.WriteAllText(
            path,
            ValidJson.Replace("9, 10", "9.0, 1e1", StringComparison.Ordinal),
            Encoding.GetEncoding(encoding)
        );
        Assert.Equal([7, -8, 9, 10], ProblemFile.Read(path, _warnings.Add).Values);
    }

    [Theory]
    [InlineData(7, 2, 1, 2, "-2,0 -1,0 1,0 2,0 0,-2 0,-1 0,1")]
    [InlineData(4, 2_000_000_000, 9, 0, "-1,0 1,0 2,0 0,1 0,2")]
    [InlineData(1, 1, 0, 0, "")]
    public void The_links_follow_side_up_and_down(int sectors, int side, int up, int down, string offsets)
    {
        var file = new ProblemFile(Rings: 1, sectors, Levels: 3, side, up, down, Values: []);

        var links = file.ToRaiseProblem().Links;

        Assert.Equal(offsets, string.Join(' ', links.Select(link => $"{link.Sectors},{link.Levels}")));
    }

    [Fact]
    public void An_unknown_key_gets_a_warning()
    {
        ReadWithReplacement("\"side\"", "\"note\": {\"values\": [1]}, \"side\"");
        Assert.Contains("\"note\" is not a key", Assert.Single(_warnings));
    }

    [Theory]
    [InlineData("-8", "-8.5", "line 3: values[1] is not a whole number")]
    [InlineData("-8", "1e-40", "values[1] is not a whole number")]
    [InlineData("-8", "null", "values[1] is not a whole number")]
    [InlineData("-8", "[1]", "values[1] is not a whole number")]
    [InlineData("-8", "9007199254740992", "2^53")]
    [InlineData("-8, ", "", "there are 3 values, but rings × sectors × levels is 4")]
    [InlineData("\"rings\": 2", "\"rings\": 0", "line 1: \"rings\" must be a whole number from 1")]
    [InlineData("\"sectors\": 1", "\"sectors\": 2000000000", "Use larger cells")]
    [InlineData("\"up\": 1", "\"up\": \"1\"", "line 2: \"up\" must be")]
    [InlineData("\"up\": 1, ", "", "has no \"up\"")]
    [InlineData("\"up\"", "\"side\"", "\"side\" is given twice")]
    [InlineData("\"levels\"", "\"level\"", "Did you mean \"levels\"?")]
    [InlineData("\"up\"", "\"convexity\": \"none\", \"up\"", "Give it as --convexity")]
    [InlineData("]}", "", "line 3, column")]
    [InlineData("]}", "]} {}", "not valid JSON")]
    [InlineData(ValidJson, "", "not valid JSON")]
    public void An_error_is_reported_with_its_position(string oldText, string newText, string message)
    {
        var exception = Assert.Throws<InputException>(() => ReadWithReplacement(oldText, newText));

        Assert.Contains(message, exception.Message);
    }

    private ProblemFile ReadWithReplacement(string oldText, string newText)
    {
        var path = _scratch.Write("problem.json", ValidJson.Replace(oldText, newText, StringComparison.Ordinal));
        return ProblemFile.Read(path, _warnings.Add);
    }
}
