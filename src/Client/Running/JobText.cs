using System.Text.Json;
using StopeGrid.Formats.Text;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;

namespace StopeGrid.Client.Running;

/// <summary>Prints where jobs stand, for a person or as JSON.</summary>
internal static class JobText
{
    private static readonly JsonSerializerOptions Indented = new(JobJson.Options) { WriteIndented = true };

    public static void Json<T>(T value) => Console.WriteLine(JsonSerializer.Serialize(value, Indented));

    public static void List(IEnumerable<JobStatus> jobs) =>
        Columns([
            ["ID", "STATE", "SUBMITTED", "NAME", "PROGRESS"],
            .. jobs.Select(job => (string[])[job.Id, State(job), Time(job.Submitted), job.Name, Progress(job)]),
        ]);

    public static void Status(JobStatus job)
    {
        var progress = job.Progress;
        string[][] rows =
        [
            ["Job", job.Id],
            ["Name", job.Name],
            ["State", State(job)],
            ["Progress", Progress(job)],
            [job.HasEnded ? "Error" : "Held up", job.Error ?? ""],
            ["Submitted", Time(job.Submitted)],
            ["Ended", Time(job.Ended)],
            ["Kept until", Time(job.Expires)],
            ["Coordinator", progress.Coordinator],
            ["Pieces solved", string.Join(", ", progress.Solved.Select(silo => $"{silo.Value:N0} on {silo.Key}"))],
            ["Taken over", job.Takeovers == 0 ? "" : $"{job.Takeovers}x, last with {progress.Reused:N0} saved pieces"],
            ["Sent again", progress.Retries == 0 ? "" : $"{progress.Retries:N0} pieces"],
        ];
        Columns([.. rows.Where(row => row[1] != "")]);
    }

    public static string State(JobStatus job) => job.State.ToString().ToLowerInvariant();

    private static string Progress(JobStatus job) =>
        job switch
        {
            { HasEnded: false, Error: not null } => "held up by Redis",
            { State: JobState.Running, Progress: var now } =>
                $"{now.Stage}{(now.Total > 0 ? $": {now.Done} of {now.Total}" : "")}",
            { State: JobState.Done } => $"took {(job.Ended - job.Started)?.TotalSeconds:F1} s",
            _ => "",
        };

    private static string Time(DateTimeOffset? time) => $"{time?.UtcDateTime:u}";

    private static void Columns(string[][] rows) => TextTable.Write(Console.Out, rows, textColumns: rows[0].Length);
}
