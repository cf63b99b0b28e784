using System.CommandLine;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

/// <summary>Holds the command line to what is recorded. See <see cref="Recording"/>.</summary>
public class RecordedTests
{
    [Fact]
    public void The_commands_with_their_arguments_and_options_are_those_recorded()
    {
        List<string> lines = [];
        foreach (var (fullName, command) in ListCommands("stopegrid", Program.CreateRootCommand()))
        {
            var arguments = string.Join(' ', command.Arguments.Select(argument => argument.Name));
            lines.Add($"{fullName} {arguments}".TrimEnd());
            lines.AddRange(command.Options.Select(option => $"{fullName} {Describe(option)}"));
        }

        Recording.Compare("commands.txt", lines);
    }

    [Fact]
    public void Help_describes_every_command_argument_and_option()
    {
        List<Symbol> symbols = [];
        foreach (var (_, command) in ListCommands("stopegrid", Program.CreateRootCommand()))
            symbols.AddRange([command, .. command.Arguments, .. command.Options]);

        Assert.All(symbols, symbol =>
            Assert.True(symbol.Description?.Length > 10, $"{symbol.Name} has no description")
        );
    }

    private static string Describe(Option option)
    {
        var names = string.Join('|', option.Aliases.Prepend(option.Name));
        var value = option.Arity.MinimumNumberOfValues > 0 ? " VALUE" : "";
        var required = option.Required ? " (required)" : "";
        return names + value + required;
    }

    /// <summary>Lists a command and all those under it.</summary>
    private static IEnumerable<NamedCommand> ListCommands(string fullName, Command command)
    {
        var descendants = command.Subcommands.SelectMany(child => ListCommands($"{fullName} {child.Name}", child));
        return descendants.Prepend(new NamedCommand(fullName, command));
    }

    private sealed record NamedCommand(string FullName, Command Command);
}
