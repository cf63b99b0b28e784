using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>
/// The block definitions of a DXF file. A DXF block is a named group of entities, of which INSERT entities place
/// copies. A block is interpreted only if it is inserted in model space, so an error in an unused block does no harm.
/// </summary>
internal sealed class DxfBlocks(ReadWarnings warnings)
{
    /// <summary>Nested arrays of copies let a file of a few lines ask for more triangles than memory holds.</summary>
    private const int MaxTriangles = 5_000_000;

    /// <summary>Blocks are resolved recursively, so unlimited nesting could overflow the stack.</summary>
    private const int MaxNesting = 32;

    /// <summary>
    /// The flags of a BLOCK whose content is in another drawing: an external reference or an overlay.
    /// </summary>
    private const int ExternalReferenceFlags = 4 | 8;

    /// <summary>
    /// Placed vertices are rounded to this many decimals, so that those which copies share are equal.
    /// </summary>
    private const int VertexDecimals = 7;

    /// <summary>For each block's name, its BLOCK record followed by its entities.</summary>
    private readonly Dictionary<string, List<DxfEntity>> _definitions = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>A block's entry is null while its own inserts are being resolved, which reveals a cycle.</summary>
    private readonly Dictionary<string, Block?> _resolved = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The definition that is being read, between a BLOCK and its ENDBLK.</summary>
    private List<DxfEntity>? _currentDefinition;

    /// <summary>Adds the next record of the BLOCKS section.</summary>
    public void Add(DxfEntity entity)
    {
        if (entity.Kind == "BLOCK")
        {
            _definitions.TryAdd(entity.Name, []);
            _currentDefinition = _definitions[entity.Name];
        }
        else if (entity.Kind == "ENDBLK")
        {
            _currentDefinition = null;
        }
        _currentDefinition?.Add(entity);
    }

    /// <summary>Adds to a builder the faces of every copy that the inserts of model space place.</summary>
    public void Explode(List<DxfEntity> inserts, MeshBuilder builder)
    {
        var modelSpace = ResolveInserts([], inserts, depth: 0);
        AddCopy(modelSpace, new Placement(point => point, DxfEntity.DefaultLayer, IsMirrored: false), builder);
        foreach (var (name, definition) in _definitions)
        {
            if (!_resolved.ContainsKey(name) && definition.Exists(DxfContent.HasFaces))
                warnings.CountSkipped($"block {name}, not inserted in model space");
        }
    }

    /// <summary>Adds the faces of one copy of a block, and those of the blocks that are nested in it.</summary>
    private static void AddCopy(Block block, Placement placement, MeshBuilder builder)
    {
        foreach (var (layer, mesh) in block.Meshes)
            AddMesh(mesh, placement.ResolveLayer(layer), placement, builder);

        foreach (var (insert, nestedBlock) in block.NestedBlocks)
        {
            var layer = placement.ResolveLayer(insert.Layer);
            var isMirrored = placement.IsMirrored != insert.IsMirrored;
            foreach (var toParent in insert.GetTransforms())
            {
                var nestedPlacement = new Placement(point => placement.ToWorld(toParent(point)), layer, isMirrored);
                AddCopy(nestedBlock, nestedPlacement, builder);
            }
        }
    }

    private static void AddMesh(Mesh mesh, string layer, Placement placement, MeshBuilder builder)
    {
        var vertices = Array.ConvertAll(mesh.Vertices, vertex => Round(placement.ToWorld(vertex)));
        foreach (var (a, b, c) in new Mesh(vertices, mesh.Corners).Triangles())
        {
            if (placement.IsMirrored)
                builder.AddTriangle(layer, a, c, b);
            else
                builder.AddTriangle(layer, a, b, c);
        }
    }

    private static Point3 Round(Point3 point) =>
        new(
            Math.Round(point.X, VertexDecimals),
            Math.Round(point.Y, VertexDecimals),
            Math.Round(point.Z, VertexDecimals)
        );

    private static InputException NestingError(DxfEntity insert) =>
        insert.Error($"nests blocks more than {MaxNesting} deep. Explode them.");

