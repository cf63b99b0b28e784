using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using Fields = System.Collections.Generic.OrderedDictionary<string, object?>;

namespace StopeGrid.Formats.Results;

/// <summary>
/// Writes layout.json, which holds every figure of a run. docs/results.md lists its fields. Raises, drifts, proofs,
/// spreads, faces and failed zones are serialised whole, so the names of their properties are part of the format.
/// </summary>
internal static class LayoutJson
{
    public const string Name = "layout.json";

    /// <summary>Fields may be added under one version; none is renamed, removed or given a new meaning.</summary>
    public const string Format = "stopegrid-layout/1";

    public static string ProgramVersion => typeof(LayoutJson).Assembly.GetName().Version!.ToString(3);

    /// <param name="files">The names of all the files of this run.</param>
    public static void Write(Stream stream, MineResult result, OutputSettings settings, IReadOnlyList<string> files)
    {
        var layout = result.Layout;
        var figures = result.ComputeFigures();
        var document = new Fields { ["format"] = Format, ["program"] = $"StopeGrid {ProgramVersion}" };
        AddGroup(document, figures.Mine);
        document["drift_cost"] = figures.Mine.DriftCost;
        document["drift_length"] = figures.DriftLength;
        document["model_ore_value"] = figures.OreValue;
        document["excluded_ore_value"] = figures.ExcludedOreValue;
        document["missed_ore_value"] = figures.MissedOreValue;
        document["pillar_ore_value"] = figures.PillarOreValue;
        document["stability_cost"] = figures.StabilityCost;
        document["worst_gap"] = figures.Mine.WorstGap;
        document["cut_short"] = layout.CutShort;
        document["why_empty"] = layout.WhyEmpty;
        document["warnings"] = result.Warnings;
        document["metals"] = result.Design.Economics.Metals.Select(DescribeMetal);
        document["files"] = files;
        if (settings.Formats.Contains("stl"))
            document["stl_origin"] = StlWriter.Origin(layout, settings);
        document["stopes"] = figures.Stopes.Select(DescribeStope);
        document["drifts"] = layout.Drifts;
        JsonSerializer.Serialize(stream, document, ResultJson.Options);
        stream.WriteByte((byte)'\n');
    }

    /// <summary>
    /// The files that the layout.json in a folder lists as its run's own; none where there is no such list.
    /// </summary>
    public static string[] FilesOfEarlierRun(string folder)
    {
        try
        {
            using var stream = File.OpenRead(Path.Combine(folder, Name));
            var listing = JsonSerializer.Deserialize<FileListing>(stream, ResultJson.Options);
            if (listing is not { Format: Format, Files: { } files })
                return [];

            // These files may be deleted, so a name that leads out of the folder is ignored.
            return [.. files.OfType<string>().Where(name => name == Path.GetFileName(name))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    private static Fields DescribeStope(StopeFigures figures)
    {
        var stope = figures.Stope;
        var fields = new Fields
        {
            ["id"] = stope.Id,
            ["raise"] = stope.Raise,
            ["level"] = stope.Level,
            ["height"] = stope.Raise.Height,
        };
        AddGroup(fields, figures);
        fields["gap"] = figures.WorstGap;
        fields["proof"] = stope.Proof;
        if (stope.Stability is not null)
            fields["stability"] = DescribeStability(stope.Stability);
        return fields;
    }

    /// <summary>Adds the fields that a stope and the mine both have.</summary>
    private static void AddGroup(Fields fields, GroupFigures group)
    {
        AddRock(fields, "", group.Designed);
        if (group.Diluted is not null)
            AddRock(fields, "diluted_", group.Diluted);
        foreach (var cost in group.StopeCosts)
            fields[cost.Name] = cost.Amount;
    }

    private static void AddRock(Fields fields, string prefix, RockFigures rock)
    {
        fields[prefix + "value"] = rock.Value;
        fields[prefix + "volume"] = rock.Volume;
        fields[prefix + "tonnes"] = rock.Tonnes;
        fields[prefix + "grades"] = rock.GradesByColumn();
        fields[prefix + "metal"] = ContainedByColumn(rock);
        fields[prefix + "waste_tonnes"] = rock.WasteTonnes;
        fields[prefix + "dilution"] = rock.Dilution;
        fields[prefix + "ore_value"] = rock.OreValue;
        fields[prefix + "unknown_share"] = rock.UnknownShare;
        if (rock.Spread is not null)
        {
            fields[prefix + "spread"] = rock.Spread;
            fields[prefix + "realised_values"] = rock.RealisedValues;
        }
        if (rock.Categories.Count > 0)
            fields[prefix + "categories"] = rock.Categories.Select(DescribeCategory);
    }

    private static Fields DescribeCategory(CategoryFigures category) =>
        new()
        {
            ["column"] = category.Column,
            ["label"] = category.Label,
            ["tonnes"] = category.Rock.Tonnes,
            ["grades"] = category.Rock.GradesByColumn(),
            ["metal"] = ContainedByColumn(category.Rock),
        };

    private static Fields DescribeMetal(Metal metal) =>
        new()
        {
            ["column"] = metal.Column,
            ["unit"] = metal.Unit,
            ["price"] = metal.Price,
            ["per"] = metal.Per,
            ["recovery"] = metal.Recovery,
        };

    /// <summary>Everything but the pictures of the sections. docs/stability.md lists the fields.</summary>
    private static Fields DescribeStability(StopeStability stability) =>
        new()
        {
            ["utilisation"] = stability.Utilisation,
            ["governing"] = stability.Governing,
            ["zone"] = stability.Zone,
            ["strike"] = stability.Strike,
            ["depth"] = stability.Depth,
            ["across"] = stability.Across?.Zone,
            ["along"] = stability.Along?.Zone,
            ["faces"] = stability.Faces,
        };

    private static Dictionary<string, double> ContainedByColumn(RockFigures rock) =>
        rock
            .Metals.Where(figures => !figures.Metal.IsRevenue)
            .ToDictionary(figures => figures.Metal.Column, figures => figures.Contained);

    private sealed record FileListing(string? Format, string?[]? Files);
}
