using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Solver;
using StopeGrid.Stability;

namespace StopeGrid.Layouts;

/// <summary>All that decides a layout besides the blocks. It is plain data, and names no file or address.</summary>
internal sealed record Design
{
    public required Tonnage Tonnage { get; init; }

    public required Economics Economics { get; init; }

    public required StopeRules Stope { get; init; }

    public LayoutRules Layout { get; init; } = new();

    /// <summary>The raises that the planner gives.</summary>
    public IReadOnlyList<Raise> Raises { get; init; } = [];

    public IReadOnlyList<Zone> Zones { get; init; } = [];

    public Cover? Cover { get; init; }

    public Overbreak? Overbreak { get; init; }

    public DriftRules? Drifts { get; init; }

    public GroundRules? Ground { get; init; }

    /// <summary>Columns, such as resource class, that tonnes and metal are split by.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    public SearchSettings Search { get; init; } = new();

    public SolverSettings Solver { get; init; } = new();

    internal bool EnforcesStability => Ground is { Enforce: true, HasLimits: true };

    /// <summary>Every model column that this design reads.</summary>
    public IEnumerable<string> Columns() =>
        EconomicBlockModel
            .ColumnsFor(Tonnage, Economics)
            .Concat(Categories)
            .Concat(Zones.Select(zone => zone.Column).OfType<string>())
            .Concat(Ground?.Columns() ?? [])
            .Distinct();

    public EconomicBlockModel Price(BlockModel model) => new(model, Tonnage, Economics);
}

/// <summary>How hard to look for raises.</summary>
internal sealed record SearchSettings
{
    /// <summary>
    /// The work done, as a multiple of the usual, from 0.01 to 100. The same effort gives the same layout.
    /// </summary>
    public double Effort { get; init; } = 1;

    public int Seed { get; init; } = 1;

    /// <summary>After this long, the best valid layout so far is returned.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>True where more raises are found beside given ones. With none given, they always are.</summary>
    public bool AddRaises { get; init; }
}

/// <summary>
/// How each raise is cut into cells and solved. A size left null follows from the blocks and the rules.
/// </summary>
internal sealed record SolverSettings
{
    public Engine Engine { get; init; } = Engine.Fast;

    public MipBackend Backend { get; init; } = MipBackend.CpSat;

    /// <summary>The proven gap at which a raise's solve stops.</summary>
    public double Gap { get; init; } = 1e-3;

    /// <summary>Metres.</summary>
    public double? RingWidth { get; init; }

    /// <summary>Metres.</summary>
    public double? LevelHeight { get; init; }

    public int? Sectors { get; init; }

    /// <summary>Roughly, for limits: a size that is not given counts at about what the planner would choose.</summary>
    internal double CellsOfRaise(StopeRules stope) =>
        Math.Ceiling(stope.MaxRadius / RingWidth ?? 36)
        * Math.Ceiling(stope.MaxHeight / LevelHeight ?? 10)
        * (Sectors ?? 64);
}
