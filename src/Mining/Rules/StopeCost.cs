using System.Text.RegularExpressions;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>The quantity of a stope that a cost is charged on.</summary>
internal enum CostBasis
{
    /// <summary>Once for each stope, whatever its size.</summary>
    Stope,

    /// <summary>Each metre of its raise.</summary>
    RaiseMetre,

    /// <summary>Each cubic metre of its designed solid.</summary>
    CubicMetre,
}

/// <summary>
/// A cost that each stope bears on top of the cost per tonne of its rock. Each kind of cost has a factory method here,
/// and that method is listed in <c>EconomicsTable</c> to give it a key in project files. The search, the check, the
/// cluster and the result files handle any list of them.
/// </summary>
/// <param name="Name">Its name in project and result files, in snake case and ending in <c>_cost</c>.</param>
/// <param name="Label">What it pays for, in lower case. A summary says "after 37,500 for raises".</param>
/// <param name="Rate">Money for each unit of the basis. It is not negative.</param>
internal sealed partial record StopeCost(string Name, string Label, CostBasis Basis, double Rate)
{
    /// <summary>The name of the one cost that every design has, though its rate may be 0.</summary>
    public const string RaiseName = "raise_cost";

    /// <summary>The cost of driving the raise.</summary>
    public static StopeCost Raise(double perMetre) => new(RaiseName, "raises", CostBasis.RaiseMetre, perMetre);

    /// <summary>The key in a project file that gives the rate.</summary>
    public NumberKey RateKey()
    {
        var unit = Basis switch
        {
            CostBasis.RaiseMetre => "per m",
            CostBasis.CubicMetre => "per m3",
            _ => "per stope",
        };
        return new NumberKey($"economics.{Name}", unit, NumberRange.From(0));
    }

    public IReadOnlyList<DesignError> Validate()
    {
        if (!ValidName().IsMatch(Name))
        {
            var complaint =
                $"has a cost named {Wording.Quote(Name)}. "
                + $"Name it in snake case, ending in _cost, like {RaiseName}.";
            return [new DesignError("economics.stope_costs", complaint)];
        }
        var key = RateKey();
        return [.. DesignError.IfUndefined(key.Path, Basis), .. key.Check(Rate)];
    }

    [GeneratedRegex(@"\A[a-z][a-z0-9]*(_[a-z0-9]+)*_cost\z")]
    private static partial Regex ValidName();
}
