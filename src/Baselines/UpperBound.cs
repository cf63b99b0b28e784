using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// A value that no layout under the design can pass, whatever the shape of its stopes. It takes no waste, and rests on
/// four facts. A cubic metre bears at least its share of a raise in a stope of the full radius. Rock above the highest
/// roof of a level and below the next floor stays. Along a level line, one stope spans at most twice the radius, and
/// the next begins a pillar later. Along a vertical line the same holds of the greatest height and the sill pillar.
/// </summary>
internal sealed class UpperBound
{
    private const int SamplesInSpan = 72;

    /// <summary>
    /// Sub-blocks that share no lattice cut their neighbours into many lines. Past this many pieces, pillars are left
    /// out.
    /// </summary>
    private const long MaxPieces = 20_000_000;

    private readonly (Bounds Box, double Value)[] _ore;
    private readonly double[][] _faces;
    private readonly CancellationToken _cancellation;

    private UpperBound((Bounds Box, double Value)[] ore, CancellationToken cancellation)
    {
        _ore = ore;
        _cancellation = cancellation;
        _faces =
        [
            .. Enumerable
                .Range(0, 3)
                .Select(axis =>
                    ore.SelectMany(block =>
                            (double[])[Snap(block.Box.Min.Along(axis)), Snap(block.Box.Max.Along(axis))]
                        )
                        .Distinct()
                        .Order()
                        .ToArray()
                ),
        ];
    }

    public static double Of(EconomicBlockModel economicModel, Design design, CancellationToken cancellation)
    {
        var model = economicModel.Model;
        var rules = design.Radial;
        var layout = design.Layout;
        var raise = design.CreateObjective().CostPerRaiseMetre / (Math.PI * rules.MaxRadius * rules.MaxRadius);
        (Bounds Box, double Value)[] ore =
        [
            .. Enumerable
                .Range(0, model.Count)
                .Select(block => (Box: model.BoxOf(block), Value: economicModel.Value(block) - raise))
                .Where(block => block.Value > 0),
        ];
        if (ore.Length == 0 || model.Frame.W.Z < 1 - 1e-12)
            return ore.Sum(block => block.Value * block.Box.Volume);

        var bound = new UpperBound(ore, cancellation);
        double[] slabs =
        [
            .. bound
                .Lines(0, 1, 2, 2 * rules.MaxRadius, layout.Pillar)
                .Zip(bound.Lines(1, 0, 2, 2 * rules.MaxRadius, layout.Pillar), Math.Min),
        ];
        double[] planes = [.. bound._faces[2].Select(z => z + model.Frame.Origin.Z)];
        return Math.Min(
            OnLevels(planes, slabs, design),
            bound.Lines(2, 0, 1, rules.MaxHeight, layout.SillPillar).Sum()
        );
    }

    /// <summary>
    /// The most that runs of at most <paramref name="span"/> numbers, with at least <paramref name="gap"/> between, sum
    /// to.
    /// </summary>
    /// <param name="numbers">None is negative.</param>
    public static double BestRuns(double[] numbers, int span, int gap)
    {
        // Since longer is never worse, best[n] ends with a run up to n. The queue holds the starts still in reach, best
        // first.
        double[] best = new double[numbers.Length + 1];
        var starts = new (int At, double Worth)[numbers.Length];
        var head = 0;
        var tail = 0;
        var sum = 0.0;
        for (var n = 0; n < numbers.Length; n++)
        {
            var worth = best[Math.Max(0, n - gap)] - sum;
            while (tail > head && starts[tail - 1].Worth <= worth)
                tail--;
            starts[tail++] = (n, worth);
            head += starts[head].At <= n - span ? 1 : 0;
            sum += numbers[n];
            best[n + 1] = Math.Max(best[n], starts[head].Worth + sum);
        }
        return best[^1];
    }

    private static double Snap(double coordinate) => Math.Round(coordinate, 5);

