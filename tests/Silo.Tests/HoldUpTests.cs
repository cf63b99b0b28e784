using StopeGrid.Jobs;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests;

public class HoldUpTests
{
    [Fact]
    public void A_cause_is_told_once_and_ten_unbroken_minutes_of_it_end_the_wait()
    {
        List<string> notes = [];
        var clock = new SetClock();
        var holdUp = new HoldUp(notes.Add, clock);
        void Observe(int minute, string? cause)
        {
            clock.Minute = minute;
            holdUp.Observe(
                new JobStatus()
                {
                    Id = "a",
                    Name = "mine",
                    State = JobState.Running,
                    Error = cause,
                }
            );
        }

        Observe(0, "Redis is full.");
        Observe(9, null);
        Observe(12, "Redis is full.");
        Observe(21, "Redis is full.");

        Assert.StartsWith("warning: Job a is held up. Redis is full.", Assert.Single(notes));
        Assert.Contains("jobs fetch a", Assert.Throws<RunException>(() => Observe(23, "Redis is full.")).Message);
    }

    private sealed class SetClock : TimeProvider
    {
        public int Minute { get; set; }

        public override DateTimeOffset GetUtcNow() => DateTimeOffset.UnixEpoch.AddMinutes(Minute);
    }
}
