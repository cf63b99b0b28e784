using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification;

namespace StopeGrid.Formats.Results;

/// <summary>Reads a layout that is to be checked, whichever tool made it. Coordinates are metres.</summary>
internal static class LayoutReader
{
    private const string SolidsName = "stopes.obj";
    private const int MaxCharacters = 400_000_000;
    private const double Furthest = 1e9;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        PropertyNameCaseInsensitive = true,
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        AllowDuplicateProperties = false,
    };

    /// <param name="path">
    /// A folder with stopes.obj and perhaps layout.json; or one file of solids, which has no raises or figures.
    /// </param>
    /// <param name="warnings">Gets what was left out of the solids. They are never repaired.</param>
    /// <exception cref="InputException">
    /// A file is missing or at fault, or the two do not name the same stopes.
    /// </exception>
    public static DrawnLayout Read(string path, List<string>? warnings = null)
    {
        if (!Directory.Exists(path))
            return Loose(path, warnings);
        var solids = Path.Combine(path, SolidsName);
        var figures = Path.Combine(path, LayoutJson.Name);
        return File.Exists(figures) ? Described(solids, figures, warnings) : Loose(solids, warnings);
    }

    /// <summary>Other programs often put all their solids on one layer, and wind the faces at random.</summary>
    private static DrawnLayout Loose(string path, List<string>? warnings)
    {
        List<DrawnStope> stopes = [];
        foreach (var (name, mesh) in MeshFile.ReadSome(path, warnings))
        {
            var pieces = Pieces(mesh);
            foreach (var (n, piece) in pieces.Index())
            {
                var id =
                    name == "" ? $"#{n + 1}"
                    : pieces.Count > 1 ? $"{name} #{n + 1}"
                    : name;
                stopes.Add(
                    DrawnStope.Alone(id, Shells.FindOpenEdge(piece) is null ? Shells.FacingOutward(piece) : piece)
                );
            }
        }
        return new DrawnLayout(stopes);
    }

    private static List<Mesh> Pieces(Mesh mesh) =>
        [.. Graphs.Pieces(mesh).Select(triangles => MeshBuilder.Joined(triangles.Select(mesh.Triangle)))];

    private static DrawnLayout Described(string solidsPath, string path, List<string>? warnings)
    {
        var layout = Parse(path);
        var solids = MeshFile.Read(solidsPath, warnings).ToDictionary(solid => solid.Name, solid => solid.Mesh);
        InputException Error(string place, string complaint) => new($"{path}, at {place}: {complaint}");
        Point3 Point(double[]? numbers, string place) =>
            numbers is [var x, var y, var z] && numbers.All(number => Math.Abs(number) < Furthest)
                ? new Point3(x, y, z)
                : throw Error(place, "this is not a point. Write it as [x, y, z], in metres.");

        List<DrawnStope> stopes = [];
        var listed = layout.Stopes
            ?? throw new InputException($"{path} has no \"stopes\". List each with its id and raise.");
        foreach (var (n, stope) in listed.Index())
        {
            if (stope?.Id is not { } id)
                throw Error($"stopes[{n}]", $"this stope has no id. Give it the name of its object in {SolidsName}.");
            if (!solids.Remove(id, out var solid))
            {
                throw Error(
                    $"stopes[{n}]",
                    stopes.Exists(earlier => earlier.Id == id)
                        ? $"{Wording.Quote(id)} is listed twice. Give each stope an id of its own."
                        : $"{solidsPath} has no object {Wording.Quote(id)}. Check that both files are whole, and of one layout."
                );
            }
            var drawn = stope.Raise is { } raise
                ? new DrawnStope(
                    id,
                    new Raise(
                        Point(raise.Bottom, $"stopes[{n}].raise.bottom"),
                        Point(raise.Top, $"stopes[{n}].raise.top")
                    ),
                    solid
                )
                : DrawnStope.Alone(id, solid);
            stopes.Add(drawn with { Claims = stope.Claims() });
        }
        if (solids.Count > 0)
        {
            throw new InputException(
                $"{path} does not list {Wording.Quote(solids.Keys.First())} of {solidsPath}. Check that both are of one layout."
            );
        }
        return new DrawnLayout(stopes)
        {
            Claims = layout.Claims(),
            DilutedClaims = layout.DilutedClaims(),
            DriftCost = layout.DriftCost,
            Drifts = layout
                .Drifts?.Select(
                    (drift, n) =>
                        new Drift(Point(drift?.From, $"drifts[{n}].from"), Point(drift?.To, $"drifts[{n}].to"))
                )
                .ToList(),
        };
    }

    private static LayoutEntry Parse(string path)
    {
        const string Remedy = "docs/checking.md shows the form of a layout.";
        try
        {
            var layout = JsonSerializer.Deserialize<LayoutEntry>(InputFile.ReadText(path, MaxCharacters), Options)
                ?? throw new InputException($"{path} is not a layout. {Remedy}");
            var format = layout.Format?.ToString() ?? "";
            return format == LayoutJson.Format || !format.StartsWith("stopegrid-", StringComparison.Ordinal)
                ? layout
                : throw new InputException(
                    $"{path} is in format {Wording.Quote(format)}, not {LayoutJson.Format}. Use the version of StopeGrid that wrote it."
                );
        }
        catch (JsonException exception)
        {
            throw new InputException(
                $"{path}, line {exception.LineNumber + 1}, at {Wording.Quote(exception.Path)}: "
                    + $"this is not valid JSON, or not what belongs there. {Remedy}",
                exception
            );
        }
    }

    private record Figures
    {
        public double? Volume { get; init; }

        public double? Tonnes { get; init; }

        public double? Value { get; init; }

        public double? Dilution { get; init; }

        public Dictionary<string, double>? Grades { get; init; }

        public Claims Claims() =>
            new()
            {
                Volume = Volume,
                Tonnes = Tonnes,
                Value = Value,
                Dilution = Dilution,
                Grades = Grades ?? [],
            };
    }

    private sealed record LayoutEntry(
        JsonElement? Format,
        StopeEntry?[]? Stopes,
        DriftEntry?[]? Drifts,
        double? DriftCost
    ) : Figures
    {
        public double? DilutedTonnes { get; init; }

        public double? DilutedValue { get; init; }

        public Dictionary<string, double>? DilutedGrades { get; init; }

        public Claims DilutedClaims() =>
            new()
            {
                Tonnes = DilutedTonnes,
                Value = DilutedValue,
                Grades = DilutedGrades ?? [],
            };
    }

    private sealed record StopeEntry(string? Id, RaiseEntry? Raise) : Figures;

    private sealed record RaiseEntry(double[]? Bottom, double[]? Top);

    private sealed record DriftEntry(double[]? From, double[]? To);
}
