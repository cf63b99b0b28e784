namespace StopeGrid.Application;

/// <summary>Shorthand for users of an <see cref="IMessageSink"/>.</summary>
internal static class MessageSinkExtensions
{
    public static void WarnAll(this IMessageSink messages, IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
            messages.Warn(warning);
    }
}
