using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Verification;

/// <summary>Checks that the floor of each stope is on a level.</summary>
internal static class LevelCheck
{
    public static IEnumerable<Violation> Check(IReadOnlyList<MeasuredStope> stopes, LayoutRules rules)
    {
        var hasLevels = rules.Levels.Count > 0 || rules.LevelSpacing is not null;
        if (stopes.Count == 0 || !hasLevels)
            yield break;
        var origin = rules.LevelOrigin ?? InferOrigin(stopes, rules);
        foreach (var stope in stopes)
        {
            var offset = DistanceToLevel(stope.Floor, origin, rules);
            if (offset > Tolerances.Length)
            {
                var violation = Violation.Of(
                    Rule.Level,
                    $"has its floor at {stope.Floor:0.00}, {offset:0.00} m off the levels"
                );
                yield return violation with
                {
                    Stope = stope.Id,
                };
            }
        }
    }

    /// <summary>The floor that puts the most stopes on a level when it is taken as the origin of the levels.</summary>
    private static double InferOrigin(IReadOnlyList<MeasuredStope> stopes, LayoutRules rules)
    {
        int CountOnLevels(double origin) =>
            stopes.Count(stope => DistanceToLevel(stope.Floor, origin, rules) <= Tolerances.Length);
        return stopes.Select(stope => stope.Floor).Distinct().MaxBy(CountOnLevels);
    }

    /// <param name="origin">The elevation of one level. It is ignored where the levels are listed.</param>
    private static double DistanceToLevel(double floor, double origin, LayoutRules rules)
    {
        if (rules.Levels.Count > 0)
            return rules.Levels.Min(level => Math.Abs(floor - level));
        return Math.Abs(Math.IEEERemainder(floor - origin, rules.LevelSpacing.GetValueOrDefault()));
    }
}
