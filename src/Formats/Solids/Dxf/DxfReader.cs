using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>Reads the faces in the model space of a text DXF file: one mesh for each layer.</summary>
internal static class DxfReader
{
    public static NamedMesh[] Read(string path, ReadWarnings warnings)
    {
        using var lines = new LineReader(path);
        var modelSpace = new DxfContent(warnings);
        var blocks = new DxfBlocks(warnings);
        var section = "";
        var isInPaperSpace = false;
        foreach (var entity in ReadEntities(path, lines))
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
                    isInPaperSpace = entity.IsInPaperSpace();
                if (!isInPaperSpace)
                    modelSpace.Add(entity);
                else if (DxfContent.HasFaces(entity))
                    warnings.CountSkipped($"{entity.Kind} in paper space");
            }
        }
        modelSpace.FinishPolyline();
        blocks.Explode(modelSpace.Inserts, modelSpace.Builder);
        return modelSpace.Builder.Build();
    }

    private static IEnumerable<DxfEntity> ReadEntities(string path, LineReader lines)
    {
        DxfEntity? entity = null;
        while (ReadGroup(lines) is { } group)
        {
            if (group.Code != DxfCode.EntityKind)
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

    /// <summary>Returns null at the end of the file.</summary>
    private static DxfGroup? ReadGroup(LineReader lines)
    {
        while (lines.Next(out var line))
        {
            if (line.IsWhiteSpace())
                continue;
            if (line.StartsWith("AutoCAD Binary DXF"))
                throw lines.Error("this is binary DXF. Save it as text (ASCII) DXF.");
            var code = lines.ParseInteger(line);
            if (!lines.Next(out var value))
                return null;
            return new DxfGroup(code, value.Trim().ToString(), lines.Number);
        }
        return null;
    }
}
