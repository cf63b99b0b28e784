using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

[Trait("Tier", "Slow")]
public class CompletionTests
{
    [Theory]
    [InlineData("stopegrid ver", "verify")]
    [InlineData("stopegrid jobs fe", "fetch")]
    [InlineData("stopegrid solve mine.toml --thr", "--threads")]
    [InlineData("stopegrid solve mine.toml --trace ", "console")]
    [InlineData("stopegrid solve ", "")]
    public async Task Bash_completes_commands_options_and_values_and_leaves_files_to_the_shell(
        string line,
        string offered
    )
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "This needs bash.");

        // The script gets the folder of stopegrid as $0 and the typed line as $1, and prints what Tab would offer.
        const string Script = """
            PATH=$0:$PATH; eval "$(stopegrid completion bash)"
            COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=(${1% *} "${1##* }"); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _stopegrid; echo "${COMPREPLY[*]}"
            """;
        using var bash = new Child("bash", ["-c", Script, AppContext.BaseDirectory, line]);

        Assert.Equal(new Exit(0, offered + "\n", ""), await bash.ExitAsync());
    }
}
