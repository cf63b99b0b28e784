using StopeGrid.Layouts;
using StopeGrid.Raises.Territories;
using static System.FormattableString;

namespace StopeGrid.Raises.Choosing;

/// <summary>The stage that shapes a stope round each raise that the user gives.</summary>
/// <param name="warnings">Gets the reason for each raise that is left out.</param>
internal sealed class GivenRaiseStage(SearchContext context, Territory[] territories, List<string> warnings)
{
    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stage = context.Dispatcher.BeginStage("Shaping the given raises");
        Task<Stope?>[] shapings = [.. territories.Select((_, index) => ShapeAsync(index, cancellation))];
        try
        {
            await Task.WhenAll(shapings);
        }
        finally
        {
            ChooseFinished(shapings);
        }
    }

    /// <param name="stope">The raise's best stope; null where it has none.</param>
    private static string DescribeOmission(int index, Stope? stope)
    {
        var reason = stope is null
            ? "no stope round it both pays and keeps to the zones, the cover and the limits on grade, waste, tonnes "
                + "and stability."
            : Invariant($"its best stope loses {-stope.Value:N0}.");
        return Invariant($"Raise {index + 1} of [[raises]] is left out: {reason}");
    }

    private Task<Stope?> ShapeAsync(int index, CancellationToken cancellation)
    {
        var key = $"{context.KeyPrefix}given-{index}";
        return context.Dispatcher.ShapeAsync(key, context.Design, territories[index], cancellation);
    }

    private void ChooseFinished(Task<Stope?>[] shapings)
    {
        List<Candidate> chosen = [];
        foreach (var (index, shaping) in shapings.Index())
        {
            if (!shaping.IsCompletedSuccessfully)
                continue;
            var stope = shaping.Result;
            if (stope is not null && context.Objective.Qualifies(stope))
                chosen.Add(new Candidate(territories[index], stope, panelNumber: null));
            else
                warnings.Add(DescribeOmission(index, stope));
        }
        context.Chosen = chosen;
    }
}
