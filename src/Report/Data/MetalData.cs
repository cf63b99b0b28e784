using StopeGrid.Mining.Rules;

namespace StopeGrid.Report.Data;

/// <summary>The name, units and price of a grade column, as a page receives them.</summary>
/// <param name="Per">The unit of contained metal; null for a revenue column.</param>
/// <param name="Earns">The revenue from a tonne at a grade of 1.</param>
/// <param name="Content">The metal in a tonne at a grade of 1, in <paramref name="Per"/>.</param>
internal sealed record MetalData(string Name, string Unit, string? Per, double Earns, double Content)
{
    public static MetalData Of(Metal metal) =>
        new(metal.Label, metal.Unit, metal.IsRevenue ? null : metal.Per, metal.RevenuePerGrade, metal.ContentPerGrade);
}
