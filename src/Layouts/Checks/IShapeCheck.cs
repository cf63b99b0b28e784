using StopeGrid.Mining.Geometry;

namespace StopeGrid.Layouts.Checks;

/// <summary>Checks solids against the rules that only one shape family has. Any thread may use it.</summary>
internal interface IShapeCheck
{
    /// <summary>The rules in force that cannot be measured on a solid that was drawn without its raise.</summary>
    IReadOnlyList<Rule> RulesNeedingRaise { get; }

    /// <param name="solid">Closed and outward-facing, with one vertex for each place.</param>
    /// <param name="raise">Its top is above its bottom.</param>
    IEnumerable<Violation> Check(Mesh solid, Raise raise);
}
