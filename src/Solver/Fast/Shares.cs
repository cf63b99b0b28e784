using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The mined share of each cell at the relaxation's last point, and the fractional wall that they make.
/// </summary>
internal sealed class Shares(Precedence precedence, ColumnGraph graph, Workspace workspace)
{
    // A share within this of 0 or 1 counts as decided.
    private const float Settled = 0.1f;

    private readonly float[] _shares = workspace.Rent<float>(graph.Columns * precedence.Levels);

    /// <summary>The sum of each place's shares.</summary>
    public float[] Wall { get; } = new float[precedence.Places];

    /// <summary>How many of each place's cells are all but wholly mined.</summary>
    public int[] Sure { get; } = new int[precedence.Places];

    /// <summary>How many are more than half mined.</summary>
    public int[] Likely { get; } = new int[precedence.Places];

    /// <summary>How many are mined to any extent that matters.</summary>
    public int[] Possible { get; } = new int[precedence.Places];

    /// <summary>The cells that are possible but not sure.</summary>
    public int Undecided => Possible.Sum() - Sure.Sum();

    public int Depth(int sector) => graph.Depth(sector);

    public ReadOnlySpan<float> Column(int ring, int sector) =>
        _shares.AsSpan((graph.FirstColumn[sector] + ring) * precedence.Levels, precedence.Levels);

    /// <summary>
    /// Returns the point's value. The point may break rules a little, so that only estimates the relaxation's optimum.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Read(Relaxation relaxation)
    {
        relaxation.ReadShares(_shares);
        var levels = precedence.Levels;
        var places = precedence.Places;
        var values = precedence.Problem.Values;
        var total = 0.0;
        for (var s = 0; s < precedence.Sectors; s++)
        {
            var first = graph.FirstColumn[s] * levels;
            var depth = graph.Depth(s);
            for (int z = 0, place = s * levels; z < levels; z++, place++)
            {
                var sure = 0;
                var likely = 0;
                var possible = 0;
                var wall = 0f;
                var worth = 0.0;
                for (var r = 0; r < depth; r++)
                {
                    var share = _shares[first + r * levels + z];
                    sure += share > 1 - Settled ? 1 : 0;
                    likely += share > 0.5f ? 1 : 0;
                    possible += share > Settled ? 1 : 0;
                    wall += share;
                    worth += (double)share * values[r * places + place];
                }

                Sure[place] = sure;
                Likely[place] = likely;
                Possible[place] = possible;
                Wall[place] = wall;
                total += worth;
            }
        }

        for (var place = 0; precedence.StepCharge > 0 && place < places; place++)
            total -= (double)precedence.StepCharge * Math.Abs(Wall[place] - Wall[precedence.NextSector(place)]);
        return total;
    }

    /// <summary>The sectors with more than a couple of undecided cells.</summary>
    public bool[] DoubtfulSectors()
    {
        var doubts = new int[precedence.Sectors];
        for (var place = 0; place < Sure.Length; place++)
            doubts[place / precedence.Levels] += Possible[place] - Sure[place];
        return Array.ConvertAll(doubts, count => count > 2);
    }
}
