using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>What the rock earns and costs, in any one currency.</summary>
internal sealed record Economics
{
    internal static readonly NumberKey CostKey = new("economics.cost", "per t", NumberRange.From(0));
    internal static readonly NumberKey CutoffKey = new("economics.cutoff", "per t", NumberRange.From(0));

    /// <summary>The cost of mining and processing one tonne.</summary>
    public required double Cost { get; init; }

    /// <summary>What each stope costs besides its rock. The first is always the cost of its raise.</summary>
    public IReadOnlyList<StopeCost> StopeCosts { get; init; } = [StopeCost.Raise(0)];

    /// <summary>
    /// The revenue per tonne below which rock counts as waste; null to use <see cref="Cost"/>. It changes no value.
    /// </summary>
    public double? Cutoff { get; init; }

    /// <summary>
    /// Revenue per tonne is the sum over these. A revenue column is a metal too: see <see cref="Metal.Revenue"/>.
    /// </summary>
    public required IReadOnlyList<Metal> Metals { get; init; }

    public IReadOnlyList<DesignError> Validate() =>
        [.. CostKey.Check(Cost), .. ValidateStopeCosts(), .. CutoffKey.Check(Cutoff), .. ValidateMetals()];

    private List<DesignError> ValidateStopeCosts()
    {
        List<DesignError> errors = [];
        if (StopeCosts is not [{ Name: StopeCost.RaiseName, Basis: CostBasis.RaiseMetre }, ..])
        {
            var raiseKey = StopeCost.Raise(0).RateKey();
            errors.Add(raiseKey.Error("must be the first of the stope costs, per metre of raise. Its rate may be 0."));
        }
        HashSet<string> names = [];
        foreach (var cost in StopeCosts)
        {
            var ownErrors = cost.Validate();
            errors.AddRange(ownErrors);
            if (!names.Add(cost.Name) && ownErrors.Count == 0)
                errors.Add(cost.RateKey().Error("is given twice, so it would be charged twice. Remove one."));
        }
        return errors;
    }

    private List<DesignError> ValidateMetals()
    {
        if (Metals.Count == 0)
        {
            const string Complaint =
                "is missing. Add an [[economics.metals]] table for each metal, "
                + "or name a revenue column in economics.value.";
            return [new DesignError("economics.metals", Complaint)];
        }
        List<DesignError> errors = [];
        foreach (var (index, metal) in Metals.Index())
            errors.AddRange(metal.Validate(earlier: [.. Metals.Take(index)]));
        return errors;
    }
}
