using System.Collections;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Baselines;

/// <summary>
/// The classic envelopes: unions of overlapping boxes of the least stope size. They keep to the height of the levels,
/// to zones and to cover, but have no pillars, raises or greatest size, so they cannot be mined as they stand.
/// </summary>
internal sealed class Envelopes(BoxRules rules, CancellationToken cancellation)
{
    private readonly Box _whole = rules.Lattice.Whole;

    /// <summary>Alford's floating stope: the outer envelope, of every box whose rock pays.</summary>
    public Mesh FloatingStope()
    {
        var taken = new BitArray(_whole.Cells);
        foreach (var (i, j, k) in Cells())
        {
            if (Smallest(i, j, k) is var box && rules.IsOpen(box) && rules.RockValue(box) > 0)
                Take(box, taken);
        }
        return Solid(taken);
    }

    /// <summary>
    /// Ataee-pour's maximum value neighbourhood: each paying cell not yet taken brings in the best box that holds it,
    /// where the cells which that adds pay too.
    /// </summary>
    public Mesh MaximumValueNeighbourhood()
    {
        var taken = new BitArray(_whole.Cells);
        foreach (var cell in Cells().Where(cell => !taken[Number(cell)] && Value(cell) > 0))
        {
            var floor = Array.FindIndex(rules.LowestRoof, roof => roof > cell.K);
            (double Value, Box Box) best = default;
            foreach (
                var (i, j, k) in new Box(
                    cell.I + 1 - rules.Narrowest.I,
                    cell.I + 1,
                    cell.J + 1 - rules.Narrowest.J,
                    cell.J + 1,
                    floor,
                    cell.K + 1
                ).EachCell()
            )
            {
                if (
                    Smallest(i, j, k) is var box
                    && rules.IsOpen(box)
                    && rules.RockValue(box) is var value
                    && value > best.Value
                )
                {
                    best = (value, box);
                }
            }
            if (best.Box.EachCell().Where(other => !taken[Number(other)]).Sum(Value) > 0)
                Take(best.Box, taken);
        }
        return Solid(taken);
    }

    private IEnumerable<(int I, int J, int K)> Cells()
    {
        for (var i = 0; i < _whole.I1; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var cell in (_whole with { I0 = i, I1 = i + 1 }).EachCell())
                yield return cell;
        }
    }

    private Box Smallest(int i, int j, int k) =>
        new(i, i + rules.Narrowest.I, j, j + rules.Narrowest.J, k, rules.LowestRoof[k]);

    private int Number((int I, int J, int K) cell) => (cell.I * _whole.J1 + cell.J) * _whole.K1 + cell.K;

    private double Value((int I, int J, int K) cell) =>
        rules.RockValue(new Box(cell.I, cell.I + 1, cell.J, cell.J + 1, cell.K, cell.K + 1));

    private void Take(Box box, BitArray taken)
    {
        foreach (var cell in box.EachCell())
            taken[Number(cell)] = true;
    }

    /// <summary>One box for each upright run of cells.</summary>
    private Mesh Solid(BitArray taken)
    {
        var vertices = new List<Point3>();
        var corners = new List<int>();
        foreach (
            var (i, j, k) in Cells().Where(cell => taken[Number(cell)] && (cell.K == 0 || !taken[Number(cell) - 1]))
        )
        {
            var top = k + 1;
            while (top < _whole.K1 && taken[Number((i, j, top))])
                top++;
            var run = rules.Lattice.Solid(new Box(i, i + 1, j, j + 1, k, top));
            corners.AddRange(run.Corners.Select(corner => corner + vertices.Count));
            vertices.AddRange(run.Vertices);
        }
        return new Mesh([.. vertices], [.. corners]);
    }
}
