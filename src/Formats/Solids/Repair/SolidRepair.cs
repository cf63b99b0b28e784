using System.Globalization;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Repairs a nearly closed wireframe so that it is closed, and describes the repairs.</summary>
internal sealed class SolidRepair
{
    /// <summary>
    /// The largest fraction of a closed surface's area that may be patches. It admits a cube that lacks one of its
    /// twelve triangles, but not one that lacks a whole side. For an open surface, the fraction is about a half.
    /// </summary>
    private const double MaxPatchedFraction = 0.15;

    /// <summary>
    /// A component with no more than this fraction of the total area is too small to refuse a file for. It is closed
    /// however open it is.
    /// </summary>
    private const double NegligibleAreaFraction = 0.01;

    /// <summary>A gap up to this many metres is a floating-point error, and is reported as having no width.</summary>
    private const double NegligibleGap = 1e-5;

    /// <summary>
    /// A round fills the holes and then removes non-orientable faces, which opens new holes. One removal is nearly
    /// always enough.
    /// </summary>
    private const int MaxRounds = 5;

    /// <summary>
    /// The tolerances at which cracks are closed, in metres. The smallest is first, so that a vertex is welded to its
    /// true match before one that is merely near. The last is the resolution of a single-precision northing.
    /// </summary>
    private static readonly double[] CrackTolerances = [CrackCloser.RoundingGap, 0.02, CrackCloser.NarrowGap, 0.5];

    private readonly string _path;
    private readonly CrackCloser _crackCloser = new();
    private readonly List<FilledHole> _filledHoles = [];
    private AdjacencyMesh _mesh;
    private int _removedCount;
    private double _removedArea;

    private SolidRepair(Mesh mesh, string path)
    {
        _mesh = new AdjacencyMesh(mesh);
        _path = path;
    }

    /// <summary>Returns the mesh, closed and facing outward.</summary>
    /// <param name="mesh">In metres.</param>
    /// <param name="path">The file that the mesh came from, for error messages.</param>
    /// <param name="repairs">Receives a phrase for each kind of repair, with its size.</param>
    /// <exception cref="InputException">Too much is missing for the shape of the solid to be known.</exception>
    public static Mesh Close(Mesh mesh, string path, List<string> repairs)
    {
        var repair = new SolidRepair(mesh, path);
        var solid = repair.Run();
        repairs.AddRange(repair.DescribeRepairs());
        return solid;
    }

    /// <summary>Formats a length or an area to three significant figures and at most six decimals.</summary>
    private static string Format(double size) =>
        Wording.Rounded(size, significantFigures: 3).ToString("#,0.######", CultureInfo.InvariantCulture);

    private Mesh Run()
    {
        CloseCracks([NegligibleGap]);
        CloseCracks(CrackTolerances);
        RemoveFaces(SurplusFaces.RemoveFins);
        for (var round = 0; round < MaxRounds && _mesh.Triangles.Length > 0; round++)
        {
            FillHoles();
            var solid = Shells.OrientOutward(_mesh.ToMesh());
            _mesh = new AdjacencyMesh(solid);

            // Welding slivers can make the surface non-orientable, so that no winding suits all its triangles.
            var removedCount = RemoveFaces(SurplusFaces.RemoveNonOrientable);
            if (removedCount == 0)
                return solid;
        }
        throw new InputException(
            $"{_path} is not a closed solid, and its inside cannot be told from its outside. "
                + "Repair it in the program that made it."
        );
    }

    /// <summary>
    /// T-junctions come last. A vertex that is still to be welded would be mistaken for one, and a duplicate triangle
    /// hides that its edges are open.
    /// </summary>
    private void CloseCracks(double[] tolerances)
    {
        foreach (var tolerance in tolerances)
            _mesh = _crackCloser.WeldVertices(_mesh, tolerance);
        RemoveFaces(SurplusFaces.RemoveDuplicates);
        foreach (var tolerance in tolerances)
            _mesh = _crackCloser.RemoveTJunctions(_mesh, tolerance);
    }

