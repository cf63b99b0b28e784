using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using Fields = System.Collections.Generic.OrderedDictionary<string, object?>;

namespace StopeGrid.Formats.Results;

/// <summary>Writes layout.json, which holds every figure of a run. docs/results.md lists its fields.</summary>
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
        var metals = result.Design.Economics.Metals;
        var document = new Fields { ["format"] = Format, ["program"] = $"StopeGrid {ProgramVersion}" };
        AddRock(document, layout.Total(), Stope.DilutedTotal(layout.Stopes), layout.Cost, metals);
        document["value"] = layout.Value;
        foreach (var cost in result.Design.Economics.StopeCosts)
            document[cost.Name] = layout.ChargeFor(cost);
        document["drift_cost"] = layout.DriftCost;
        document["drift_length"] = layout.DriftLength;
        document["model_ore_value"] = layout.OreValue;
        document["excluded_ore_value"] = layout.ExcludedOreValue;
        document["missed_ore_value"] = layout.MissedOreValue;
        document["pillar_ore_value"] = layout.PillarOreValue;
        document["stability_cost"] = layout.StabilityCost;
        document["worst_gap"] = layout.WorstGap;
        document["cut_short"] = layout.CutShort;
        document["why_empty"] = layout.WhyEmpty;
        document["warnings"] = result.Warnings;
        document["metals"] = metals.Select(metal => new
        {
            metal.Column,
            metal.Unit,
            metal.Price,
            metal.Per,
            metal.Recovery,
        });
        document["files"] = files;
        if (settings.Formats.Contains("stl"))
            document["stl_origin"] = StlWriter.Origin(layout, settings);
        document["stopes"] = layout.Stopes.Select(stope => Describe(stope, metals));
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
            return
                JsonSerializer.Deserialize<Listing>(stream, ResultJson.Options) is { Format: Format, Files: { } files }
                ? [.. files.OfType<string>().Where(name => name == Path.GetFileName(name))]
                : [];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    private static Fields Describe(Stope stope, IReadOnlyList<Metal> metals)
    {
        var fields = new Fields
        {
            ["id"] = stope.Id,
            ["raise"] = stope.Raise,
            ["level"] = stope.Level,
            ["height"] = stope.Raise.Height,
        };
        AddRock(fields, stope.Contents, stope.Diluted, stope.Cost, metals);
        foreach (var charge in stope.Charges)
            fields[charge.Name] = charge.Amount;
        fields["gap"] = stope.Gap;
        fields["proof"] = stope.Proof;
        if (stope.Stability is not null)
            fields["stability"] = StabilityFigures.Describe(stope.Stability);
        return fields;
    }

    private static void AddRock(
        Fields fields,
        Contents inside,
        Contents? diluted,
        double charges,
        IReadOnlyList<Metal> metals
    )
    {
        void Add(string prefix, Contents rock)
        {
            fields[prefix + "value"] = rock.Value - charges;
            fields[prefix + "volume"] = rock.Volume;
            fields[prefix + "tonnes"] = rock.Tonnes;
            fields[prefix + "grades"] = Grades(rock, metals);
            fields[prefix + "metal"] = Contained(rock, metals);
            fields[prefix + "waste_tonnes"] = rock.WasteTonnes;
            fields[prefix + "dilution"] = rock.Dilution;
            fields[prefix + "ore_value"] = rock.OreValue;
            fields[prefix + "unknown_share"] = rock.UnknownShare;
            if (ValueSpread.Of(rock, charges) is { } spread)
            {
                fields[prefix + "spread"] = spread;
                fields[prefix + "realised_values"] = rock.RealisedValues.Select(value => value - charges);
            }
            if (rock.Categories.Count > 0)
                fields[prefix + "categories"] = rock.Categories.Select(share => Describe(share, metals));
        }

        Add("", inside);
        if (diluted is not null)
            Add("diluted_", diluted);
    }

    private static Fields Describe(CategoryShare share, IReadOnlyList<Metal> metals) =>
        new()
        {
            ["column"] = share.Column,
            ["label"] = share.Label,
            ["tonnes"] = share.Tonnes,
            ["grades"] = Grades(share.AsContents(), metals),
            ["metal"] = Contained(share.AsContents(), metals),
        };

    /// <summary>The grade of each metal, by its column.</summary>
    public static Dictionary<string, double> Grades(Contents rock, IReadOnlyList<Metal> metals) =>
        metals.Index().ToDictionary(metal => metal.Item.Column, metal => rock.Grade(metal.Index));

    private static Dictionary<string, double> Contained(Contents rock, IReadOnlyList<Metal> metals) =>
        metals
            .Index()
            .Where(metal => !metal.Item.IsRevenue)
            .ToDictionary(metal => metal.Item.Column, metal => rock.Contained(metal.Item, metal.Index));

    private sealed record Listing(string? Format, string?[]? Files);
}
