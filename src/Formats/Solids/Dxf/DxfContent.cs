using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>The faces and the INSERT entities of model space or of one block. Other entities are skipped.</summary>
internal sealed class DxfContent(ReadWarnings warnings)
{
    /// <summary>Annotation and bookkeeping entities, which are skipped without a warning.</summary>
    private static readonly HashSet<string> IgnoredKinds =
    [
        "TEXT",
        "MTEXT",
        "ATTRIB",
        "ATTDEF",
        "DIMENSION",
        "ARC_DIMENSION",
        "LEADER",
        "MLEADER",
        "MULTILEADER",
        "TOLERANCE",
        "ACAD_TABLE",
        "VIEWPORT",
        "IMAGE",
        "WIPEOUT",
        "OLEFRAME",
        "OLE2FRAME",
        "LIGHT",
        "SEQEND",
    ];

    /// <summary>The VERTEX entities that have followed <see cref="_polyline"/> so far.</summary>
    private readonly List<DxfEntity> _vertices = [];

    /// <summary>The POLYLINE that is being read, if any.</summary>
    private DxfEntity? _polyline;

    public MeshBuilder Builder { get; } = new(warnings);

    public List<DxfEntity> Inserts { get; } = [];

    /// <summary>True for an entity that has faces of its own, whether or not they can be read.</summary>
    public static bool HasFaces(DxfEntity entity) =>
        entity.Kind is "3DFACE" or "MESH" or "3DSOLID" || (entity.Kind == "POLYLINE" && DxfFaces.IsMesh(entity));

    public void Add(DxfEntity entity)
    {
        if (entity.Kind == "VERTEX" && _polyline is not null)
        {
            _vertices.Add(entity);
            return;
        }
        FinishPolyline();
        switch (entity.Kind)
        {
            case "3DFACE":
                Builder.AddPolygon(entity.Layer, DxfFaces.Read3DFace(entity));
                break;
            case "MESH":
                foreach (var face in DxfFaces.ReadMesh(entity, warnings))
                    Builder.AddPolygon(entity.Layer, face);
                break;
            case "POLYLINE":
                _polyline = entity;
                break;
            case "INSERT":
                Inserts.Add(entity);
                break;
            case "3DSOLID":
                throw entity.Error(
                    "is an ACIS solid, whose faces cannot be read. Convert it to a mesh, and save the file again."
                );
            case var kind when !IgnoredKinds.Contains(kind):
                warnings.CountSkipped(kind);
                break;
        }
    }

    /// <summary>Ends the POLYLINE that is being read, if any. Call it after the last entity.</summary>
    public void FinishPolyline()
    {
        if (_polyline is null)
            return;
        if (DxfFaces.IsMesh(_polyline))
        {
            foreach (var face in DxfFaces.ReadPolyline(_polyline, _vertices))
                Builder.AddPolygon(_polyline.Layer, face);
        }
        else
        {
            warnings.CountSkipped(_polyline.Kind);
        }
        _polyline = null;
        _vertices.Clear();
    }
}
