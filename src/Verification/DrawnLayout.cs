using StopeGrid.Layouts;

namespace StopeGrid.Verification;

/// <summary>The input of the check: the solids, raises, drifts and claimed figures of a layout from any tool.</summary>
internal sealed record DrawnLayout(IReadOnlyList<DrawnStope> Stopes)
{
    /// <summary>Null where the layout does not show its drifts, which are then neither checked nor charged.</summary>
    public IReadOnlyList<Drift>? Drifts { get; init; }

    /// <summary>The claimed cost of the drifts; null where none is claimed.</summary>
    public double? DriftCost { get; init; }

    /// <summary>The claimed totals. Their value is net of drifts.</summary>
    public Claims Claims { get; init; } = new();

    /// <summary>The claimed totals after overbreak and mining recovery.</summary>
    public Claims DilutedClaims { get; init; } = new();

    /// <summary>A planned layout, with the planner's figures as its claims.</summary>
    public static DrawnLayout Of(MineLayout layout, Design design) =>
        Of(layout.Stopes, design) with
        {
            Drifts = layout.Drifts,
            DriftCost = layout.DriftCost,
            Claims = new Claims { Value = layout.Value },
        };

    /// <summary>Planned stopes, with the planner's figures as their claims. It has no drifts and no totals.</summary>
    public static DrawnLayout Of(IEnumerable<Stope> stopes, Design design)
    {
        var drawn = stopes.Select(stope => new DrawnStope(stope.Id, stope.Raise, stope.Solid)
        {
            Claims = ClaimsOf(stope, design),
        });
        return new DrawnLayout([.. drawn]);
    }

    private static Claims ClaimsOf(Stope stope, Design design)
    {
        var grades = new Dictionary<string, double>();
        foreach (var (index, metal) in design.Economics.Metals.Index())
            grades.TryAdd(metal.Column, stope.Contents.Grade(index));
        return new Claims
        {
            Volume = stope.Contents.Volume,
            Tonnes = stope.Contents.Tonnes,
            Value = stope.Value,
            Dilution = stope.Contents.Dilution,
            Grades = grades,
        };
    }
}
