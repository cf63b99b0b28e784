using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// A range of neighbouring sectors of a raise, which may wrap round the circle. It is solved as a problem of its own,
/// with its sectors numbered from 0. This type converts between the two numberings.
/// </summary>
internal sealed class Wedge(RaiseProblem raise, int firstSector, int sectors)
{
    private int Rays => sectors * raise.Levels;

    /// <summary>Returns the wedge's own problem, without limits and without the links that leave the wedge.</summary>
    /// <param name="raiseValues">The values to use, for the whole raise.</param>
    public RaiseProblem ExtractProblem(long[] raiseValues)
    {
        var levels = raise.Levels;
        var columns = raise.Rings * sectors;
        var values = new long[columns * levels];
        for (var column = 0; column < columns; column++)
            Array.Copy(raiseValues, ToRaiseColumn(column) * levels, values, column * levels, levels);
        return raise with
        {
            Sectors = sectors,
            Values = values,
            Limits = null,
            Links = [.. raise.Links.Select(ExtractLink)],
        };
    }

    /// <summary>Returns the wedge's part of a shape of the raise.</summary>
    public int[] ExtractShape(int[] raiseReach)
    {
        var reach = new int[Rays];
        for (var ray = 0; ray < reach.Length; ray++)
            reach[ray] = raiseReach[ToRaiseRay(ray)];
        return reach;
    }

    /// <summary>Copies a shape of the wedge into a shape of the raise.</summary>
    public void InsertShape(int[] reach, int[] raiseReach)
    {
        for (var ray = 0; ray < reach.Length; ray++)
            raiseReach[ToRaiseRay(ray)] = reach[ray];
    }

    /// <summary>Returns a proof of the wedge's own problem as a part of the raise's certificate.</summary>
    public WedgeProof ToWedgeProof(Proof proof) => new(firstSector, sectors, ToRaiseProof(proof));

    private Proof ToRaiseProof(Proof proof) =>
        new()
        {
            Scale = proof.Scale,
            Flows = [.. proof.Flows.Select(set => set with { Cells = Array.ConvertAll(set.Cells, ToRaiseCell) })],
            Split = proof.Split is { } split ? split with { Sector = ToRaiseSector(split.Sector) } : null,
            Low = proof.Low is { } low ? ToRaiseProof(low) : null,
            High = proof.High is { } high ? ToRaiseProof(high) : null,
        };

    // Where a link leaves the wedge it gets a drop of all the rings, with which it applies to no cell.
    private Link ExtractLink(Link link)
    {
        var halfCircle = raise.Sectors / 2;
        var shortestOffset = (link.Sectors % raise.Sectors + raise.Sectors + halfCircle) % raise.Sectors - halfCircle;
        var drops = new int[raise.Rings * sectors];
        for (var column = 0; column < drops.Length; column++)
        {
            var targetSector = column % sectors + shortestOffset;
            var staysInside = targetSector >= 0 && targetSector < sectors;
            drops[column] = staysInside ? link.DropAt(ToRaiseColumn(column)) : raise.Rings;
        }

        return new Link(shortestOffset, link.Levels, drops);
    }

    private int ToRaiseSector(int sector) => (firstSector + sector) % raise.Sectors;

    private int ToRaiseRay(int ray) => (firstSector * raise.Levels + ray) % (raise.Sectors * raise.Levels);

    private int ToRaiseColumn(int column)
    {
        var (ring, sector) = Math.DivRem(column, sectors);
        return ring * raise.Sectors + ToRaiseSector(sector);
    }

    private int ToRaiseCell(int cell)
    {
        var (column, level) = Math.DivRem(cell, raise.Levels);
        return ToRaiseColumn(column) * raise.Levels + level;
    }
}
