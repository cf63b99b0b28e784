using System.Text.Json;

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
        AddSetting(rows, "", DesignJson.Of(result.Design));
        foreach (var warning in result.Warnings)
            rows.Add(["warning", warning]);
        return new ResultTable(["input", "value"], rows);
    }

    private static void AddSetting(List<object?[]> rows, string path, JsonElement setting)
    {
        switch (setting.ValueKind)
        {
            case JsonValueKind.Object:
                foreach (var property in setting.EnumerateObject())
                    AddSetting(rows, $"{path}.{property.Name}".TrimStart('.'), property.Value);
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
}
