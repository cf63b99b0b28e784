using System.Text.Json;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Omf;

/// <summary>
/// Chooses the element and the attributes to read from an OMF file of either version, and notes all that is left out.
/// </summary>
internal static class OmfContents
{
    /// <summary>The block model that <c>model.element</c> names, or the only one.</summary>
    public static JsonElement ChooseBlockModel(
        BlockTable table,
        IReadOnlyList<JsonElement> elements,
        Func<JsonElement, bool> isBlockModel
    )
    {
        var model = ChooseByName(table, [.. elements.Where(isBlockModel)]);
        var otherNames = elements.Where(element => !JsonElement.DeepEquals(element, model)).Select(NameOf).ToList();
        if (otherNames.Count > 0)
            table.Notes.Add($"The file's other elements are not read: {Wording.List(otherNames)}.");
        return model;
    }

    /// <summary>The attributes that have one number or label for each block.</summary>
    /// <param name="isOnBlocks">Tests an attribute's location.</param>
    /// <param name="findUnsupportedType">Gives an attribute's type if that cannot be read, and otherwise null.</param>
    public static List<JsonElement> ChooseAttributes(
        BlockTable table,
        IEnumerable<JsonElement> attributes,
        Func<string, bool> isOnBlocks,
        Func<JsonElement, string?> findUnsupportedType
    )
    {
        List<JsonElement> readable = [];
        foreach (var attribute in attributes)
        {
            var name = NameOf(attribute);
            var location = attribute.Text("location");
            if (location.Equals("vertices", StringComparison.OrdinalIgnoreCase))
                table.LeaveOut(name, "its values are on the corners (vertices) of the cells, not one for each block");
            else if (!isOnBlocks(location))
                table.LeaveOut(name, $"its values are at {Wording.Quote(location)}, not one for each block");
            else if (findUnsupportedType(attribute) is { } type)
                table.LeaveOut(name, $"its type, {Wording.Quote(type)}, is neither a number nor a label");
            else
                readable.Add(attribute);
        }
        return readable;
    }

    /// <summary>The name of an element or an attribute.</summary>
    public static string NameOf(JsonElement item) => item.Text("name");

    private static JsonElement ChooseByName(BlockTable table, List<JsonElement> models)
    {
        if (models.Count == 0)
            throw table.Error("holds no block model. Export it again, with the block model selected.");
        var names = models.ConvertAll(NameOf);
        if (table.Settings.Element is not { } wanted)
        {
            if (models.Count == 1)
                return models[0];
            var listed = string.Join(", ", names.Take(Wording.MaxNamesListed).Select(name => Wording.Quote(name)));
            throw table.Error(
                $"holds {models.Count} block models. Name one in model.element: {listed}.",
                keys: ["model.element"]
            );
        }

        var matches = models.FindAll(model => NameOf(model).Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (matches.Count == 0)
        {
            throw table.Error(
                $"has no block model {Wording.Quote(wanted)} for model.element. {Wording.Suggest(wanted, names)}",
                keys: ["model.element"]
            );
        }
        if (matches.Count > 1)
            throw table.Error($"has several block models named {Wording.Quote(wanted)}. Export just one.");
        return matches[0];
    }
}
