using StopeGrid.Client.Shell;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Client.Tests;

public class ProgressDisplayTests
{
    [Fact]
    public void A_pipe_gets_a_line_for_each_stage_and_another_after_five_seconds()
    {
        var clock = new ManualClock();
        using var error = new StringWriter { NewLine = "\n" };
        using var display = new ProgressDisplay(new Terminal(TextWriter.Null, error) { Clock = clock });
        void ReportAt(int second, string stage, int done, int total)
        {
            clock.Seconds = second;
            display.Report(new PlanProgress(stage, done, total));
        }

        display.BeginInputStage("Reading");
        ReportAt(second: 1, "Shaping", done: 1, total: 9);
        ReportAt(second: 5, "Shaping", done: 2, total: 9);
        ReportAt(second: 6, "Shaping", done: 3, total: 9);
        ReportAt(second: 7, "Writing", done: 0, total: 0);
        display.Close();
        ReportAt(second: 20, "Late", done: 0, total: 0);

        Assert.Equal("[   1.0 s] Shaping: 1 of 9\n[   6.0 s] Shaping: 3 of 9\n[   7.0 s] Writing\n", error.ToString());
    }

    private sealed class ManualClock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
