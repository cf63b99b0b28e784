namespace StopeGrid.Solver.Proofs;

// The rules for shapes. A shape holds the reach of each ray, as RaiseProblem describes.
internal sealed partial class CertificateChecker
{
    private void CheckShape(int[] shape)
    {
        var fitsGrid = shape.Length == _rays && shape.Index().All(ray => ray.Item >= 0 && ray.Item <= Limit(ray.Index));
        Require(fitsGrid, "the shape does not fit the grid");
        ForEachBrokenLink(shape, (_, _) => throw new InvalidDataException("the shape breaks a link"));
        for (var ring = _firstConvexRing; ring < _rings; ring++)
            Require(IsConvex(shape, ring), "the shape has a hollow");
    }

    private bool IsConvex(int[] shape, int ring)
    {
        var runsInSector = new int[_sectors];
        var runsOnLevel = new int[_levels];
        for (var ray = 0; ray < _rays; ray++)
        {
            if (shape[ray] <= ring)
                continue;

            var (sector, level) = Math.DivRem(ray, _levels);
            if (level == 0 || shape[ray - 1] <= ring)
                runsInSector[sector]++;
            if (shape[NextSectorRay(ray)] <= ring)
                runsOnLevel[level]++;
        }

        return runsInSector.Max() <= 1 && (problem.Convexity != Convexity.Rings || runsOnLevel.Max() <= 1);
    }

    private Int128 ValueOf(int[] shape)
    {
        var total = Int128.Zero;
        for (var ray = 0; ray < _rays; ray++)
        {
            for (var ring = 0; ring < shape[ray]; ring++)
                total += problem.Values[ring * _rays + ray];
            total -= (Int128)problem.StepCharge * Math.Abs(shape[ray] - shape[NextSectorRay(ray)]);
        }

        return total;
    }

    // Returns a shape that contains an optimum. Cutting a stope back to a valid shape that holds every cell that can
    // add value removes only waste. That could break ring convexity, which can bind only with more than three sectors.
    private int[] FindMaxReach()
    {
        int[] limits = [.. Enumerable.Range(0, _rays).Select(Limit)];
        Shrink(limits);
        if (problem.Convexity == Convexity.Rings && _firstConvexRing < _rings && _sectors > 3)
            return limits;

        // A cell can add value if it costs less than the step charges on its two sides.
        var maxWasteValue = _sectors > 1 ? -2 * problem.StepCharge : 0;
        var hull = new int[_rays];
        for (var ray = 0; ray < _rays; ray++)
        {
            for (var ring = 0; ring < limits[ray]; ring++)
            {
                if (problem.Values[ring * _rays + ray] > maxWasteValue)
                    hull[ray] = ring + 1;
            }
        }

        int[] before;
        do
        {
            before = [.. hull];
            Grow(hull);
            FillHollows(hull);
        } while (!before.SequenceEqual(hull));

        return [.. hull.Zip(limits, Math.Min)];
    }

    private void FillHollows(int[] shape)
    {
        for (var ray = 0; ray < _rays; ray++)
        {
            var floorRay = ray - ray % _levels;
            var maxAtOrBelow = shape[floorRay..(ray + 1)].Max();
            var maxAtOrAbove = shape[ray..(floorRay + _levels)].Max();
            var filledReach = Math.Min(maxAtOrBelow, maxAtOrAbove);
            if (filledReach > _firstConvexRing)
                shape[ray] = filledReach;
        }
    }

    private int Limit(int ray) => Math.Min(_rings, problem.Limits?[ray] ?? _rings);

    // Adds cells until the shape obeys the links.
    private void Grow(int[] shape) => ForEachBrokenLink(shape, (_, needed) => shape[needed.Ray] = needed.Ring + 1);

    // Removes cells until the shape obeys the links.
    private void Shrink(int[] shape) => ForEachBrokenLink(shape, (mined, _) => shape[mined.Ray] = mined.Ring);

    // Calls the action with each mined cell and an unmined cell that it needs, until there is no such pair. The action
    // must change the shape or throw.
    private void ForEachBrokenLink(int[] shape, Action<Cell, Cell> action)
    {
        bool foundAny;
        do
        {
            cancellation.ThrowIfCancellationRequested();
            foundAny = false;
            foreach (var link in problem.Links)
            {
                for (var ray = 0; ray < _rays; ray++)
                {
                    for (var ring = 0; ring < shape[ray]; ring++)
                    {
                        var mined = new Cell(ray, ring);
                        if (FindNeededCell(link, mined) is { } needed && needed.Ring >= shape[needed.Ray])
                        {
                            action(mined, needed);
                            foundAny = true;
                        }
                    }
                }
            }
        } while (foundAny);
    }

    // Returns null where the link leads outside the grid.
    private Cell? FindNeededCell(Link link, Cell cell)
    {
        var (sector, level) = Math.DivRem(cell.Ray, _levels);
        var neededLevel = level + (long)link.Levels;
        var neededRing = cell.Ring - Drop(link, cell.Ring, sector);
        if (neededLevel < 0 || neededLevel >= _levels || neededRing < 0)
            return null;
        return new Cell(WrapSector(sector + (long)link.Sectors) * _levels + (int)neededLevel, neededRing);
    }

    private int Drop(Link link, int ring, int sector) =>
        link.Drops[link.Drops.Count == 1 ? 0 : ring * _sectors + sector];

    private int NextSectorRay(int ray) => (ray + _levels) % _rays;

    private readonly record struct Cell(int Ray, int Ring);
}
