using StopeGrid.Application;

namespace StopeGrid.Client.Shell;

/// <summary>
/// The two streams that a command prints on. Results go to <see cref="Output"/>, and messages for the person at the
/// keyboard go to <see cref="Error"/>.
/// </summary>
/// <param name="error">Several threads may write to it at once, so it must be synchronised.</param>
internal sealed class Terminal(TextWriter output, TextWriter error) : IMessageSink
{
    public TextWriter Output => output;

    public TextWriter Error => error;

    /// <summary>
    /// Gives the width in columns of the screen that shows <see cref="Error"/>, or 0 if it is not known. The property
    /// is null where a line cannot be redrawn, as in a pipe or a file.
    /// </summary>
    public Func<int>? ScreenWidth { get; init; }

    /// <summary>The clock for the times that are printed, and for how often progress is shown.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;

    /// <summary>Gives this process's standard output and standard error.</summary>
    public static Terminal OfProcess()
    {
        var canRedraw = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
        return new Terminal(Console.Out, Console.Error) { ScreenWidth = canRedraw ? () => Console.WindowWidth : null };
    }

    /// <summary>Puts quotes round a path that has spaces, so that it can be copied into a command.</summary>
    public static string QuoteArgument(string path) =>
        path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    /// <summary>
    /// Replaces the control characters that a terminal would obey with question marks, since the text may quote a
    /// user's file. Line ends and tabs are kept.
    /// </summary>
    public static string Sanitise(string text)
    {
        static bool IsSafe(char character) => !char.IsControl(character) || character is '\n' or '\t';

        return string.Concat(text.ReplaceLineEndings("\n").Select(character => IsSafe(character) ? character : '?'));
    }

    /// <summary>Prints a line of a command's result.</summary>
    public void Print(string line) => output.WriteLine(line);

    public void Note(string message) => error.WriteLine(Sanitise(message));

    public void Warn(string message) => Note($"warning: {message}");

    public void ReportError(string message) => Note($"error: {message}");
}
