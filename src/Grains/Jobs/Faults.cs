namespace StopeGrid.Grains.Jobs;

internal static class Faults
{
    /// <summary>The first fault inside any aggregates.</summary>
    public static Exception Unwrapped(this Exception fault) =>
        fault is AggregateException { InnerException: { } inner } ? inner.Unwrapped() : fault;
}
