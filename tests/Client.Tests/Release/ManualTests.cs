using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests.Release;

[Trait("Tier", "Slow")]
public partial class ManualTests
{
    private const string FromSource = "dotnet run --project src/Client -- ";

    private static readonly string[] Pages =
    [
        Path.Combine(Folders.Repository, "README.md"),
        .. Directory.GetFiles(Path.Combine(Folders.Repository, "docs"), "*.md", SearchOption.AllDirectories),
    ];

    /// <summary>The README's other command, <c>dotnet test</c>, is what runs this.</summary>
    [Theory]
    [InlineData("README.md", "demo/out/report.html")]
    [InlineData("docs/tutorial.md", "study/report.html")]
    public async Task The_commands_of_a_page_run_in_order_in_an_empty_folder(string page, string lastResult)
    {
        using var scratch = new Scratch();
        var folder = Directory.CreateDirectory(scratch.PathOf("empty")).FullName;

        foreach (var line in CommandsOf(Path.Combine(Folders.Repository, page)))
        {
            using var tool = Tool.Start(Words(line), folder: folder);
            var exit = await tool.ExitAsync();
            Assert.True(exit.Code == (line.Contains("# fails", StringComparison.Ordinal) ? 1 : 0), $"{line}\n{exit}");
        }

        Assert.True(File.Exists(Path.Combine(folder, lastResult)));
    }

    [Fact]
    public void Every_command_in_the_manual_is_understood() =>
        Assert.All(Pages.SelectMany(CommandsOf), line =>
            Assert.Empty(Program.CreateRootCommand().Parse(Words(line)).Errors)
        );

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading() =>
        Assert.All(
            Pages.SelectMany(
                page => Link().Matches(File.ReadAllText(page)),
                (page, link) => (Page: page, File: link.Groups[1].Value, Anchor: link.Groups[2].Value)
            ),
            link =>
            {
                var target =
                    link.File.Length == 0 ? link.Page : Path.Combine(Path.GetDirectoryName(link.Page)!, link.File);
                Assert.True(Path.Exists(target));
                if (link.Anchor.Length > 0)
                {
                    Assert.Contains(
                        link.Anchor,
                        File.ReadLines(target).Where(line => line.StartsWith('#')).Select(Anchor)
                    );
                }
            }
        );

    [Fact]
    public void The_readme_lists_every_page() =>
        Assert.All(Pages.Skip(1), page =>
            Assert.Contains(
                $"({Path.GetRelativePath(Folders.Repository, page).Replace('\\', '/')})",
                File.ReadAllText(Pages[0])
            )
        );

    private static string Anchor(string heading) =>
        string.Concat(
                heading
                    .TrimStart('#', ' ')
                    .ToLowerInvariant()
                    .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-' or '_')
            )
            .Replace(' ', '-');

    private static IEnumerable<string> CommandsOf(string page) =>
        ShellBlock()
            .Matches(File.ReadAllText(page))
            .SelectMany(block => block.Groups[1].Value.Replace("\\\n", "").Split('\n'))
            .Select(line => line.Replace(FromSource, "stopegrid "))
            .Where(line => line.StartsWith("stopegrid ", StringComparison.Ordinal));

    private static string[] Words(string line) =>
        [
            .. CommandLineParser
                .SplitCommandLine(line.Replace('\'', '"'))
                .Skip(1)
                .TakeWhile(word => word is not ("#" or ">" or "|" or "&")),
        ];

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();

    [GeneratedRegex(@"\]\((?!https?:)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();
}
