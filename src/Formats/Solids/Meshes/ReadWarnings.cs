using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>The warnings about one wireframe file: what was skipped, and what was not read exactly.</summary>
internal sealed class ReadWarnings(string path)
{
    /// <summary>A warning lists at most this many kinds of skipped item, so that it stays readable.</summary>
    private const int MaxListedKinds = 8;

    private readonly OrderedDictionary<string, int> _skippedCounts = [];
    private readonly List<string> _otherWarnings = [];
    private int _inexactFaceCount;
    private string _firstInexactFacePosition = "";

    /// <param name="kind">What was skipped, such as <c>LINE</c> or <c>3DFACE in paper space</c>.</param>
    public void CountSkipped(string kind) => _skippedCounts[kind] = _skippedCounts.GetValueOrDefault(kind) + 1;

    /// <summary>Counts a polygon whose triangles overlap.</summary>
    public void CountInexactFace(string position)
    {
        if (_inexactFaceCount == 0)
            _firstInexactFacePosition = position;
        _inexactFaceCount++;
    }

    /// <summary>Adds a warning, unless it has been added already.</summary>
    /// <param name="warning">The rest of a sentence that begins with the file's path.</param>
    public void AddOnce(string warning)
    {
        if (!_otherWarnings.Contains(warning))
            _otherWarnings.Add(warning);
    }

    public IEnumerable<string> ToMessages()
    {
        if (_skippedCounts.Count > 0)
        {
            var kinds = _skippedCounts.Select(kind => $"{kind.Key} ({kind.Value})");
            yield return $"{path}: only faces are read, so these are left out: "
                + $"{Wording.List(kinds, MaxListedKinds)}. Export any that belong to the wireframe as triangles.";
        }
        if (_inexactFaceCount > 0)
        {
            yield return $"{path} has {Wording.Count(_inexactFaceCount, "face")} that cannot be split into triangles "
                + $"exactly, the first at {_firstInexactFacePosition}. Such a face crosses itself, or is concave with "
                + $"over {Wording.Count(PolygonTriangulator.MaxCorners, "corner")}. Export the wireframe as triangles.";
        }
        foreach (var warning in _otherWarnings)
            yield return $"{path} {warning}";
    }
}
