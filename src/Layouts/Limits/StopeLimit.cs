using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Layouts.Limits;

/// <summary>
/// A limit on all the rock in one stope, such as a least grade. Every limit is linear: it is met where the sum of
/// volume times <see cref="Surplus"/>, over the stope's rock, is at least <see cref="RequiredSurplus"/>. A search can
/// therefore put a price on the surplus and add it to each block's value.
/// </summary>
internal abstract class StopeLimit
{
    /// <summary>The key of the project file that sets it.</summary>
    public abstract string Key { get; }

    /// <summary>True where it limits the mix of rock in a stope, and false where it limits the amount.</summary>
    public abstract bool IsRatio { get; }

    /// <summary>Describes stopes that fail it, as in "below the least grade of 3 g/t Au".</summary>
    public abstract string FailureLabel { get; }

    /// <summary>The surplus of a cubic metre of rock that the model does not list.</summary>
    public abstract double UnlistedSurplus { get; }

    /// <param name="tolerance">The share by which the limit may be missed.</param>
    public abstract bool IsMetBy(Contents rock, double tolerance = 0);

    /// <summary>
    /// How much a cubic metre of a block helps to meet the limit. It is scaled to be about 1 for rock that helps, and
    /// is negative for rock that hinders.
    /// </summary>
    public abstract double Surplus(EconomicBlockModel model, int block);

    public virtual double RequiredSurplus(Tonnage tonnage) => 0;

    /// <summary>Reports rock that fails the limit.</summary>
    public abstract Violation ViolationBy(Contents rock);

    /// <summary>Says how near the best of some stopes comes to the limit, where all of them fail it.</summary>
    public abstract string DescribeNearestMiss(IEnumerable<Contents> stopes);
}
