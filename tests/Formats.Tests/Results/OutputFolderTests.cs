using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Tests.Support;

namespace StopeGrid.Formats.Tests.Results;

public sealed class OutputFolderTests : FileTestBase
{
    private const string StagingName = ".stopegrid-0123456789abcdef0123456789abcdef";

    [Fact]
    public void A_run_holds_a_folder_from_its_check_until_its_results_are_written()
    {
        var folder = Scratch.PathOf("out");
        OutputFolder.CheckAndReserve(folder, ["a"], []);
        AssertRefused(() => OutputFolder.Claim(folder + "/"), "in use by another run", "--out");

        Write(folder, "a", "first");
        using (OutputFolder.Claim(folder))
        {
            AssertRefused(() => OutputFolder.CheckAndReserve(folder, ["a"], []), "in use by another run");
            Write(folder, "a", "second");
        }

        Assert.Equal(["out/a=second"], ListFiles());
    }

    [Fact]
    public void An_error_calls_the_output_what_the_caller_calls_it()
    {
        var input = Scratch.Write("a", "input");
        var certificate = new OutputName("path", "--certificate");
        void Check(string folder, OutputName? output) => OutputFolder.CheckWritable(folder, ["a"], [input], output);

        AssertRefused(() => Check(Scratch.Folder, null), "Choose another folder with --out.");
        AssertRefused(() => Check(Scratch.Folder, certificate), "Choose another path with --certificate.");
        AssertRefused(() => Check(input, certificate), "Choose a path with --certificate.");
    }

    [Fact]
    public void A_claim_that_writes_nothing_leaves_no_folder()
    {
        OutputFolder.Claim(Scratch.PathOf("new/out")).Dispose();
        Assert.Empty(Directory.GetFileSystemEntries(Scratch.Folder));
    }

    [Fact]
    public void Single_files_may_be_written_into_one_folder_at_once()
    {
        var outer = OutputFile.Text("a", text =>
        {
            Write(Scratch.Folder, "b", "inner");
            text.Write("outer");
        });
        OutputFolder.Write(Scratch.Folder, [outer], [], [], Token);

        Assert.Equal(["a=outer", "b=inner"], ListFiles());
    }

    /// <summary>
    /// Each case is what a kill leaves at one step of replacing a, b and stale by a and b. A file is written as
    /// NAME=CONTENT, and ~ stands for the staging folder.
    /// </summary>
    [Theory]
    [InlineData("a=old b=old stale=old", "a=old b=old stale=old ~/new/a=half")]
    [InlineData("", "~/new/a=half")]
    [InlineData(
        "a=old b=old stale=old",
        "b=old ~/complete= ~/earlier/stale=old ~/earlier/a=old ~/new/a=new ~/new/b=new"
    )]
    [InlineData("a=new b=new", "a=new ~/complete= ~/earlier/stale=old ~/earlier/a=old ~/earlier/b=old ~/new/b=new")]
    [InlineData("a=new b=new", "a=new ~/complete= ~/new/b=new")]
    [InlineData("a=new b=new", "a=new b=new ~/earlier/stale=old")]
    [InlineData("a=new b=new", "a=new ~/earlier/a=old ~/earlier/b=old ~/new/b=new")]
    [InlineData(".stopegrid-notes/a=mine", ".stopegrid-notes/a=mine ~.lock=")]
    public void The_next_run_finds_one_complete_set_of_files_after_a_kill(string expected, string leftByKill)
    {
        var files = $"{leftByKill} .stopegrid-lock=".Replace("~", StagingName).Split(' ');
        foreach (var file in files)
        {
            var nameAndContent = file.Split('=');
            Directory.CreateDirectory(Path.GetDirectoryName(Scratch.PathOf(nameAndContent[0]))!);
            Scratch.Write(nameAndContent[0], nameAndContent[1]);
        }

        OutputFolder.Claim(Scratch.Folder).Dispose();

        Assert.Equal(expected, string.Join(' ', ListFiles()));
        Assert.False(Path.Exists(Scratch.PathOf(StagingName)));
    }

    private static void Write(string folder, string name, string content) =>
        OutputFolder.Write(folder, [OutputFile.Text(name, text => text.Write(content))], [], [], Token);

    private IEnumerable<string> ListFiles() =>
        Directory
            .GetFiles(Scratch.Folder, "*", SearchOption.AllDirectories)
            .Select(path => $"{Path.GetRelativePath(Scratch.Folder, path).Replace('\\', '/')}={File.ReadAllText(path)}")
            .Order(StringComparer.Ordinal);
}
