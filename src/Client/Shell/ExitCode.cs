namespace StopeGrid.Client.Shell;

/// <summary>The exit codes that scripts rely on.</summary>
internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>A check found a violation, or a run failed.</summary>
    public const int Failed = 1;

    /// <summary>An input file or the command line is wrong.</summary>
    public const int BadInput = 2;

    /// <summary>The code that shells give a process that Ctrl+C has ended.</summary>
    public const int Interrupted = 130;
}
