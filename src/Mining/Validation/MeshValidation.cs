using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Validation;

/// <summary>Checks that a design's wireframe is well formed. It does not check that a solid is closed.</summary>
internal static class MeshValidation
{
    /// <param name="key">The key that names the wireframe's file.</param>
    /// <param name="mesh">Null where none is given.</param>
    public static IEnumerable<DesignError> Check(string key, Mesh? mesh)
    {
        if (mesh is null)
            yield break;
        if (!mesh.Vertices.All(IsInRange))
            yield return new DesignError(key, "has a vertex that is not a number, or is far too large. Correct it.");
        if (mesh.Corners.Length % 3 != 0 || mesh.Corners.Any(corner => corner < 0 || corner >= mesh.Vertices.Length))
            yield return new DesignError(key, "has a triangle that does not name three of its vertices. Correct it.");
    }

    private static bool IsInRange(Point3 vertex) =>
        NumberRange.Any.Contains(vertex.X) && NumberRange.Any.Contains(vertex.Y) && NumberRange.Any.Contains(vertex.Z);
}
