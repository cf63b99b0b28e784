namespace StopeGrid.Baselines;

/// <summary>
/// A rectangular group of cells of a <see cref="BoxLattice"/>. I runs along the strike, J across it, and K upward. Each
/// range includes its lower index and excludes its upper one, so K0 is the plane of the floor and K1 that of the roof.
/// </summary>
internal readonly record struct Box(int I0, int I1, int J0, int J1, int K0, int K1)
{
    public int SizeI => I1 - I0;

    public int SizeJ => J1 - J0;

    public int SizeK => K1 - K0;

    public int CellCount => SizeI * SizeJ * SizeK;

    public static Box Of(Cell cell) => new(cell.I, cell.I + 1, cell.J, cell.J + 1, cell.K, cell.K + 1);

    /// <summary>The two halves of the box, cut across the axis along which it has most cells.</summary>
    public (Box Lower, Box Upper) Bisect()
    {
        if (SizeI >= Math.Max(SizeJ, SizeK))
            return (this with { I1 = (I0 + I1) / 2 }, this with { I0 = (I0 + I1) / 2 });
        if (SizeJ >= SizeK)
            return (this with { J1 = (J0 + J1) / 2 }, this with { J0 = (J0 + J1) / 2 });
        return (this with { K1 = (K0 + K1) / 2 }, this with { K0 = (K0 + K1) / 2 });
    }

    /// <summary>Its cells, with K changing fastest and I slowest.</summary>
    public IEnumerable<Cell> Cells()
    {
        for (var i = I0; i < I1; i++)
        {
            for (var j = J0; j < J1; j++)
            {
                for (var k = K0; k < K1; k++)
                    yield return new Cell(i, j, k);
            }
        }
    }
}

/// <summary>The indices of one cell of a <see cref="BoxLattice"/>. They also name its lowest corner.</summary>
internal readonly record struct Cell(int I, int J, int K);

/// <summary>A size in plan, as numbers of cells along the strike and across it.</summary>
internal readonly record struct PlanSize(int I, int J);

/// <summary>A box and its value. The default has a value of 0, and stands for no box.</summary>
internal readonly record struct ValuedBox(Box Box, double Value);
