using StopeGrid.Mining.Geometry;

namespace StopeGrid.Fixtures;

/// <summary>Random places for property tests.</summary>
internal static class Seeded
{
    public static double Between(this Random random, double low, double high) =>
        double.Lerp(low, high, random.NextDouble());

    /// <summary>A point of the cube that reaches this far from the origin each way.</summary>
    public static Point3 Point(this Random random, double reach) =>
        new(random.Between(-reach, reach), random.Between(-reach, reach), random.Between(-reach, reach));

    /// <summary>Blocks whose grades are drawn one by one about the cut-off of <see cref="Deposits.Design"/>.</summary>
    public static Mining.Blocks.BlockModel Speckled(this Random random, Point3 extent, double size) =>
        Deposits.Of(extent, new Point3(size, size, size), _ => random.Next(8) == 0 ? null : random.Between(0, 1.4));
}
