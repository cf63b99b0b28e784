namespace StopeGrid.Jobs;

internal static class ExceptionExtensions
{
    /// <summary>The first fault inside any aggregates.</summary>
    public static Exception Unwrapped(this Exception exception) =>
        exception is AggregateException { InnerException: { } inner } ? inner.Unwrapped() : exception;
}
