namespace StopeGrid.Raises.Search;

/// <summary>The random moves that both annealers make.</summary>
internal static class RandomMoves
{
    /// <summary>A step of either sign, with every size from 1/16 of the greatest upward about as likely.</summary>
    public static double Step(this Random random, double greatest) =>
        (2 * random.NextDouble() - 1) * greatest / (1 << random.Next(4));

    public static int Sign(this Random random) => 2 * random.Next(2) - 1;

    /// <summary>The spot with another roof, floor or lean.</summary>
    /// <param name="leanUnit">Lean changes in multiples of this.</param>
    public static LatticePosition Reshaped(
        this Random random,
        LatticePosition position,
        PanelLattice ground,
        int leanUnit
    )
    {
        var floors = ground.Panel.Floors;
        if (ground.LeanSteps > 0 && random.Next(3) > 0)
        {
            return position with
            {
                LeanX = position.LeanX + leanUnit * random.Next(-1, 2),
                LeanY = position.LeanY + leanUnit * random.Next(-1, 2),
            };
        }
        if (floors.Length == 1 || random.Next(2) == 0)
        {
            return position with
            {
                Layers = Math.Min(ground.Layers, position.Layers + random.Sign() * random.Next(1, 3)),
            };
        }
        var floor = Math.Clamp(position.Floor + random.Sign() * random.Next(1, 3), 0, floors.Length - 1);
        var keepRoof = random.Next(2) * (int)Math.Round((floors[position.Floor] - floors[floor]) / ground.LayerHeight);
        return position with { Floor = floor, Layers = Math.Min(ground.Layers, position.Layers + keepRoof) };
    }
}
