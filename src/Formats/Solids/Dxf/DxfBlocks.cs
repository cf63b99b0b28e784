using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>
/// The block definitions of a DXF file, and their copies in model space. A block is interpreted only if it is
/// inserted there, so nothing in an unused one can refuse the file.
/// </summary>
internal sealed class DxfBlocks(ReadingNotes notes)
{
    /// <summary>Arrays within arrays let a file of a few lines ask for more triangles than memory holds.</summary>
    private const int MaxTriangles = 5_000_000;

    private const int DeepestNesting = 32;

    /// <summary>The flags of a BLOCK whose content is in another drawing.</summary>
    private const int External = 4 | 8;

    /// <summary>Placed corners are rounded to this, so that those which two copies share come out equal.</summary>
    private const int Decimals = 7;

    /// <summary>The BLOCK record of each, and then its entities.</summary>
    private readonly Dictionary<string, List<DxfEntity>> _definitions = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Null while a block's own inserts are being resolved.</summary>
    private readonly Dictionary<string, Block?> _resolved = new(StringComparer.OrdinalIgnoreCase);

    private List<DxfEntity>? _open;

    /// <summary>Takes the next record of the BLOCKS section.</summary>
    public void Add(DxfEntity entity)
    {
        if (entity.Kind == "BLOCK" && !_definitions.TryGetValue(entity.Name, out _open))
            _definitions[entity.Name] = _open = [];
        if (entity.Kind == "ENDBLK")
            _open = null;
        _open?.Add(entity);
    }

    /// <summary>Adds the faces of every copy that the inserts of model space make.</summary>
    public void Place(List<DxfEntity> inserts, MeshBuilder meshes)
    {
        var model = Resolve([], inserts, depth: 0);
        Place(model, DxfEntity.DefaultLayer, point => point, mirrored: false, meshes);
        foreach (var (name, entities) in _definitions)
        {
            if (!_resolved.ContainsKey(name) && entities.Exists(DxfContent.HasFaces))
                notes.LeaveOut($"block {name}, not inserted in model space");
        }
    }

    private static void Place(Block block, string layer, Func<Point3, Point3> map, bool mirrored, MeshBuilder meshes)
    {
        string Inherited(string own) => own == DxfEntity.DefaultLayer ? layer : own;

        foreach (var (name, mesh) in block.Meshes)
        {
            var placed = mesh with { Vertices = Array.ConvertAll(mesh.Vertices, vertex => Rounded(map(vertex))) };
            for (var triangle = 0; triangle < placed.TriangleCount; triangle++)
            {
                var (a, b, c) = placed.Triangle(triangle);
                meshes.Add(Inherited(name), a, mirrored ? c : b, mirrored ? b : c);
            }
        }
        foreach (var (insert, inner) in block.Inserts)
        {
            Point3 InRange(Point3 point) =>
                point.Length < InputFile.MaxCoordinate
                    ? point
                    : throw insert.Entity.Error("puts its block beyond any coordinate. Check its scale.");
            var innerLayer = Inherited(insert.Entity.Layer);
            foreach (var copy in insert.Maps())
                Place(inner, innerLayer, point => map(InRange(copy(point))), mirrored != insert.Mirrors, meshes);
        }
    }

    private static Point3 Rounded(Point3 point) =>
        new(Math.Round(point.X, Decimals), Math.Round(point.Y, Decimals), Math.Round(point.Z, Decimals));

    /// <summary>Finds the inserted blocks and counts their triangles, before any copy is made.</summary>
    private Block Resolve(NamedMesh[] meshes, List<DxfEntity> inserts, int depth)
    {
        List<(DxfInsert, Block)> withFaces = [];
        double triangles = meshes.Sum(part => part.Mesh.TriangleCount);
        var nesting = 0;
        foreach (var entity in inserts)
        {
            var block = depth < DeepestNesting ? BlockOf(entity, depth + 1) : null;
            if (block is null || depth + block.Nesting >= DeepestNesting)
                throw entity.Error($"nests blocks more than {DeepestNesting} deep. Explode them.");
            nesting = Math.Max(nesting, block.Nesting + 1);
            if (block.Triangles == 0)
                continue;
            var insert = new DxfInsert(entity, _definitions[entity.Name][0].Point(10));
            withFaces.Add((insert, block));
            triangles += insert.Copies * block.Triangles;
            if (triangles > MaxTriangles)
            {
                throw entity.Error(
                    $"brings the copies of blocks to more than {Wording.Count(MaxTriangles, "triangle")}, which "
                        + "is the limit. Export only the wireframes that are needed."
                );
            }
        }
        return new Block(meshes, withFaces, triangles, nesting);
    }

    private Block BlockOf(DxfEntity insert, int depth)
    {
        var name = Wording.Quote(insert.Name);
        if (_resolved.TryGetValue(insert.Name, out var known))
            return known ?? throw insert.Error($"puts block {name} inside itself. Export the file again.");
        if (!_definitions.TryGetValue(insert.Name, out var entities))
            throw insert.Error($"names block {name}, which the file lacks. Export it again, with its blocks.");
        if ((entities[0].Flags & External) != 0)
            throw insert.Error($"names block {name}, which is in another drawing. Bind or detach that reference.");
        if (entities.Skip(1).FirstOrDefault(entity => entity.Kind == "BLOCK") is { } second)
            throw second.Error($"{name} is defined twice. Export the file again.");

        _resolved[insert.Name] = null;
        var content = new DxfContent(notes);
        foreach (var entity in entities.Skip(1))
            content.Add(entity);
        content.Finish();
        return _resolved[insert.Name] = Resolve(content.Meshes.Build(), content.Inserts, depth);
    }

    /// <param name="Inserts">Only those of blocks with faces.</param>
    /// <param name="Triangles">Its own and those of all its inserts.</param>
    /// <param name="Nesting">How many levels of blocks are within it.</param>
    private sealed record Block(
        NamedMesh[] Meshes,
        List<(DxfInsert Insert, Block Block)> Inserts,
        double Triangles,
        int Nesting
    );
}
