namespace StopeGrid.Layouts.Checks;

/// <summary>One breach of a rule. The output of <c>verify</c> calls it a "fault".</summary>
/// <param name="Message">What is wrong, as a sentence without its subject, such as "is in several pieces".</param>
internal sealed record Violation(Rule Rule, string Message)
{
    /// <summary>The id of the stope that breaks the rule; null where the layout as a whole does.</summary>
    public string? Stope { get; init; }

    /// <summary>A violation whose message has its numbers formatted in the invariant culture.</summary>
    public static Violation Of(Rule rule, FormattableString message) => new(rule, FormattableString.Invariant(message));

    public override string ToString() => $"{Stope ?? "The layout"} {Message}";
}
