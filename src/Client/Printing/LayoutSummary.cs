using StopeGrid.Application;
using StopeGrid.Application.Results;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using static StopeGrid.Client.Printing.NumberFormat;

namespace StopeGrid.Client.Printing;

/// <summary>A layout's main figures, for a person to read. Scripts should read layout.json.</summary>
internal sealed class LayoutSummary
{
    /// <summary>The most rows for one category column, so that the summary fits on a screen.</summary>
    private const int MaxCategoryRows = 12;

    /// <summary>A category with less would print as 0 t. So little comes only from rounding an overbreak.</summary>
    private const double MinCategoryTonnes = 0.5;

    private readonly List<string[]> _rows = [];
    private readonly Design _design;
    private readonly LayoutFigures _figures;

    private LayoutSummary(Design design, MineLayout layout)
    {
        _design = design;
        _figures = new LayoutFigures(layout, design);
    }

    private GroupFigures Mine => _figures.Mine;

    /// <summary>The rock that reaches the mill. Its figures lead, since they are what the mine earns.</summary>
    private RockFigures Milled => Mine.Milled;

    /// <summary>Prints a written layout's warnings, its summary and the names of its files.</summary>
    public static void Print(Terminal terminal, WrittenLayout written, TimeSpan runTime)
    {
        var result = written.Result;
        terminal.WarnAll(result.Layout.Warnings);
        Write(terminal.Output, result.Design, result.Layout, runTime);
        terminal.Note($"Wrote {string.Join(", ", written.FileNames)} in {written.Folder}");
    }

    public static void Write(TextWriter writer, Design design, MineLayout layout, TimeSpan runTime)
    {
        var summary = new LayoutSummary(design, layout);
        if (layout.Stopes.Count > 0)
            summary.AddFigures();
        else
            summary.Add("Stopes", $"0. {layout.WhyEmpty}");

        var cutShort = layout.CutShort ? ", cut short by the time limit: another run may differ" : "";
        summary.Add("Time", $"{runTime.TotalSeconds:F1} s{cutShort}");
        TextTable.Write(writer, summary._rows, textColumns: 2);
    }

    private void AddFigures()
    {
        Add("Stopes", $"{Mine.StopeCount:N0} on {Wording.Count(_figures.Levels.Count, "level")}");
        AddTonnesAndGrades();
        AddBreakEvenGrades();
        AddValue();
        AddDilution();
        AddUnminedOre();
        if (_design.Drifts is not null)
            Add("Drifts", $"{_figures.DriftLength:N0} m");
        AddCategories();
        AddStability();
        Add(
            "Worst gap",
            $"{Mine.WorstGap * 100:0.####}%, proven only for each raise in its own territory, not for the layout"
        );
    }

    private void AddTonnesAndGrades()
    {
        AddMilled("Tonnes", $"{Milled.Tonnes:N0} t in {Milled.Volume:N0} m3");
        foreach (var (metal, grade, contained) in Milled.Metals)
        {
            var containedText = metal.IsRevenue ? "" : $", {Amount(contained)} {metal.Per} contained";
            AddMilled($"Grade {metal.Label}", $"{Amount(grade)} {metal.Unit}{containedText}");
        }
    }

    /// <summary>Adds the grade at which each metal alone pays the cost. It reveals a price in the wrong unit.</summary>
    private void AddBreakEvenGrades()
    {
        var grades = _figures
            .BreakEvenGrades.Select(breakEven => FormatGrade(breakEven.Grade, breakEven.Metal))
            .ToList();
        if (grades.Count > 0)
            Add("Break-even", string.Join(", or ", grades));
    }

    private void AddValue()
    {
        var stopeCosts = Mine.StopeCosts.Select(cost => $"{cost.Amount:N0} for {cost.Label}");
        var driftCost = _design.Drifts is null ? "" : $" and {Mine.DriftCost:N0} for drifts";
        AddMilled("Value", $"{Milled.Value:N0} after {string.Join(", ", stopeCosts)}{driftCost}");
        if (Milled.Spread is { } spread)
        {
            var percentiles = $"P10 {spread.P10:N0}, P50 {spread.P50:N0}, P90 {spread.P90:N0}";
            AddMilled("Value range", $"{percentiles}; {Percent(spread.LossChance)} chance of a loss");
        }
    }

    private void AddDilution()
    {
        var dilution = $"{Percent(Milled.Dilution)}: {Milled.WasteTonnes:N0} t below the cut-off";
        if (Mine.Diluted is null)
        {
            Add("Dilution", dilution);
            return;
        }
        Add("As designed", $"{FormatRock(Mine.Designed)}; value {Mine.Designed.Value:N0}");
        Add("Dilution", $"{dilution}; {Percent(Mine.Designed.Dilution)} as designed");
    }

    private void AddUnminedOre()
    {
        var missed = $"{_figures.MissedOreValue:N0} in value, {Percent(_figures.MissedOreShare)} of the ore's";
        if (_figures.PillarOreValue > 0)
            missed += $"; about {Estimate(_figures.PillarOreValue)} of it in pillars";
        Add("Missed ore", missed);
        if (_figures.ExcludedOreValue > 0)
        {
            Add(
                "Excluded ore",
                $"{_figures.ExcludedOreValue:N0} in value, in zones or above the ground; it is not counted as missed"
            );
        }
    }

    private void AddCategories()
    {
        var categories = Milled.Categories.Where(category => category.Rock.Tonnes >= MinCategoryTonnes);
        foreach (var column in categories.GroupBy(category => category.Column))
        {
            foreach (var category in column.Take(MaxCategoryRows))
            {
                var label = category.Label == "" ? "(none)" : category.Label;
                Add($"{column.Key} {label}", FormatRock(category.Rock));
            }
            var omittedCount = column.Count() - MaxCategoryRows;
            if (omittedCount > 0)
                Add($"{column.Key} ...", $"{omittedCount} more in layout.json");
        }
    }

    private void AddStability()
    {
        if (_design.Ground is null)
            return;
        if (!_design.Ground.HasLimits)
        {
            Add("Stability", "not judged, since [rock] sets no limit; stopes.csv has the figures");
            return;
        }
        var cost = _figures.StabilityCost is { } valueLost ? $"; keeping within them cost {valueLost:N0}" : "";
        Add("Stability", $"{Mine.Stability.StopesOverLimit:N0} of {Mine.StopeCount:N0} stopes past the limits{cost}");
    }

    private void Add(string label, string text) => _rows.Add([label, text]);

    /// <summary>Adds a figure of the milled rock. Its label starts with "Diluted" if the layout is diluted.</summary>
    private void AddMilled(string label, string text) =>
        Add(Mine.Diluted is null ? label : $"Diluted {char.ToLowerInvariant(label[0])}{label[1..]}", text);

    private static string FormatRock(RockFigures rock)
    {
        var grades = rock.Metals.Select(figures => FormatGrade(figures.Grade, figures.Metal));
        return $"{rock.Tonnes:N0} t at {string.Join(", ", grades)}";
    }

    private static string FormatGrade(double grade, Metal metal) => $"{Amount(grade)} {metal.Unit} {metal.Label}";
}
