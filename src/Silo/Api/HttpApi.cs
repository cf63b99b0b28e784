using Microsoft.AspNetCore.Mvc;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;

namespace StopeGrid.Silo.Api;

/// <summary>A silo, as the API lists it.</summary>
/// <param name="Busy">How many of its workers are solving.</param>
internal sealed record SiloSummary(string Name, string Release, int Workers, int Busy);

/// <summary>The routes of the HTTP API. Those for jobs and chunks call this silo's job service.</summary>
internal static class HttpApi
{
    private const string Gzip = "application/gzip";
    private const int DefaultListLimit = 50;

    public static void AddJobApi(this IServiceCollection services) =>
        services
            .AddRoutingCore()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => JobJson.Configure(json.SerializerOptions))
            .AddSingleton<IJobService>(provider =>
                provider.GetRequiredService<IGrainFactory>().GetGrain<IJobServiceGrain>(0)
            )
            // The generator that turns XML comments into descriptions recognises a lambda here, but no method group.
            .AddOpenApi(options => OpenApiDescription.Configure(options));

    public static void MapJobApi(this WebApplication app, ClusterToken token)
    {
        app.Use(new ApiMiddleware(token, app.Lifetime).InvokeAsync);
        app.MapOpenApi().AllowAnonymous();
        var health = app.MapGroup("/health").AllowAnonymous().ExcludeFromDescription();
        health.MapGet("/live", () => "live");
        health.MapGet("/ready", GetReadiness);

        var api = app.MapGroup("/v1").WithTags("jobs").Refuses(Refusal.Unauthorised, Refusal.Unavailable);
        api.MapGet("/silos", ListSilosAsync).WithSummary("The silos that are up, and how busy they are.");
        api.MapGet("/jobs", ListJobsAsync).WithSummary("The newest jobs.").Refuses(Refusal.Invalid);
        MapJobRoutes(api.MapGroup("/jobs/{id}").Refuses(Refusal.Invalid));
        MapChunkRoutes(api.MapGroup("/chunks/{hash}").Refuses(Refusal.Invalid));
    }

    private static void MapJobRoutes(RouteGroupBuilder job)
    {
        job.MapPut("", SubmitAsync)
            .WithSummary(
                "Submits a job. Upload the chunks that the answer lists as missing, and repeat until it holds the job."
            )
            .Refuses(Refusal.Conflict, Refusal.TooLarge, Refusal.Full);
        job.MapGet("", (string id, IJobService jobs, CancellationToken stop) => jobs.StatusAsync(id, stop))
            .WithSummary("Where a job stands.")
            .Refuses(Refusal.NotFound);
        job.MapGet("/result", (string id, IJobService jobs, CancellationToken stop) => jobs.ResultAsync(id, stop))
            .WithSummary("The chunks of a finished job's layout, and of what it was made from.")
            .Refuses(Refusal.NotFound, Refusal.Conflict);
        job.MapPost("/cancel", (string id, IJobService jobs, CancellationToken stop) => jobs.CancelAsync(id, stop))
            .WithSummary("Stops a job.")
            .Refuses(Refusal.NotFound);
        job.MapDelete("", (string id, IJobService jobs, CancellationToken stop) => jobs.DeleteAsync(id, stop))
            .Produces(StatusCodes.Status200OK)
            .WithSummary("Removes a job that has ended.")
            .Refuses(Refusal.Conflict);
    }

    private static void MapChunkRoutes(RouteGroupBuilder chunk)
    {
        chunk
            .MapPut("", PutChunkAsync)
            .Accepts<Stream>(Gzip)
            .Produces(StatusCodes.Status200OK)
            .WithSummary("Uploads up to 1 MiB, gzipped, under the SHA-256 of the content.")
            .Refuses(Refusal.TooLarge, Refusal.Full);
        chunk
            .MapGet("", GetChunkAsync)
            .Produces<Stream>(contentType: Gzip)
            .WithSummary("Downloads a chunk, gzipped.")
            .Refuses(Refusal.NotFound);
    }

    /// <summary>Lists the statuses of these refusals in the OpenAPI document.</summary>
    private static T Refuses<T>(this T routes, params Refusal[] refusals)
        where T : IEndpointConventionBuilder
    {
        foreach (var refusal in refusals)
            routes.ProducesProblem((int)refusal);
        return routes;
    }

    private static IResult GetReadiness(ISiloStatusOracle silo, IHostApplicationLifetime lifetime) =>
        silo.CurrentStatus == SiloStatus.Active && !lifetime.ApplicationStopping.IsCancellationRequested
            ? Results.Text("ready")
            : Results.Text("not ready", statusCode: StatusCodes.Status503ServiceUnavailable);

    private static async Task<SiloSummary[]> ListSilosAsync(SiloDirectory roster)
    {
        var members = await roster.SurveyAsync();
        var silos = members.Select(silo => new SiloSummary(silo.Silo.Name, silo.Release, silo.Workers, silo.Busy));
        return [.. silos.OrderBy(silo => silo.Name)];
    }

    private static Task<JobStatus[]> ListJobsAsync(
        IJobService jobs,
        CancellationToken stop,
        int limit = DefaultListLimit
    ) => jobs.ListAsync(limit, stop);

    private static Task<Receipt> SubmitAsync(
        string id,
        [FromBody] Submission submission,
        IJobService jobs,
        CancellationToken stop
    ) => jobs.SubmitAsync(id, submission, stop);

    private static async Task PutChunkAsync(string hash, HttpRequest request, IJobService jobs, CancellationToken stop)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, stop);
        await jobs.PutChunkAsync(hash, body.ToArray(), stop);
    }

    private static async Task<IResult> GetChunkAsync(string hash, IJobService jobs, CancellationToken stop) =>
        Results.Bytes(await jobs.GetChunkAsync(hash, stop), Gzip);
}
