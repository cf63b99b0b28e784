using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Tests.Support;

namespace StopeGrid.Formats.Tests.Results;

/// <summary>Writes the results of <see cref="SampleLayouts.TwoBoxes"/> in a scratch folder.</summary>
public abstract class ResultTestBase : FileTestBase
{
    protected ResultTestBase() => SampleResult = SampleLayouts.TwoBoxes(SampleProject);

    /// <summary>It asks for every format.</summary>
    internal Project SampleProject { get; } = Project.Read(SamplePath("project-1/project.toml"));

    internal MineResult SampleResult { get; }

    /// <summary>Writes the sample result, or another, and returns the names of the files.</summary>
    internal IReadOnlyList<string> WriteResults(OutputSettings? settings = null, MineResult? result = null) =>
        ResultWriter.Write(
            Scratch.Folder,
            result ?? SampleResult,
            settings ?? SampleProject.Output,
            SampleProject.Inputs,
            [],
            Token
        );

    protected JsonNode ReadLayoutJson() => JsonNode.Parse(File.ReadAllText(Scratch.PathOf(LayoutJson.Name)))!;

    /// <summary>The cells of one row of a CSV file, by heading. Row 0 is the headings.</summary>
    protected Dictionary<string, string> ReadRow(string name, int row)
    {
        var lines = File.ReadAllLines(Scratch.PathOf(name));
        return lines[0].Split(',').Zip(lines[row].Split(',')).ToDictionary();
    }
}
