using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using static System.FormattableString;

namespace StopeGrid.Planning.Results;

/// <summary>
/// Warns where a layout's figures promise more than the mill will get, or rest on rock that is not known.
/// </summary>
internal static class FigureWarnings
{
    /// <summary>The share of the stopes' volume that may lie in unknown rock without a warning.</summary>
    private const double NotableShare = 0.05;

    /// <summary>A warning names at most this many stopes.</summary>
    private const int MaxNames = 5;

    public static IEnumerable<string> On(MineLayout layout, EconomicBlockModel economicModel, Design design) =>
        [.. OnDilution(layout, design), .. OnUnknownRock(layout, economicModel)];

    private static IEnumerable<string> OnDilution(MineLayout layout, Design design)
    {
        if (layout.DilutedValue is not { } dilutedValue)
            yield break;
        if (dilutedValue < 0)
        {
            yield return Invariant($"Once diluted, the layout loses {-dilutedValue:N0}; ")
                + Invariant($"as designed it is worth {layout.Value:N0}.");
        }
        List<string> failures = [];
        foreach (var (label, fails) in DilutedFailures(design))
        {
            var failing = layout.Stopes.Where(fails).ToList();
            if (failing.Count > 0)
                failures.Add(Invariant($"{label}, {failing.Count:N0} of {layout.Stopes.Count:N0} ({Names(failing)})"));
        }
        if (failures.Count > 0)
        {
            yield return $"Some stopes fail once diluted: {string.Join("; ", failures)}. Stopes are chosen without "
                + "their overbreak, so raise stope.min_grade to allow for it.";
        }
    }

    private static IEnumerable<(string Failure, Func<Stope, bool> Fails)> DilutedFailures(Design design)
    {
        yield return ("losing money", stope => stope.DilutedValue < 0);
        foreach (var limit in design.CreateObjective().Limits.Where(limit => limit.IsRatio))
            yield return (limit.FailureLabel, stope => !limit.IsMetBy(stope.Diluted!));
    }

    private static IEnumerable<string> OnUnknownRock(MineLayout layout, EconomicBlockModel economicModel)
    {
        var total = layout.Total();
        if (total.UnknownShare < NotableShare)
            yield break;
        var cuts = layout.Stopes.Select(stope => BlockCutter.Cut(economicModel.Model, stope.Solid)).ToList();
        var outside = layout
            .Stopes.Zip(cuts, (stope, own) => stope.Contents.Volume - own.Sum(cut => cut.Volume))
            .ToList();
        if (outside.Sum() >= NotableShare * total.Volume)
        {
            var shares = layout.Stopes.Zip(outside, (stope, volume) =>
                (stope.Id, Share: volume / stope.Contents.Volume)
            );
            var worst = shares.MaxBy(stope => stope.Share);
            yield return Invariant($"{outside.Sum() / total.Volume:0%} of the stopes' volume lies outside the model, ")
                + Invariant($"and {worst.Share:0%} of {worst.Id}. That rock is counted with no grade, at ")
                + Invariant(
                    $"{economicModel.Tonnage.WasteDensity} t/m3. Export the model with its waste blocks, or set "
                )
                + "[topography] if some of it is air.";
        }
        var missing = cuts.SelectMany(own => own)
            .Where(cut => economicModel.HasMissing(cut.Block))
            .Sum(cut => cut.Volume);
        if (missing >= NotableShare * total.Volume)
        {
            yield return Invariant($"{missing / total.Volume:0%} of the stopes' volume is in blocks that lack a grade ")
                + "or a density. A missing grade earns nothing; unknown_share in stopes.csv shows where.";
        }
    }

    private static string Names(List<Stope> stopes)
    {
        var names = string.Join(", ", stopes.Take(MaxNames).Select(stope => stope.Id));
        return stopes.Count > MaxNames ? Invariant($"{names} and {stopes.Count - MaxNames:N0} more") : names;
    }
}
