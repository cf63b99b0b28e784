using System.Text.Json;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Text;

/// <summary>
/// Reads properties from the JSON inside a model file. A required property that is absent, and any property of the
/// wrong kind, is an <see cref="InvalidDataException"/>.
/// </summary>
internal static class JsonValues
{
    /// <summary>
    /// The limit on the sum of the cosines between three axes. It allows for axes written with few decimals.
    /// </summary>
    private const double RightAngleTolerance = 1e-4;

    /// <summary>An axis is a direction, so a length outside this wide range shows a damaged file.</summary>
    private const double MinAxisLength = 1e-9;

    /// <inheritdoc cref="MinAxisLength"/>
    private const double MaxAxisLength = 1e9;

    /// <summary>An optional property; null where it is absent or is JSON's null.</summary>
    public static JsonElement? Find(this JsonElement json, string name)
    {
        if (json.ValueKind != JsonValueKind.Object || !json.TryGetProperty(name, out var value))
            return null;
        return value.ValueKind == JsonValueKind.Null ? null : value;
    }

    /// <summary>A required property.</summary>
    public static JsonElement Get(this JsonElement json, string name) => json.Find(name) ?? throw BadProperty(name);

    /// <summary>A property as text; empty where it is absent.</summary>
    public static string Text(this JsonElement json, string name) => json.Find(name)?.AsText() ?? "";

    public static string AsText(this JsonElement json) => GuardedParser.Run(json.ToString);

    /// <summary>A required finite number.</summary>
    public static double Number(this JsonElement json, string name) => AsNumber(json.Get(name), name);

    /// <summary>The items of an array; empty where it is absent.</summary>
    public static JsonElement[] Items(this JsonElement json, string name)
    {
        if (json.Find(name) is not { } array)
            return [];
        if (array.ValueKind != JsonValueKind.Array)
            throw BadProperty(name);
        return [.. array.EnumerateArray()];
    }

    /// <summary>An array of finite numbers; empty where it is absent.</summary>
    public static double[] Numbers(this JsonElement json, string name) =>
        Array.ConvertAll(json.Items(name), item => AsNumber(item, name));

    /// <summary>An array of three numbers; null where it is absent or empty.</summary>
    public static Point3? Point(this JsonElement json, string name) =>
        json.Numbers(name) switch
        {
            [] => null,
            [var x, var y, var z] => new Point3(x, y, z),
            _ => throw BadProperty(name),
        };

    /// <summary>
    /// Three unit axes at right angles, which may be left-handed. An axis that is absent is taken as the world's.
    /// </summary>
    public static Frame Axes(this JsonElement json, string uName, string vName, string wName)
    {
        var u = UnitAxis(json, uName, Frame.World.U);
        var v = UnitAxis(json, vName, Frame.World.V);
        var w = UnitAxis(json, wName, Frame.World.W);
        var cosines = Math.Abs(u.Dot(v)) + Math.Abs(v.Dot(w)) + Math.Abs(w.Dot(u));
        if (cosines >= RightAngleTolerance)
            throw new InvalidDataException("Its axes are not at right angles.");
        return new Frame(default, u, v, w);
    }

    private static Point3 UnitAxis(JsonElement json, string name, Point3 defaultAxis)
    {
        var axis = json.Point(name) ?? defaultAxis;
        if (axis.Length is not (> MinAxisLength and < MaxAxisLength))
            throw BadProperty(name);
        return axis * (1 / axis.Length);
    }

    private static double AsNumber(JsonElement json, string name)
    {
        if (json.ValueKind != JsonValueKind.Number || !json.TryGetDouble(out var number) || !double.IsFinite(number))
            throw BadProperty(name);
        return number;
    }

    private static InvalidDataException BadProperty(string name) =>
        new($"{Wording.Quote(name)} is absent or wrong in its index.");
}
