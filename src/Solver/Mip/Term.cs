namespace StopeGrid.Solver.Mip;

/// <summary>A variable in a row of the programme, with a coefficient of 1 or −1.</summary>
internal readonly record struct Term(int Variable, int Sign)
{
    public static Term Plus(int variable) => new(variable, 1);

    public static Term Minus(int variable) => new(variable, -1);
}
