namespace StopeGrid.Baselines;

/// <summary>
/// Prefix sums of a quantity over the cells of a lattice, which give its sum over any box in constant time. Call
/// <see cref="Add"/> for the cells, then <see cref="Accumulate"/> once, and only then <see cref="SumOver"/>.
/// </summary>
/// <param name="allCells">Its lower indices are 0.</param>
internal sealed class SummedVolumeTable(Box allCells)
{
    private readonly double[] _sums = new double[(allCells.I1 + 1) * (allCells.J1 + 1) * (allCells.K1 + 1)];
    private readonly int _strideI = (allCells.J1 + 1) * (allCells.K1 + 1);
    private readonly int _strideJ = allCells.K1 + 1;

    public void Add(int i, int j, int k, double amount) =>
        _sums[(i + 1) * _strideI + (j + 1) * _strideJ + k + 1] += amount;

    /// <summary>Turns the amounts of the cells into prefix sums.</summary>
    public void Accumulate()
    {
        AccumulateAlongAxis(stride: 1, period: _strideJ);
        AccumulateAlongAxis(stride: _strideJ, period: _strideI);
        AccumulateAlongAxis(stride: _strideI, period: _sums.Length);
    }

    /// <param name="box">It lies within the lattice.</param>
    public double SumOver(in Box box) =>
        SumUpTo(box.I1, box.J1, box)
        - SumUpTo(box.I0, box.J1, box)
        - SumUpTo(box.I1, box.J0, box)
        + SumUpTo(box.I0, box.J0, box);

    /// <param name="stride">The distance in the array between neighbours along the axis.</param>
    /// <param name="period">The distance in the array after which the axis starts again.</param>
    private void AccumulateAlongAxis(int stride, int period)
    {
        for (var start = 0; start < _sums.Length; start += period)
        {
            for (var n = start + stride; n < start + period; n++)
                _sums[n] += _sums[n - stride];
        }
    }

    /// <summary>The sum over the cells with indices below i and j, between the floor and the roof of a box.</summary>
    private double SumUpTo(int i, int j, in Box box)
    {
        var column = i * _strideI + j * _strideJ;
        return _sums[column + box.K1] - _sums[column + box.K0];
    }
}
