using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Builds the grids that a stope is shaped on, and chooses the sizes that the solver's settings leave open. The default
/// sizes are heuristics that trade precision for time.
/// </summary>
internal sealed class ShapingGrids(Design design, BlockModel blocks, ExclusionRaster exclusions)
{
    private const int DefaultSectors = 64;
    private const int DefaultRingsPerRadius = 32;

    // A general mixed-integer solver is much slower than the fast engine, so it is given fewer cells.
    private const int MipSectors = 24;
    private const int MipRingsPerRadius = 12;
    private const int MipLayerHeightFactor = 2;

    /// <summary>The sectors of the rough outline that the rays are fitted to.</summary>
    private const int OutlineSectors = 32;

    /// <summary>
    /// A layer is as high as the tallest block, but between this share and all of the search's layer.
    /// </summary>
    private const double MinLayerHeightFactor = 0.7;

    /// <summary>The cells of the value grid in the maximum radius. They are finer than the default rings.</summary>
    private const int ValueCellsPerRadius = 48;

    /// <summary>
    /// The cells by which the value grid passes the maximum radius. <see cref="RadialValues"/> needs two.
    /// </summary>
    private const int ValueGridMargin = 3;

    /// <summary>The approximate width of a ring in metres, where the settings give none.</summary>
    public double TargetRingWidth => Rules.MaxRadius / (UsesMip ? MipRingsPerRadius : DefaultRingsPerRadius);

    private RadialRules Rules => design.Radial;

    private bool UsesMip => Rules.Solver.Engine == Engine.Mip;

    /// <summary>The values round a raise, with two slices for each layer of its cylindrical grid.</summary>
    public ValueGrid CreateValueGrid(Raise raise, SearchValues values)
    {
        var pitch = Rules.MaxRadius / ValueCellsPerRadius;
        var radius = Math.Max(Rules.MaxRadius, RadialGeometry.CoreClearance(design)) + ValueGridMargin * pitch;
        var window = Bounds.Of([raise.Bottom, raise.Top]).Expanded(radius, 0);
        return new ValueGrid(blocks, window, pitch, 2 * CountLayers(raise), values.OfBlock, values.Unlisted);
    }

    public CylindricalGrid CreateCylindricalGrid(Territory territory, ValueGrid valueGrid)
    {
        var layers = CountLayers(territory.Raise);
        var needsEvenRays = Rules.Solver.Sectors is not null || UsesMip || Rules.Convexity == Convexity.Rings;
        var angles = needsEvenRays ? CreateEvenAngles() : FitAnglesToOre(territory, valueGrid, layers);
        return new CylindricalGrid(Rules, territory, exclusions, angles, layers);
    }

    private int CountLayers(Raise raise)
    {
        var layerHeight = Rules.Solver.LevelHeight ?? DefaultLayerHeight();
        return Math.Max(1, (int)Math.Round(raise.Height / layerHeight));
    }

    private double DefaultLayerHeight()
    {
        var searchLayerHeight = SearchResolution.LayerHeight(Rules);
        if (UsesMip)
            return MipLayerHeightFactor * searchLayerHeight;

        var maxBlockHeight = blocks.Sizes.Select(size => size.Z).DefaultIfEmpty(searchLayerHeight).Max();
        return Math.Clamp(maxBlockHeight, MinLayerHeightFactor * searchLayerHeight, searchLayerHeight);
    }

    private double[] CreateEvenAngles()
    {
        var sectors = Rules.Solver.Sectors ?? (UsesMip ? MipSectors : DefaultSectors);
        return RayAngles.Even(Math.Max(sectors, RadialGeometry.MinSectors(Rules)));
    }

    private double[] FitAnglesToOre(Territory territory, ValueGrid valueGrid, int layers)
    {
        var coarseAngles = RayAngles.Even(OutlineSectors);
        var coarseGrid = new CylindricalGrid(Rules, territory, ExclusionRaster.None, coarseAngles, layers);
        var outline = new RadialValues(coarseGrid, valueGrid).FindBestPrism();
        return RayAngles.FitToOutline(coarseGrid, outline, territory.HalfSpaces, DefaultSectors);
    }
}
