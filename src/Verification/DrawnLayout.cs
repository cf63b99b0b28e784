using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification;

/// <summary>A layout as any tool might hand it over: solids, raises and the figures claimed for them.</summary>
internal sealed record DrawnLayout(IReadOnlyList<DrawnStope> Stopes)
{
    /// <summary>Null where the layout does not show its drifts, which are then neither checked nor charged.</summary>
    public IReadOnlyList<Drift>? Drifts { get; init; }

    public double? DriftCost { get; init; }

    /// <summary>The totals, whose value is net of drifts.</summary>
    public Claims Claims { get; init; } = new();

    /// <summary>The totals after overbreak and mining recovery.</summary>
    public Claims DilutedClaims { get; init; } = new();

    public static DrawnLayout Of(MineLayout layout, Design design) =>
        Of(layout.Stopes, design) with
        {
            Drifts = layout.Drifts,
            DriftCost = layout.DriftCost,
            Claims = new Claims() { Value = layout.Value },
        };

    public static DrawnLayout Of(IEnumerable<Stope> stopes, Design design) =>
        new([
            .. stopes.Select(stope => new DrawnStope(stope.Id, stope.Raise, stope.Solid)
            {
                Claims = new Claims()
                {
                    Volume = stope.Contents.Volume,
                    Tonnes = stope.Contents.Tonnes,
                    Value = stope.Value,
                    Dilution = stope.Contents.Dilution,
                    Grades = design
                        .Economics.Metals.Index()
                        .DistinctBy(metal => metal.Item.Column)
                        .ToDictionary(metal => metal.Item.Column, metal => stope.Contents.Grade(metal.Index)),
                },
            }),
        ]);
}

/// <summary>One solid with its raise.</summary>
internal sealed record DrawnStope(string Id, Raise Raise, Mesh Solid)
{
    /// <summary>
    /// False where <see cref="Raise"/> only stands in for one that was not drawn. It is charged, but no rule is
    /// measured from it.
    /// </summary>
    public bool HasRaise { get; private init; } = true;

    /// <summary>Its value is net of its raise.</summary>
    public Claims Claims { get; init; } = new();

    /// <summary>A solid with no raise. An upright one through its middle stands in.</summary>
    public static DrawnStope Alone(string id, Mesh solid) =>
        new(
            id,
            new Raise(
                solid.Extent().Centre with
                {
                    Z = solid.Extent().Min.Z,
                },
                solid.Extent().Centre with
                {
                    Z = solid.Extent().Max.Z,
                }
            ),
            solid
        )
        {
            HasRaise = false,
        };
}

/// <summary>Reported figures. One that is null is not claimed, and not checked.</summary>
internal sealed record Claims
{
    public double? Volume { get; init; }

    public double? Tonnes { get; init; }

    public double? Value { get; init; }

    public double? Dilution { get; init; }

    /// <summary>By metal column.</summary>
    public IReadOnlyDictionary<string, double> Grades { get; init; } = new Dictionary<string, double>();
}
