using StopeGrid.Mining.Geometry;

namespace StopeGrid.Layouts.Checks;

/// <summary>Checks solids against the rules that only one shape family has. Implementations are thread-safe.</summary>
internal interface IShapeCheck
{
    /// <summary>The rules in force that cannot be measured on a solid that was drawn without its raise.</summary>
    IReadOnlyList<Rule> RulesNeedingRaise { get; }

    /// <summary>The family's rules that one stope breaks. The caller sets <see cref="Violation.Stope"/>.</summary>
    /// <param name="solid">Closed, outward-facing and welded: no two vertices have the same position.</param>
    /// <param name="raise">Its top is above its bottom.</param>
    IEnumerable<Violation> Check(Mesh solid, Raise raise);
}
