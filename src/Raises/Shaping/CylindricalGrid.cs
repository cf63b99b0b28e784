using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The level rays that a stope's vertices lie on: one for each sector in each row, from the floor to the roof. A reach
/// is a distance along a ray from the raise, kept at <c>sector * Rows + row</c>.
/// </summary>
internal sealed class CylindricalGrid
{
    /// <param name="angles">Radians anticlockwise from east, ascending, within one turn.</param>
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
        Rise = territory.Raise.Height / layers;
        Rays = Array.ConvertAll(angles, Point2.Heading);
        Wedges =
        [
            .. angles.Select((angle, s) => (s + 1 < angles.Length ? angles[s + 1] : angles[0] + Math.Tau) - angle),
        ];
        Core = rules.MinWidth / 2 / Math.Cos(Wedges.Max() / 2) + GeometryPrecision.WallClearance;
        Limits = new double[Sectors * Rows];
        Array.Fill(Limits, Math.Max(Core, (territory.Radius ?? rules.MaxRadius) - GeometryPrecision.WallClearance));
        foreach (var halfSpace in territory.HalfSpaces)
            StopAt(halfSpace);
        foreach (var bar in exclusions.Strips)
            StopAt(bar, exclusions.Pitch);
        for (var s = 0; s < Sectors && rules.Floor == FloorShape.Funnel; s++)
            Limit(s, 0, Core);
    }

    public RadialRules Rules { get; }

    public Raise Raise { get; }

    public Point2 Lean { get; }

    public double[] Angles { get; }

    public Point2[] Rays { get; }

    /// <summary>The angle from each ray to the next.</summary>
    public double[] Wedges { get; }

    public int Sectors => Rays.Length;

    public int Rows { get; }

    /// <summary>The height from one row to the next.</summary>
    public double Rise { get; }

    /// <summary>The least reach. No chord between two rays then enters the round core.</summary>
    public double Core { get; }

    /// <summary>The greatest reaches. A solid whose vertices keep to them is inside the territory.</summary>
    public double[] Limits { get; }

    public bool HoldsCore => Limits.Min() >= Core;

    public int Next(int sector) => sector + 1 == Sectors ? 0 : sector + 1;

    public int Previous(int sector) => (sector == 0 ? Sectors : sector) - 1;

    /// <summary>The raise at a row, or between two, from its own foot.</summary>
    public Point3 Centre(double row) => (Lean * (row * Rise)).At(row * Rise);

    private void Limit(int sector, int row, double reach) =>
        Limits[sector * Rows + row] = Math.Min(Limits[sector * Rows + row], reach);

    private void StopAt(HalfSpace halfSpace)
    {
        var foot = halfSpace.Room(Raise.Bottom) - GeometryPrecision.WallClearance;
        for (var row = 0; row < Rows; row++)
        {
            var room = foot - halfSpace.Normal.Dot(Centre(row).Plan) - halfSpace.Tilt * row * Rise;
            for (var s = 0; s < Sectors; s++)
            {
                if (halfSpace.Normal.Dot(Rays[s]) is > 1e-9 and var toward)
                    Limit(s, row, room / toward);
            }
        }
    }

    /// <summary>Stops every ray that bounds a wedge which the bar enters, in the rows above and below it.</summary>
    private void StopAt(ExcludedStrip bar, double pitch)
    {
        var (first, last) = bar.Layers(Raise.Bottom.Z, Rise, Rows - 1);
        var girth = pitch / Math.Sqrt(2) + Lean.Length * Rise / 2 + GeometryPrecision.WallClearance;
        for (var layer = first; layer <= last; layer++)
        {
            for (var j = bar.J; j < bar.J + bar.Count; j++)
            {
                var place = new Point2(bar.I + 0.5, j + 0.5) * pitch - Raise.Bottom.Plan - Centre(layer + 0.5).Plan;
                if (place.Length - girth >= Rules.MaxRadius)
                    continue;
                var middle = Math.Atan2(place.Y, place.X);
                var spread = Math.Asin(Math.Min(1, girth / place.Length));
                var end = Next(WedgeAt(middle + spread));
                for (var s = WedgeAt(middle - spread); ; s = Next(s))
                {
                    Limit(s, layer, place.Length - girth);
                    Limit(s, layer + 1, place.Length - girth);
                    if (s == end)
                        break;
                }
            }
        }
    }

    private int WedgeAt(double angle)
    {
        var found = Array.BinarySearch(Angles, angle - Math.Tau * Math.Floor((angle - Angles[0]) / Math.Tau));
        return found >= 0 ? found : Math.Max(0, ~found - 1);
    }
}
