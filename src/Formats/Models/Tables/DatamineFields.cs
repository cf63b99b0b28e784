using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>The constant fields by which a Datamine model, in any format, gives its origin and rotation.</summary>
internal static class DatamineFields
{
    private static readonly string[] Corner = ["XMORIG", "YMORIG", "ZMORIG"];
    private static readonly string[] Pivot = ["X0", "Y0", "Z0"];
    private static readonly string[] Angles = ["ANGLE1", "ANGLE2", "ANGLE3"];
    private static readonly string[] Axes = ["ROTAXIS1", "ROTAXIS2", "ROTAXIS3"];
    private static readonly HashSet<string> All = new(
        [.. Corner, .. Pivot, .. Angles, .. Axes, "NX", "NY", "NZ"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool Has(string name) => All.Contains(name);

    public static bool IsGridField(RawColumn column) => column.IsConstant && Has(column.Name);

    /// <summary>
    /// Adds what the fields say to the table's hints. They describe XC, YC and ZC, and no other coordinates.
    /// </summary>
    public static void Apply(BlockTable table)
    {
        if (table.Columns.OfType<RawColumn>().Where(IsGridField).Select(field => field.Name).ToList() is [_, ..] fields)
        {
            table.Notes.Add(
                $"These constants are taken as Datamine's grid fields, not as attributes: {Wording.List(fields)}."
            );
        }

        // With no pivot, angles that vary are attributes, such as a search ellipse's.
        if (Field(table, Pivot[0]) is null && Angles.Any(name => Field(table, name) is { IsConstant: false }))
            return;
        if (table.Position is not [var x, _, _] || !x.Name.Equals("XC", StringComparison.OrdinalIgnoreCase))
        {
            if (
                table.Position.Length > 0
                && table.Settings.Axes is null
                && table.Hints.Axes.Count == 0
                && Turn(table) is { IsRotated: true } turn
            )
            {
                table.Hints = table.Hints with { Axes = [turn] };
            }
            return;
        }
        var corner = Point(table, Corner);
        var pivot = Point(table, Pivot);
        var axes = Turn(table);
        if (axes.IsRotated || (pivot is { } given && given != default))
        {
            table.Hints = table.Hints with
            {
                Coordinates = Coordinates.Local,
                Axes = [axes],
                Origin = pivot,
                LocalOrigin = corner ?? default,
            };
            table.Rivals.Clear();
            table.Notes.Add("XC, YC and ZC are placed by the file's own X0, Y0, Z0 and angles.");
            return;
        }
        table.Hints = table.Hints with { LocalOrigin = corner ?? default };
        var nearZero = table.Position.All(column =>
            Enumerable.Range(0, table.Count).Any(row => Math.Abs(column[row]) < 100)
        );
        if (nearZero && corner is null && table.Settings.Coordinates is null)
        {
            table.Warn(
                "XC, YC and ZC start near zero, as they do when Datamine exports a rotated model without its constant fields. "
                    + "If it is one, give model.origin, model.rotation and model.coordinates = \"local\". "
                    + "If not, model.coordinates = \"world\" ends this warning."
            );
        }
    }

    private static Frame Turn(BlockTable table)
    {
        var axes = Axes.Select(
            (name, n) =>
                Value(table, name) switch
                {
                    null => Rotation.UsualAxes[n],
                    0 => '-',
                    1 => 'x',
                    2 => 'y',
                    3 => 'z',
                    var other => throw table.Error(
                        [0],
                        $"{name} is {Wording.Figure(other.Value)}, and must be 0, 1, 2 or 3. Export the model again."
                    ),
                }
        );
        return Angles.Any(name => Value(table, name) is not (null or 0))
            ? Rotation.Of(Angles.Select(name => Value(table, name) ?? 0), string.Concat(axes))
            : Frame.World;
    }

    private static Point3? Point(BlockTable table, string[] names) =>
        Array.ConvertAll(names, name => Value(table, name)) switch
        {
            [{ } x, { } y, { } z] => new Point3(x, y, z),
            [null, null, null] => null,
            _ => throw table.Error($"has only some of {Wording.List(names)}. Export all three, or none."),
        };

    private static RawColumn? Field(BlockTable table, string name) =>
        table.Columns.FirstOrDefault(column => name.Equals(column?.Name, StringComparison.OrdinalIgnoreCase));

    private static double? Value(BlockTable table, string name)
    {
        if (Field(table, name) is not { } field)
            return null;
        if (!field.IsConstant)
        {
            throw table.Error(
                table.RowsWhere(row => !field[row].Equals(field[0])),
                $"{name} differs from the first block's, so the file mixes models. Export one model."
            );
        }
        return double.IsNaN(field[0]) ? null : field[0];
    }
}
