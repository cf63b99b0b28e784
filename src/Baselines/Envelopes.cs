using System.Collections;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Baselines;

/// <summary>
/// The classic envelope methods. An envelope is a union of overlapping boxes of the minimum stope size. It keeps to the
/// heights that the levels allow, to the zones and to the cover. It has no pillars, raises or maximum size, so it
/// cannot be mined as it stands.
/// </summary>
internal sealed class Envelopes(BoxRules rules, CancellationToken cancellation)
{
    private readonly Box _allCells = rules.Lattice.AllCells;

    /// <summary>The outer envelope of Alford's floating stope: the union of all the boxes whose rock pays.</summary>
    public Mesh BuildFloatingStope()
    {
        var isTaken = new BitArray(_allCells.CellCount);
        foreach (var corner in Cells())
        {
            var box = rules.SmallestBoxAt(corner);
            if (rules.IsInAllowedGround(box) && rules.RockValue(box) > 0)
                Take(box, isTaken);
        }
        return BuildMesh(isTaken);
    }

    /// <summary>
    /// Ataee-pour's maximum value neighbourhood. For each paying cell that is not yet taken, it finds the best box that
    /// contains the cell, and takes that box if the cells which it adds have a positive total value.
    /// </summary>
    public Mesh BuildMaximumValueNeighbourhood()
    {
        var isTaken = new BitArray(_allCells.CellCount);
        foreach (var cell in Cells())
        {
            if (isTaken[IndexOf(cell)] || ValueOf(cell) <= 0)
                continue;
            var best = FindBestBoxContaining(cell);
            var addedValue = best.Cells().Where(other => !isTaken[IndexOf(other)]).Sum(ValueOf);
            if (addedValue > 0)
                Take(best, isTaken);
        }
        return BuildMesh(isTaken);
    }

    /// <summary>The most valuable box of the minimum size that contains a cell; an empty box where none pays.</summary>
    private Box FindBestBoxContaining(Cell cell)
    {
        var corners = Box.Of(cell) with
        {
            I0 = cell.I + 1 - rules.MinSize.I,
            J0 = cell.J + 1 - rules.MinSize.J,
            K0 = Array.FindIndex(rules.LowestRoof, roof => roof > cell.K),
        };
        ValuedBox best = default;
        foreach (var corner in corners.Cells())
        {
            var box = rules.SmallestBoxAt(corner);
            if (!rules.IsInAllowedGround(box))
                continue;
            var value = rules.RockValue(box);
            if (value > best.Value)
                best = new ValuedBox(box, value);
        }
        return best.Box;
    }

    /// <summary>All the cells of the lattice, with a check for cancellation before each value of I.</summary>
    private IEnumerable<Cell> Cells()
    {
        for (var i = 0; i < _allCells.I1; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var slice = _allCells with { I0 = i, I1 = i + 1 };
            foreach (var cell in slice.Cells())
                yield return cell;
        }
    }

    private int IndexOf(Cell cell) => (cell.I * _allCells.J1 + cell.J) * _allCells.K1 + cell.K;

    private double ValueOf(Cell cell) => rules.RockValue(Box.Of(cell));

    private void Take(Box box, BitArray isTaken)
    {
        foreach (var cell in box.Cells())
            isTaken[IndexOf(cell)] = true;
    }

    /// <summary>A mesh with one box for each vertical run of taken cells.</summary>
    private Mesh BuildMesh(BitArray isTaken)
    {
        bool IsTaken(Cell cell) => cell.K >= 0 && cell.K < _allCells.K1 && isTaken[IndexOf(cell)];

        var vertices = new List<Point3>();
        var corners = new List<int>();
        foreach (var cell in Cells())
        {
            var startsRun = IsTaken(cell) && !IsTaken(cell with { K = cell.K - 1 });
            if (!startsRun)
                continue;
            var top = cell.K + 1;
            while (IsTaken(cell with { K = top }))
                top++;
            var run = rules.Lattice.SolidOf(Box.Of(cell) with { K1 = top });
            corners.AddRange(run.Corners.Select(corner => corner + vertices.Count));
            vertices.AddRange(run.Vertices);
        }
        return new Mesh([.. vertices], [.. corners]);
    }
}
