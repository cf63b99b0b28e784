using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>Tests of how <c>solve</c> behaves as a process: its streams, signals and sockets.</summary>
[Trait("Tier", "Slow")]
public sealed class SolveProcessTests : IDisposable
{
    private readonly Scratch _scratch = new();

    private string Out => _scratch.PathOf("out");

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task One_thread_and_two_write_the_same_files_and_a_pipe_gets_plain_lines()
    {
        var project = MineFiles.Write(_scratch, Deposits.Lens());
        var secondOut = _scratch.PathOf("two");

        var exit = await Tool.RunAsync("solve", project, "--out", Out, "--threads", "1");
        await InProcess.SucceedAsync("solve", project, "--out", secondOut, "--threads", "2");

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.Equal(MineFiles.Fingerprints(Out), MineFiles.Fingerprints(secondOut));
        Assert.Matches(@"^Stopes +[1-9]", exit.Output);
        Assert.Matches(@"\nBreak-even +0\.5556 % cu\n", exit.Output);
        string[] labels = ["Tonnes", "Grade cu", "Value", "Dilution", "Missed ore", "Worst gap", "Time"];
        Assert.All(labels, label => Assert.Contains($"\n{label} ", exit.Output));
        var errorLines = exit.Error.TrimEnd().Split('\n');
        Assert.All(errorLines, line => Assert.Matches(@"^(\[ *\d+\.\d s\] \w|warning: |Wrote )", line));
    }

    [Fact]
    public async Task A_terminal_gets_a_bar()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Programs.Find("script") is not null,
            "util-linux's script is needed to give the command a terminal."
        );
        var project = MineFiles.Write(_scratch, Deposits.Lens());
        var command = $"exec '{Tool.PathOf("stopegrid")}' solve '{project}' --out '{Out}' --effort=1";
        var environment = new Dictionary<string, string> { ["TERM"] = "xterm" };
        using var terminal = new Child("script", ["-qec", command, "/dev/null"], environment);

        await terminal.PrintsAsync("#");

        Assert.Matches(@"\d:\d\d  \[#[#-]{19}\] \d+/\d+ +\w", terminal.Output);
        Assert.DoesNotContain(" s] ", terminal.Output);
    }

    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task An_interrupted_run_has_opened_no_socket_and_leaves_earlier_results_untouched(string signal)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This looks in /proc.");
        var project = MineFiles.Write(_scratch, Deposits.Lens());
        var before = EarlierResults.Write(Out);

        // Tests that were started in the background ignore SIGINT, and a child would inherit that without env.
        using var solve = new Child(
            "env",
            ["--default-signal=INT", Tool.PathOf("stopegrid"), "solve", project, "--out", Out, "--effort=100"]
        );
        await solve.PrintsAsync("Finding");
        var sockets = FindNetworkSockets(solve.Id);
        solve.Signal(signal);
        var exit = await solve.ExitAsync();

        Assert.Empty(sockets);
        Assert.Equal((130, ""), (exit.Code, exit.Output));
        Assert.EndsWith("Interrupted.\n", exit.Error);
        Assert.Equal(before, MineFiles.Fingerprints(Out));
    }

    [Fact]
    public void The_search_for_sockets_would_find_one()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This looks in /proc.");
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();

        Assert.NotEmpty(FindNetworkSockets(Environment.ProcessId));
    }

    [Fact]
    public async Task The_console_gets_one_trace_with_a_span_for_each_stage_and_raise()
    {
        var exit = await Tool.RunAsync(
            "solve",
            EvenMine.Write(_scratch),
            "--out",
            Out,
            "--effort=0.05",
            "--trace=console"
        );

        string[] ValuesOf(string field) =>
            [.. Regex.Matches(exit.Output, $@"Activity\.{field}: +(.+)").Select(match => match.Groups[1].Value)];
        Assert.Single(ValuesOf("TraceId").Distinct());

        var spanNames = ValuesOf("DisplayName");
        HashSet<string> expectedNames = ["solve", "read model", "job", "search", "raise", "write results"];
        Assert.Superset(expectedNames, spanNames.ToHashSet());

        var stopeCount = File.ReadAllLines(Path.Combine(Out, "stopes.csv")).Length - 1;
        Assert.InRange(stopeCount, 1, spanNames.Count(name => name == "raise"));
        string[] raiseTags = ["cells", "engine", "steps", "gap", "value"];
        Assert.All(raiseTags, tag => Assert.Contains($"stopegrid.raise.{tag}: ", exit.Output));
    }

    /// <summary>Finds the inodes of a process's TCP and UDP sockets.</summary>
    private static string[] FindNetworkSockets(int processId)
    {
        const int InodeColumn = 9;
        var descriptors = new DirectoryInfo($"/proc/{processId}/fd").GetFileSystemInfos();
        var openFiles = descriptors.Select(descriptor => descriptor.LinkTarget).ToHashSet();

        // These tables list the sockets of every process, under a row of headings.
        string[] protocols = ["tcp", "tcp6", "udp", "udp6"];
        var tables = protocols.Select(protocol => $"/proc/{processId}/net/{protocol}").Where(File.Exists);
        var rows = tables.SelectMany(table => File.ReadLines(table).Skip(1));
        var inodes = rows.Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries)[InodeColumn]);
        return [.. inodes.Where(inode => openFiles.Contains($"socket:[{inode}]"))];
    }
}