    /// <summary>Applies a step that removes triangles, adds them to the totals, and returns their number.</summary>
    private int RemoveFaces(Func<AdjacencyMesh, AdjacencyMesh> remove)
    {
        var before = _mesh;
        _mesh = remove(before);
        var count = before.Triangles.Length - _mesh.Triangles.Length;
        _removedCount += count;
        _removedArea += before.TotalArea() - _mesh.TotalArea();
        return count;
    }

    private void FillHoles()
    {
        var patches = HoleFiller.MakePatches(_mesh);
        if (patches.Count == 0)
            return;
        foreach (var patch in patches)
            _filledHoles.Add(new FilledHole(patch.Sum(_mesh.Area), _mesh.Vertices[patch[0].A]));
        var firstPatchTriangle = _mesh.Triangles.Length;
        _mesh = _mesh.WithTriangles([.. _mesh.Triangles, .. patches.SelectMany(patch => patch)]);

        // Each component is checked as well as the whole, so that a large closed solid cannot hide an open one.
        var negligibleArea = NegligibleAreaFraction * _mesh.TotalArea();
        foreach (var component in _mesh.FindConnectedComponents())
        {
            if (_mesh.Area(component) > negligibleArea)
                CheckPatchedFraction(component, firstPatchTriangle);
        }
        CheckPatchedFraction([.. Enumerable.Range(0, _mesh.Triangles.Length)], firstPatchTriangle);
    }

    /// <summary>Refuses the file if patches make up too much of the area of these triangles.</summary>
    /// <param name="firstPatchTriangle">The triangles from this index on belong to patches.</param>
    private void CheckPatchedFraction(List<int> triangles, int firstPatchTriangle)
    {
        var patched = triangles.FindAll(triangle => triangle >= firstPatchTriangle);
        var patchedArea = _mesh.Area(patched);
        if (patchedArea <= MaxPatchedFraction * _mesh.Area(triangles))
            return;

        var largest = patched.Select(triangle => _mesh.Triangles[triangle]).MaxBy(_mesh.Area);
        var position = _mesh.Vertices[largest.A];
        var originalArea = _mesh.Area(triangles.Except(patched));
        throw new InputException(
            $"{_path} is not a closed solid: it is open at {Wording.Point(position)}, and {Format(patchedArea)} m2 "
                + $"of faces are missing beside {Format(originalArea)} m2 that are there. "
                + "Only cracks and small holes are repaired. Close it in the program that made it."
        );
    }

    private IEnumerable<string> DescribeRepairs()
    {
        if (_crackCloser.ClosedGapCount > 0)
        {
            var maxGap = _crackCloser.MaxClosedGap;
            var width = maxGap <= NegligibleGap ? "of no width" : $"up to {Format(maxGap)} m wide";
            var added = _crackCloser.BridgedArea > 0 ? $", adding {Format(_crackCloser.BridgedArea)} m2" : "";
            yield return $"closed cracks {width} at {Wording.Count(_crackCloser.ClosedGapCount, "point")}{added}";
        }
        if (_removedCount > 0)
        {
            var triangles = Wording.Count(_removedCount, "repeated or stray triangle");
            yield return $"removed {triangles} of {Format(_removedArea)} m2";
        }
        if (_filledHoles.Count > 0)
        {
            var totalArea = _filledHoles.Sum(hole => hole.Area);
            var largest = _filledHoles.MaxBy(hole => hole.Area);
            var ofSeveral = _filledHoles.Count == 1 ? "" : $" in all, the largest of {Format(largest.Area)} m2";
            yield return $"filled {Wording.Count(_filledHoles.Count, "hole")} of {Format(totalArea)} m2"
                + $"{ofSeveral} at {Wording.Point(largest.Position)}";
        }
    }

    /// <param name="Position">A vertex on the hole's boundary.</param>
    private readonly record struct FilledHole(double Area, Point3 Position);
}
