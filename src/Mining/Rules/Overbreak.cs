namespace StopeGrid.Mining.Rules;

/// <summary>What mining does to a designed stope. It changes only the diluted figures.</summary>
/// <param name="Hangingwall">Metres of rock that fall from overhanging walls.</param>
/// <param name="Footwall">
/// Metres of rock dug from walls that rock rests on. A vertical wall sheds the mean of the two.
/// </param>
/// <param name="Recovery">The share of the broken rock that reaches the mill.</param>
internal sealed record Overbreak(double Hangingwall, double Footwall, double Recovery);
