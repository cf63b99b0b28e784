using CsCheck;
using StopeGrid.Fixtures;
using Xunit.Sdk;

namespace StopeGrid.Mining.Tests;

/// <summary>The fixtures that the other tests' guarantees rest on.</summary>
public sealed class FixtureTests
{
    private const string Recorded = "// Library\nclass A\n    Run()\nclass B\nroute: 200 404\n";

    [Theory]
    [InlineData("// Library\nclass A\nclass B\nroute: 200 404", "class A > Run()")]
    [InlineData("// Library\nclass A\nclass B\n    Run()\nroute: 200 404", "class A > Run()")]
    [InlineData("// Other\nclass A\n    Run()\nclass B\nroute: 200 404", "// Library > class B")]
    [InlineData("// Library\nclass A\n    Run()\nclass B\nroute: 200 400", "route: 404")]
    public void Recording_refuses_to_change_or_remove_a_promise(string current, string broken)
    {
        using var scratch = new Scratch();
        var path = scratch.Write("api.txt", Recorded);

        var failure = Assert.Throws<TrueException>(() => Recording.CompareWithFile(path, current, mayAdd: true));

        Assert.Contains(broken, failure.Message);
        Assert.Equal(Recorded, File.ReadAllText(path));
    }

    [Fact]
    public void An_addition_fails_until_it_is_recorded()
    {
        const string Current = "// Library\nclass A\n    Run()\n    Stop()\nclass B\nroute: 200 400 404\n";
        using var scratch = new Scratch();
        var path = scratch.Write("api.txt", Recorded);

        Assert.Throws<EqualException>(() => Recording.CompareWithFile(path, Current, mayAdd: false));
        Recording.CompareWithFile(path, Current, mayAdd: true);

        Assert.Equal(Current, File.ReadAllText(path));
    }

    [Fact]
    public void A_property_test_meets_the_same_distinct_cases_on_every_run()
    {
        List<double> first = [];
        List<double> second = [];

        Gen.Double[0, 1].ForAll(first.Add, cases: 50);
        Gen.Double[0, 1].ForAll(second.Add, cases: 50);

        Assert.Equal(first, second);
        Assert.InRange(first.Distinct().Count(), 25, 50);
    }

    [Fact]
    public void A_property_that_fails_names_its_case()
    {
        var failure = Assert.Throws<CsCheckException>(() =>
            Gen.Const(7).ForAll(number => Assert.Equal(8, number), cases: 3)
        );

        Assert.StartsWith("Case 0 failed, on 7.", failure.Message);
    }
}
