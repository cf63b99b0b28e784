using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises;

/// <summary>
/// Radial rules, tied to the family that carries them out. This is the type that a design holds. It is apart from
/// <see cref="RadialRules"/> so that the code which reads the rules does not refer back to the family.
/// </summary>
internal sealed record RadialShape : RadialRules
{
    internal override IShapeFamily Family => new RadialFamily();
}
