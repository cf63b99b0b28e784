namespace StopeGrid.Formats.Solids.Repair;

/// <summary>Removes faces that are no part of a solid's outside.</summary>
internal static class SurplusFaces
{
    /// <summary>The area within a sheet's rim over its own: 1 for a flat wall, and near 0 for a leaky solid.</summary>
    private const double LeastFlatness = 0.5;

    /// <summary>Keeps one of each set of equal triangles, unless that opens edges, as for a shared wall.</summary>
    public static Skin WithoutRepeats(Skin skin)
    {
        static (int, int, int) Sorted(Triangle triangle)
        {
            var corners = triangle.Corners();
            Array.Sort(corners);
            return (corners[0], corners[1], corners[2]);
        }

        Triangle[] distinct = [.. skin.Triangles.DistinctBy(Sorted)];
        if (distinct.Length == skin.Triangles.Length)
            return skin;
        var single = skin.With(distinct);
        return single.OpenEdges.Length <= skin.OpenEdges.Length ? single : skin;
    }

    /// <summary>
    /// Removes fins and inner walls: fairly flat sheets whose whole rim is open, and that somewhere meet two larger
    /// sheets along an edge.
    /// </summary>
    public static Skin WithoutFins(Skin skin)
    {
        if (Array.TrueForAll(skin.OpenEdges, edge => skin.Sharing[edge].Count() == 1))
            return skin;
        var uses = skin.Sharing.ToDictionary(triangles => triangles.Key, triangles => triangles.Count());
        HashSet<int> removed = [];
        HashSet<int> keptSmaller = [];
        foreach (var sheet in skin.Pieces(mostSharing: 2).OrderBy(skin.Area))
        {
            var alone = skin.With(sheet.Select(triangle => skin.Triangles[triangle]));
            var isSurplus = alone.OpenEdges.All(edge => uses[edge] % 2 == 1) &&
                alone.OpenEdges.Any(edge => uses[edge] > 1 && !keptSmaller.Overlaps(skin.Sharing[edge])) &&
                Holes.Patches(alone).Sum(patch => patch.Sum(skin.Area)) >= LeastFlatness * skin.Area(sheet);
            (isSurplus ? removed : keptSmaller).UnionWith(sheet);
            foreach (var edge in isSurplus ? alone.Triangles.SelectMany(triangle => triangle.Edges()) : [])
                uses[edge]--;
        }
        return skin.With(skin.Triangles.Where((_, triangle) => !removed.Contains(triangle)));
    }

    /// <summary>Removes the triangles on each edge that two more of them run one way than the other.</summary>
    public static Skin WithoutTwists(Skin skin)
    {
        var twisted = skin.Sharing.Where(edge => Math.Abs(skin.NetRuns(edge.Key.Low, edge.Key.High)) > 1)
            .SelectMany(triangles => triangles).ToHashSet();
        return twisted.Count == 0 ? skin : skin.With(skin.Triangles.Where((_, n) => !twisted.Contains(n)));
    }
}
