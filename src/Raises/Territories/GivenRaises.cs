using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Spacing;
using static System.FormattableString;

namespace StopeGrid.Raises.Territories;

/// <summary>Checks the raises that a planner gives, and divides the ground between them.</summary>
internal static class GivenRaises
{
    /// <summary>A plot for each given raise, fenced halfway to its neighbours.</summary>
    /// <exception cref="InputException">A raise breaks a rule, or two leave no room for a pillar.</exception>
    public static Territory[] Territories(Design design)
    {
        Raise[] raises =
        [
            .. design.Raises.Select(raise => new Raise(
                GeometryPrecision.Round(raise.Bottom),
                GeometryPrecision.Round(raise.Top)
            )),
        ];
        var halfSpaces = Array.ConvertAll(raises, _ => new List<HalfSpace>());
        for (var i = 0; i < raises.Length; i++)
        {
            if (Fault(design, raises[i]) is { } fault)
                throw new InputException($"Raise {i + 1} of [[raises]] {fault}");
            for (var j = 0; j < i; j++)
            {
                if (Between(design, raises[j], raises[i]) is not var (mine, theirs))
                    continue;
                double Room(HalfSpace halfSpace, Raise raise) =>
                    Math.Min(halfSpace.Room(raise.Bottom), halfSpace.Room(raise.Top));
                var room = Math.Min(Room(mine, raises[j]), Room(theirs, raises[i]));
                if (!(room >= Scales.CoreRoom(design)))
                {
                    throw new InputException(
                        $"Raises {j + 1} and {i + 1} of [[raises]] leave no room for their cores and a pillar. "
                            + SpacingRemedies.For(design, raises, j, i, room)
                    );
                }
                halfSpaces[j].Add(mine);
                halfSpaces[i].Add(theirs);
            }
        }
        return [.. raises.Zip(halfSpaces, (raise, own) => new Territory(raise, own))];
    }

    private static string? Fault(Design design, Raise raise)
    {
        var stope = design.Radial;
        var layout = design.Layout;
        if (
            raise.Height < stope.MinHeight - GeometryPrecision.ElevationTolerance
            || raise.Height > stope.MaxHeight + GeometryPrecision.ElevationTolerance
        )
        {
            return Invariant(
                    $"is {raise.Height:0.###} m high, but stopes are {stope.MinHeight} to {stope.MaxHeight} m high. "
                ) + "Move its top, or change stope.min_height or stope.max_height.";
        }
        if (raise.Lean.Length > stope.LeanRun() + 1e-4)
        {
            double Degrees(double run) => double.RadiansToDegrees(Math.Atan(run));
            return Invariant(
                    $"leans {Degrees(raise.Lean.Length):0.0#}°, but stope.max_lean and the wall angles allow {Degrees(stope.LeanRun()):0.0#}°. "
                ) + "Stand it up, or change those.";
        }
        var off =
            layout.Levels.Count > 0 ? layout.Levels.Min(level => Math.Abs(level - raise.Bottom.Z))
            : layout.LevelSpacing is { } spacing
                ? Math.IEEERemainder(raise.Bottom.Z - (layout.LevelOrigin ?? design.Raises[0].Bottom.Z), spacing)
            : 0;
        return Math.Abs(off) > GeometryPrecision.ElevationTolerance
            ? Invariant(
                $"starts at {raise.Bottom.Z}, {Math.Abs(off):0.###} m off the nearest level. Move its bottom, or change the levels in [layout]."
            )
            : null;
    }

    /// <summary>The two faces of a pillar that leans with the raises; null where their stopes cannot meet.</summary>
    private static (HalfSpace First, HalfSpace Second)? Between(Design design, Raise first, Raise second)
    {
        var low = Math.Max(first.Bottom.Z, second.Bottom.Z);
        var high = Math.Min(first.Top.Z, second.Top.Z);
        var middle = (low + high) / 2;
        var apart = second.At(middle) - first.At(middle);
        var reach =
            2 * design.Radial.MaxRadius
            + design.Layout.Pillar
            + (first.Top - first.Bottom).Plan.Length
            + (second.Top - second.Bottom).Plan.Length;
        if (
            low - high >= design.Layout.SillPillar - GeometryPrecision.ElevationTolerance
            || apart.Length > reach + design.Layout.SillPillar
        )
            return null;
        var normal = apart * (1 / apart.Length);
        var tilt = -normal.Dot(first.Lean + second.Lean) / 2;
        var centre = normal.Dot(first.At(middle) + apart * 0.5) + tilt * middle;
        var half = PillarPlane.Width(design.Layout, tilt) / 2;
        return (new HalfSpace(normal, centre - half, tilt), new HalfSpace(normal * -1, -centre - half, -tilt));
    }
}
