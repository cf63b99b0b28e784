using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Exclusions;

/// <summary>Zones and ground surfaces, in metres from <see cref="Deposits.Origin"/>.</summary>
internal static class Sites
{
    public static Design With(Mesh solid, double standoff = 0, bool keepInside = false) =>
        FreeFloorDesign with
        {
            Zones = [new Zone("old", standoff) { Solid = solid, KeepInside = keepInside }],
        };

    /// <summary>A plane over 200 m square, whose two triangles are wound opposite ways.</summary>
    public static Mesh Ground(Func<double, double> heightAtEast)
    {
        Point3 Corner(double east, double north) => At(east, north, heightAtEast(east));
        return new Mesh([Corner(-50, -50), Corner(150, -50), Corner(150, 150), Corner(-50, 150)], [0, 1, 2, 0, 3, 2]);
    }

    /// <summary>The model with a column "mined", which is 1 where a block's centre passes a test.</summary>
    public static BlockModel Flagged(this BlockModel model, Func<Point3, bool> isMined) =>
        new(
            model.Frame,
            model.Centres,
            model.Sizes,
            [
                .. model.Numbers,
                new NumberColumn("mined", Array.ConvertAll(model.Centres, centre => isMined(centre) ? 1.0 : 0.0)),
            ],
            []
        );
}
