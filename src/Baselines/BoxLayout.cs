namespace StopeGrid.Baselines;

/// <summary>The boxes placed in one region, with the rules of the lattice that they are on.</summary>
internal sealed record BoxLayout(BoxRules Rules, IReadOnlyList<Box> Boxes)
{
    /// <summary>The sum of the boxes' values, as estimated on the lattice.</summary>
    public double TotalValue() => Boxes.Sum(box => Rules.Value(box));
}
