namespace StopeGrid.Raises.Search;

/// <summary>The random draws and moves that both annealers use. Their probabilities are heuristic.</summary>
internal static class RandomMoves
{
    /// <summary>A step has one of this many scales, each half of the one before.</summary>
    private const int StepScales = 4;

    /// <summary>Where raises may lean, one reshaping in this many changes the height and not the lean.</summary>
    private const int HeightChangeOneIn = 3;

    /// <summary>Where there are several floors, one change of height in this many moves the roof.</summary>
    private const int RoofMoveOneIn = 2;

    /// <summary>A roof moves by at most this many layers, and a floor by at most this many floors.</summary>
    private const int MaxVerticalSteps = 2;

    /// <summary>True with a probability of 1 / <paramref name="count"/>.</summary>
    public static bool OneIn(this Random random, int count) => random.Next(count) == 0;

    /// <summary>A uniform number from −1 to 1.</summary>
    public static double NextSigned(this Random random) => 2 * random.NextDouble() - 1;

    /// <summary>
    /// A step of either sign, uniform up to 1, 1/2, 1/4 or 1/8 of the maximum. The mix of scales suits both high and
    /// low temperatures.
    /// </summary>
    public static double NextStep(this Random random, double maxStep) =>
        random.NextSigned() * maxStep / (1 << random.Next(StepScales));

    /// <summary>The position with another lean, roof or floor. The lattice may not allow it.</summary>
    /// <param name="leanStride">The lean changes by this many lattice steps along each axis, or not at all.</param>
    public static LatticePosition Reshape(
        this Random random,
        LatticePosition position,
        PanelLattice lattice,
        int leanStride
    )
    {
        if (lattice.AllowsLean && !random.OneIn(HeightChangeOneIn))
            return ChangeLean(random, position, leanStride);
        if (lattice.Panel.Floors.Length == 1 || random.OneIn(RoofMoveOneIn))
            return AddLayers(position, NextVerticalSteps(random), lattice);
        return MoveFloor(random, position, lattice);
    }

    private static LatticePosition ChangeLean(Random random, LatticePosition position, int stride) =>
        position with
        {
            LeanX = position.LeanX + stride * random.Next(-1, 2),
            LeanY = position.LeanY + stride * random.Next(-1, 2),
        };

    /// <summary>Moves the floor. Half of the time the roof moves with it, and otherwise the roof stays.</summary>
    private static LatticePosition MoveFloor(Random random, LatticePosition position, PanelLattice lattice)
    {
        var floors = lattice.Panel.Floors;
        var floor = Math.Clamp(position.Floor + NextVerticalSteps(random), 0, floors.Length - 1);
        var moved = position with { Floor = floor };
        var roofMoves = random.OneIn(2);
        var layersLowered = (int)Math.Round((floors[position.Floor] - floors[floor]) / lattice.LayerHeight);
        return AddLayers(moved, roofMoves ? 0 : layersLowered, lattice);
    }

    private static LatticePosition AddLayers(LatticePosition position, int layers, PanelLattice lattice) =>
        position with
        {
            Layers = Math.Min(lattice.Layers, position.Layers + layers),
        };

    private static int NextVerticalSteps(Random random)
    {
        var sign = random.OneIn(2) ? -1 : 1;
        return sign * random.Next(1, MaxVerticalSteps + 1);
    }
}
