namespace StopeGrid.Raises.Search;

/// <summary>A table of the kinds of move that an annealer proposes, and of how often it proposes each.</summary>
/// <param name="weights">A move's probability is its weight divided by the sum of the weights.</param>
internal sealed class MoveMix<TMove>(params (TMove Move, int Weight)[] weights)
    where TMove : struct, Enum
{
    /// <summary>Each move, repeated as many times as its weight.</summary>
    private readonly TMove[] _moves = [.. weights.SelectMany(entry => Enumerable.Repeat(entry.Move, entry.Weight))];

    /// <summary>Chooses a move with one random number.</summary>
    public TMove Draw(Random random) => _moves[random.Next(_moves.Length)];
}
