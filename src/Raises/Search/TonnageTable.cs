using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The rock round a raise, for judging a least tonnage. It has three parts, each laid out as a
/// <see cref="SectorTable"/> is: all the tonnes, the tonnes that pay their way, and the loss on those that do not.
/// </summary>
internal sealed class TonnageTable(PanelLattice ground, SectorTable sectors)
{
    public const int Parts = 3;

    /// <summary>The core is read at this share of its radius, which divides its area about in half.</summary>
    private const double CoreSample = 0.7;

    /// <param name="table">Each part gets the sum within r rings of sector s, at <c>r * Sectors + s</c>.</param>
    public void Fill(LatticePosition position, Span<float> table)
    {
        var densities = ground.DensityGrid(position.Floor);
        var values = ground.Grid(position.Floor);
        var partLength = table.Length / Parts;
        Span<Point2> centres = stackalloc Point2[position.Layers];
        for (var layer = 0; layer < centres.Length; layer++)
            centres[layer] = ground.PlaceOf(position, (layer + 0.5) * ground.LayerHeight);

        for (var sector = 0; sector < sectors.Sectors; sector++)
        {
            float tonnes = 0;
            float oreTonnes = 0;
            float loss = 0;
            for (var ring = 0; ring <= sectors.Rings; ring++)
            {
                var (radius, volume) = CellOf(ring);
                for (var layer = 0; layer < centres.Length; layer++)
                {
                    var place = (centres[layer] + sectors.Rays[sector] * radius) * (1 / values.Pitch);
                    var value = values.At(place, layer);
                    if (value <= PanelLattice.Barred)
                        continue;
                    var cellTonnes = densities.At(place, layer) * volume;
                    tonnes += cellTonnes;
                    oreTonnes += value > 0 ? cellTonnes : 0;
                    loss -= Math.Min(0, value) * volume;
                }
                var at = ring * sectors.Sectors + sector;
                table[at] = tonnes;
                table[partLength + at] = oreTonnes;
                table[2 * partLength + at] = loss;
            }
        }
    }

    /// <summary>Where a ring is read, and the volume of one layer of one of its sectors. Ring 0 is the core.</summary>
    private (double Radius, float Volume) CellOf(int ring)
    {
        double outer = ground.Core + ring * sectors.RingWidth;
        var inner = ring == 0 ? 0 : outer - sectors.RingWidth;
        var area = Math.PI * (outer * outer - inner * inner) / sectors.Sectors;
        return (ring == 0 ? CoreSample * outer : (inner + outer) / 2, (float)(area * ground.LayerHeight));
    }
}
