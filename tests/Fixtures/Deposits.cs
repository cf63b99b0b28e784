using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;

namespace StopeGrid.Fixtures;

/// <summary>Small deposits, far from the origin, and one set of rules for them.</summary>
internal static class Deposits
{
    public static readonly Point3 Origin = new(512_000, 7_204_000, 600);

    /// <summary>Copper worth 90 a tonne for each percent, at a cost of 50; levels 30 m apart from the origin.</summary>
    public static readonly Design Design = new()
    {
        Tonnage = new Tonnage { Density = new NumberOrColumn(2.7) },
        Economics = new Economics
        {
            Cost = 50,
            StopeCosts = [StopeCost.Raise(1500)],
            Metals = [new Metal("cu", "%", 10, "kg", 0.9)],
        },
        Stope = new RadialShape
        {
            MaxRadius = 18,
            MinWidth = 6,
            MinHeight = 12.5,
            MaxHeight = 25,
        },
        Layout = new LayoutRules
        {
            Pillar = 5,
            SillPillar = 5,
            LevelSpacing = 30,
            LevelOrigin = Origin.Z,
        },
        Search = new SearchSettings { Effort = 0.05 },
    };

    /// <summary>A steep lens 90 m long, 26 m wide and two levels high.</summary>
    public static BlockModel Lens() => Of(new Point3(100, 40, 60), new Point3(2.5, 2.5, 2.5), at =>
        {
            var depth =
                1 - new Point3((at.X - 50) / 45, (at.Y - 20 - 0.15 * (at.Z - 28)) / 13, (at.Z - 28) / 45).Length;
            return depth < -0.15 ? null
                : depth < 0 ? 0.3
                : 0.9 + depth + 0.3 * Math.Sin(at.X / 7) * Math.Cos(at.Z / 5);
        });

    /// <summary>Ore for about one stope, for tests that need a layout but look at something else.</summary>
    public static BlockModel Pod() => Of(new Point3(20, 20, 25), new Point3(5, 5, 5), at => 1 + at.Z / 50);

    /// <summary>A regular model with one column, "cu".</summary>
    /// <param name="grade">
    /// The grade at a block centre measured from <see cref="Origin"/>, or null to leave the block out.
    /// </param>
    public static BlockModel Of(Point3 extent, Point3 size, Func<Point3, double?> grade)
    {
        var blocks = (
            from i in Enumerable.Range(0, (int)Math.Round(extent.X / size.X))
            from j in Enumerable.Range(0, (int)Math.Round(extent.Y / size.Y))
            from k in Enumerable.Range(0, (int)Math.Round(extent.Z / size.Z))
            let centre = new Point3((i + 0.5) * size.X, (j + 0.5) * size.Y, (k + 0.5) * size.Z)
            let cu = grade(centre)
            where cu is not null
            select (Centre: centre, Grade: cu.Value)
        ).ToList();
        return new BlockModel(
            Frame.World with
            {
                Origin = Origin,
            },
            [.. blocks.Select(block => block.Centre)],
            [size],
            [new NumberColumn("cu", [.. blocks.Select(block => block.Grade)])],
            []
        );
    }
}
