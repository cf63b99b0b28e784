using System.CommandLine;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>Holds the command line to what is recorded. See <see cref="Recording"/>.</summary>
public class RecordedTests
{
    [Fact]
    public void The_commands_with_their_arguments_and_options_are_those_recorded() =>
        Recording.Compare(
            "commands.txt",
            from known in Commands("stopegrid", Program.Root())
            from line in known
                .Command.Options.Select(Describe)
                .Append(string.Join(' ', known.Command.Arguments.Select(argument => argument.Name)))
            select $"{known.Path} {line}".TrimEnd()
        );

    [Fact]
    public void Help_describes_every_command_argument_and_option() =>
        Assert.All(
            Commands("stopegrid", Program.Root())
                .SelectMany(known => (Symbol[])[known.Command, .. known.Command.Arguments, .. known.Command.Options]),
            symbol => Assert.True(symbol.Description?.Length > 10, $"{symbol.Name} has no description")
        );

    private static string Describe(Option option) =>
        string.Join('|', option.Aliases.Prepend(option.Name))
        + (option.Arity.MinimumNumberOfValues > 0 ? " VALUE" : "")
        + (option.Required ? " (required)" : "");

    private static IEnumerable<(string Path, Command Command)> Commands(string path, Command command) =>
        command.Subcommands.SelectMany(child => Commands($"{path} {child.Name}", child)).Prepend((path, command));
}
