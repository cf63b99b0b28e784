using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>Sorts the entities of model space, or of one block, into faces, inserts and what is left out.</summary>
internal sealed class DxfContent(ReadingNotes notes)
{
    /// <summary>Annotation and bookkeeping, which no wireframe is made of.</summary>
    private static readonly HashSet<string> Ignored =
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

    private readonly List<DxfEntity> _vertices = [];
    private DxfEntity? _polyline;

    public MeshBuilder Meshes { get; } = new(notes);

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
        Finish();
        switch (entity.Kind)
        {
            case "3DFACE":
                Meshes.Add(entity.Layer, DxfFaces.OfFace(entity));
                break;
            case "MESH":
                foreach (var face in DxfFaces.OfMesh(entity, notes))
                    Meshes.Add(entity.Layer, face);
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
            case var kind when !Ignored.Contains(kind):
                notes.LeaveOut(kind);
                break;
        }
    }

    /// <summary>Ends the POLYLINE that is being read, if any. Call it after the last entity.</summary>
    public void Finish()
    {
        if (_polyline is null)
            return;
        if (DxfFaces.IsMesh(_polyline))
        {
            foreach (var face in DxfFaces.OfPolyline(_polyline, _vertices))
                Meshes.Add(_polyline.Layer, face);
        }
        else
        {
            notes.LeaveOut(_polyline.Kind);
        }
        _polyline = null;
        _vertices.Clear();
    }
}
