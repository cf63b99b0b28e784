using System.Diagnostics;

namespace StopeGrid.Planning.Work;

/// <summary>The source of StopeGrid's own spans.</summary>
internal static class Tracing
{
    public const string Name = "StopeGrid";

    public static readonly ActivitySource Source = new(Name);
}
