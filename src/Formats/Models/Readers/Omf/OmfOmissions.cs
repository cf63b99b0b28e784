using System.Text.Json;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>Records what an OMF file holds and is not read, in either version.</summary>
internal static class OmfOmissions
{
    /// <summary>
    /// The attributes that have one number or label for each block. The others are recorded as left out.
    /// </summary>
    /// <param name="isOnBlocks">Tests an attribute's location.</param>
    /// <param name="unreadType">An attribute's type where that cannot be read, and otherwise null.</param>
    public static List<JsonElement> Readable(
        BlockTable table,
        IEnumerable<JsonElement> attributes,
        Func<string, bool> isOnBlocks,
        Func<JsonElement, string?> unreadType
    )
    {
        List<JsonElement> readable = [];
        foreach (var attribute in attributes)
        {
            var name = attribute.Text("name");
            var location = attribute.Text("location");
            if (location.Equals("vertices", StringComparison.OrdinalIgnoreCase))
                table.LeaveOut(name, "its values are on the corners (vertices) of the cells, not one for each block");
            else if (!isOnBlocks(location))
                table.LeaveOut(name, $"its values are at {Wording.Quote(location)}, not one for each block");
            else if (unreadType(attribute) is { } type)
                table.LeaveOut(name, $"its type, {Wording.Quote(type)}, is neither a number nor a label");
            else
                readable.Add(attribute);
        }
        return readable;
    }

    public static void NoteElements(BlockTable table, IEnumerable<JsonElement> others)
    {
        if (others.Select(element => element.Text("name")).ToList() is [_, ..] names)
            table.Notes.Add($"The file's other elements are not read: {Wording.List(names)}.");
    }
}
