namespace StopeGrid.Report.Data;

/// <summary>
/// A kind for each block, as a whole number. Kinds have no mean, so a box of merged blocks takes the kind of the block
/// with the largest weight.
/// </summary>
/// <param name="Weights">One for each block. A box with no weight above 0 is of kind 0.</param>
/// <param name="KindOf">Gives a block's kind. It is called at most once for each box, so it may be slow.</param>
internal sealed record BlockKinds(double[] Weights, Func<int, int> KindOf)
{
    /// <summary>The kind of each box.</summary>
    public int[] Of(ShownBlocks shown)
    {
        var heaviestBlocks = new int?[shown.Centres.Length];
        for (var block = 0; block < Weights.Length; block++)
        {
            var box = shown.BoxOfBlock?[block] ?? block;
            var maxWeight = heaviestBlocks[box] is { } heaviest ? Weights[heaviest] : 0;
            if (Weights[block] > maxWeight)
                heaviestBlocks[box] = block;
        }
        return Array.ConvertAll(heaviestBlocks, heaviest => heaviest is { } block ? KindOf(block) : 0);
    }
}
