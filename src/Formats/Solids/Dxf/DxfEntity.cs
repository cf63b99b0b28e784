using System.Globalization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>A group code with its value, and the line that the value is on.</summary>
internal readonly record struct DxfGroup(int Code, string Value, int Line);

/// <summary>One record of a DXF file: the groups from one code 0 to the next.</summary>
/// <param name="kind">In capitals, such as <c>3DFACE</c>.</param>
internal sealed class DxfEntity(string path, int line, string kind)
{
    /// <summary>The layer of an entity that names none. In a block, it stands for the layer of the INSERT.</summary>
    public const string DefaultLayer = "0";

    public string Kind => kind;

    public List<DxfGroup> Groups { get; } = [];

    public string Name => Find(2)?.Value ?? "";

    public string Layer => Find(8)?.Value ?? DefaultLayer;

    public int Flags => Integer(70);

    /// <summary>True for an entity of a drawing sheet, which is not in the mine's coordinates.</summary>
    public bool IsInPaperSpace =>
        Integer(67) == 1
        || (Find(410) is { } layout && !layout.Value.Equals("Model", StringComparison.OrdinalIgnoreCase));

    public bool Has(int code) => Find(code) is not null;

    /// <summary>0 where the group is absent.</summary>
    public int Integer(int code) => Find(code) is { } group ? Integer(group) : 0;

    public int Integer(DxfGroup group) =>
        int.TryParse(group.Value, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw ErrorAt(group.Line, $"{Wording.Quote(group.Value)} is not a whole number. Export the file again.");

    public double Number(int code, double absent = 0) => Find(code) is { } group ? Number(group) : absent;

    public double Number(DxfGroup group) =>
        double.TryParse(group.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < InputFile.MaxCoordinate
            ? number
            : throw ErrorAt(
                group.Line,
                $"{Wording.Quote(group.Value)} is not a coordinate. Export the file again, with decimal points."
            );

    /// <summary>The point whose X has this code. A coordinate that is absent is 0.</summary>
    public Point3 Point(int code) => new(Number(code), Number(code + 10), Number(code + 20));

    /// <summary>As <see cref="Point"/>, where X and Y must be given.</summary>
    public Point3 Corner(int code) =>
        Has(code) && Has(code + 10) ? Point(code) : throw Error("lacks a coordinate. Export the file again.");

    /// <param name="complaint">Goes on from "the INSERT".</param>
    public InputException Error(string complaint) => ErrorAt(line, $"the {kind} {complaint}");

    private InputException ErrorAt(int number, string complaint) => new($"{path}, line {number}: {complaint}");

    private DxfGroup? Find(int code)
    {
        for (var n = Groups.Count - 1; n >= 0; n--)
        {
            if (Groups[n].Code == code)
                return Groups[n];
        }
        return null;
    }
}
