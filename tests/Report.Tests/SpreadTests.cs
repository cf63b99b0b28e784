using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Report.Tests;

/// <summary>
/// Two stopes, each one block of 2,000 t with a 10 m raise. A tonne costs 50 and a metre of raise 1,000, so a stope is
/// worth 2,000 × (revenue − 55).
/// <code>
/// revenue, west    45   55   65   75  105      value, thousands   −20    0   20   40  100
/// revenue, east    95   80   40   50   60                          80   50  −30  −10   10
///                                              the mine            60   50  −10   30  110
/// </code>
/// Of five sorted values, P10 is 0.4 of the way from the first to the second, and P90 0.6 from the fourth to the fifth.
/// </summary>
public class SpreadTests
{
    [Fact]
    public void Percentiles_are_those_worked_by_hand()
    {
        var figures = Result().ComputeFigures();
        AssertNear(new ValueSpread(-12_000, 20_000, 76_000, 0.2), figures.Stopes[0].Designed.Spread!);
        AssertNear(new ValueSpread(-22_000, 10_000, 68_000, 0.4), figures.Stopes[1].Designed.Spread!);
        AssertNear(new ValueSpread(6_000, 50_000, 90_000, 0.2), figures.Mine.Designed.Spread!);
        Assert.Equal(48_000, figures.Mine.Designed.Value, 1e-6);
    }

    [Fact]
    public void The_result_files_give_the_same_percentiles()
    {
        using var scratch = new Scratch();
        Mines.Write(scratch, Result());
        var options = new JsonSerializerOptions { PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower };
        ValueSpread Read(JsonElement rock) => rock.GetProperty("spread").Deserialize<ValueSpread>(options)!;
        var json = JsonElement.Parse(File.ReadAllText(scratch.PathOf("layout.json")));
        AssertNear(new ValueSpread(6_000, 50_000, 90_000, 0.2), Read(json));
        AssertNear(new ValueSpread(-22_000, 10_000, 68_000, 0.4), Read(json.GetProperty("stopes")[1]));
        var table = File.ReadAllLines(scratch.PathOf("stopes.csv"));
        Assert.Contains(",value_p10,value_p50,value_p90,loss_chance", table[0]);
        Assert.Contains(",-12000,20000,76000,0.2", table[1]);
    }

    internal static MineResult Result()
    {
        double[] west = [45, 55, 65, 75, 105];
        double[] east = [95, 80, 40, 50, 60];
        NumberColumn[] columns = [.. west.Select((revenue, n) => new NumberColumn($"r{n}", [revenue, east[n]]))];
        Point3[] centres = [new Point3(5, 5, 5), new Point3(25, 5, 5)];
        var model = new BlockModel(Frame.World, centres, [new Point3(10, 10, 10)], columns, []);
        var metal = Metal.Revenue("nsr") with { Realisations = [.. columns.Select(column => column.Name)] };
        var design = Deposits.Design with
        {
            Tonnage = new Tonnage { Density = new NumberOrColumn(2) },
            Economics = new Economics
            {
                Cost = 50,
                StopeCosts = [StopeCost.Raise(1000)],
                Metals = [metal],
            },
        };
        Shape ShapeOf(Point3 centre, int block) =>
            new(new Raise(centre with { Z = 0 }, centre with { Z = 10 }), Mesh.Box(model.BoxOf(block)));

        return Mines.Of(model, design, centres.Select(ShapeOf));
    }

    private static void AssertNear(ValueSpread expected, ValueSpread actual)
    {
        var rounded = actual with
        {
            P10 = Math.Round(actual.P10, 4),
            P50 = Math.Round(actual.P50, 4),
            P90 = Math.Round(actual.P90, 4),
        };
        Assert.Equal(expected, rounded);
    }
}
