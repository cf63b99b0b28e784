using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Shaping;

/// <summary>The level rays round a raise on which the vertices of a stope's wall lie.</summary>
/// <remarks>
/// A <em>row</em> is one of the evenly spaced elevations from the floor to the roof, and a <em>layer</em> is the space
/// between two rows. Each row has one ray for each <em>sector</em>. A sector's <em>wedge</em> is the space from its ray
/// to the next ray anticlockwise. A <em>reach</em> is a distance in metres along a ray from the raise.
/// </remarks>
internal sealed class CylindricalGrid
{
    /// <summary>A ray never meets a pillar face if the cosine between it and the face's normal is below this.</summary>
    private const double ParallelCosine = 1e-9;

    /// <param name="angles">Of the rays, in radians anticlockwise from east, ascending and within one turn.</param>
    public CylindricalGrid(
        RadialRules rules,
        Territory territory,
        ExclusionRaster exclusions,
        double[] angles,
        int layers
    )
    {
        Rules = rules;
        Raise = territory.Raise;
        Lean = territory.Raise.Lean;
        Angles = angles;
        Rows = layers + 1;
        LayerHeight = territory.Raise.Height / layers;
        Rays = Array.ConvertAll(angles, Point2.FromAngle);
        WedgeAngles = AnglesBetween(angles);
        MinReach = rules.MinWidth / 2 / Math.Cos(WedgeAngles.Max() / 2) + GeometryPrecision.WallClearance;

        var maxRadius = (territory.Radius ?? rules.MaxRadius) - GeometryPrecision.WallClearance;
        MaxReaches = new double[VertexCount];
        Array.Fill(MaxReaches, Math.Max(MinReach, maxRadius));
        foreach (var halfSpace in territory.HalfSpaces)
            ClipTo(halfSpace);
        foreach (var strip in exclusions.Strips)
            ClipOutside(strip, exclusions.Pitch);
        if (rules.Floor == FloorShape.Funnel)
        {
            for (var sector = 0; sector < Sectors; sector++)
                LimitReach(sector, row: 0, MinReach);
        }
    }

    public RadialRules Rules { get; }

    public Raise Raise { get; }

    /// <summary>The raise's displacement in plan for each metre of height.</summary>
    public Point2 Lean { get; }

    /// <summary>The direction of each sector's ray, in radians anticlockwise from east.</summary>
    public double[] Angles { get; }

    /// <summary>The direction of each sector's ray, as a unit vector.</summary>
    public Point2[] Rays { get; }

    /// <summary>The angle from each ray to the next, in radians.</summary>
    public double[] WedgeAngles { get; }

    public int Sectors => Rays.Length;

    public int Rows { get; }

    public int Layers => Rows - 1;

    /// <summary>The number of vertices in a wall: one for each sector in each row.</summary>
    public int VertexCount => Sectors * Rows;

    /// <summary>Metres.</summary>
    public double LayerHeight { get; }

    /// <summary>The shortest reach at which no straight edge between two rays enters the round core.</summary>
    public double MinReach { get; }

    /// <summary>
    /// The longest reach of each vertex, at <see cref="IndexOf"/>. A solid that keeps to these is inside the territory
    /// and outside the excluded ground.
    /// </summary>
    public double[] MaxReaches { get; }

    public bool HasRoomForCore => MaxReaches.Min() >= MinReach;

    /// <summary>The position of a vertex in an array of reaches.</summary>
    public int IndexOf(int sector, int row) => sector * Rows + row;

    public int Next(int sector) => sector + 1 == Sectors ? 0 : sector + 1;

    public int Previous(int sector) => (sector == 0 ? Sectors : sector) - 1;

    /// <summary>The point of the raise at a row, or between two rows, relative to the bottom of the raise.</summary>
    public Point3 CentreAt(double row) => (Lean * (row * LayerHeight)).AtElevation(row * LayerHeight);

    /// <summary>
    /// The weights that interpolate along a straight edge across a wedge. If the edge's ends have reaches a and b, then
    /// at a share of the wedge's angle its reach is <c>1 / (Start / a + End / b)</c>.
    /// </summary>
    public (double Start, double End) ChordWeights(int sector, double share)
    {
        var angle = WedgeAngles[sector];
        return (Math.Sin(angle * (1 - share)) / Math.Sin(angle), Math.Sin(angle * share) / Math.Sin(angle));
    }

    private static double[] AnglesBetween(double[] angles)
    {
        var between = new double[angles.Length];
        for (var sector = 0; sector < angles.Length; sector++)
        {
            var nextAngle = sector + 1 < angles.Length ? angles[sector + 1] : angles[0] + Math.Tau;
            between[sector] = nextAngle - angles[sector];
        }
        return between;
    }

    private void LimitReach(int sector, int row, double reach)
    {
        var vertex = IndexOf(sector, row);
        MaxReaches[vertex] = Math.Min(MaxReaches[vertex], reach);
    }

    private void ClipTo(HalfSpace halfSpace)
    {
        var roomAtFloor = halfSpace.Clearance(Raise.Bottom) - GeometryPrecision.WallClearance;
        for (var row = 0; row < Rows; row++)
        {
            var room = roomAtFloor - halfSpace.Normal.Dot(CentreAt(row).Plan) - halfSpace.Tilt * row * LayerHeight;
            for (var sector = 0; sector < Sectors; sector++)
            {
                var cosine = halfSpace.Normal.Dot(Rays[sector]);
                if (cosine > ParallelCosine)
                    LimitReach(sector, row, room / cosine);
            }
        }
    }

    private void ClipOutside(ExcludedStrip strip, double pitch)
    {
        // Each square of the strip is treated as the circle round it, grown by the raise's lean over half a layer.
        var radius = pitch / Math.Sqrt(2) + Lean.Length * LayerHeight / 2 + GeometryPrecision.WallClearance;
        var (firstLayer, lastLayer) = strip.Layers(Raise.Bottom.Z, LayerHeight, Layers);
        for (var layer = firstLayer; layer <= lastLayer; layer++)
        {
            for (var j = strip.J; j < strip.J + strip.Count; j++)
            {
                var squareCentre = new Point2(strip.I + 0.5, j + 0.5) * pitch;
                ClipOutsideCircle(layer, squareCentre - Raise.Bottom.Plan - CentreAt(layer + 0.5).Plan, radius);
            }
        }
    }

    /// <summary>Limits both rays of every wedge that a circle enters, in both rows of a layer.</summary>
    /// <param name="centre">Relative to the raise.</param>
    private void ClipOutsideCircle(int layer, Point2 centre, double radius)
    {
        var distance = centre.Length - radius;
        if (distance >= Rules.MaxRadius)
            return;

        var angle = Math.Atan2(centre.Y, centre.X);
        var halfAngle = Math.Asin(Math.Min(1, radius / centre.Length));
        var lastSector = Next(WedgeAt(angle + halfAngle));
        for (var sector = WedgeAt(angle - halfAngle); ; sector = Next(sector))
        {
            LimitReach(sector, layer, distance);
            LimitReach(sector, layer + 1, distance);
            if (sector == lastSector)
                break;
        }
    }

    /// <summary>The sector whose wedge contains a direction, given in radians.</summary>
    private int WedgeAt(double angle)
    {
        var wholeTurns = Math.Floor((angle - Angles[0]) / Math.Tau);
        var found = Array.BinarySearch(Angles, angle - Math.Tau * wholeTurns);
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }
}
