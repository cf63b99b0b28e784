using System.Globalization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>One record of a DXF file: the groups from one code 0 to the next.</summary>
/// <param name="line">The line on which the record's kind is written.</param>
/// <param name="kind">In capitals, such as <c>3DFACE</c>.</param>
internal sealed class DxfEntity(string path, int line, string kind)
{
    /// <summary>The layer of an entity that names none. In a block, it stands for the layer of the INSERT.</summary>
    public const string DefaultLayer = "0";

    public string Kind => kind;

    public List<DxfGroup> Groups { get; } = [];

    public string Name => FindLast(DxfCode.Name)?.Value ?? "";

    public string Layer => FindLast(DxfCode.Layer)?.Value ?? DefaultLayer;

    /// <summary>True for an entity of a drawing sheet, which is not in the mine's coordinates.</summary>
    public bool IsInPaperSpace()
    {
        if (GetInteger(DxfCode.PaperSpace) == 1)
            return true;
        var layoutName = FindLast(DxfCode.LayoutName)?.Value;
        return layoutName is not null && !layoutName.Equals("Model", StringComparison.OrdinalIgnoreCase);
    }

    public bool HasGroup(int code) => FindLast(code) is not null;

    /// <summary>True if any bit of <paramref name="mask"/> is set in the entity's flags.</summary>
    public bool HasFlag(int mask) => (GetInteger(DxfCode.Flags) & mask) != 0;

    /// <summary>Returns 0 if the group is absent.</summary>
    public int GetInteger(int code) => FindLast(code) is { } group ? ParseInteger(group) : 0;

    public double GetNumber(int code, double defaultValue = 0) =>
        FindLast(code) is { } group ? ParseNumber(group) : defaultValue;

    /// <summary>Returns the point whose X has this code. An absent coordinate is 0.</summary>
    public Point3 GetPoint(int code) =>
        new(GetNumber(code), GetNumber(code + DxfCode.YOffset), GetNumber(code + DxfCode.ZOffset));

    /// <summary>Like <see cref="GetPoint"/>, but X and Y must be present.</summary>
    public Point3 GetRequiredPoint(int code)
    {
        if (!HasGroup(code) || !HasGroup(code + DxfCode.YOffset))
            throw Error("lacks a coordinate. Export the file again.");
        return GetPoint(code);
    }

    public int ParseInteger(DxfGroup group)
    {
        if (int.TryParse(group.Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number))
            return number;
        throw ErrorAt(group.Line, $"{Wording.Quote(group.Value)} is not a whole number. Export the file again.");
    }

    public double ParseNumber(DxfGroup group)
    {
        var isNumber = double.TryParse(group.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (isNumber && Math.Abs(number) < InputFile.MaxCoordinate)
            return number;
        throw ErrorAt(
            group.Line,
            $"{Wording.Quote(group.Value)} is not a coordinate. Export the file again, with decimal points."
        );
    }

    /// <param name="problem">The rest of a sentence that begins with the entity's kind, as in "the INSERT".</param>
    public InputException Error(string problem) => ErrorAt(line, $"the {kind} {problem}");

    private InputException ErrorAt(int lineNumber, string message) => new($"{path}, line {lineNumber}: {message}");

    private DxfGroup? FindLast(int code)
    {
        for (var n = Groups.Count - 1; n >= 0; n--)
        {
            if (Groups[n].Code == code)
                return Groups[n];
        }
        return null;
    }
}
