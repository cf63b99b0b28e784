using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;

namespace StopeGrid.Client.Printing;

/// <summary>What <c>jobs</c> prints of the status of jobs, for a person or as JSON.</summary>
internal static class JobText
{
    private static readonly JsonSerializerOptions IndentedJson = new(JobJson.Options) { WriteIndented = true };

    /// <summary>Writes a status, or a list of them, as the HTTP API gives it.</summary>
    public static void WriteJson<T>(TextWriter writer, T value) =>
        writer.WriteLine(JsonSerializer.Serialize(value, IndentedJson));

    public static void WriteList(TextWriter writer, IEnumerable<JobStatus> jobs)
    {
        string[] headings = ["ID", "STATE", "SUBMITTED", "NAME", "PROGRESS"];
        List<string[]> rows = [headings];
        foreach (var job in jobs)
            rows.Add([job.Id, FormatState(job), FormatTime(job.Submitted), job.Name, FormatProgress(job)]);
        TextTable.Write(writer, rows, textColumns: headings.Length);
    }

    /// <summary>Writes a row for each fact that is known of a job.</summary>
    public static void WriteStatus(TextWriter writer, JobStatus job)
    {
        var progress = job.Progress;
        var piecesBySilo = progress.Solved.Select(silo => $"{silo.Value:N0} on {silo.Key}");
        string[][] rows =
        [
            ["Job", job.Id],
            ["Name", job.Name],
            ["State", FormatState(job)],
            ["Progress", FormatProgress(job)],
            [job.HasEnded ? "Error" : "Held up", job.Error ?? ""],
            ["Submitted", FormatTime(job.Submitted)],
            ["Ended", FormatTime(job.Ended)],
            ["Kept until", FormatTime(job.Expires)],
            ["Coordinator", progress.Coordinator],
            ["Pieces solved", string.Join(", ", piecesBySilo)],
            ["Taken over", job.Takeovers == 0 ? "" : $"{job.Takeovers}x, last with {progress.Reused:N0} saved pieces"],
            ["Sent again", progress.Retries == 0 ? "" : $"{progress.Retries:N0} pieces"],
        ];
        TextTable.Write(writer, rows.Where(row => row[1] != ""), textColumns: 2);
    }

    /// <summary>Describes what came of asking to cancel a job.</summary>
    public static string FormatCancellation(JobStatus job) =>
        job.State == JobState.Cancelled
            ? $"Job {job.Id} is cancelled."
            : $"Job {job.Id} had already ended: {FormatState(job)}.";

    private static string FormatState(JobStatus job) => job.State.ToString().ToLowerInvariant();

    private static string FormatProgress(JobStatus job)
    {
        // A job that has not ended has an error only while it cannot reach Redis.
        if (!job.HasEnded && job.Error is not null)
            return "held up by Redis";
        if (job.State == JobState.Running)
        {
            var progress = job.Progress;
            return progress.Total > 0 ? $"{progress.Stage}: {progress.Done} of {progress.Total}" : progress.Stage;
        }
        return job.State == JobState.Done ? $"took {(job.Ended - job.Started)?.TotalSeconds:F1} s" : "";
    }

    private static string FormatTime(DateTimeOffset? time) => $"{time?.UtcDateTime:u}";
}
