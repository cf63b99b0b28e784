namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// A weighted least-squares line of the coordinates of planes against their indices, whose slope is the step of the
/// lattice. The sums are updated as each plane is added, by Welford's method.
/// </summary>
internal sealed class PlaneRegression
{
    private readonly List<(double Index, double Coordinate, int Weight)> _planes = [];
    private double _totalWeight;
    private double _indexSumOfSquares;
    private double _sumOfProducts;

    public double MeanIndex { get; private set; }

    public double MeanCoordinate { get; private set; }

    /// <summary>The fitted step; null until planes of two different indices have been added.</summary>
    public double? Slope => _indexSumOfSquares > 0 ? _sumOfProducts / _indexSumOfSquares : null;

    public void Add(double index, double coordinate, int weight)
    {
        _planes.Add((index, coordinate, weight));
        var indexDeviation = index - MeanIndex;
        _totalWeight += weight;
        MeanIndex += indexDeviation * weight / _totalWeight;
        MeanCoordinate += (coordinate - MeanCoordinate) * weight / _totalWeight;
        _indexSumOfSquares += weight * indexDeviation * (index - MeanIndex);
        _sumOfProducts += weight * indexDeviation * (coordinate - MeanCoordinate);
    }

    /// <summary>The root-mean-square distance of the planes from the best line that has the given slope.</summary>
    public double RmsResidual(double step)
    {
        var sumOfSquares = 0.0;
        foreach (var (index, coordinate, weight) in _planes)
        {
            var residual = coordinate - MeanCoordinate - step * (index - MeanIndex);
            sumOfSquares += weight * Math.Pow(residual, 2);
        }
        return Math.Sqrt(sumOfSquares / _totalWeight);
    }
}
