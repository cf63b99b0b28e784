using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Shaping;

/// <summary>Chooses the directions of a <see cref="CylindricalGrid"/>'s rays, in radians from east.</summary>
internal static class RayAngles
{
    /// <summary>No ray is turned to within this many radians of another, which would make sliver facets.</summary>
    private const double MinSeparation = 0.01;

    /// <summary>Two pillar faces are too near parallel to form a corner if the sine between them is less.</summary>
    private const double MinCornerSine = 0.05;

    /// <summary>The metres by which rounding error may put a corner outside the faces that form it.</summary>
    private const double CornerTolerance = 1e-6;

    public static double[] Even(int sectors) =>
        [.. Enumerable.Range(0, sectors).Select(sector => Math.Tau * sector / sectors)];

    /// <summary>
    /// Directions that suit a stope's rough outline. They crowd toward the ends of a long narrow stope, so that it has
    /// vertices there. One points at each corner of the territory, which an edge would otherwise cut off.
    /// </summary>
    /// <param name="outline">A reach for each sector of <paramref name="coarseGrid"/>.</param>
    public static double[] FitToOutline(
        CylindricalGrid coarseGrid,
        double[] outline,
        IReadOnlyList<HalfSpace> halfSpaces,
        int sectors
    )
    {
        var angles = SpreadAlongOutline(coarseGrid, outline, sectors);
        SnapToCorners(angles, FindCorners(coarseGrid, halfSpaces));
        return angles;
    }

    /// <summary>Gives each coarse wedge the mean of its share of the perimeter and its share of the turn.</summary>
    private static double[] SpreadAlongOutline(CylindricalGrid coarseGrid, double[] outline, int sectors)
    {
        Point2 VertexAt(int sector) => coarseGrid.Rays[sector] * outline[sector];

        var sideLengths = new double[outline.Length];
        for (var wedge = 0; wedge < sideLengths.Length; wedge++)
            sideLengths[wedge] = (VertexAt(coarseGrid.Next(wedge)) - VertexAt(wedge)).Length;
        var perimeter = sideLengths.Sum();

        var angles = new double[sectors];
        var ray = 0;
        var raysBefore = 0.0;
        for (var wedge = 0; wedge < sideLengths.Length; wedge++)
        {
            var wedgeAngle = coarseGrid.WedgeAngles[wedge];
            var raysInWedge = sectors * (sideLengths[wedge] / perimeter + wedgeAngle / Math.Tau) / 2;
            for (; ray < sectors && ray < raysBefore + raysInWedge; ray++)
                angles[ray] = coarseGrid.Angles[wedge] + wedgeAngle * (ray - raysBefore) / raysInWedge;
            raysBefore += raysInWedge;
        }
        return angles;
    }

    /// <summary>Turns the nearest ray to point at each corner. No ray is turned twice.</summary>
    private static void SnapToCorners(double[] angles, IEnumerable<Point2> corners)
    {
        var rays = Enumerable.Range(0, angles.Length);
        var isSnapped = new bool[angles.Length];
        foreach (var corner in corners)
        {
            var cornerAngle = Math.Atan2(corner.Y, corner.X);
            double TurnToCorner(int ray) => Math.IEEERemainder(cornerAngle - angles[ray], Math.Tau);

            var nearest = rays.MinBy(ray => Math.Abs(TurnToCorner(ray)));
            if (isSnapped[nearest] || rays.Any(ray => ray != nearest && Math.Abs(TurnToCorner(ray)) < MinSeparation))
                continue;
            angles[nearest] += TurnToCorner(nearest);
            isSnapped[nearest] = true;
        }
    }

    /// <summary>The territory's corners within the maximum radius, relative to the middle of the raise.</summary>
    private static IEnumerable<Point2> FindCorners(CylindricalGrid grid, IReadOnlyList<HalfSpace> halfSpaces)
    {
        var maxRadius = grid.Rules.MaxRadius;
        var middle = grid.Raise.Middle;
        var faces = halfSpaces
            .Select(halfSpace => (halfSpace.Normal, Distance: halfSpace.Clearance(middle)))
            .Where(face => face.Distance < maxRadius)
            .ToList();
        bool IsInTerritory(Point2 point) =>
            faces.TrueForAll(face => face.Normal.Dot(point) <= face.Distance + CornerTolerance);

        foreach (var a in faces)
        {
            foreach (var b in faces)
            {
                // The sine is signed, so each pair passes in one order only.
                var sine = a.Normal.Cross(b.Normal);
                if (sine <= MinCornerSine)
                    continue;

                // Cramer's rule gives the point where the two faces meet.
                var x = a.Distance * b.Normal.Y - b.Distance * a.Normal.Y;
                var y = b.Distance * a.Normal.X - a.Distance * b.Normal.X;
                var corner = new Point2(x, y) * (1 / sine);
                if (corner.Length < maxRadius && IsInTerritory(corner))
                    yield return corner;
            }
        }
    }
}
