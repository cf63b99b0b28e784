using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Layouts;

/// <summary>Validates the height, lean and floor of each raise that the user gives.</summary>
internal static class RaiseValidation
{
    private const double Tolerance = GeometryPrecision.ElevationTolerance;

    public static readonly NumberKey BottomKey = new("raises.bottom", "m", NumberRange.Any);
    public static readonly NumberKey TopKey = new("raises.top", "m", NumberRange.Any);

    /// <summary>Finds the first error of each raise. The rules themselves must be valid.</summary>
    public static IEnumerable<DesignError> Validate(IReadOnlyList<Raise> raises, StopeRules stope, LayoutRules layout)
    {
        IEnumerable<DesignError> FirstError(Raise raise)
        {
            var levelOrigin = layout.LevelOrigin ?? raises[0].Bottom.Z;
            var error = BottomKey.CheckPoint(raise.Bottom).FirstOrDefault()
                ?? TopKey.CheckPoint(raise.Top).FirstOrDefault()
                ?? FindHeightError(raise, stope)
                ?? FindLeanError(raise, stope)
                ?? FindLevelError(raise.Bottom.Z, layout, levelOrigin);
            return error is null ? [] : [error];
        }

        return DesignError.InEach(raises, FirstError);
    }

    private static DesignError? FindHeightError(Raise raise, StopeRules stope)
    {
        if (raise.Height <= 0)
            return TopKey.Error("is not above bottom. Swap them; each is [x, y, z] with z up.");
        var height = $"is {Figure(raise.Height)} m above bottom";
        if (raise.Height > stope.MaxHeight + Tolerance)
            return TopKey.Error($"{height}, past stope.max_height ({Figure(stope.MaxHeight)}). Change one.");
        if (raise.Height < stope.MinHeight - Tolerance)
            return TopKey.Error($"{height}, under stope.min_height ({Figure(stope.MinHeight)}). Change one.");
        return null;
    }

    private static DesignError? FindLeanError(Raise raise, StopeRules stope)
    {
        var run = (raise.Top - raise.Bottom).Plan.Length;
        var maxRun = raise.Height * Math.Tan(double.DegreesToRadians(stope.MaxRaiseLean));
        if (run <= maxRun + Tolerance)
            return null;

        // Rounded up to a tenth of a degree, so that a limit set to this figure allows the raise.
        var lean = Math.Ceiling(double.RadiansToDegrees(Math.Atan2(run, raise.Height)) * 10) / 10;
        return TopKey.Error(
            $"makes the raise lean {Figure(lean)} degrees, past stope.max_lean ({Figure(stope.MaxRaiseLean)}). "
                + "Change one."
        );
    }

    private static DesignError? FindLevelError(double floor, LayoutRules layout, double levelOrigin)
    {
        if (layout.HasFreeFloors)
            return null;
        var nearest = layout.LevelSpacing is { } spacing
            ? floor - Math.IEEERemainder(floor - levelOrigin, spacing)
            : layout.Levels.MinBy(level => Math.Abs(level - floor));
        if (Math.Abs(nearest - floor) > Tolerance)
        {
            return BottomKey.Error(
                $"is at {Figure(floor)}, off the levels; the nearest is {Figure(nearest)}. "
                    + "Move it, or remove the levels from [layout]."
            );
        }
        return null;
    }
}
