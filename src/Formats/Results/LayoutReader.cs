using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;
using StopeGrid.Verification;

namespace StopeGrid.Formats.Results;

/// <summary>Reads a layout that is to be checked, whichever program made it. Coordinates are metres.</summary>
internal sealed class LayoutReader
{
    private const string SolidsName = "stopes.obj";

    /// <summary>Metres. No place on Earth has a coordinate this large.</summary>
    private const double MaxCoordinate = 1e9;

    private readonly string _jsonPath;
    private readonly string _solidsPath;

    private LayoutReader(string jsonPath, string solidsPath)
    {
        _jsonPath = jsonPath;
        _solidsPath = solidsPath;
    }

    /// <param name="path">
    /// A folder with stopes.obj and perhaps layout.json; or one file of solids, which has no raises or figures.
    /// </param>
    /// <param name="warnings">Receives a warning for anything left out of the solids. They are never repaired.</param>
    /// <exception cref="InputException">A file is missing or invalid, or the two name different stopes.</exception>
    public static DrawnLayout Read(string path, List<string>? warnings = null)
    {
        if (!Directory.Exists(path))
            return ReadSolidsAlone(path, warnings);
        var solidsPath = Path.Combine(path, SolidsName);
        var jsonPath = Path.Combine(path, LayoutJson.Name);
        if (!File.Exists(jsonPath))
            return ReadSolidsAlone(solidsPath, warnings);
        return new LayoutReader(jsonPath, solidsPath).ReadBoth(warnings);
    }

    /// <summary>
    /// Takes each connected part of each mesh as a stope, and turns its faces outward. Other programs often put all
    /// their solids on one layer, and wind the faces either way.
    /// </summary>
    private static DrawnLayout ReadSolidsAlone(string path, List<string>? warnings)
    {
        List<DrawnStope> stopes = [];
        foreach (var (name, mesh) in MeshFile.ReadNonEmpty(path, warnings))
        {
            var parts = SplitIntoParts(mesh);
            foreach (var (index, part) in parts.Index())
            {
                var isClosed = Shells.FindOpenEdge(part) is null;
                var solid = isClosed ? Shells.OrientOutward(part) : part;
                stopes.Add(DrawnStope.WithoutRaise(NamePart(name, index, parts.Count), solid));
            }
        }
        return new DrawnLayout(stopes);
    }

    private static List<Mesh> SplitIntoParts(Mesh mesh) =>
        [.. Graphs.MeshComponents(mesh).Select(triangles => MeshBuilder.Weld(triangles.Select(mesh.Triangle)))];

    private static string NamePart(string meshName, int index, int partCount)
    {
        if (meshName == "")
            return $"#{index + 1}";
        return partCount > 1 ? $"{meshName} #{index + 1}" : meshName;
    }

    private DrawnLayout ReadBoth(List<string>? warnings)
    {
        var layout = LayoutEntry.Read(_jsonPath);
        var solids = MeshFile.Read(_solidsPath, warnings);
        if (layout.Stopes is null)
            throw new InputException($"{_jsonPath} has no \"stopes\". List each with its id and raise.");
        return new DrawnLayout(MatchStopes(layout.Stopes, solids))
        {
            Claims = layout.ToClaims(),
            DilutedClaims = layout.ToDilutedClaims(),
            DriftCost = layout.DriftCost,
            Drifts = layout.Drifts?.Select(ToDrift).ToList(),
        };
    }

    /// <summary>Pairs each listed stope with the solid of its name. Nothing may be left over on either side.</summary>
    private List<DrawnStope> MatchStopes(StopeEntry?[] entries, IEnumerable<NamedMesh> solids)
    {
        var unmatched = solids.ToDictionary(solid => solid.Name, solid => solid.Mesh);
        List<DrawnStope> stopes = [];
        foreach (var (index, entry) in entries.Index())
        {
            var place = $"stopes[{index}]";
            if (entry?.Id is not { } id)
                throw ErrorAt(place, $"this stope has no id. Give it the name of its object in {SolidsName}.");
            if (!unmatched.Remove(id, out var solid))
                throw ErrorAt(place, ExplainMissingSolid(id, stopes));
            var stope = entry.Raise is { } raise
                ? new DrawnStope(id, ToRaise(raise, place), solid)
                : DrawnStope.WithoutRaise(id, solid);
            stopes.Add(stope with { Claims = entry.ToClaims() });
        }
        if (unmatched.Count > 0)
        {
            throw new InputException(
                $"{_jsonPath} does not list {Wording.Quote(unmatched.Keys.First())} of {_solidsPath}. "
                    + "Check that both are of one layout."
            );
        }
        return stopes;
    }

    private string ExplainMissingSolid(string id, List<DrawnStope> earlierStopes) =>
        earlierStopes.Exists(earlier => earlier.Id == id)
            ? $"{Wording.Quote(id)} is listed twice. Give each stope an id of its own."
            : $"{_solidsPath} has no object {Wording.Quote(id)}. Check that both files are whole, and of one layout.";

    private Raise ToRaise(RaiseEntry raise, string stopePlace) =>
        new(ToPoint(raise.Bottom, $"{stopePlace}.raise.bottom"), ToPoint(raise.Top, $"{stopePlace}.raise.top"));

    private Drift ToDrift(DriftEntry? drift, int index) =>
        new(ToPoint(drift?.From, $"drifts[{index}].from"), ToPoint(drift?.To, $"drifts[{index}].to"));

    private Point3 ToPoint(double[]? numbers, string place)
    {
        if (numbers is [var x, var y, var z] && numbers.All(number => Math.Abs(number) < MaxCoordinate))
            return new Point3(x, y, z);
        throw ErrorAt(place, "this is not a point. Write it as [x, y, z], in metres.");
    }

    /// <param name="place">A path within the JSON, such as <c>stopes[2].raise.top</c>.</param>
    private InputException ErrorAt(string place, string message) => new($"{_jsonPath}, at {place}: {message}");
}
