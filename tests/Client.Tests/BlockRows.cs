using StopeGrid.Mining.Geometry;

namespace StopeGrid.Client.Tests;

/// <summary>Makes the text of small block models.</summary>
internal static class BlockRows
{
    private const double BlockSize = 5;

    /// <summary>Makes a CSV file of 5 m blocks that fill a box with one corner at the origin.</summary>
    /// <param name="columns">The names of the columns after x, y and z, with commas between.</param>
    /// <param name="cellsAt">Gives the cells of those columns for a block's centre.</param>
    public static string Csv(Point3 extent, string columns, Func<Point3, string> cellsAt)
    {
        var rows =
            from x in Centres(extent.X)
            from y in Centres(extent.Y)
            from z in Centres(extent.Z)
            select $"{x},{y},{z},{cellsAt(new Point3(x, y, z))}\n";
        return $"x,y,z,{columns}\n{string.Concat(rows)}";
    }

    private static IEnumerable<double> Centres(double length) =>
        Enumerable.Range(0, (int)(length / BlockSize)).Select(index => (index + 0.5) * BlockSize);
}
