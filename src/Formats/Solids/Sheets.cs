using StopeGrid.Formats.Solids.Repair;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids;

/// <summary>
/// Turns the sheets of a closed mesh outward. A sheet is wound one way throughout. It is a whole shell, or it ends at a
/// rim where more than two triangles share each edge, as where two solids share a wall.
/// </summary>
internal static class Sheets
{
    /// <param name="sheets">They share one array of vertices.</param>
    public static Mesh[] FacingOutward(Mesh[] sheets)
    {
        var rims = Array.ConvertAll(sheets, Rim);
        double[] volumes = [.. sheets.Zip(rims, VolumeWithin)];
        var outward = new Mesh[sheets.Length];

        // The sheets that hold most are the surest. Each later one cancels their rims where it can.
        Dictionary<Edge, int> runs = [];
        foreach (var n in Enumerable.Range(0, sheets.Length).OrderByDescending(n => Math.Abs(volumes[n])))
        {
            var agreement = rims[n].Sum(edge => edge.Value * runs.GetValueOrDefault(edge.Key));
            var turn = agreement == 0 ? volumes[n] < 0 : agreement > 0;
            foreach (var (edge, run) in rims[n])
                runs[edge] = runs.GetValueOrDefault(edge) + (turn ? -run : run);
            outward[n] = turn ? Turned(sheets[n]) : sheets[n];
        }
        return outward;
    }

    /// <summary>For each edge of the rim, 1 where the sheet runs from its low vertex to its high, or else -1.</summary>
    private static Dictionary<Edge, int> Rim(Mesh sheet)
    {
        Dictionary<Edge, int> runs = [];
        for (var corner = 0; corner < sheet.Corners.Length; corner++)
        {
            var from = sheet.Corners[corner];
            var to = sheet.Corners[corner % 3 == 2 ? corner - 2 : corner + 1];
            var edge = Edge.Between(from, to);
            runs[edge] = runs.GetValueOrDefault(edge) + Math.Sign(to - from);
        }
        return runs.Where(edge => edge.Value != 0).ToDictionary();
    }

    /// <summary>The signed volume between a sheet and a lid on its rim.</summary>
    private static double VolumeWithin(Mesh sheet, Dictionary<Edge, int> rim)
    {
        var apex = sheet.Vertices[rim.Count > 0 ? rim.Keys.First().Low : sheet.Corners[0]];
        return sheet.Triangles().Sum(face => (face.A - apex).Dot((face.B - apex).Cross(face.C - apex))) / 6;
    }

    private static Mesh Turned(Mesh sheet) =>
        sheet with
        {
            Corners = [.. sheet.Corners.Chunk(3).SelectMany(Enumerable.Reverse)],
        };
}
