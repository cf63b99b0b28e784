using System.Text.Json;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Text;

/// <summary>
/// Takes values from the JSON inside a model file. Whatever is absent or of the wrong kind is an
/// <see cref="InvalidDataException"/>.
/// </summary>
internal static class JsonParts
{
    public static JsonElement? Find(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object
        && json.TryGetProperty(name, out var found)
        && found.ValueKind != JsonValueKind.Null
            ? found
            : null;

    public static JsonElement Get(this JsonElement json, string name) => json.Find(name) ?? throw Wrong(name);

    /// <summary>Empty where it is absent.</summary>
    public static string Text(this JsonElement json, string name) => json.Find(name)?.AsText() ?? "";

    public static string AsText(this JsonElement json) => Formats.Text.InputFile.Parsing(json.ToString);

    public static double Number(this JsonElement json, string name) => AsNumber(json.Get(name), name);

    /// <summary>Empty where it is absent.</summary>
    public static JsonElement[] Items(this JsonElement json, string name) =>
        json.Find(name) is not { } list ? []
        : list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()]
        : throw Wrong(name);

    public static double[] Numbers(this JsonElement json, string name) =>
        Array.ConvertAll(json.Items(name), item => AsNumber(item, name));

    public static Point3? Point(this JsonElement json, string name) =>
        json.Numbers(name) switch
        {
            [] => null,
            [var x, var y, var z] => new Point3(x, y, z),
            _ => throw Wrong(name),
        };

    /// <summary>Three unit axes at right angles, of either hand. One that is absent is the world's.</summary>
    public static Frame Axes(this JsonElement json, string u, string v, string w)
    {
        const double Slack = 1e-4;
        Point3 Axis(string name, Point3 usual) =>
            (json.Point(name) ?? usual) is { Length: > 1e-9 and < 1e9 } axis
                ? axis * (1 / axis.Length)
                : throw Wrong(name);
        var frame = new Frame(default, Axis(u, Frame.World.U), Axis(v, Frame.World.V), Axis(w, Frame.World.W));
        return Math.Abs(frame.U.Dot(frame.V)) + Math.Abs(frame.V.Dot(frame.W)) + Math.Abs(frame.W.Dot(frame.U)) < Slack
            ? frame
            : throw new InvalidDataException("Its axes are not at right angles.");
    }

    private static double AsNumber(JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Number && json.TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Wrong(name);

    private static InvalidDataException Wrong(string name) =>
        new($"{Formats.Text.Wording.Quote(name)} is absent or wrong in its index.");
}
