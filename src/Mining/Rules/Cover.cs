using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>The rock that must be left between the stopes and the ground surface.</summary>
/// <param name="Depth">The minimum vertical distance from any point of a stope to the surface, in metres.</param>
/// <param name="Surface">
/// The ground surface. Nothing is mined where it does not extend. If null, the model's top is used: the highest listed
/// block over each place, or the highest of all where a place has none.
/// </param>
internal sealed record Cover(double Depth, Mesh? Surface)
{
    internal const double DefaultDepth = 0;

    internal static readonly NumberKey DepthKey = new("topography.cover", "m", NumberRange.From(0).To(10_000));

    public IReadOnlyList<DesignError> Validate() =>
        [.. DepthKey.Check(Depth), .. MeshValidation.Check("topography.surface", Surface)];
}
