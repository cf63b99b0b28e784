using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Tests.Projects;

/// <summary>The data of an error: the keys that it names and the option that gave a value.</summary>
public sealed partial class ErrorDataTests : FileTestBase
{
    [Fact]
    public void An_error_in_an_override_names_the_option_that_gave_it()
    {
        var path = Scratch.Write("project.toml", DefaultProject);
        var model = WriteCsv("x,y,z,cu\n");
        void ReadWith(params KeyOverride[] overrides) => Project.ReadWith(path, overrides, model);
        var varied = new KeyOverride("economics.cost=40", "--vary");

        AssertRefused(() => ReadWith(new KeyOverride("layout.pillar=-1", "--vary")), "--vary layout.pillar=-1: ");
        AssertRefused(() => ReadWith(new KeyOverride("pillar", "--vary")), "--vary pillar: write it as");
        AssertRefused(() => ReadWith(varied, new KeyOverride("layout.pillar=-1")), "--set layout.pillar=-1: ");
    }

    /// <summary>The errors whose remedy is put together before the statement that throws them.</summary>
    [Theory]
    [InlineData("model.missing", "x,y,z,cu\n0,0,0,1\n5,5,5,high\n10,10,10,2\n")]
    [InlineData("model.decimal", "x;y;z;cu\n0;0;0;1.5\n5;5;5;2.5\n10;10;10;2,5\n", "model.decimal=.")]
    [InlineData("model.density_unit", "x,y,z,cu,d\n0,0,0,1,2700\n5,5,5,1,2700\n", "model.density=d")]
    [InlineData("model.ore_fraction_unit", "x,y,z,cu,f\n0,0,0,1,50\n5,5,5,1,60\n", "model.ore_fraction=f")]
    [InlineData("model.origin", "x,y,z,cu\n0,0,0,1\n1,1,1,1\n", "model.coordinates=indices")]
    [InlineData("model.dx", "x,y,z,cu\n0,0,0,1\n5,5,5,1\n10,10,10,1\n17,15,15,1\n", "model.block_size=[5,5,5]")]
    public void A_model_error_carries_the_keys_in_its_remedy(string key, string csv, params string[] overrides)
    {
        var error = Assert.Throws<InputException>(() => Read(WriteCsv(csv), overrides));

        Assert.Contains(key, KeysIn(error.Message));
        Assert.All(KeysIn(error.Message), named => Assert.Contains(named, error.Keys));
        Assert.True(error.HasKeyIn("model"));
    }

    [Fact]
    public void A_file_name_that_looks_like_a_key_is_not_one()
    {
        var error = Assert.Throws<InputException>(() => Inspect(Scratch.PathOf("block model.csv")));

        Assert.False(error.HasKeyIn("model"));
    }

    [Fact]
    public void Every_statement_that_makes_a_model_error_gives_the_keys_that_its_text_names()
    {
        string[] folders = ["Models", "Inspection"];
        var statements = folders
            .Select(folder => Path.Combine(Folders.Repository, "src", "Formats", folder))
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories))
            .SelectMany(file => ErrorStatement().Matches(File.ReadAllText(file)))
            .Select(match => match.Value)
            .Where(statement => KeysIn(statement).Count > 0)
            .ToList();
        var knownKeys = Catalogue.Root.Descendants().Select(entry => entry.Path).ToList();

        Assert.NotEmpty(statements);
        Assert.All(statements, statement =>
        {
            var givenKeys = KeysIn(
                statement.Split(["keys: ", ".WithKeys("], StringSplitOptions.None).ElementAtOrDefault(1) ?? ""
            );
            Assert.All(KeysIn(statement), key => Assert.Contains(key, givenKeys));
            Assert.All(givenKeys, key => Assert.Contains(key, knownKeys));
        });
    }

    private static List<string> KeysIn(string text) => [.. ModelKey().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"\bmodel\.[a-z_]+")]
    private static partial Regex ModelKey();

    [GeneratedRegex(@"(\bthrow |\.Error(OnLine)?\(|new InputException\()[\s\S]*?;\r?\n")]
    private static partial Regex ErrorStatement();
}
