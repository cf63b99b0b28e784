using System.Runtime.InteropServices;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Searching.Levels;

/// <summary>
/// Where the ore that pays its way lies, coarsely. Only sites with ore are held, so bodies may be far apart.
/// </summary>
internal sealed class OreMap
{
    /// <summary>A greater map would need gigabytes, and means that the stopes are tiny beside the model.</summary>
    private const double MaxSlices = 1e8;
    private const double MaxSites = 2e6;

    private readonly double _pitch;
    private readonly int _gap;
    private readonly string _reachKey;

    /// <exception cref="InputException">The ore is too large for stopes of this size.</exception>
    public OreMap(
        EconomicBlockModel economicModel,
        Design design,
        ExclusionRasteriser rasteriser,
        CancellationToken cancellation
    )
    {
        var model = economicModel.Model;
        _reachKey = design.Stope.MaxReachKey;
        _pitch = Panel.SitePitch(design.Stope);
        _gap = (int)Math.Min(1e6, Math.Ceiling(Math.Max(design.Stope.MaxReach, 2 * design.Layout.Pillar) / _pitch));

        // Slices end where blocks do, since a floor is best placed there.
        var first = model.Count > 0 ? model.WorldBoxOf(0) : new Bounds(default, new Point3(1, 1, 1));
        var half = SearchResolution.LayerHeight(design.Stope) / 2;
        Datum = first.Min.Z;
        Slice =
            first.Size.Z > half
                ? first.Size.Z / Math.Ceiling(first.Size.Z / half - 1e-6)
                : first.Size.Z * Math.Floor(half / first.Size.Z + 1e-6);

        var columns = Columns(economicModel, cancellation);
        for (var block = 0; block < model.Count; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = model.WorldBoxOf(block);
            var value = economicModel.Value(block);
            foreach (var (site, share) in Sites(box))
            {
                var volume = model.VolumeOf(block) * share;
                columns
                    .GetValueOrDefault(site)
                    ?.Add(
                        box.Min.Z,
                        box.Max.Z,
                        (value - economicModel.WasteValue) * volume,
                        Math.Max(0, value) * volume
                    );
            }
        }
        foreach (var column in columns.Values)
        {
            cancellation.ThrowIfCancellationRequested();
            var bars = rasteriser
                .Within(new Bounds(column.Centre(_pitch).At(column.Low), column.Centre(_pitch).At(column.High)))
                .Strips;
            column.Close(z => bars.Count > 0 && bars.Any(bar => bar.Low < z && z < bar.High));
        }
        Bodies = Connected([.. columns.Values.OrderBy(column => column.Site)]);
    }

    /// <summary>An elevation at which two slices meet.</summary>
    public double Datum { get; }

    public double Slice { get; }

    public List<OreColumn[]> Bodies { get; }

    /// <summary>
    /// Splits columns into groups with more than a radius, and more than two pillars, of waste between them in plan.
    /// </summary>
    public List<OreColumn[]> Connected(OreColumn[] columns)
    {
        var squares = columns.ToLookup(column =>
            ((int)Math.Floor((double)column.Site.I / _gap), (int)Math.Floor((double)column.Site.J / _gap))
        );
        return Graphs
            .ConnectedComponents(squares.Select(square => square.Key), square =>
                Enumerable
                    .Range(0, 9)
                    .Select(n => (square.Item1 + n / 3 - 1, square.Item2 + n % 3 - 1))
                    .Where(squares.Contains)
            )
            .ConvertAll(group => group.SelectMany(square => squares[square]).ToArray());
    }

    private Dictionary<(int, int), OreColumn> Columns(EconomicBlockModel economicModel, CancellationToken cancellation)
    {
        var spans = new Dictionary<(int, int), Heights>();
        void Refuse(bool tooLarge)
        {
            if (tooLarge)
            {
                throw new InputException(
                    "The ore is too large to search with stopes this small. "
                        + $"Check {_reachKey}, stope.max_height and the model's unit, or solve it in parts."
                );
            }
        }
        var ore = Enumerable.Range(0, economicModel.Model.Count).Where(block => economicModel.Value(block) > 0);
        Refuse(ore.Sum(economicModel.Model.VolumeOf) / (_pitch * _pitch * Slice) > MaxSlices);
        foreach (var block in ore)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = economicModel.Model.WorldBoxOf(block);
            Refuse(spans.Count + box.Size.X * box.Size.Y / (_pitch * _pitch) > MaxSites);
            foreach (var (site, _) in Sites(box))
            {
                ref var span = ref CollectionsMarshal.GetValueRefOrAddDefault(spans, site, out var known);
                span = (known ? span : Heights.Empty).With(box.Min.Z, box.Max.Z);
            }
        }
        Refuse(spans.Values.Sum(span => span.High - span.Low) / Slice > MaxSlices);
        return spans.ToDictionary(
            site => site.Key,
            site =>
            {
                var low = Datum + Slice * Math.Floor((site.Value.Low - Datum) / Slice + 1e-6);
                return new OreColumn(
                    site.Key,
                    low,
                    Math.Max(1, (int)Math.Ceiling((site.Value.High - low) / Slice - 1e-6)),
                    Slice,
                    economicModel.WasteValue * _pitch * _pitch * Slice
                );
            }
        );
    }

    /// <summary>The sites under a box, each with its share of the box.</summary>
    private IEnumerable<((int, int) Site, double Share)> Sites(Bounds box)
    {
        var low = box.Min.Plan * (1 / _pitch);
        var high = box.Max.Plan * (1 / _pitch);
        for (var i = (int)Math.Floor(low.X); i < high.X; i++)
        {
            for (var j = (int)Math.Floor(low.Y); j < high.Y; j++)
            {
                var area =
                    (Math.Min(high.X, i + 1) - Math.Max(low.X, i)) * (Math.Min(high.Y, j + 1) - Math.Max(low.Y, j));
                yield return ((i, j), area / ((high.X - low.X) * (high.Y - low.Y)));
            }
        }
    }
}
