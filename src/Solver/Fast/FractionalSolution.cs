using System.Runtime.CompilerServices;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>A copy of the relaxation's mined fractions, and the reach of each ray that they give.</summary>
internal sealed class FractionalSolution(Precedence precedence, ColumnGraph graph, Workspace workspace)
{
    // A fraction within this of 0 or 1 counts as integral. A heuristic value.
    private const float IntegralityTolerance = 0.1f;

    // A sector with no more fractional cells than this counts as integral. A heuristic value.
    private const int MaxFractionalCellsInIntegralSector = 2;

    private readonly float[] _fractions = workspace.Rent<float>(graph.ColumnCount * precedence.Levels);

    /// <summary>The fractional reach of each ray: the sum of its cells' fractions.</summary>
    public float[] Reach { get; } = new float[precedence.Rays];

    /// <summary>The reach of each ray if no fractional cell is mined.</summary>
    public int[] RoundedDown { get; } = new int[precedence.Rays];

    /// <summary>The reach of each ray if the cells that are more than half mined are mined.</summary>
    public int[] Rounded { get; } = new int[precedence.Rays];

    /// <summary>The reach of each ray if every fractional cell is mined.</summary>
    public int[] RoundedUp { get; } = new int[precedence.Rays];

    /// <summary>
    /// The value of the fractions, less step charges. They may break the constraints a little, so this only estimates
    /// the relaxation's optimum.
    /// </summary>
    public double Value { get; private set; }

    public int CountFractionalCells() => RoundedUp.Sum() - RoundedDown.Sum();

    /// <summary>The number of a sector's columns that have fractions.</summary>
    public int RingCount(int sector) => graph.RingCount(sector);

    /// <summary>The fractions of one column, from the floor up.</summary>
    public ReadOnlySpan<float> Column(int ring, int sector) =>
        _fractions.AsSpan((graph.FirstColumn[sector] + ring) * precedence.Levels, precedence.Levels);

    /// <summary>Copies the relaxation's current fractions, and updates every property.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadFrom(Relaxation relaxation)
    {
        relaxation.ReadFractions(_fractions);
        var levels = precedence.Levels;
        var rays = precedence.Rays;
        var values = precedence.Problem.Values;
        var total = 0.0;
        for (var s = 0; s < precedence.Sectors; s++)
        {
            var firstCell = graph.FirstColumn[s] * levels;
            var ringCount = graph.RingCount(s);
            for (var z = 0; z < levels; z++)
            {
                var ray = s * levels + z;
                var roundedDown = 0;
                var rounded = 0;
                var roundedUp = 0;
                var reach = 0f;
                var rayValue = 0.0;
                for (var r = 0; r < ringCount; r++)
                {
                    var fraction = _fractions[firstCell + r * levels + z];
                    roundedDown += fraction > 1 - IntegralityTolerance ? 1 : 0;
                    rounded += fraction > 0.5f ? 1 : 0;
                    roundedUp += fraction > IntegralityTolerance ? 1 : 0;
                    reach += fraction;
                    rayValue += (double)fraction * values[r * rays + ray];
                }

                RoundedDown[ray] = roundedDown;
                Rounded[ray] = rounded;
                RoundedUp[ray] = roundedUp;
                Reach[ray] = reach;
                total += rayValue;
            }
        }

        if (precedence.StepCharge > 0)
        {
            for (var ray = 0; ray < rays; ray++)
                total -= (double)precedence.StepCharge * Math.Abs(Reach[ray] - Reach[precedence.NextSectorRay(ray)]);
        }

        Value = total;
    }

    /// <summary>Returns, for each sector, whether it has more than a few fractional cells.</summary>
    public bool[] FindFractionalSectors()
    {
        var fractionalCells = new int[precedence.Sectors];
        for (var ray = 0; ray < precedence.Rays; ray++)
            fractionalCells[ray / precedence.Levels] += RoundedUp[ray] - RoundedDown[ray];
        return Array.ConvertAll(fractionalCells, count => count > MaxFractionalCellsInIntegralSector);
    }
}
