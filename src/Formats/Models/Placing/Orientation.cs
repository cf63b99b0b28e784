using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Chooses the axes of a model that is given in world coordinates. They are those that the user or the file states,
/// unless the centres fit others better.
/// </summary>
internal static class Orientation
{
    /// <summary>
    /// A residual, in steps, that is too small to warn of or to suggest a rotation. It is 25 mm in a 5 m block.
    /// </summary>
    public const double NegligibleResidual = 0.005;

    /// <summary>The cosine of 0.6°. A stated angle this near the true one may have been rounded to a degree.</summary>
    private const double RoundedAngleCosine = 0.999945;

    /// <summary>Axes whose cosine is above this differ only by the error of arithmetic.</summary>
    private const double SameAxesCosine = 1 - 1e-15;

    /// <exception cref="Mining.InputException">The centres contradict the stated rotation.</exception>
    public static GridFit Fit(BlockTable table, RawBlocks blocks)
    {
        IReadOnlyList<Frame> statedAxes = table.Settings.Axes is { } given ? [given] : table.Hints.Axes;
        var statedFit = statedAxes
            .DefaultIfEmpty(Frame.World)
            .Select(axes => new GridFit(blocks, axes))
            .MinBy(fit => (fit.OffLatticeCount, fit.MaxResidual))!;
        if (IsConclusive(statedFit, blocks) || !blocks.AreCentres)
            return statedFit;

        var foundAxes = RotationFinder.Find(blocks);
        if (foundAxes is null || CosineBetween(foundAxes, statedFit.Axes) > SameAxesCosine)
            return statedFit;
        var foundFit = new GridFit(blocks, foundAxes);
        if (!IsBetter(foundFit, statedFit, blocks))
            return statedFit;
        ReportFoundAxes(table, foundAxes, statedAxes);
        return foundFit;
    }

    /// <summary>True if the blocks fit so well that no other rotation need be looked for.</summary>
    private static bool IsConclusive(GridFit fit, RawBlocks blocks) =>
        fit.OffLatticeCount == 0 && fit.MaxResidual <= NegligibleResidual && CountConfirmedAxes(fit, blocks) == 3;

    /// <summary>The number of axes along which the size is given, or is shown by adjacent blocks.</summary>
    private static int CountConfirmedAxes(GridFit fit, RawBlocks blocks) =>
        Axis.All.Count(axis => blocks.HasSize(axis) || fit.HasNeighboursAlong(axis));

    private static bool IsBetter(GridFit found, GridFit stated, RawBlocks blocks)
    {
        // Free-form sub-blocks are on no lattice under any axes, so the directions between neighbours decide alone.
        if (!blocks.IsUniform && stated.OffLatticeCount > blocks.Count / 2)
            return true;

        // The number of blocks off the lattice decides, unless the stated fit has none off and hardly any adjacent.
        // Such a lattice may be so fine that it fits by chance.
        var fitsMostBlocks = found.OffLatticeCount <= blocks.Count / 2;
        var countsDiffer = found.OffLatticeCount != stated.OffLatticeCount;
        if (countsDiffer && (stated.OffLatticeCount > 0 || CountConfirmedAxes(stated, blocks) >= 2))
            return found.OffLatticeCount < stated.OffLatticeCount && fitsMostBlocks;

        var statedConfirmed = CountConfirmedAxes(stated, blocks);
        var foundConfirmed = CountConfirmedAxes(found, blocks);
        if (foundConfirmed > statedConfirmed)
        {
            // A chequerboard of 5 m blocks is also a full grid of 7.07 m blocks at 45°, so round steps are preferred.
            return fitsMostBlocks && (HasRoundSteps(found) || !HasRoundSteps(stated));
        }
        var halvesResidual = stated.MaxResidual > NegligibleResidual && found.MaxResidual < stated.MaxResidual / 2;
        return foundConfirmed == statedConfirmed && found.OffLatticeCount <= stated.OffLatticeCount && halvesResidual;
    }

    private static bool HasRoundSteps(GridFit fit) =>
        fit.Along.All(along => along.IsFlat || Lattice.IsRoundStep(along.Step));

    /// <summary>Warns if no rotation was stated, notes a small correction to one, and refuses a large one.</summary>
    private static void ReportFoundAxes(BlockTable table, Frame foundAxes, IReadOnlyList<Frame> statedAxes)
    {
        var angles = Figures(Rotation.ToAngles(foundAxes));
        if (statedAxes.Count == 0)
        {
            table.Warn(
                $"the centres lie on a rotated lattice, so the model is read with model.rotation = {angles} "
                    + "(azimuth, dip and pitch)."
            );
            return;
        }
        if (statedAxes.Any(stated => CosineBetween(stated, foundAxes) > RoundedAngleCosine))
        {
            table.Notes.Add($"The stated rotation is sharpened to {angles}, which the centres fit better.");
            return;
        }

        var source = table.Settings.Axes is null ? "its header" : "model.rotation";
        if (foundAxes.IsRotated)
        {
            throw table.Error(
                $"has centres that do not fit the rotation in {source}, so an angle or its sign is wrong. "
                    + $"They fit model.rotation = {angles}.",
                keys: ["model.rotation"]
            );
        }
        throw table.Error(
            $"has centres on an unrotated lattice, and a rotation in {source}. "
                + "If they are distances along the model's own axes, set model.coordinates = \"local\" and "
                + "model.origin. If the model is not rotated, set model.rotation = 0.",
            keys: ["model.coordinates", "model.origin", "model.rotation"]
        );
    }

    /// <summary>The cosine of the widest angle from an axis of one frame to the nearest axis of the other.</summary>
    private static double CosineBetween(Frame first, Frame second)
    {
        Point3[] axes = [first.U, first.V, first.W];
        return axes.Select(second.ToLocalDirection).Min(MaxComponent);
    }

    private static double MaxComponent(Point3 vector) =>
        Math.Max(Math.Abs(vector.X), Math.Max(Math.Abs(vector.Y), Math.Abs(vector.Z)));
}
