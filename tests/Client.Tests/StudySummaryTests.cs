using System.Text.RegularExpressions;
using StopeGrid.Client.Studies;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Tests;

/// <summary>What a sweep says of its finished cases.</summary>
public sealed class StudySummaryTests
{
    [Theory]
    [InlineData("a", 1, 2, 1, 2)]
    [InlineData("b", 1, 1, 2, 2)]
    [InlineData("a b", 1, 1, 1, 1)]
    [InlineData("", 1, 1, 1, 2)]
    public void A_key_is_named_only_if_it_changes_nothing_at_any_value_of_the_others(string named, params int[] values)
    {
        StudyCase[] cases = [.. values.Select((value, n) => Case([$"{n / 2}", $"{n % 2}", "only"], value))];

        var warnings = IneffectiveKeys.Warnings(["a", "b", "c"], cases);

        Assert.Equal(named, string.Join(' ', warnings.Select(warning => warning.Split(' ')[1])));
    }

    [Fact]
    public void A_key_that_changes_only_the_diluted_figures_is_not_named() =>
        Assert.Empty(
            IneffectiveKeys.Warnings(
                ["dilution.footwall"],
                [Case(["1"], 5, new DilutedFigures(110, [1], 4)), Case(["2"], 5, new DilutedFigures(120, [1], 3))]
            )
        );

    [Fact]
    public void Diluted_figures_lead()
    {
        using var scratch = new Scratch();
        var project = Project.Read(EvenMine.Write(scratch));
        var model = project.ReadModel(TestContext.Current.CancellationToken).Model;
        using var text = new StringWriter { NewLine = "\n" };

        StudySummary.Write(
            text,
            new Study(model, project.Design, ["k"], [Case(["x"], 227, new DilutedFigures(130, [2], -127))], [])
        );

        Assert.Matches(
            @"^k stopes diluted tonnes diluted cu % diluted value designed value\n ?x 1 130 2[.,]000 -127 227\n$",
            Regex.Replace(text.ToString(), " +", " ")
        );
    }

    private static StudyCase Case(string[] settings, double value, DilutedFigures? diluted = null)
    {
        var figures = Figures.Of([], []) with { Stopes = 1, Tonnes = 100, Grades = [3] };
        figures = figures with { Value = value, Diluted = diluted };
        return new StudyCase("", settings, new CaseRecord("", "", figures, false, [], [0], [1]));
    }
}
