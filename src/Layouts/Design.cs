using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using StopeGrid.Stability;

namespace StopeGrid.Layouts;

/// <summary>All that decides a layout besides the blocks. It is plain data, and names no file or address.</summary>
internal sealed record Design
{
    public required Tonnage Tonnage { get; init; }

    public required Economics Economics { get; init; }

    /// <summary>The rules of one stope. Their type selects the shape family.</summary>
    public required StopeRules Stope { get; init; }

    public LayoutRules Layout { get; init; } = new();

    /// <summary>The raises that the user gives.</summary>
    public IReadOnlyList<Raise> Raises { get; init; } = [];

    public IReadOnlyList<Zone> Zones { get; init; } = [];

    public Cover? Cover { get; init; }

    public Overbreak? Overbreak { get; init; }

    public DriftRules? Drifts { get; init; }

    public GroundRules? Ground { get; init; }

    /// <summary>Columns, such as resource class, that tonnes and metal are split by.</summary>
    public IReadOnlyList<string> Categories { get; init; } = [];

    public SearchSettings Search { get; init; } = new();

    internal bool EnforcesStability => Ground is { Enforce: true, HasLimits: true };

    /// <summary>True where raises are given, and no others may be found.</summary>
    internal bool UsesOnlyGivenRaises => Raises.Count > 0 && !Search.AddRaises;

    /// <summary>
    /// Finds what makes the design invalid, whatever the block model. Each number is held to its range, which never
    /// includes NaN or an infinity. A rule that relates several values is tested only once those are valid, so
    /// correcting these errors may reveal others.
    /// </summary>
    /// <returns>The errors; none for a valid design.</returns>
    public IReadOnlyList<DesignError> Validate() =>
        [
            .. Tonnage.Validate(),
            .. Economics.Validate(),
            .. ValidateGeometry(),
            .. DesignError.InEach(Zones, zone => zone.Validate()),
            .. Cover?.Validate() ?? [],
            .. Overbreak?.Validate() ?? [],
            .. Drifts?.Validate() ?? [],
            .. Ground?.Validate() ?? [],
            .. Search.Validate(),
        ];

    /// <summary>
    /// Refuses an invalid design. Call it where a design enters from outside. The designs that a search derives for
    /// itself need not pass.
    /// </summary>
    /// <exception cref="Mining.InputException">The first error that <see cref="Validate"/> finds.</exception>
    public void ThrowIfInvalid()
    {
        if (Validate() is [var first, ..])
            throw first.ToException();
    }

    public StopeObjective CreateObjective() => new(Tonnage, Economics, Stope);

    /// <summary>The model under this design's prices and cost per tonne. Every reported figure comes from it.</summary>
    public EconomicBlockModel Price(BlockModel model) => new(model, Tonnage, Economics);

    /// <summary>Every model column that this design reads.</summary>
    public IEnumerable<string> Columns()
    {
        var valueColumns = EconomicBlockModel.ColumnsFor(Tonnage, Economics);
        var zoneColumns = Zones.Select(zone => zone.Column).OfType<string>();
        var rockColumns = Ground?.Columns() ?? [];
        return valueColumns.Concat(Categories).Concat(zoneColumns).Concat(rockColumns).Distinct();
    }

    /// <summary>
    /// The design without the parts that describe the whole site, which are too large to send to workers.
    /// </summary>
    public Design WithoutSite() => this with { Zones = [], Cover = null, Raises = [], Drifts = null };

    /// <summary>Validates the rules of stopes and of the layout, and then the given raises against both.</summary>
    private List<DesignError> ValidateGeometry()
    {
        // An origin at the first raise's floor is the default, so it is validated as part of that raise.
        var isDefaultOrigin = Raises.Count > 0 && Layout.LevelOrigin == Raises[0].Bottom.Z;
        var layout = isDefaultOrigin ? Layout with { LevelOrigin = null } : Layout;
        List<DesignError> errors = [.. Stope.Validate(Economics.Metals), .. layout.Validate()];
        return errors.Count > 0 ? errors : [.. RaiseValidation.Validate(Raises, Stope, Layout)];
    }
}
