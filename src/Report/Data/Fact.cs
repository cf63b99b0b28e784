namespace StopeGrid.Report.Data;

/// <summary>One line of the record of a run, such as an input file and its hash.</summary>
internal sealed record Fact(string Name, string Text);
