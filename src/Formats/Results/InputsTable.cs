using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>
/// The workbook's table of inputs: each setting of the design under its dotted path, and the warnings.
/// </summary>
internal static class InputsTable
{
    public static ResultTable Of(MineResult result)
    {
        List<object?[]> rows =
        [
            ["program", $"StopeGrid {LayoutJson.ProgramVersion}"],
            ["blocks", (double)result.Model.Count],
        ];
        AddSetting(rows, "", JsonSerializer.SerializeToElement(result.Design, ResultJson.Options));
        foreach (var warning in result.Warnings)
            rows.Add(["warning", warning]);
        return new ResultTable(["input", "value"], rows);
    }

    private static void AddSetting(List<object?[]> rows, string path, JsonElement setting)
    {
        switch (setting.ValueKind)
        {
            case JsonValueKind.Object:
                AddObject(rows, path, setting);
                break;
            case JsonValueKind.Array:
                foreach (var (index, item) in setting.EnumerateArray().Index())
                    AddSetting(rows, $"{path}.{index}", item);
                break;
            case JsonValueKind.Null:
                break;
            case JsonValueKind.Number:
                rows.Add([path, setting.GetDouble()]);
                break;
            default:
                rows.Add([path, setting.ToString()]);
                break;
        }
    }

    private static void AddObject(List<object?[]> rows, string path, JsonElement setting)
    {
        // A mesh is given by its size.
        if (setting.TryGetProperty("corners", out var corners) && corners.ValueKind == JsonValueKind.Array)
        {
            rows.Add([path, Wording.Count(corners.GetArrayLength() / 3, "triangle")]);
            return;
        }

        // A NumberOrColumn is given by whichever of the two applies.
        if (setting.TryGetProperty("number", out var number) && setting.TryGetProperty("column", out var column))
        {
            AddSetting(rows, path, column.ValueKind == JsonValueKind.Null ? number : column);
            return;
        }

        foreach (var property in setting.EnumerateObject())
            AddSetting(rows, $"{path}.{property.Name}".TrimStart('.'), property.Value);
    }
}
