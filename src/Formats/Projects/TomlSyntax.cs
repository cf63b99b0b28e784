using System.Text.RegularExpressions;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace StopeGrid.Formats.Projects;

/// <summary>Runs the TOML parser, and words its errors for a user who does not know TOML.</summary>
internal static partial class TomlSyntax
{
    /// <summary>The parser's own message is cut to this many characters, since it may quote a whole line.</summary>
    private const int MaxParserMessageLength = 160;

    /// <param name="placeOf">Names a line, counted from 1; line 0 is the whole text.</param>
    /// <exception cref="InputException">The text is not valid TOML. The earliest error is reported.</exception>
    public static DocumentSyntax Parse(string text, Func<int, string> placeOf)
    {
        DocumentSyntax document;
        try
        {
            document = SyntaxParser.Parse(text, "", validate: true);
        }
        catch (TomlException exception)
        {
            var reason = Wording.Printable(exception.Message);
            throw new InputException($"{placeOf(0)}: this is not valid TOML. {reason}", exception);
        }
        var errors = document.Diagnostics.Where(message => message.Kind == DiagnosticMessageKind.Error);
        var firstError = errors.MinBy(error => error.Span.Start.Line);
        if (firstError is null)
            return document;

        var lineIndex = firstError.Span.Start.Line;
        var line = text.Split('\n').ElementAtOrDefault(lineIndex) ?? "";
        var remedy = RemedyFor(line, firstError.Message);
        throw new InputException($"{placeOf(lineIndex + 1)}: {Wording.Quote(line.Trim())} is not valid TOML. {remedy}");
    }

    private static string RemedyFor(string line, string parserMessage)
    {
        if (parserMessage.Contains("already defined", StringComparison.Ordinal))
            return "It is given twice: remove one.";
        if (line.AsSpan().ContainsAny("“”‘’"))
            return "Use straight quotes (\"), not curly ones.";
        if (line.Contains('\u00A0', StringComparison.Ordinal))
            return "It holds a no-break space: type an ordinary one.";
        if (CommaInNumber().IsMatch(line))
            return "Write a number with a decimal point, and no commas.";
        if (BareWord().IsMatch(line))
            return "Put text in quotes.";
        if (NumberWithUnit().IsMatch(line))
            return "Write the number alone, with no unit.";
        var shortened = parserMessage[..Math.Min(parserMessage.Length, MaxParserMessageLength)];
        return $"Each line is a [table], or key = value. ({Wording.Printable(shortened)})";
    }

    [GeneratedRegex(@"=\s*-?\d+,\d")]
    private static partial Regex CommaInNumber();

    [GeneratedRegex(@"=\s*[\p{L}%]")]
    private static partial Regex BareWord();

    [GeneratedRegex(@"=\s*-?[\d.]+\s*[\p{L}%°]")]
    private static partial Regex NumberWithUnit();
}
