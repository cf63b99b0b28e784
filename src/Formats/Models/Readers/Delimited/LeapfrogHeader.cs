using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>The "key: value" lines in which Leapfrog gives a model's rotation and block size.</summary>
internal sealed partial class LeapfrogHeader
{
    /// <summary>
    /// The first value of each key. The keys are as <see cref="Wording.LettersAndDigits"/> spells them.
    /// </summary>
    private readonly Dictionary<string, string> _values = [];

    private LeapfrogHeader(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is [var key, var value])
                _values.TryAdd(Wording.LettersAndDigits(key), value);
        }
    }

    /// <summary>Adds the rotation and block size to the table's hints, if the title lines are Leapfrog's.</summary>
    public static void Read(BlockTable table, IEnumerable<string> lines) => new LeapfrogHeader(lines).ApplyTo(table);

    private void ApplyTo(BlockTable table)
    {
        var rotationType = _values.GetValueOrDefault("rotationtype");
        if (
            rotationType is not null
            && Wording.LettersAndDigits(rotationType) != "leapfrog"
            && table.Settings.Axes is null
        )
        {
            throw table.Error(
                $"has the rotation type {Wording.Quote(rotationType)}, which is not known. "
                    + "Give its angles in model.rotation.",
                keys: ["model.rotation"]
            );
        }
        var axes = ReadAxes();
        if (axes is null && rotationType is null)
            return;

        table.Notes.Add("Leapfrog's header gives the grid.");
        if (IsSubBlocked() && table.Size.Contains(null))
        {
            throw table.Error(
                "is sub-blocked, says its header, and has no block sizes. "
                    + "Export dX, dY and dZ, or name them in model.dx, dy and dz.",
                keys: ["model.dx", "model.dy", "model.dz"]
            );
        }
        if (axes is not null)
            table.Hints = table.Hints with { Axes = [axes] };
        if (ReadBlockSize() is { } size)
            table.Hints = table.Hints with { BlockSize = size };
    }

    /// <summary>Null unless all three angles are given.</summary>
    private Frame? ReadAxes()
    {
        double[] angles = [.. NumbersOf("azimuth").Take(1), .. NumbersOf("dip").Take(1), .. NumbersOf("pitch").Take(1)];
        return angles.Length == 3 ? Rotation.FromAngles(angles, Rotation.DefaultAxes) : null;
    }

    private Point3? ReadBlockSize()
    {
        var size = NumbersOf("blocksize");
        if (size.Length != 3)
            size = NumbersOf("parentblocksize");
        return size is [> 0, > 0, > 0] ? new Point3(size[0], size[1], size[2]) : null;
    }

    private bool IsSubBlocked() =>
        Wording.LettersAndDigits(_values.GetValueOrDefault("subblocks", "")) is not ("" or "none");

    /// <summary>The numbers in a key's value, which may have words among them, as in "30 degrees".</summary>
    private double[] NumbersOf(string key)
    {
        var matches = NumberPattern().Matches(_values.GetValueOrDefault(key, ""));
        var numbers = matches.Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));
        return [.. numbers.Where(double.IsFinite)];
    }

    [GeneratedRegex(@"-?[0-9]+(\.[0-9]+)?([eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern();
}
