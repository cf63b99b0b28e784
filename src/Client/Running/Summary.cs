using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Client.Running;

/// <summary>A layout's main figures, for a person to read. Scripts should read layout.json.</summary>
internal static class Summary
{
    private const int MaxCategories = 12;

    public static void Write(TextWriter to, Design design, MineLayout layout, TimeSpan time)
    {
        List<(string Label, string Text)> rows =
        [
            .. layout.Stopes.Count > 0 ? Figures(design, layout) : [("Stopes", $"0. {layout.WhyEmpty}")],
            (
                "Time",
                $"{time.TotalSeconds:F1} s{(layout.CutShort ? ", cut short by the time limit: another run may differ" : "")}"
            ),
        ];
        TextTable.Write(to, rows.Select(row => (string[])[row.Label, row.Text]), textColumns: 2);
    }

    private static IEnumerable<(string, string)> Figures(Design design, MineLayout layout)
    {
        var rock = layout.Total();
        var metals = design.Economics.Metals;
        var levels = layout.Stopes.Select(stope => stope.Level).Distinct().Count();
        yield return ("Stopes", $"{layout.Stopes.Count:N0} on {Wording.Count(levels, "level")}");
        var drifts = design.Drifts is null ? "" : $" and {layout.DriftCost:N0} for drifts";
        var stopeCosts = design.Economics.StopeCosts.Select(cost => $"{layout.ChargeFor(cost):N0} for {cost.Label}");
        var charges = $"after {string.Join(", ", stopeCosts)}{drifts}";

        // What reaches the mill comes first, since that is what the mine earns.
        var diluted = Stope.DilutedTotal(layout.Stopes);
        var milled = diluted ?? rock;
        string Label(string figure) =>
            diluted is null ? figure : $"Diluted {char.ToLowerInvariant(figure[0])}{figure[1..]}";
        yield return (Label("Tonnes"), $"{milled.Tonnes:N0} t in {milled.Volume:N0} m3");
        foreach (var (n, metal) in metals.Index())
        {
            var contained = metal.IsRevenue ? "" : $", {Amount(milled.Contained(metal, n))} {metal.Per} contained";
            yield return (Label($"Grade {metal.Label}"), $"{Amount(milled.Grade(n))} {metal.Unit}{contained}");
        }

        // A price in the wrong unit shows here at a glance.
        var breakEven = metals
            .Where(metal => !metal.IsRevenue && metal.RevenuePerGrade > 0)
            .Select(metal => $"{Amount(design.Economics.Cost / metal.RevenuePerGrade)} {metal.Unit} {metal.Label}")
            .ToList();
        if (breakEven.Count > 0)
            yield return ("Break-even", string.Join(", or ", breakEven));
        yield return (Label("Value"), $"{layout.DilutedValue ?? layout.Value:N0} {charges}");
        if (layout.Spread is { } spread)
        {
            yield return (
                Label("Value range"),
                $"P10 {spread.P10:N0}, P50 {spread.P50:N0}, P90 {spread.P90:N0}; {Percent(spread.LossChance)} chance of a loss"
            );
        }
        if (diluted is not null)
            yield return ("As designed", $"{AtGrades(rock.Tonnes, rock.GradeTonnes, metals)}; value {layout.Value:N0}");
        var designed = diluted is null ? "" : $"; {Percent(rock.Dilution)} as designed";
        yield return ("Dilution", $"{Percent(milled.Dilution)}: {milled.WasteTonnes:N0} t below the cut-off{designed}");
        var share = layout.AvailableOreValue > 0 ? layout.MissedOreValue / layout.AvailableOreValue : 0;
        var pillars = layout.PillarOreValue > 0 ? $"; about {Roughly(layout.PillarOreValue)} of it in pillars" : "";
        yield return ("Missed ore", $"{layout.MissedOreValue:N0} in value, {Percent(share)} of the ore's{pillars}");
        if (layout.ExcludedOreValue > 0)
        {
            yield return (
                "Excluded ore",
                $"{layout.ExcludedOreValue:N0} in value, in zones or above the ground; it is not counted as missed"
            );
        }
        foreach (var row in Extras(design, layout, milled))
            yield return row;
        yield return (
            "Worst gap",
            $"{layout.WorstGap * 100:0.####}%, proven only for each raise in its own territory, not for the layout"
        );
    }

    private static IEnumerable<(string, string)> Extras(Design design, MineLayout layout, Contents rock)
    {
        var metals = design.Economics.Metals;
        if (design.Drifts is not null)
            yield return ("Drifts", $"{layout.DriftLength:N0} m");

        // Less than this would print as 0 t. It is the rounding of an overbreak's outline.
        const double MinTonnes = 0.5;
        foreach (var column in rock.Categories.Where(share => share.Tonnes >= MinTonnes).GroupBy(share => share.Column))
        {
            foreach (var share in column.Take(MaxCategories))
            {
                yield return (
                    $"{column.Key} {(share.Label == "" ? "(none)" : share.Label)}",
                    AtGrades(share.Tonnes, share.GradeTonnes, metals)
                );
            }
            if (column.Count() > MaxCategories)
                yield return ($"{column.Key} ...", $"{column.Count() - MaxCategories} more in layout.json");
        }
        if (design.Ground is { HasLimits: false })
        {
            yield return ("Stability", "not judged, since [rock] sets no limit; stopes.csv has the figures");
        }
        else if (design.Ground is not null)
        {
            var over = layout.Stopes.Count(stope => stope.Stability?.Utilisation > 1);
            var cost = layout.StabilityCost is { } given ? $"; keeping within them cost {given:N0}" : "";
            yield return ("Stability", $"{over:N0} of {layout.Stopes.Count:N0} stopes past the limits{cost}");
        }
    }

    private static string AtGrades(double tonnes, IReadOnlyList<double> gradeTonnes, IReadOnlyList<Metal> metals) =>
        $"{tonnes:N0} t at {string.Join(", ", metals.Zip(gradeTonnes, (metal, sum) => $"{Amount(tonnes > 0 ? sum / tonnes : 0)} {metal.Unit} {metal.Label}"))}";

    private static string Percent(double share) => $"{share * 100:F1}%";

    /// <summary>Two significant figures, which is as much as an estimate from samples can claim.</summary>
    private static string Roughly(double number) => $"{Wording.Rounded(number, significantFigures: 2):N0}";

    /// <summary>At least four significant figures, with no exponent.</summary>
    public static string Amount(double number) =>
        number.ToString(
            $"N{(number == 0 ? 0 : Math.Clamp(3 - (int)Math.Floor(Math.Log10(Math.Abs(number))), 0, 9))}",
            null
        );
}