    /// <summary>
    /// The slabs' value within a stope's height of a level. Over all origins it is greatest where a floor or roof meets
    /// a plane.
    /// </summary>
    private static double OnLevels(double[] planes, double[] slabs, Design design)
    {
        var height = design.Radial.MaxHeight;
        var layout = design.Layout;
        double[] below = new double[planes.Length];
        for (var n = 0; n < slabs.Length; n++)
            below[n + 1] = below[n] + slabs[n];
        double Below(double z) =>
            Array.BinarySearch(planes, z) switch
            {
                >= 0 and var at => below[at],
                var past => ~past == 0 ? 0
                : ~past == planes.Length ? below[^1]
                : double.Lerp(
                    below[~past - 1],
                    below[~past],
                    (z - planes[~past - 1]) / (planes[~past] - planes[~past - 1])
                ),
            };
        double Within(double[] floors) =>
            floors
                .Select(
                    (floor, n) =>
                        Below(Math.Min(floor + height, n + 1 < floors.Length ? floors[n + 1] : double.MaxValue))
                        - Below(floor)
                )
                .Sum();

        if (layout.LevelSpacing is not { } spacing || spacing <= height)
            return layout.Levels.Count > 0 ? Within([.. layout.Levels.Order()]) : below[^1];
        var count = (int)((planes[^1] - planes[0]) / spacing) + 2;
        return (layout.LevelOrigin is { } given ? [given] : planes.SelectMany(z => (double[])[z, z - height])).Max(
            origin =>
                Within([
                    .. Enumerable
                        .Range((int)Math.Floor((planes[0] - origin) / spacing), count)
                        .Select(level => origin + level * spacing),
                ])
        );
    }

    /// <summary>
    /// The bound on the lines along one axis, summed over a second, for each slab between the faces across the third.
    /// </summary>
    private double[] Lines(int along, int beside, int across, double span, double gap)
    {
        int Face(Point3 corner, int axis) => Array.BinarySearch(_faces[axis], Snap(corner.Along(axis)));
        IEnumerable<int> Cut(Bounds box, int axis) =>
            Enumerable.Range(Face(box.Min, axis), Face(box.Max, axis) - Face(box.Min, axis));
        double Width(int axis, int slab) => _faces[axis][slab + 1] - _faces[axis][slab];
        var slabs = new double[_faces[across].Length - 1];
        if (
            gap == 0
            || _ore.Sum(block => (long)Cut(block.Box, beside).Count() * Cut(block.Box, across).Count()) > MaxPieces
        )
        {
            foreach (var (box, value) in _ore)
            {
                foreach (var slab in Cut(box, across))
                    slabs[slab] += value * box.Size.Along(along) * box.Size.Along(beside) * Width(across, slab);
            }
            return slabs;
        }

        var least = Math.Max(_ore.Min(block => block.Box.Size.Along(along)), span / SamplesInSpan / 8);
        var pitch = least / Steps.Covering(least, span / SamplesInSpan);
        var lines =
            from block in Enumerable.Range(0, _ore.Length).OrderBy(block => _ore[block].Box.Min.Along(along))
            from strip in Cut(_ore[block].Box, beside)
            from slab in Cut(_ore[block].Box, across)
            group block by (strip, slab);
        foreach (var line in lines)
        {
            _cancellation.ThrowIfCancellationRequested();
            slabs[line.Key.slab] +=
                Line(line, along, pitch, span, gap) * Width(beside, line.Key.strip) * Width(across, line.Key.slab);
        }
        return slabs;
    }

    /// <summary>
    /// The mined length of a line is the mean, over all shifts of a row of evenly spaced points, of the points mined
    /// times their pitch. At almost every shift a span holds at most its length over the pitch rounded up, and a gap at
    /// least that rounded down.
    /// </summary>
    private double Line(IEnumerable<int> blocks, int along, double pitch, double span, double gap)
    {
        var most = Steps.Covering(span, pitch);
        var fewest = (int)(gap / pitch + 1e-6);
        var skipped = 0;
        List<double> samples = [];
        var start = _ore[blocks.First()].Box.Min.Along(along);
        foreach (var (box, value) in blocks.Select(block => _ore[block]))
        {
            // A barren stretch longer than a gap changes nothing, so it is shortened to one.
            var first = (int)((box.Min.Along(along) - start) / pitch + 1e-4);
            skipped += Math.Max(0, first - skipped - samples.Count - fewest);
            var end = (int)Math.Ceiling((box.Max.Along(along) - start) / pitch - 1e-4) - skipped;
            samples.AddRange(Enumerable.Repeat(0.0, Math.Max(0, end - samples.Count)));
            for (var n = first - skipped; n < end; n++)
                samples[n] = Math.Max(samples[n], value);
        }
        return pitch * BestRuns([.. samples], most, fewest);
    }
}
