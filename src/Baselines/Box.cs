namespace StopeGrid.Baselines;

/// <summary>The cells of a lattice between two of its planes on each axis.</summary>
internal readonly record struct Box(int I0, int I1, int J0, int J1, int K0, int K1)
{
    public int Cells => (I1 - I0) * (J1 - J0) * (K1 - K0);

    /// <summary>Cut across its longest side.</summary>
    public (Box, Box) Halves() =>
        I1 - I0 >= Math.Max(J1 - J0, K1 - K0) ? (this with { I1 = (I0 + I1) / 2 }, this with { I0 = (I0 + I1) / 2 })
        : J1 - J0 >= K1 - K0 ? (this with { J1 = (J0 + J1) / 2 }, this with { J0 = (J0 + J1) / 2 })
        : (this with { K1 = (K0 + K1) / 2 }, this with { K0 = (K0 + K1) / 2 });

    public IEnumerable<(int I, int J, int K)> EachCell()
    {
        for (var i = I0; i < I1; i++)
        {
            for (var j = J0; j < J1; j++)
            {
                for (var k = K0; k < K1; k++)
                    yield return (i, j, k);
            }
        }
    }
}

/// <summary>A quantity summed over any box in constant time.</summary>
internal sealed class BoxSums(Box whole)
{
    private readonly double[] _sums = new double[(whole.I1 + 1) * (whole.J1 + 1) * (whole.K1 + 1)];
    private readonly int _row = whole.K1 + 1;
    private readonly int _sheet = (whole.J1 + 1) * (whole.K1 + 1);

    /// <summary>Only before <see cref="Close"/>.</summary>
    public void Add(int i, int j, int k, double amount) => _sums[(i + 1) * _sheet + (j + 1) * _row + k + 1] += amount;

    /// <summary>Turns the cells into running sums, ready for <see cref="Over"/>.</summary>
    public BoxSums Close()
    {
        foreach (var (stride, length) in (ReadOnlySpan<(int, int)>)[(1, _row), (_row, _sheet), (_sheet, _sums.Length)])
        {
            for (var start = 0; start < _sums.Length; start += length)
            {
                for (var n = start + stride; n < start + length; n++)
                    _sums[n] += _sums[n - stride];
            }
        }
        return this;
    }

    public double Over(in Box box) =>
        Column(box, box.I1, box.J1)
        - Column(box, box.I0, box.J1)
        - Column(box, box.I1, box.J0)
        + Column(box, box.I0, box.J0);

    private double Column(in Box box, int i, int j) =>
        _sums[i * _sheet + j * _row + box.K1] - _sums[i * _sheet + j * _row + box.K0];
}
