using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;

namespace StopeGrid.Formats.Tests.Results;

public sealed class ResultWriterTests : ResultTestBase
{
    [Fact]
    public void A_German_machine_writes_the_same_bytes()
    {
        // OMF and xlsx files hold the time at which they were written.
        Dictionary<string, byte[]> WriteAndRead() =>
            WriteResults()
                .Where(name => Path.GetExtension(name) is not (".omf" or ".xlsx"))
                .ToDictionary(name => name, name => File.ReadAllBytes(Scratch.PathOf(name)));

        var inDefaultCulture = WriteAndRead();
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        Assert.Equal(inDefaultCulture, WriteAndRead());
    }

    [Fact]
    public void A_failed_or_interrupted_run_leaves_the_earlier_results_and_a_good_one_clears_them()
    {
        Scratch.Write("notes.txt", "mine");
        WriteResults();
        var before = ReadFolder();
        var empty = SampleResult with { Layout = new MineLayout([], 0, 0) { WhyEmpty = "Nothing pays." } };
        void WriteEmpty(string[] inputs, OutputFile[] extras, CancellationToken cancellation) =>
            ResultWriter.Write(Scratch.Folder, empty, new OutputSettings(), inputs, extras, cancellation);

        var failing = new OutputFile("report.html", _ => throw new IOException("Disk full"));
        AssertRefused(() => WriteEmpty([], [failing], Token), "Disk full");

        using var interruption = new CancellationTokenSource();
        var interrupting = new OutputFile("report.html", _ => interruption.Cancel());
        Assert.ThrowsAny<OperationCanceledException>(() => WriteEmpty([], [interrupting], interruption.Token));

        AssertRefused(() => WriteEmpty([Scratch.PathOf("stopes.csv")], [], Token), "is an input");
        Assert.Equal(before, ReadFolder());

        var names = WriteResults(new OutputSettings(), empty);
        Assert.Equal(names.Append("notes.txt").Order(), ReadFolder().Keys.Select(Path.GetFileName).Order());
        Assert.NotEmpty(WriteResults(SampleProject.Output, empty).Except(names));
    }

    [Fact]
    public void Every_column_field_and_file_is_in_the_manual()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "results.md"));
        var files = WriteResults();
        var layout = ReadLayoutJson();
        var fields = layout.AsObject().Concat(layout["stopes"]![0]!.AsObject()).Select(field => field.Key);
        var columns = ReadRow("stopes.csv", 1).Keys;

        // The manual gives one entry for all the metals, for all three axes, and for the diluted figures.
        var stems = columns.Concat(fields).Select(name => Regex.Replace(name, "^diluted_|_(cu|au).*$|_[xyz]$", ""));
        Assert.DoesNotContain(stems.Concat(files), name => !manual.Contains($"`{name}", StringComparison.Ordinal));
    }

    private Dictionary<string, byte[]> ReadFolder() =>
        Directory.GetFileSystemEntries(Scratch.Folder).ToDictionary(path => path, File.ReadAllBytes);
}
