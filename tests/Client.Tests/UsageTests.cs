using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public class UsageTests
{
    [Fact]
    [Trait("Tier", "Slow")]
    public async Task Help_goes_to_standard_output()
    {
        var exit = await Tool.RunAsync("--help");

        Assert.Equal((0, ""), (exit.Code, exit.Error));
        Assert.Contains("Usage:", exit.Output);
    }

    [Fact]
    public async Task A_mistyped_option_gets_one_line_with_a_suggestion()
    {
        const string Message =
            "error: \"--verison\" is not understood here. Did you mean \"--version\"? See \"stopegrid --help\".\n";

        Assert.Equal(new Exit(2, "", Message), await InProcess.RunAsync("--verison"));
    }

    [Theory]
    [InlineData]
    [InlineData("jobs", "fetch")]
    public async Task The_word_help_does_what_the_option_does(params string[] subject)
    {
        var byOption = await InProcess.RunAsync([.. subject, "--help"]);
        var byWord = await InProcess.RunAsync(["help", .. subject]);

        Assert.Contains("Usage:", byOption.Output);
        Assert.Equal(byOption, byWord);
    }

    /// <param name="arguments">Separated by bars. DIR stands for a folder that holds "my block model.csv".</param>
    [Theory]
    [InlineData("jobs", "Name a command: list, ")]
    [InlineData("inspect|DIR/my|block|model.csv|--json", "needs quotes round it: \"DIR/my block model.csv\".\n")]
    [InlineData("inspect|DIR/my block model.cvs", "Did you mean \"my block model.csv\"?\n")]
    [InlineData("verify|DIR|project.toml", "DIR is a folder. Name the project file")]
    public async Task A_slip_gets_its_own_remedy(string arguments, string remedy)
    {
        using var scratch = new Scratch();
        scratch.Write("my block model.csv", "");
        string InFolder(string text) => text.Replace("DIR", scratch.Folder, StringComparison.Ordinal);

        var exit = await InProcess.RunAsync(InFolder(arguments).Split('|'));

        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(InFolder(remedy), exit.Error);
    }

    [Fact]
    [Trait("Tier", "Slow")]
    public async Task A_port_with_no_silo_behind_it_prompts_a_check_that_one_is_running()
    {
        // A socket that is bound but not listening refuses every connection, and keeps the port from other tests.
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));

        // The command would go on trying for many seconds, and only its environment can shorten that.
        var environment = new Dictionary<string, string> { ["STOPEGRID_CONNECT_SECONDS"] = "1" };
        using var child = Tool.Start(["jobs", "list", "--server", $"http://{socket.LocalEndPoint}"], environment);
        var exit = await child.ExitAsync();

        Assert.Equal(1, exit.Code);
        Assert.Contains("Check that a silo is running", exit.Error);
    }
}
