using StopeGrid.Application.Projects;
using StopeGrid.Application.Studies;
using StopeGrid.Fixtures;
using StopeGrid.Mining;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of how the values of <c>--vary</c> become the cases of a study.</summary>
public sealed class CasePlanTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly ProjectSource _source;

    public CasePlanTests() => _source = new ProjectSource(EvenMine.Write(_scratch));

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("a.b=1, 2 ,3", "1|2|3")]
    [InlineData("layout.levels=[0,30],[10,40]", "[0,30]|[10,40]")]
    [InlineData("a.b=\"x,\\\"y\",'z,[',{c=1,d=2}", "\"x,\\\"y\"|'z,['|{c=1,d=2}")]
    public void Commas_inside_a_value_do_not_split_it(string typed, string values) =>
        Assert.Equal(values.Split('|'), Variation.Parse(typed).Values);

    [Theory]
    [InlineData("write it as section.key=A,B,C", "economics.cost")]
    [InlineData("a value is empty", "economics.cost=40,,60")]
    [InlineData("not matched", "layout.levels=[0,30")]
    [InlineData("\"40\" is given twice", "economics.cost=40,40")]
    [InlineData("\"000\" looks like part of a number", "economics.raise_cost=1,000,2,500")]
    [InlineData("names \"economics.cost\" twice", "economics.cost=40", "economics.cost=50")]
    [InlineData("--vary economics.cots=40", "economics.cots=40,50")]
    [InlineData("--vary economics.cost=cheap", "economics.cost=40,cheap")]
    [InlineData("one block model", "model.block_size=[5,5,5],[2.5,2.5,2.5]")]
    [InlineData("one block model", "model.encoding=utf-8,windows-1251")]
    [InlineData("would not compare", "economics.metals.unit=%,ppm")]
    [InlineData("1,331 cases", "a=1,2,3,4,5,6,7,8,9,10,11", "b=1,2,3,4,5,6,7,8,9,10,11", "c=1,2,3,4,5,6,7,8,9,10,11")]
    public void An_error_in_any_case_is_found_before_one_is_solved(string message, params string[] typed)
    {
        void Plan() => CasePlan.PlanAll([.. typed.Select(Variation.Parse)], _source.Read);

        Assert.Contains(message, Assert.Throws<InputException>(Plan).Message);
    }

    [Fact]
    public void Folders_are_plain_and_distinct_whatever_the_values()
    {
        var project = _source.Read();

        var plans = CasePlan.PlanAll([Variation.Parse("a.file=../x/y,'x y',X_Y,..")], _ => project);

        Assert.Equal(["file-x_y", "file-x_y_2", "file-X_Y_3", "file-"], plans.Select(plan => plan.Name));
    }
}
