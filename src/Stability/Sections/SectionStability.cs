namespace StopeGrid.Stability.Sections;

/// <summary>The results for one section: the size of its failed zone, and a picture of its strength factor.</summary>
internal sealed record SectionStability(FailedZone Zone, SectionPicture Picture);

/// <summary>The size of the failed rock round an opening, on one section.</summary>
/// <param name="TensionArea">The area that fails in tension, in m².</param>
/// <param name="FailedArea">The area with a strength factor under 1, in m². It includes the area in tension.</param>
/// <param name="FailedDepth">The maximum distance from failed rock to the nearest wall, in metres.</param>
/// <param name="Unbounded">True if the failed rock extends beyond the search, so that the figures are too low.</param>
internal sealed record FailedZone(double TensionArea, double FailedArea, double FailedDepth, bool Unbounded);
