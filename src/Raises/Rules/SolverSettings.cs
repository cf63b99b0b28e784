using StopeGrid.Solver;

namespace StopeGrid.Raises.Rules;

/// <summary>
/// How each raise is cut into cells and solved. A size left null follows from the blocks and the rules.
/// </summary>
internal sealed record SolverSettings
{
    // About what the shaping chooses where a size is not given.
    private const int TypicalRings = 36;
    private const int TypicalLevels = 10;
    private const int TypicalSectors = 64;

    public Engine Engine { get; init; } = Engine.Fast;

    public MipBackend Backend { get; init; } = MipBackend.CpSat;

    /// <summary>The proven gap at which a raise's solve stops.</summary>
    public double Gap { get; init; } = 1e-3;

    /// <summary>Metres.</summary>
    public double? RingWidth { get; init; }

    /// <summary>Metres.</summary>
    public double? LevelHeight { get; init; }

    public int? Sectors { get; init; }

    /// <summary>An estimate of the cells of the largest raise, for refusing one that would not fit in memory.</summary>
    internal double CellsOfRaise(RadialRules rules)
    {
        var rings = Math.Ceiling(rules.MaxRadius / RingWidth ?? TypicalRings);
        var levels = Math.Ceiling(rules.MaxHeight / LevelHeight ?? TypicalLevels);
        return rings * levels * (Sectors ?? TypicalSectors);
    }
}
