using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>How <c>solve</c> behaves as a process, on its embedded silo.</summary>
public sealed class SolveCommandTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly string _project;
    private readonly string _out;

    public SolveCommandTests()
    {
        _project = MineFiles.Write(_scratch, Deposits.Lens());
        _out = _scratch.PathOf("out");
    }

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task One_thread_and_two_write_the_same_files_and_a_pipe_gets_plain_lines()
    {
        var one = await Tool.RunAsync("solve", _project, "--out", _out, "--threads", "1");
        var two = await Tool.RunAsync("solve", _project, "--out", _scratch.PathOf("two"), "--threads", "2");

        Assert.True((one.Code, two.Code) == (0, 0), $"{one}{two}");
        Assert.Equal(MineFiles.Fingerprints(_out), MineFiles.Fingerprints(_scratch.PathOf("two")));
        Assert.Matches(@"^Stopes +[1-9]", one.Output);
        Assert.Matches(@"\nBreak-even +0\.5556 % cu\n", one.Output);
        Assert.All(["Tonnes", "Grade cu", "Value", "Dilution", "Missed ore", "Worst gap", "Time"], label =>
            Assert.Contains($"\n{label} ", one.Output)
        );
        Assert.All(one.Error.TrimEnd().Split('\n'), line =>
            Assert.Matches(@"^(\[ *\d+\.\d s\] \w|warning: |Wrote )", line)
        );
    }

    [Fact]
    public async Task A_terminal_gets_a_bar()
    {
        Assert.SkipUnless(
            OperatingSystem.IsLinux() && Programs.Find("script") is not null,
            "util-linux's script is needed to give the command a terminal."
        );
        using var terminal = new Child(
            "script",
            ["-qec", $"exec '{Tool.PathOf("stopegrid")}' solve '{_project}' --out '{_out}' --effort=1", "/dev/null"],
            new Dictionary<string, string> { ["TERM"] = "xterm" }
        );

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
        var before = WriteEarlierResults();
        // A test run in the background would pass on its own deafness to SIGINT.
        using var solve = new Child(
            "env",
            ["--default-signal=INT", Tool.PathOf("stopegrid"), "solve", _project, "--out", _out, "--effort=100"]
        );
        await solve.PrintsAsync("Finding");

        var sockets = NetworkSockets(solve.Id);
        solve.Signal(signal);
        var exit = await solve.ExitAsync();

        Assert.Empty(sockets);
        Assert.Equal((130, ""), (exit.Code, exit.Output));
        Assert.EndsWith("Interrupted.\n", exit.Error);
        Assert.Equal(before, MineFiles.Fingerprints(_out));
    }

    [Fact]
    public void The_look_for_sockets_would_find_one()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This looks in /proc.");
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        Assert.NotEmpty(NetworkSockets(Environment.ProcessId));
    }

    [Fact]
    public async Task A_failed_run_leaves_earlier_results_untouched()
    {
        var before = WriteEarlierResults();
        File.AppendAllText(_scratch.PathOf("blocks.csv"), "512001.25,7204001.25,ten,1\n");

        var exit = await Tool.RunAsync("solve", _project, "--out", _out);

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Matches(@"^error: .*blocks\.csv.*\n$", exit.Error);
        Assert.Equal(before, MineFiles.Fingerprints(_out));
    }

    [Fact]
    public async Task The_console_gets_one_trace_with_a_span_for_each_stage_and_raise()
    {
        var exit = await Tool.RunAsync("solve", _project, "--out", _out, "--trace", "console");

        IEnumerable<string> Values(string field) =>
            Regex.Matches(exit.Output, $@"Activity\.{field}: +(.+)").Select(match => match.Groups[1].Value);
        var stopes = File.ReadAllLines(Path.Combine(_out, "stopes.csv")).Length - 1;
        Assert.Single(Values("TraceId").Distinct());
        Assert.Superset(
            new HashSet<string> { "solve", "read model", "job", "search", "raise", "write results" },
            Values("DisplayName").ToHashSet()
        );
        Assert.InRange(stopes, 1, Values("DisplayName").Count(name => name == "raise"));
        Assert.All(["cells", "engine", "steps", "gap", "value"], name =>
            Assert.Contains($"stopegrid.raise.{name}: ", exit.Output)
        );
    }

    [Theory]
    [InlineData("", "'--out' is required")]
    [InlineData("--out=x --threads=0", "--threads needs a whole number from 1 to 1024")]
    [InlineData("--detach", "Name one with --cluster or --server")]
    [InlineData("--out=x --id=a", "Add --detach")]
    [InlineData("--out=x --server=a --cluster=b", "not both")]
    [InlineData("--out=x --server=silo", "--server needs the address")]
    [InlineData("--out=x --cluster=redis://a", "--cluster needs HOST:PORT")]
    [InlineData("--detach --server=silo --id=../a", "A job's id is")]
    public async Task Options_that_do_not_go_together_get_one_line(string options, string message)
    {
        var exit = await Tool.RunAsync([
            "solve",
            _project,
            .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);
        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(message, Assert.Single(exit.Error.TrimEnd().Split('\n')));
    }

    /// <summary>The inodes of a process's TCP and UDP sockets.</summary>
    private static string[] NetworkSockets(int process)
    {
        var open = new DirectoryInfo($"/proc/{process}/fd")
            .GetFileSystemInfos()
            .Select(file => file.LinkTarget)
            .ToHashSet();
        return
        [
            .. ((string[])["tcp", "tcp6", "udp", "udp6"])
                .Select(table => $"/proc/{process}/net/{table}")
                .Where(File.Exists)
                .SelectMany(table => File.ReadLines(table).Skip(1))
                .Select(row => row.Split(' ', StringSplitOptions.RemoveEmptyEntries)[9])
                .Where(inode => open.Contains($"socket:[{inode}]")),
        ];
    }

    private string[] WriteEarlierResults()
    {
        Directory.CreateDirectory(_out);
        foreach (var name in (string[])["layout.json", "stopes.csv", "stopes.obj"])
            File.WriteAllText(Path.Combine(_out, name), $"the earlier {name}");
        return MineFiles.Fingerprints(_out);
    }
}
