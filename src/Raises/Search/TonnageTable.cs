using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Computes the table by which a minimum tonnage is estimated. It has three parts, each laid out as a
/// <see cref="SectorTable"/> is. An entry is the sum over one sector out to one ring, for the raise's whole height.
/// </summary>
internal sealed class TonnageTable(PanelLattice lattice, SectorTable sectorTable)
{
    public const int Parts = 3;

    /// <summary>The part that holds the tonnes of all rock that is not excluded.</summary>
    public const int TonnesPart = 0;

    /// <summary>The part that holds the tonnes of rock with a positive value.</summary>
    public const int OreTonnesPart = 1;

    /// <summary>The part that holds the money lost on the rest of the rock.</summary>
    public const int WasteLossPart = 2;

    /// <summary>The core is sampled at this share of its radius, which divides its area about in half.</summary>
    private const double CoreSampleRadius = 0.7;

    public void Fill(LatticePosition position, Span<float> table)
    {
        var densities = lattice.Grids.Densities(position.Floor);
        var values = lattice.Grids.Values(position.Floor);
        Span<Point2> centres = stackalloc Point2[position.Layers];
        for (var layer = 0; layer < centres.Length; layer++)
            centres[layer] = lattice.OffsetAt(position, (layer + 0.5) * lattice.LayerHeight);

        for (var sector = 0; sector < sectorTable.Sectors; sector++)
        {
            var tonnes = 0f;
            var oreTonnes = 0f;
            var wasteLoss = 0f;
            for (var ring = 0; ring <= sectorTable.Rings; ring++)
            {
                var (radius, volume) = CellOf(ring);
                for (var layer = 0; layer < centres.Length; layer++)
                {
                    var sample = (centres[layer] + sectorTable.Rays[sector] * radius) * (1 / values.Pitch);
                    var value = values.At(sample, layer);
                    if (value <= PanelGrids.ExcludedValue)
                        continue;
                    var cellTonnes = densities.At(sample, layer) * volume;
                    tonnes += cellTonnes;
                    oreTonnes += value > 0 ? cellTonnes : 0;
                    wasteLoss -= Math.Min(0, value) * volume;
                }
                var entry = ring * sectorTable.Sectors + sector;
                table[TonnesPart * sectorTable.Length + entry] = tonnes;
                table[OreTonnesPart * sectorTable.Length + entry] = oreTonnes;
                table[WasteLossPart * sectorTable.Length + entry] = wasteLoss;
            }
        }
    }

    /// <summary>Where a ring is sampled, and its volume in one sector and layer. Ring 0 is the core.</summary>
    private (double Radius, float Volume) CellOf(int ring)
    {
        double outer = lattice.CoreRadius + ring * sectorTable.RingWidth;
        var inner = ring == 0 ? 0 : outer - sectorTable.RingWidth;
        var radius = ring == 0 ? CoreSampleRadius * outer : (inner + outer) / 2;
        var area = Math.PI * (outer * outer - inner * inner) / sectorTable.Sectors;
        return (radius, (float)(area * lattice.LayerHeight));
    }
}
