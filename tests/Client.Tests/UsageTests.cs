using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public class UsageTests
{
    [Fact]
    public async Task Help_goes_to_standard_output()
    {
        var exit = await Tool.RunAsync("--help");
        Assert.Equal((0, ""), (exit.Code, exit.Error));
        Assert.Contains("Usage:", exit.Output);
    }

    [Fact]
    public async Task A_mistyped_option_gets_one_line_with_a_suggestion()
    {
        var exit = await Tool.RunAsync("--verison");
        Assert.Equal(
            new Exit(
                2,
                "",
                "error: \"--verison\" is not understood here. Did you mean \"--version\"? See \"stopegrid --help\".\n"
            ),
            exit
        );
    }

    [Fact]
    public async Task The_word_help_does_what_the_option_does()
    {
        Assert.Equal(await Tool.RunAsync("--help"), await Tool.RunAsync("help"));
        Assert.Equal(await Tool.RunAsync("jobs", "fetch", "--help"), await Tool.RunAsync("help", "jobs", "fetch"));
    }

    [Theory]
    [InlineData("jobs", "Name a command: list, ")]
    [InlineData("inspect|my|block|model.csv|--json", "needs quotes round it: \"my block model.csv\".\n")]
    [InlineData("inspect|my block model.cvs", "Did you mean \"my block model.csv\"?\n")]
    [InlineData("verify|.|project.toml", ". is a folder. Name the project file")]
    public async Task A_slip_gets_its_own_remedy(string arguments, string remedy)
    {
        using var scratch = new Scratch();
        scratch.Write("my block model.csv", "");
        using var child = Tool.Start(arguments.Split('|'), folder: scratch.Folder);
        var exit = await child.ExitAsync();
        Assert.Equal((2, ""), (exit.Code, exit.Output));
        Assert.Contains(remedy, exit.Error);
    }

    [Fact]
    public async Task A_port_with_no_silo_behind_it_prompts_a_check_that_one_is_running()
    {
        using var deaf = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        deaf.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        var exit = await Tool.RunAsync("jobs", "list", "--server", $"http://{deaf.LocalEndPoint}");
        Assert.Equal(1, exit.Code);
        Assert.Contains("Check that a silo is running", exit.Error);
    }
}
