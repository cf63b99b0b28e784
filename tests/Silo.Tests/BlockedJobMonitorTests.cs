using Microsoft.Extensions.Time.Testing;
using StopeGrid.Jobs;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests;

public class BlockedJobMonitorTests
{
    [Fact]
    public void A_cause_is_reported_once_and_ten_unbroken_minutes_of_it_end_the_wait()
    {
        List<string> notes = [];
        var clock = new FakeTimeProvider();
        var monitor = new BlockedJobMonitor(notes.Add, clock);

        Observe(minute: 0, "Redis is full.");
        Observe(minute: 9, null);
        Observe(minute: 12, "Redis is full.");
        Observe(minute: 21, "Redis is full.");

        Assert.StartsWith("warning: Job a is held up. Redis is full.", Assert.Single(notes));
        var exception = Assert.Throws<RunException>(() => Observe(minute: 23, "Redis is full."));
        Assert.Contains("jobs fetch a", exception.Message);

        void Observe(int minute, string? cause)
        {
            clock.SetUtcNow(clock.Start.AddMinutes(minute));
            var status = new JobStatus
            {
                Id = "a",
                Name = "mine",
                State = JobState.Running,
                Error = cause,
            };
            monitor.Observe(status);
        }
    }
}
