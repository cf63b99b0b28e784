namespace StopeGrid.Layouts.Checks;

/// <summary>One broken rule.</summary>
/// <param name="Message">What is wrong, as a sentence without its subject.</param>
internal sealed record Violation(Rule Rule, string Message)
{
    /// <summary>The stope at fault; null where it is the layout as a whole.</summary>
    public string? Stope { get; init; }

    public static Violation Of(Rule rule, FormattableString message) => new(rule, FormattableString.Invariant(message));

    public override string ToString() => $"{Stope ?? "The layout"} {Message}";
}
