using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>Reads the faces in the model space of a text DXF: one mesh for each layer.</summary>
internal static class DxfReader
{
    public static NamedMesh[] Read(string path, ReadingNotes notes)
    {
        using var lines = new LineReader(path);
        var model = new DxfContent(notes);
        var blocks = new DxfBlocks(notes);
        var section = "";
        var isOnSheet = false;
        foreach (var entity in Entities(path, lines))
        {
            if (entity.Kind is "SECTION" or "ENDSEC")
            {
                section = entity.Name.ToUpperInvariant();
            }
            else if (section == "BLOCKS")
            {
                blocks.Add(entity);
            }
            else if (section == "ENTITIES")
            {
                // Vertices are in the space of their POLYLINE, whether or not they say so.
                if (entity.Kind != "VERTEX")
                    isOnSheet = entity.IsInPaperSpace;
                if (!isOnSheet)
                    model.Add(entity);
                else if (DxfContent.HasFaces(entity))
                    notes.LeaveOut($"{entity.Kind} in paper space");
            }
        }
        model.Finish();
        blocks.Place(model.Inserts, model.Meshes);
        return model.Meshes.Build();
    }

    private static IEnumerable<DxfEntity> Entities(string path, LineReader lines)
    {
        DxfEntity? entity = null;
        while (NextGroup(lines) is { } group)
        {
            if (group.Code != 0)
            {
                entity?.Groups.Add(group);
                continue;
            }
            if (entity is not null)
                yield return entity;
            entity = new DxfEntity(path, group.Line, group.Value.ToUpperInvariant());
            if (entity.Kind == "EOF")
                yield break;
        }
        throw lines.Error("the DXF file ends before \"EOF\", so it is cut short. Export it again.");
    }

    private static DxfGroup? NextGroup(LineReader lines)
    {
        while (lines.Next(out var line))
        {
            if (line.IsWhiteSpace())
                continue;
            if (line.StartsWith("AutoCAD Binary DXF"))
                throw lines.Error("this is binary DXF. Save it as text (ASCII) DXF.");
            var code = lines.Integer(line);
            return lines.Next(out var value) ? new DxfGroup(code, value.Trim().ToString(), lines.Number) : null;
        }
        return null;
    }
}
