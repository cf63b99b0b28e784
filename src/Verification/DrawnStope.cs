using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification;

/// <summary>One stope of a <see cref="DrawnLayout"/>. Nothing is assumed of its solid, which may be open.</summary>
internal sealed record DrawnStope(string Id, Raise Raise, Mesh Solid)
{
    /// <summary>
    /// False where no raise was drawn. <see cref="Raise"/> is then a substitute, which is charged for, but from which
    /// no rule is measured.
    /// </summary>
    public bool HasRaise { get; private init; } = true;

    /// <summary>The claimed figures. Their value is net of stope costs.</summary>
    public Claims Claims { get; init; } = new();

    /// <summary>
    /// A stope that was drawn without a raise. The substitute is vertical, through the centre of the bounding box.
    /// </summary>
    public static DrawnStope WithoutRaise(string id, Mesh solid)
    {
        var extent = solid.Extent();
        var centre = extent.Centre.Plan;
        var substitute = new Raise(centre.AtElevation(extent.Min.Z), centre.AtElevation(extent.Max.Z));
        return new DrawnStope(id, substitute, solid) { HasRaise = false };
    }
}
