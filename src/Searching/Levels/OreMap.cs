using System.Runtime.InteropServices;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Searching.Levels;

/// <summary>
/// A coarse map of the ore. The plan is cut into squares, called sites, and each site that has ore holds an
/// <see cref="OreColumn"/>. Sites without ore take no memory, so bodies may lie far apart.
/// </summary>
internal sealed class OreMap
{
    // A greater map would need gigabytes, and means that the stopes are tiny beside the model.
    private const double MaxSlices = 1e8;
    private const double MaxSites = 2e6;

    /// <summary>Keeps a distance in sites within an integer, however wide the pillars are.</summary>
    private const double MaxSitesApart = 1e6;

    private readonly EconomicBlockModel _economicModel;
    private readonly double _pitch;
    private readonly string _reachKey;

    /// <summary>Ore that is further apart than this many sites can be laid out separately.</summary>
    private readonly int _sitesApart;

    /// <exception cref="InputException">The ore is too large for stopes of this size.</exception>
    public OreMap(
        EconomicBlockModel economicModel,
        Design design,
        ExclusionRasteriser rasteriser,
        CancellationToken cancellation
    )
    {
        _economicModel = economicModel;
        _reachKey = design.Stope.MaxReachKey;
        _pitch = Panel.SitePitch(design.Stope);
        var metresApart = Math.Max(design.Stope.MaxReach, 2 * design.Layout.Pillar);
        _sitesApart = (int)Math.Min(MaxSitesApart, Math.Ceiling(metresApart / _pitch));

        // Slices end where blocks do, since a floor is best placed there.
        var model = economicModel.Model;
        var firstBlock = model.Count > 0 ? model.WorldBoxOf(0) : new Bounds(default, new Point3(1, 1, 1));
        Datum = firstBlock.Min.Z;
        SliceHeight = FitToBlocks(SearchResolution.LayerHeight(design.Stope) / 2, firstBlock.Size.Z);

        var columns = CreateColumns(cancellation);
        AddBlocks(columns, cancellation);
        foreach (var column in columns.Values)
        {
            cancellation.ThrowIfCancellationRequested();
            var centre = column.Centre(_pitch);
            var strips = rasteriser
                .Within(new Bounds(centre.AtElevation(column.Low), centre.AtElevation(column.High)))
                .Strips;
            column.Accumulate(z => strips.Count > 0 && strips.Any(strip => strip.Low < z && z < strip.High));
        }
        Bodies = GroupNearby([.. columns.Values.OrderBy(column => column.Site)]);
    }

    /// <summary>An elevation at which two slices meet.</summary>
    public double Datum { get; }

    public double SliceHeight { get; }

    /// <summary>The columns, in groups that can each have levels of their own.</summary>
    public List<OreColumn[]> Bodies { get; }

    /// <summary>
    /// Splits columns into groups with more than a stope's reach, and two pillars, of waste between them in plan.
    /// </summary>
    public List<OreColumn[]> GroupNearby(OreColumn[] columns)
    {
        int BinOf(int site) => (int)Math.Floor((double)site / _sitesApart);
        var bins = columns.ToLookup(column => (I: BinOf(column.Site.I), J: BinOf(column.Site.J)));

        IEnumerable<(int, int)> OccupiedAround((int I, int J) bin) =>
            from i in Enumerable.Range(bin.I - 1, 3)
            from j in Enumerable.Range(bin.J - 1, 3)
            where bins.Contains((i, j))
            select (i, j);

        var groups = Graphs.ConnectedComponents(bins.Select(bin => bin.Key), OccupiedAround);
        return groups.ConvertAll(group => group.SelectMany(bin => bins[bin]).ToArray());
    }

    /// <summary>
    /// The greatest height, up to a limit, that is a whole fraction or a whole multiple of a block's.
    /// </summary>
    private static double FitToBlocks(double maxHeight, double blockHeight) =>
        blockHeight > maxHeight
            ? blockHeight / Math.Ceiling(blockHeight / maxHeight - Lengths.Noise)
            : blockHeight * Math.Floor(maxHeight / blockHeight + Lengths.Noise);

    /// <summary>An empty column for each site that has ore, tall enough to hold it.</summary>
    private Dictionary<(int, int), OreColumn> CreateColumns(CancellationToken cancellation)
    {
        var model = _economicModel.Model;
        var siteArea = _pitch * _pitch;
        var oreBlocks = Enumerable.Range(0, model.Count).Where(block => _economicModel.Value(block) > 0);
        RefuseOver(MaxSlices, oreBlocks.Sum(model.VolumeOf) / (siteArea * SliceHeight));

        var ranges = new Dictionary<(int, int), ElevationRange>();
        foreach (var block in oreBlocks)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = model.WorldBoxOf(block);
            RefuseOver(MaxSites, ranges.Count + box.Size.X * box.Size.Y / siteArea);
            foreach (var (site, _) in SitesUnder(box))
            {
                ref var range = ref CollectionsMarshal.GetValueRefOrAddDefault(ranges, site, out var exists);
                range = (exists ? range : ElevationRange.Empty).Union(box.Min.Z, box.Max.Z);
            }
        }
        RefuseOver(MaxSlices, ranges.Values.Sum(range => range.High - range.Low) / SliceHeight);
        return ranges.ToDictionary(entry => entry.Key, entry => CreateColumn(entry.Key, entry.Value));
    }

    private OreColumn CreateColumn((int, int) site, ElevationRange ore)
    {
        var low = Datum + SliceHeight * Math.Floor((ore.Low - Datum) / SliceHeight + Lengths.Noise);
        var slices = Math.Max(1, (int)Math.Ceiling((ore.High - low) / SliceHeight - Lengths.Noise));
        var unlistedSliceValue = _economicModel.WasteValue * _pitch * _pitch * SliceHeight;
        return new OreColumn(site, low, slices, SliceHeight, unlistedSliceValue);
    }

    private void AddBlocks(Dictionary<(int, int), OreColumn> columns, CancellationToken cancellation)
    {
        var model = _economicModel.Model;
        for (var block = 0; block < model.Count; block++)
        {
            cancellation.ThrowIfCancellationRequested();
            var box = model.WorldBoxOf(block);
            var value = _economicModel.Value(block);
            var gain = value - _economicModel.WasteValue;
            foreach (var (site, share) in SitesUnder(box))
            {
                var volume = model.VolumeOf(block) * share;
                if (columns.TryGetValue(site, out var column))
                    column.Add(box.Min.Z, box.Max.Z, gain * volume, Math.Max(0, value) * volume);
            }
        }
    }

    private void RefuseOver(double limit, double count)
    {
        if (count > limit)
        {
            throw new InputException(
                "The ore is too large to search with stopes this small. "
                    + $"Check {_reachKey}, stope.max_height and the model's unit, or solve it in parts."
            );
        }
    }

    /// <summary>The sites under a box, each with its share of the box.</summary>
    private IEnumerable<((int, int) Site, double Share)> SitesUnder(Bounds box)
    {
        var low = box.Min.Plan * (1 / _pitch);
        var high = box.Max.Plan * (1 / _pitch);
        var area = (high.X - low.X) * (high.Y - low.Y);
        for (var i = (int)Math.Floor(low.X); i < high.X; i++)
        {
            var width = Math.Min(high.X, i + 1) - Math.Max(low.X, i);
            for (var j = (int)Math.Floor(low.Y); j < high.Y; j++)
            {
                var depth = Math.Min(high.Y, j + 1) - Math.Max(low.Y, j);
                yield return ((i, j), width * depth / area);
            }
        }
    }
}
