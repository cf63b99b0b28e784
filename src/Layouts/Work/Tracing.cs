using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace StopeGrid.Layouts.Work;

/// <summary>The sources of StopeGrid's own spans and metrics.</summary>
internal static class Tracing
{
    public const string Name = "StopeGrid";

    public static readonly ActivitySource Source = new(Name);

    public static readonly Meter Meter = new(Name);
}
