using System.CommandLine;
using StopeGrid.Application.Solving;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Shell;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid jobs</c>: lists, follows, fetches, cancels and deletes the jobs on a cluster.</summary>
internal sealed class JobsCommand
{
    /// <summary>How many jobs are listed without <c>--limit</c>: about a screenful.</summary>
    private const int DefaultLimit = 50;

    private readonly Command _command = new("jobs", "Look after the jobs on a cluster.");
    private readonly Argument<string> _id = new("ID") { Description = "The job's id." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON, as the HTTP API gives it." };

    private readonly Option<int?> _limit = NumberOption.Create(
        "--limit",
        "N",
        min: 1,
        max: IJobService.MaxListed,
        $"How many jobs to list. {DefaultLimit} by default."
    );

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the results.",
        HelpName = "DIR",
        Required = true,
    };

    private readonly ClusterOptions _cluster;
    private readonly Terminal _terminal;

    private JobsCommand(Terminal terminal)
    {
        _terminal = terminal;
        _cluster = new ClusterOptions(_command);
        Add(new Command("list", "List the jobs, the newest first.") { _limit, _json }, ListAsync);
        Add(new Command("status", "Show where a job stands.") { _id, _json }, ShowStatusAsync);
        Add(
            new Command("watch", "Show a job's progress until it ends. Ctrl+C leaves it running.") { _id, _json },
            WatchAsync
        );
        Add(new Command("fetch", "Write a job's results, waiting for it if need be.") { _id, _out }, FetchAsync);
        Add(new Command("cancel", "Stop a job.") { _id }, CancelAsync);
        Add(new Command("delete", "Remove a job that has ended.") { _id }, DeleteAsync);
    }

    public static Command Create(Terminal terminal) => new JobsCommand(terminal)._command;

    private void Add(Command subcommand, Func<Invocation, CancellationToken, Task> action)
    {
        _command.Add(subcommand);
        subcommand.SetAction((parsed, cancellation) => RunAsync(parsed, action, cancellation));
    }

    private async Task<int> RunAsync(
        ParseResult parsed,
        Func<Invocation, CancellationToken, Task> action,
        CancellationToken cancellation
    )
    {
        var takesId = parsed.CommandResult.Command.Arguments.Contains(_id);
        var jobId = takesId ? JobId.Validate(parsed.GetRequiredValue(_id)) : "";
        var address = _cluster.Read(parsed);
        if (address is null)
            throw new InputException("Name the cluster, with --cluster REDIS_HOST:PORT or --server URL.");

        using var progress = new ProgressDisplay(_terminal);
        await using var jobs = new ClusterJobs(address, progress);
        await action(new Invocation(parsed, jobId, jobs, progress), cancellation);
        return ExitCode.Done;
    }

    private async Task ListAsync(Invocation invocation, CancellationToken cancellation)
    {
        var limit = invocation.Parsed.GetValue(_limit) ?? DefaultLimit;
        var statuses = await invocation.Jobs.ListAsync(limit, cancellation);
        Print(invocation, statuses, JobText.WriteList);
    }

    private async Task ShowStatusAsync(Invocation invocation, CancellationToken cancellation)
    {
        var status = await invocation.Jobs.GetStatusAsync(invocation.JobId, cancellation);
        Print(invocation, status, JobText.WriteStatus);
    }

    private async Task WatchAsync(Invocation invocation, CancellationToken cancellation)
    {
        var status = await invocation.Jobs.WaitAsync(invocation.JobId, cancellation);
        Print(invocation, status, JobText.WriteStatus);
    }

    private async Task FetchAsync(Invocation invocation, CancellationToken cancellation)
    {
        var folder = invocation.Parsed.GetRequiredValue(_out);
        var fetched = await invocation.Jobs.FetchAsync(invocation.JobId, folder, cancellation);
        invocation.Progress.Close();
        LayoutSummary.Print(_terminal, fetched.Layout, fetched.RunTime);
    }

    private async Task CancelAsync(Invocation invocation, CancellationToken cancellation)
    {
        var status = await invocation.Jobs.CancelAsync(invocation.JobId, cancellation);
        _terminal.Print(JobText.FormatCancellation(status));
    }

    private async Task DeleteAsync(Invocation invocation, CancellationToken cancellation)
    {
        await invocation.Jobs.DeleteAsync(invocation.JobId, cancellation);
        _terminal.Print($"Job {invocation.JobId} is deleted.");
    }

    /// <summary>Prints the cluster's answer as JSON where that is asked for, and otherwise as text.</summary>
    private void Print<T>(Invocation invocation, T answer, Action<TextWriter, T> writeText)
    {
        invocation.Progress.Close();
        if (invocation.Parsed.GetValue(_json))
            JobText.WriteJson(_terminal.Output, answer);
        else
            writeText(_terminal.Output, answer);
    }

    /// <summary>What one subcommand works with.</summary>
    /// <param name="JobId">Empty for <c>list</c>, which takes none.</param>
    private sealed record Invocation(ParseResult Parsed, string JobId, ClusterJobs Jobs, ProgressDisplay Progress);
}
