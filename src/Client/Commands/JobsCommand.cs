using System.CommandLine;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Jobs;
using StopeGrid.Mining;
using StopeGrid.Remote;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid jobs</c>: looks after the jobs that a cluster holds.</summary>
internal sealed class JobsCommand
{
    private readonly Command _command = new("jobs", "Look after the jobs on a cluster.");
    private readonly Argument<string> _id = new("ID") { Description = "The job's id." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, as the HTTP API gives it." };
    private readonly Option<int?> _limit = Numbers.Between(
        "--limit",
        "N",
        1,
        IJobService.MaxListed,
        "How many jobs to list. 50 by default."
    );
    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        Required = true,
    };
    private readonly ClusterOptions _cluster;

    private JobsCommand()
    {
        _cluster = new ClusterOptions(_command);
        Add(new Command("list", "List the jobs, the newest first.") { _limit, _json }, ListAsync);
        Add(new Command("status", "Show where a job stands.") { _id, _json }, StatusAsync);
        Add(
            new Command("watch", "Show a job's progress until it ends. Ctrl+C leaves it running.") { _id, _json },
            WatchAsync
        );
        Add(new Command("fetch", "Write a job's results, waiting for it if need be.") { _id, _out }, FetchAsync);
        Add(new Command("cancel", "Stop a job.") { _id }, CancelAsync);
        Add(new Command("delete", "Remove a job that has ended.") { _id }, DeleteAsync);
    }

    public static Command Create() => new JobsCommand()._command;

    private void Add(Command command, Func<Call, Task> act)
    {
        _command.Add(command);
        command.SetAction(
            async (parsed, cancellation) =>
            {
                var id = command.Arguments.Count > 0 ? JobId.Checked(parsed.GetRequiredValue(_id)) : "";
                using var progress = new ProgressDisplay();
                await using var cluster = _cluster.Open(parsed, progress)
                    ?? throw new InputException("Name the cluster, with --cluster REDIS_HOST:PORT or --server URL.");
                await act(new Call(parsed, id, cluster, progress, cancellation));
                return ExitCode.Done;
            }
        );
    }

    private async Task ListAsync(Call call) =>
        Print(call, await call.Cluster.ListAsync(call.Parsed.GetValue(_limit) ?? 50, call.Cancellation), JobText.List);

    private async Task StatusAsync(Call call) =>
        Print(call, await call.Cluster.StatusAsync(call.Id, call.Cancellation), JobText.Status);

    private async Task WatchAsync(Call call) =>
        Print(call, await call.Cluster.WaitAsync(call.Id, call.Progress, call.Cancellation), JobText.Status);

    private async Task FetchAsync(Call call)
    {
        var (parsed, id, cluster, progress, cancellation) = call;
        new ResultFolder(parsed.GetRequiredValue(_out), new OutputSettings(), []).Check();
        var status = await cluster.WaitAsync(id, progress, cancellation);
        progress.Begin("Fetching the layout");
        var (job, layout) = await cluster.FetchAsync(id, cancellation);
        var notes = JobNotes.Unpack(job.Notes, job.Name);
        new ResultFolder(parsed.GetRequiredValue(_out), notes.Output, notes.Inputs).Deliver(
            new MineResult(job.Model, job.Design, layout) { InputWarnings = notes.Warnings },
            notes.Provenance,
            progress,
            () => status.Ended - status.Started ?? default,
            cancellation
        );
    }

    private static async Task CancelAsync(Call call)
    {
        var status = await call.Cluster.CancelAsync(call.Id, call.Cancellation);
        Console.WriteLine(
            status.State == JobState.Cancelled
                ? $"Job {call.Id} is cancelled."
                : $"Job {call.Id} had already ended: {JobText.State(status)}."
        );
    }

    private static async Task DeleteAsync(Call call)
    {
        // Deleting is safe to repeat, and so says nothing of a mistyped id.
        await call.Cluster.StatusAsync(call.Id, call.Cancellation);
        await call.Cluster.DeleteAsync(call.Id, call.Cancellation);
        Console.WriteLine($"Job {call.Id} is deleted.");
    }

    private void Print<T>(Call call, T answer, Action<T> forPeople)
    {
        call.Progress.Dispose();
        (call.Parsed.GetValue(_json) ? JobText.Json : forPeople)(answer);
    }

    private sealed record Call(
        ParseResult Parsed,
        string Id,
        RemoteJobs Cluster,
        ProgressDisplay Progress,
        CancellationToken Cancellation
    );
}
