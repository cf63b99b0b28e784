using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Formats.Projects;

/// <summary>The bounding box of a model's blocks, along the model's own axes. Margins are in metres.</summary>
internal sealed class ModelExtent
{
    private readonly Frame _frame;
    private readonly Bounds _local = Bounds.Empty;

    public ModelExtent(BlockModel model)
    {
        _frame = model.Frame;
        for (var block = 0; block < model.Count; block++)
            _local = _local.Union(model.BoxOf(block));
        World = _local.Transformed(_frame.ToWorld);
    }

    /// <summary>The bounding box along the world's axes, which is larger if the model is rotated.</summary>
    public Bounds World { get; }

    /// <summary>True where a box in world coordinates comes within the margin of this one.</summary>
    public bool Meets(Bounds world, double margin) =>
        _local.Expanded(margin, margin).Overlaps(world.Transformed(_frame.ToLocal));

    /// <summary>True where a box comes within the margin of <see cref="World"/>, at whatever elevation.</summary>
    public bool MeetsInPlan(Bounds world, double margin) => World.Expanded(margin, double.MaxValue).Overlaps(world);

    /// <summary>True where a face of a closed solid is near the box, or the solid holds the box whole.</summary>
    public bool Meets(Mesh solid, double margin)
    {
        var local = solid with { Vertices = Array.ConvertAll(solid.Vertices, _frame.ToLocal) };
        var grown = _local.Expanded(margin, margin);
        var shell = new Shell(local);
        return shell.Find(grown.Overlaps).Count > 0 || shell.Contains(_local.Centre);
    }
}
