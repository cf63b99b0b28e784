using System.Text.Json;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Raises;

/// <summary>What <c>stopegrid raise</c> writes.</summary>
internal static class ResultFile
{
    private const int Format = 1;

    public static void Write(Stream stream, RaiseSolution solution, TimeSpan time)
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteNumber("value", solution.Value);
        json.WriteNumber("bound", solution.Bound);
        json.WriteNumber("gap", solution.Gap);
        json.WriteString("reason", Word(solution.Reason));
        json.WriteNumber("seconds", time.TotalSeconds);
        json.WriteStartArray("reach");
        foreach (var reach in solution.Reach)
            json.WriteNumberValue(reach);
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    public static string Word(StopReason reason) =>
        reason switch
        {
            StopReason.Optimal => "optimal",
            StopReason.GapReached => "gap reached",
            StopReason.StepLimit => "step limit",
            StopReason.TimeLimit => "time limit",
            _ => "cancelled",
        };
}
