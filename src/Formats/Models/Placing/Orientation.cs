using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Settles the axes of a model that is given in world coordinates: those stated, unless the centres show others.
/// </summary>
internal static class Orientation
{
    /// <summary>Steps by which centres may be off their lattice and raise no doubt.</summary>
    public const double Unremarkable = 0.005;

    /// <summary>The cosine of 0.6°: a stated angle that is this near the true one was only rounded.</summary>
    private const double Rounded = 0.999945;

    public static GridFit Fit(BlockTable table, RawBlocks blocks)
    {
        IReadOnlyList<Frame> stated = table.Settings.Axes is { } given ? [given] : table.Hints.Axes;
        var fit = stated
            .DefaultIfEmpty(Frame.World)
            .Select(axes => new GridFit(blocks, axes))
            .MinBy(tried => (tried.Off, tried.Shift))!;
        if ((fit.Off == 0 && fit.Shift <= Unremarkable && Confirmed(fit, blocks) == 3) || blocks.Share != 0.5)
            return fit;
        if (RotationFinder.Find(blocks) is not { } axes || Likeness(axes, fit.Axes) > 1 - 1e-15)
            return fit;
        var found = new GridFit(blocks, axes);
        if (!IsBetter(found, fit, blocks))
            return fit;

        var angles = Figures(Rotation.Angles(axes));
        if (stated.Count == 0)
        {
            table.Warn(
                $"the centres lie on a rotated lattice, so the model is read with model.rotation = {angles} (azimuth, dip and pitch)."
            );
            return found;
        }
        if (stated.Any(near => Likeness(near, axes) > Rounded))
        {
            table.Notes.Add($"The stated rotation is sharpened to {angles}, which the centres fit better.");
            return found;
        }
        var source = table.Settings.Axes is null ? "its header" : "model.rotation";
        throw table.Error(
            axes.IsRotated
                ? $"has centres that do not fit the rotation in {source}, so an angle or its sign is wrong. They fit model.rotation = {angles}."
                : $"has centres on an unrotated lattice, and a rotation in {source}. If they are distances along the model's own axes, set "
                    + "model.coordinates = \"local\" and model.origin. If the model is not rotated, set model.rotation = 0."
        );
    }

    /// <summary>The number of axes along which the size is given, or shown by neighbouring blocks.</summary>
    private static int Confirmed(GridFit fit, RawBlocks blocks) =>
        Enumerable.Range(0, 3).Count(axis => blocks.IsSized(axis) || fit.Touches(axis));

    private static bool IsBetter(GridFit found, GridFit fit, RawBlocks blocks)
    {
        // Free-form sub-blocks are on no lattice under any axes, so the neighbours alone decide.
        if (!blocks.IsUniform && fit.Off > blocks.Count / 2)
            return true;
        if (found.Off != fit.Off && (fit.Off > 0 || Confirmed(fit, blocks) >= 2))
            return found.Off < fit.Off && found.Off <= blocks.Count / 2;

        // A chequer of 5 m blocks is also a full grid of 7.07 m blocks at 45°.
        static bool HasRoundSteps(GridFit grid) =>
            grid.Along.All(axis => axis.IsFlat || Lattice.IsRound(axis.Lattice.Step));
        var before = Confirmed(fit, blocks);
        var after = Confirmed(found, blocks);
        return after > before
            ? found.Off <= blocks.Count / 2 && (HasRoundSteps(found) || !HasRoundSteps(fit))
            : after == before && found.Off <= fit.Off && fit.Shift > Unremarkable && found.Shift < fit.Shift / 2;
    }

    /// <summary>The cosine of the widest angle from an axis of one frame to the nearest axis of the other.</summary>
    private static double Likeness(Frame a, Frame b) =>
        ((Point3[])[a.U, a.V, a.W])
            .Select(b.Turn)
            .Min(axis => Math.Max(Math.Abs(axis.X), Math.Max(Math.Abs(axis.Y), Math.Abs(axis.Z))));
}
