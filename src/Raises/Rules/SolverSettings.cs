using StopeGrid.Mining.Validation;
using StopeGrid.Solver;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Raises.Rules;

/// <summary>
/// How each raise is cut into cells and solved. A size left null follows from the blocks and the rules.
/// </summary>
internal sealed record SolverSettings
{
    /// <summary>The limit on the cells of one raise, which bounds the memory that its solve takes.</summary>
    private const int MaxCells = 5_000_000;

    // These three counts are about what the shaping chooses where a size is not given.
    private const int TypicalRings = 36;
    private const int TypicalLevels = 10;
    private const int TypicalSectors = 64;

    internal static readonly NumberKey GapKey = NumberKey.Fraction("solver.gap");
    internal static readonly NumberKey RingWidthKey = new("solver.ring_width", "m", NumberRange.From(0.01));
    internal static readonly NumberKey LevelHeightKey = new("solver.level_height", "m", NumberRange.From(0.05));
    internal static readonly NumberKey SectorsKey = new("solver.sectors", "", NumberRange.From(8).To(1024));

    public Engine Engine { get; init; } = Engine.Fast;

    /// <summary>The solver that the MIP engine uses.</summary>
    public MipBackend Backend { get; init; } = MipBackend.CpSat;

    /// <summary>The proven relative gap at which a raise's solve stops.</summary>
    public double Gap { get; init; } = 1e-3;

    /// <summary>The radial size of a cell, in metres.</summary>
    public double? RingWidth { get; init; }

    /// <summary>The height of a cell, in metres.</summary>
    public double? LevelHeight { get; init; }

    /// <summary>The number of cells in each ring.</summary>
    public int? Sectors { get; init; }

    /// <summary>An estimate of the cells of the largest raise, for refusing one that would not fit in memory.</summary>
    internal double CellsOfRaise(RadialRules rules)
    {
        var rings = Math.Ceiling(rules.MaxRadius / RingWidth ?? TypicalRings);
        var levels = Math.Ceiling(rules.MaxHeight / LevelHeight ?? TypicalLevels);
        return rings * levels * (Sectors ?? TypicalSectors);
    }

    /// <param name="rules">The rules that these settings belong to, which must be valid apart from them.</param>
    internal IReadOnlyList<DesignError> Validate(RadialRules rules)
    {
        List<DesignError> errors =
        [
            .. DesignError.IfUndefined("solver.engine", Engine),
            .. DesignError.IfUndefined("solver.backend", Backend),
            .. GapKey.Check(Gap),
            .. RingWidthKey.Check(RingWidth),
            .. LevelHeightKey.Check(LevelHeight),
            .. SectorsKey.Check(Sectors),
        ];
        if (errors.Count == 0 && FindCellSizeError(rules) is { } error)
            errors.Add(error);
        return errors;
    }

    private DesignError? FindCellSizeError(RadialRules rules)
    {
        if (RingWidth > rules.MaxRadius)
            return RingWidthKey.Error($"is more than stope.max_radius ({Figure(rules.MaxRadius)}). Lower it.");
        if (rules.MaxRadius / RingWidth > RaiseLimits.MaxRings)
        {
            var maxRings = Thousands(RaiseLimits.MaxRings);
            return RingWidthKey.Error($"gives more than {maxRings} rings, which is the limit. Raise it.");
        }
        if (LevelHeight > rules.MaxHeight)
            return LevelHeightKey.Error($"is more than stope.max_height ({Figure(rules.MaxHeight)}). Lower it.");

        var cells = CellsOfRaise(rules);
        if (cells <= MaxCells)
            return null;
        var key = RingWidth is null ? LevelHeightKey : RingWidthKey;
        return key.Error(
            $"gives a raise about {Thousands((long)cells)} cells; the limit is {Thousands(MaxCells)} cells. "
                + "Use coarser cells."
        );
    }
}
