using System.Globalization;
using System.IO.Compression;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Tests.Results;

public sealed class ResultTableTests : ResultTestBase
{
    [Fact]
    public void The_stope_table_has_the_figures_that_a_hand_calculation_gives()
    {
        WriteResults();

        // 375 t at 1.4% and 0.5 g/t; 175 t at 0.2% with no gold assay; and 162.5 t of waste in the half that is not
        // ore.
        const double Tonnes = 712.5;
        const double Copper = 375 * 0.014 + 175 * 0.002;
        const double Gold = 375 * 0.5 / 31.1034768;
        const double Value = Copper * 8500 * 0.88 + Gold * 2000 - 55 * Tonnes - 1000;

        // The two realisations are this much above and below the mean value.
        const double Deviation = (375 * 0.002 + 175 * 0.001) * 8500 * 0.88;
        Dictionary<string, double> expected = new()
        {
            ["volume"] = 250,
            ["tonnes"] = Tonnes,
            ["grade_cu"] = 100 * Copper / Tonnes,
            ["metal_cu_t"] = Copper,
            ["metal_au_oz"] = Gold,
            ["value"] = Value,
            ["dilution"] = 337.5 / Tonnes,
            ["unknown_share"] = 0.5,
            ["diluted_tonnes"] = 0.95 * Tonnes,
            ["diluted_value"] = 0.95 * (Value + 1000) - 1000,
            ["value_p10"] = Value - 0.8 * Deviation,
            ["value_p50"] = Value,
            ["value_p90"] = Value + 0.8 * Deviation,
            ["loss_chance"] = 0,
            ["grid_footwall_angle"] = 56.31,
            ["grid_hangingwall_angle"] = 51.34,
            ["grid_width"] = 5.02,
        };
        var first = ReadRow("stopes.csv", 1);
        Assert.All(expected, figure =>
            Assert.Equal(figure.Value, double.Parse(first[figure.Key], CultureInfo.InvariantCulture), 0.006)
        );
        var second = ReadRow("stopes.csv", 2);
        Assert.Equal(("725", "1"), (second["tonnes"], second["unknown_share"]));
    }

    [Fact]
    public void The_other_tables_have_the_figures_that_a_hand_calculation_gives()
    {
        WriteResults();

        var level = ReadRow("levels.csv", 1);
        Assert.Equal(("2", "1437.5"), (level["stopes"], level["tonnes"]));
        var drift = ReadRow("drifts.csv", 1);
        Assert.Equal(("5", "20000"), (drift["length"], drift["cost"]));
        var category = ReadRow("categories.csv", 2);
        Assert.Equal(
            ("measured", "375", "356.25"),
            (category["label"], category["tonnes"], category["diluted_tonnes"])
        );
        Assert.Equal(
            [
                "x,y,z,stope,fraction",
                "512002.5,7204002.5,602.5,S001,1",
                "512007.5,7204002.5,602.5,S001,1",
                "512002.5,7204007.5,602.5,S002,1",
            ],
            File.ReadAllLines(Scratch.PathOf("mined_blocks.csv"))
        );
    }

    [Fact]
    public void A_new_stope_cost_appears_in_the_stope_table_the_layout_and_the_workbook()
    {
        var fill = new StopeCost("fill_cost", "fill", CostBasis.CubicMetre, 4);
        WriteResults(result: SampleLayouts.WithStopeCost(SampleResult, fill));

        // Each stope is 250 m³.
        Assert.Equal("1000", ReadRow("stopes.csv", 1)["fill_cost"]);

        var layout = ReadLayoutJson();
        Assert.Equal(1000, (double)layout["stopes"]![0]!["fill_cost"]!, 1e-6);
        Assert.Equal(2000, (double)layout["fill_cost"]!, 1e-6);
        Assert.Equal(SampleResult.Layout.Value - 2000, (double)layout["value"]!, 1e-6);

        var sheet = Workbooks.Read(Scratch.PathOf("stopes.xlsx"))["Stopes"];
        Assert.Equal(1000.0, sheet[1][Array.IndexOf(sheet[0], "fill_cost")]);
    }

    [Fact]
    public void The_workbook_lists_the_costs_the_radial_rules_and_the_solver_under_their_keys()
    {
        var fill = new StopeCost("fill_cost", "fill", CostBasis.CubicMetre, 4);
        WriteResults(result: SampleLayouts.WithStopeCost(SampleResult, fill));

        var inputs = Workbooks.Read(Scratch.PathOf("stopes.xlsx"))["Inputs"];
        var paths = inputs.Select(row => (string)row[0]!).ToHashSet();
        HashSet<string> expected =
        [
            "economics.raise_cost",
            "stope.max_radius",
            "stope.min_width",
            "stope.convexity",
            "stope.rho",
            "stope.max_lean",
            "stope.floor",
            "stope.smoothness",
            "solver.engine",
            "solver.gap",
        ];
        Assert.Superset(expected, paths);
        Assert.Contains(inputs, row => row is ["economics.fill_cost", 4.0]);
        Assert.DoesNotContain(paths, path => path.Contains("stope_costs", StringComparison.Ordinal));
    }

    [Fact]
    public void A_label_that_looks_like_a_formula_stays_text()
    {
        WriteResults();

        Assert.Contains("S001,class,\"'=1+1, \"\"odd\"\"\",337.5,", File.ReadAllText(Scratch.PathOf("categories.csv")));

        var sheets = Workbooks.Read(Scratch.PathOf("stopes.xlsx"));
        Assert.Equal(["Stopes", "Levels", "Categories", "Drifts", "Inputs"], sheets.Keys);
        Assert.Equal(["S001", "class", "=1+1, \"odd\"", 337.5], sheets["Categories"][1][..4]);
        Assert.Contains(sheets["Inputs"], row => row is ["economics.cost", 55.0]);

        // A formula would be in an element <f>.
        using var archive = ZipFile.OpenRead(Scratch.PathOf("stopes.xlsx"));
        Assert.All(archive.Entries, entry => Assert.DoesNotContain("<f>", new StreamReader(entry.Open()).ReadToEnd()));
    }
}