    /// <summary>Finds the inserted blocks and checks the limits on size and nesting, before any copy is made.</summary>
    /// <param name="meshes">The faces of the block that holds the inserts.</param>
    /// <param name="depth">The nesting level of that block, where model space is 0.</param>
    private Block ResolveInserts(NamedMesh[] meshes, List<DxfEntity> inserts, int depth)
    {
        List<NestedBlock> nestedBlocks = [];
        double triangleCount = meshes.Sum(part => part.Mesh.TriangleCount);
        var nesting = 0;
        foreach (var entity in inserts)
        {
            if (depth >= MaxNesting)
                throw NestingError(entity);
            var block = ResolveBlock(entity, depth + 1);

            // The block may have been resolved earlier, at a shallower depth.
            if (depth + block.Nesting >= MaxNesting)
                throw NestingError(entity);
            nesting = Math.Max(nesting, block.Nesting + 1);
            if (block.TriangleCount == 0)
                continue;

            var basePoint = _definitions[entity.Name][0].GetPoint(DxfCode.Point);
            var insert = new DxfInsert(entity, basePoint);
            nestedBlocks.Add(new NestedBlock(insert, block));
            triangleCount += insert.CopyCount * block.TriangleCount;
            if (triangleCount > MaxTriangles)
            {
                throw entity.Error(
                    $"brings the copies of blocks to more than {Wording.Count(MaxTriangles, "triangle")}, which "
                        + "is the limit. Export only the wireframes that are needed."
                );
            }
        }
        return new Block(meshes, nestedBlocks, triangleCount, nesting);
    }

    /// <summary>Returns the block that an INSERT names. Its definition is interpreted on first use.</summary>
    private Block ResolveBlock(DxfEntity insert, int depth)
    {
        if (_resolved.TryGetValue(insert.Name, out var cached))
        {
            return cached
                ?? throw insert.Error($"puts block {Wording.Quote(insert.Name)} inside itself. Export the file again.");
        }

        var definition = GetDefinition(insert);
        _resolved[insert.Name] = null;
        var content = new DxfContent(warnings);
        foreach (var entity in definition.Skip(1))
            content.Add(entity);
        content.FinishPolyline();
        var block = ResolveInserts(content.Builder.Build(), content.Inserts, depth);
        _resolved[insert.Name] = block;
        return block;
    }

    /// <summary>Returns the definition that an INSERT names, which must be in this file exactly once.</summary>
    private List<DxfEntity> GetDefinition(DxfEntity insert)
    {
        var name = Wording.Quote(insert.Name);
        if (!_definitions.TryGetValue(insert.Name, out var definition))
            throw insert.Error($"names block {name}, which the file lacks. Export it again, with its blocks.");
        if (definition[0].HasFlag(ExternalReferenceFlags))
            throw insert.Error($"names block {name}, which is in another drawing. Bind or detach that reference.");
        var duplicate = definition.Skip(1).FirstOrDefault(entity => entity.Kind == "BLOCK");
        if (duplicate is not null)
            throw duplicate.Error($"{name} is defined twice. Export the file again.");
        return definition;
    }

    /// <summary>A block whose definition has been interpreted.</summary>
    /// <param name="Meshes">Its own faces, by layer.</param>
    /// <param name="NestedBlocks">The blocks that it inserts, except those that have no faces.</param>
    /// <param name="TriangleCount">Its own triangles and those of all the copies within it.</param>
    /// <param name="Nesting">The number of levels of blocks within it.</param>
    private sealed record Block(NamedMesh[] Meshes, List<NestedBlock> NestedBlocks, double TriangleCount, int Nesting);

    private sealed record NestedBlock(DxfInsert Insert, Block Block);

    /// <summary>How one copy of a block lies in model space.</summary>
    /// <param name="Layer">The layer of the INSERT that places the copy.</param>
    private readonly record struct Placement(Func<Point3, Point3> ToWorld, string Layer, bool IsMirrored)
    {
        /// <summary>An entity on the default layer takes the layer of its INSERT.</summary>
        public string ResolveLayer(string ownLayer) => ownLayer == DxfEntity.DefaultLayer ? Layer : ownLayer;
    }
}
