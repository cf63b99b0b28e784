using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>Counts what a wireframe holds that was left out, or was not read exactly.</summary>
internal sealed class ReadingNotes(string path)
{
    private const int MaxKindsNamed = 8;

    private readonly OrderedDictionary<string, int> _leftOut = [];
    private readonly List<string> _remarks = [];
    private int _inexactFaces;
    private string _firstInexactFace = "";

    /// <param name="kind">What one of them is, such as <c>LINE</c> or <c>face in paper space</c>.</param>
    public void LeaveOut(string kind) => _leftOut[kind] = _leftOut.GetValueOrDefault(kind) + 1;

    /// <param name="remark">Goes on from the file's name. It is given once, however often it is added.</param>
    public void Remark(string remark)
    {
        if (!_remarks.Contains(remark))
            _remarks.Add(remark);
    }

    /// <summary>Counts a polygon whose triangles overlap.</summary>
    public void InexactFace(string place)
    {
        if (_inexactFaces++ == 0)
            _firstInexactFace = place;
    }

    public IEnumerable<string> Warnings()
    {
        if (_leftOut.Count > 0)
        {
            var kinds = _leftOut.Select(kind => $"{kind.Key} ({kind.Value})");
            yield return $"{path}: only faces are read, so these are left out: "
                + $"{Wording.List(kinds, MaxKindsNamed)}. Export any that belong to the wireframe as triangles.";
        }
        if (_inexactFaces > 0)
        {
            yield return $"{path} has {Wording.Count(_inexactFaces, "face")} that cannot be split into triangles "
                + $"exactly, the first at {_firstInexactFace}. Such a face crosses itself, or is concave with over "
                + $"{Wording.Count(Polygon.MaxCorners, "corner")}. Export the wireframe as triangles.";
        }
        foreach (var remark in _remarks)
            yield return $"{path} {remark}";
    }
}
