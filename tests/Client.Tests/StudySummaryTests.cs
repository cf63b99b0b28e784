using System.Text.RegularExpressions;
using StopeGrid.Application.Studies;
using StopeGrid.Client.Printing;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts.Figures;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of what a sweep says of its finished cases.</summary>
public sealed class StudySummaryTests
{
    [Theory]
    [InlineData("a", 1, 2, 1, 2)]
    [InlineData("b", 1, 1, 2, 2)]
    [InlineData("a b", 1, 1, 1, 1)]
    [InlineData("", 1, 1, 1, 2)]
    public void A_key_is_named_only_if_it_changes_nothing_at_any_value_of_the_others(string named, params int[] values)
    {
        // The four cases have (a, b) = (0, 0), (0, 1), (1, 0) and (1, 1). The key c has only one value.
        StudyCase[] cases =
        [
            .. values.Select((value, index) => CreateCase([$"{index / 2}", $"{index % 2}", "only"], value)),
        ];

        var warnings = IneffectiveKeys.FindWarnings(["a", "b", "c"], cases);

        Assert.Equal(named, string.Join(' ', warnings.Select(warning => warning.Split(' ')[1])));
    }

    [Fact]
    public void A_key_that_changes_only_the_diluted_figures_is_not_named()
    {
        var thin = CreateCase(["1"], value: 5, new DilutedFiguresData(Tonnes: 110, Grades: [1], Value: 4));
        var thick = CreateCase(["2"], value: 5, new DilutedFiguresData(Tonnes: 120, Grades: [1], Value: 3));

        Assert.Empty(IneffectiveKeys.FindWarnings(["dilution.footwall"], [thin, thick]));
    }

    [Fact]
    public void Diluted_figures_lead()
    {
        using var scratch = new Scratch();
        var project = Project.Read(EvenMine.Write(scratch));
        var model = project.ReadModel(TestContext.Current.CancellationToken).Model;
        var onlyCase = CreateCase(["x"], value: 227, new DilutedFiguresData(Tonnes: 130, Grades: [2], Value: -127));
        using var text = new StringWriter { NewLine = "\n" };

        StudySummary.Write(text, new Study(model, project.Design, ["k"], [onlyCase], []));

        Assert.Matches(
            @"^k stopes diluted tonnes diluted cu % diluted value designed value\n ?x 1 130 2\.000 -127 227\n$",
            Regex.Replace(text.ToString(), " +", " ")
        );
    }

    private static StudyCase CreateCase(string[] settings, double value, DilutedFiguresData? diluted = null)
    {
        var figures = Report.Data.FiguresData.Of(new GroupFigures([], Deposits.Design.Economics)) with
        {
            Stopes = 1,
            Tonnes = 100,
            Grades = [3],
        };
        figures = figures with { Value = value, Diluted = diluted };
        return new StudyCase("", settings, new CaseRecord("", figures, false, [], [0], [1]));
    }
}
