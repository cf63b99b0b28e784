using StopeGrid.Client.Shell;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>
/// Runs a <c>stopegrid</c> command in the test's own process, on streams of its own, so tests can do so in parallel.
/// Give it full paths, because the working folder is shared. Use <see cref="Tool"/> where the process itself is the
/// subject: signals, the environment, the working folder, or what a library prints on the real console.
/// </summary>
internal static class InProcess
{
    /// <summary>
    /// Clears the developer's settings before the first command, as <see cref="Child"/> does for a process.
    /// </summary>
    static InProcess()
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name is "STOPEGRID_DEBUG" or "STOPEGRID_TOKEN" || name.StartsWith("OTEL_", StringComparison.Ordinal))
                Environment.SetEnvironmentVariable(name, null);
        }
    }

    public static async Task<Exit> RunAsync(params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(output, TextWriter.Synchronized(error));
        var root = Program.CreateRootCommand(terminal);
        var exitCode = await CommandRunner.RunAsync(root, arguments, terminal, TestContext.Current.CancellationToken);
        return new Exit(exitCode, output.ToString(), error.ToString());
    }

    /// <summary>Runs a command, and fails the test, showing all that was printed, unless the exit code is 0.</summary>
    public static async Task<Exit> SucceedAsync(params string[] arguments)
    {
        var exit = await RunAsync(arguments);
        Assert.True(exit.Code == 0, exit.ToString());
        return exit;
    }
}
