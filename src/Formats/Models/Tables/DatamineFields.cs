using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// Reads the grid fields: the constant columns by which a Datamine model, in any format, gives its origin and rotation.
/// </summary>
internal static class DatamineFields
{
    /// <summary>Coordinates that come this near zero on all three axes are more likely local than world.</summary>
    private const double NearZero = 100;

    /// <summary>The model's corner, in its own coordinates.</summary>
    private static readonly string[] CornerFields = ["XMORIG", "YMORIG", "ZMORIG"];

    /// <summary>The world position of that corner, about which the model is rotated.</summary>
    private static readonly string[] PivotFields = ["X0", "Y0", "Z0"];

    private static readonly string[] AngleFields = ["ANGLE1", "ANGLE2", "ANGLE3"];
    private static readonly string[] AxisFields = ["ROTAXIS1", "ROTAXIS2", "ROTAXIS3"];
    private static readonly HashSet<string> AllFields = new(
        [.. CornerFields, .. PivotFields, .. AngleFields, .. AxisFields, "NX", "NY", "NZ"],
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsGridFieldName(string name) => AllFields.Contains(name);

    public static bool IsGridField(RawColumn column) => column.IsConstant && IsGridFieldName(column.Name);

    /// <summary>Adds what the grid fields say to the table's hints.</summary>
    public static void Apply(BlockTable table)
    {
        NoteGridFields(table);

        // With no pivot, angles that vary are attributes, such as those of a search ellipse.
        var anglesVary = AngleFields.Any(name => FindField(table, name) is { IsConstant: false });
        if (anglesVary && FindField(table, PivotFields[0]) is null)
            return;

        // The corner and the pivot describe XC, YC and ZC. For other coordinates, only the rotation applies.
        if (table.Position is [var x, _, _] && x.Name.Equals("XC", StringComparison.OrdinalIgnoreCase))
            ApplyOriginAndRotation(table);
        else
            ApplyRotation(table);
    }

    private static void NoteGridFields(BlockTable table)
    {
        var names = table.Columns.OfType<RawColumn>().Where(IsGridField).Select(field => field.Name).ToList();
        if (names.Count == 0)
            return;
        table.Notes.Add(
            $"These constants are taken as Datamine's grid fields, not as attributes: {Wording.List(names)}."
        );
    }

    private static void ApplyRotation(BlockTable table)
    {
        if (table.Position.Length == 0 || table.Settings.Axes is not null || table.Hints.Axes.Count > 0)
            return;
        var axes = ReadRotation(table);
        if (axes.IsRotated)
            table.Hints = table.Hints with { Axes = [axes] };
    }

    private static void ApplyOriginAndRotation(BlockTable table)
    {
        var corner = ReadPoint(table, CornerFields);
        var pivot = ReadPoint(table, PivotFields);
        var axes = ReadRotation(table);
        table.Hints = table.Hints with { LocalOrigin = corner ?? default };
        if (axes.IsRotated || pivot.GetValueOrDefault() != default)
        {
            table.Hints = table.Hints with { Coordinates = Coordinates.Local, Axes = [axes], Origin = pivot };
            table.OtherPositionColumns.Clear();
            table.Notes.Add("XC, YC and ZC are placed by the file's own X0, Y0, Z0 and angles.");
        }
        else if (corner is null && table.Settings.Coordinates is null && StartsNearZero(table))
        {
            table.Warn(
                "XC, YC and ZC start near zero, as they do when Datamine exports a rotated model without its constant "
                    + "fields. If it is one, give model.origin, model.rotation and model.coordinates = \"local\". "
                    + "If not, model.coordinates = \"world\" ends this warning."
            );
        }
    }

    private static bool StartsNearZero(BlockTable table)
    {
        var rows = Enumerable.Range(0, table.Count);
        return table.Position.All(column => rows.Any(row => Math.Abs(column[row]) < NearZero));
    }

    private static Frame ReadRotation(BlockTable table)
    {
        if (AngleFields.All(name => ReadValue(table, name) is null or 0))
            return Frame.World;
        var axisLetters = string.Concat(Enumerable.Range(0, 3).Select(step => ReadAxisLetter(table, step)));
        var angles = AngleFields.Select(name => ReadValue(table, name) ?? 0);
        return Rotation.FromAngles(angles, axisLetters);
    }

    /// <summary>The axis of one of the three rotations. Datamine's 0 means that the rotation is skipped.</summary>
    private static char ReadAxisLetter(BlockTable table, int step) =>
        ReadValue(table, AxisFields[step]) switch
        {
            null => Rotation.DefaultAxes[step],
            0 => '-',
            1 => 'x',
            2 => 'y',
            3 => 'z',
            double other => throw table.Error(
                [0],
                $"{AxisFields[step]} is {Wording.Figure(other)}, and must be 0, 1, 2 or 3. Export the model again."
            ),
        };

    private static Point3? ReadPoint(BlockTable table, string[] names) =>
        Array.ConvertAll(names, name => ReadValue(table, name)) switch
        {
            [{ } x, { } y, { } z] => new Point3(x, y, z),
            [null, null, null] => null,
            _ => throw table.Error($"has only some of {Wording.List(names)}. Export all three, or none."),
        };

    /// <summary>The constant value of a field; null where the field is absent or blank.</summary>
    private static double? ReadValue(BlockTable table, string name)
    {
        if (FindField(table, name) is not { } field)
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

    private static RawColumn? FindField(BlockTable table, string name) =>
        table.Columns.FirstOrDefault(column => name.Equals(column?.Name, StringComparison.OrdinalIgnoreCase));
}
