using System.Text.Json;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Raises;

/// <summary>The JSON file in which <c>stopegrid raise</c> gives its solution.</summary>
internal static class ResultFile
{
    private const int Format = 1;

    public static void Write(Stream stream, RaiseSolution solution, TimeSpan solveTime)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteNumber("value", solution.Value);
        json.WriteNumber("bound", solution.Bound);
        json.WriteNumber("gap", solution.Gap);
        json.WriteString("reason", Describe(solution.Reason));
        json.WriteNumber("seconds", solveTime.TotalSeconds);
        json.WriteStartArray("reach");
        foreach (var reach in solution.Reach)
            json.WriteNumberValue(reach);
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    /// <summary>The words for a stop reason, in the file and on the terminal.</summary>
    public static string Describe(StopReason reason) =>
        reason switch
        {
            StopReason.Optimal => "optimal",
            StopReason.GapReached => "gap reached",
            StopReason.StepLimit => "step limit",
            StopReason.TimeLimit => "time limit",
            _ => "cancelled",
        };
}
