using StopeGrid.Mining;

namespace StopeGrid.Formats.Text;

/// <summary>
/// Runs a library's parser on a user's file. A parser may throw any kind of exception on a damaged file. Each becomes
/// an <see cref="InvalidDataException"/>, which <see cref="InputFile.Read"/> reports as damage.
/// </summary>
internal static class GuardedParser
{
    public static T Run<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception exception)
            when (exception is not (InputException or OperationCanceledException or InvalidDataException))
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    /// <summary>
    /// Runs a parser that may also loop for ever. It runs on a thread of its own, which is abandoned at the timeout.
    /// </summary>
    public static T RunWithTimeout<T>(Func<T> parse, TimeSpan timeout, CancellationToken cancellation)
    {
        var task = Task.Factory.StartNew(
            () => Run(parse),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        var finished = Task.WaitAny([task], (int)timeout.TotalMilliseconds, cancellation) == 0;
        if (!finished)
        {
            throw new InvalidDataException(
                $"A part of it was still not decoded after {(int)timeout.TotalSeconds} seconds."
            );
        }
        return task.GetAwaiter().GetResult();
    }
}
