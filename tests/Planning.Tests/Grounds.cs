using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Planning.Tests;

/// <summary>Stability limits that are enforced.</summary>
internal static class Grounds
{
    public static readonly GroundRules Graph = new()
    {
        Enforce = true,
        Stress = new InSituStress { Depth = 400 },
        Properties = new Dictionary<RockProperty, NumberOrColumn>
        {
            [RockProperty.QPrime] = new NumberOrColumn(12),
            [RockProperty.IntactStrength] = new NumberOrColumn(150),
        },
    };
}
