using System.Globalization;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Makes a closed mesh of a wireframe that is nearly one, and says what that took.</summary>
internal sealed class SolidRepair
{
    /// <summary>
    /// The most of a closed surface that may be patches. It admits a cube that lacks one of its twelve triangles, and
    /// not one that lacks a side. For an open sheet, the share is about a half.
    /// </summary>
    private const double MaxPatched = 0.15;

    /// <summary>A piece with less than this share of the surface is closed however open it is.</summary>
    private const double Scrap = 0.01;

    /// <summary>Metres. A gap this small is an error of arithmetic.</summary>
    private const double Exact = 1e-5;

    /// <summary>One round of cutting out twists and filling again nearly always serves.</summary>
    private const int MaxRounds = 5;

    /// <summary>
    /// The widths of crack to close in metres, narrowest first so that a vertex finds its true partner before a merely
    /// near one. The last is the step of a single-precision northing.
    /// </summary>
    private static readonly double[] Widths = [Cracks.Rounding, 0.02, Cracks.Narrow, 0.5];

    private readonly string _path;
    private readonly Cracks _cracks = new();
    private readonly List<(double Area, Point3 Place)> _holes = [];
    private EdgeMesh _mesh;
    private int _removed;
    private double _removedArea;

    private SolidRepair(Mesh mesh, string path)
    {
        _mesh = new EdgeMesh(mesh);
        _path = path;
    }

    /// <summary>The mesh, closed and facing outward.</summary>
    /// <param name="mesh">In metres.</param>
    /// <param name="repairs">Gets a phrase for each kind of repair, with its size.</param>
    /// <exception cref="InputException">Too much is missing for the shape of the solid to be known.</exception>
    public static Mesh Close(Mesh mesh, string path, List<string> repairs)
    {
        var repair = new SolidRepair(mesh, path);
        var solid = repair.Run();
        repairs.AddRange(repair.Described());
        return solid;
    }

    /// <summary>Three significant figures, down to a millionth, with no exponent.</summary>
    private static string Size(double size) =>
        Wording.Rounded(size, significantFigures: 3).ToString("#,0.######", CultureInfo.InvariantCulture);

    private Mesh Run()
    {
        CloseCracks();
        Remove(SurplusFaces.WithoutFins);
        for (var round = 0; round < MaxRounds && _mesh.Triangles.Length > 0; round++)
        {
            FillHoles();
            var solid = Shells.FacingOutward(_mesh.ToMesh());
            _mesh = new EdgeMesh(solid);

            // Welding slivers together can twist the surface, so that no winding suits all its triangles.
            if (!Remove(SurplusFaces.WithoutTwists))
                return solid;
        }
        throw new InputException(
            $"{_path} is not a closed solid, and its inside cannot be told from its outside. "
                + "Repair it in the program that made it."
        );
    }

    /// <summary>
    /// Welding comes before T-junctions, since a vertex that is still to be welded lies along its partner's edges.
    /// Repeats go before them too, since a repeated triangle hides that its edges are open.
    /// </summary>
    private void CloseCracks()
    {
        foreach (
            var widths in (double[][])
                [
                    [Exact],
                    Widths,
                ]
        )
        {
            _mesh = widths.Aggregate(_mesh, _cracks.Weld);
            Remove(SurplusFaces.WithoutRepeats);
            _mesh = widths.Aggregate(_mesh, _cracks.JoinTJunctions);
        }
    }

    /// <returns>True where any triangle was removed.</returns>
    private bool Remove(Func<EdgeMesh, EdgeMesh> without)
    {
        var before = _mesh;
        _mesh = without(before);
        _removed += before.Triangles.Length - _mesh.Triangles.Length;
        _removedArea += before.Triangles.Sum(before.Area) - _mesh.Triangles.Sum(_mesh.Area);
        return _mesh.Triangles.Length < before.Triangles.Length;
    }

    private void FillHoles()
    {
        var patches = Holes.Patches(_mesh);
        if (patches.Count == 0)
            return;
        _holes.AddRange(patches.Select(patch => (patch.Sum(_mesh.Area), _mesh.Vertices[patch[0].A])));
        var firstPatch = _mesh.Triangles.Length;
        _mesh = _mesh.With([.. _mesh.Triangles, .. patches.SelectMany(patch => patch)]);

        // Each piece is judged too, so that a large sound solid does not excuse an open one beside it.
        List<int> all = [.. Enumerable.Range(0, _mesh.Triangles.Length)];
        var scrap = Scrap * _mesh.Area(all);
        foreach (var piece in _mesh.Pieces().Where(piece => _mesh.Area(piece) > scrap).Append(all))
            CheckPatchedShare(piece, patched: piece.FindAll(triangle => triangle >= firstPatch));
    }

    private void CheckPatchedShare(List<int> piece, List<int> patched)
    {
        if (_mesh.Area(patched) <= MaxPatched * _mesh.Area(piece))
            return;
        var at = _mesh.Vertices[patched.Select(triangle => _mesh.Triangles[triangle]).MaxBy(_mesh.Area).A];
        throw new InputException(
            $"{_path} is not a closed solid: it is open at {Wording.Point(at)}, and {Size(_mesh.Area(patched))} m2 "
                + $"of faces are missing beside {Size(_mesh.Area(piece.Except(patched)))} m2 that are there. "
                + "Only cracks and small holes are repaired. Close it in the program that made it."
        );
    }

    private IEnumerable<string> Described()
    {
        if (_cracks.Joints > 0)
        {
            var width = _cracks.Widest <= Exact ? "of no width" : $"up to {Size(_cracks.Widest)} m wide";
            var added = _cracks.BridgedArea > 0 ? $", adding {Size(_cracks.BridgedArea)} m2" : "";
            yield return $"closed cracks {width} at {Wording.Count(_cracks.Joints, "point")}{added}";
        }
        if (_removed > 0)
            yield return $"removed {Wording.Count(_removed, "repeated or stray triangle")} of {Size(_removedArea)} m2";
        if (_holes.Count > 0)
        {
            var largest = _holes.MaxBy(hole => hole.Area);
            var which = _holes.Count == 1 ? "" : $" in all, the largest of {Size(largest.Area)} m2";
            yield return $"filled {Wording.Count(_holes.Count, "hole")} of {Size(_holes.Sum(hole => hole.Area))} m2"
                + $"{which} at {Wording.Point(largest.Place)}";
        }
    }
}
