using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.OpenApi;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Clustered;

/// <summary>A silo, as the API lists it.</summary>
/// <param name="Busy">How many of its workers are solving.</param>
internal sealed record SiloFacts(string Name, string Release, int Workers, int Busy);

/// <summary>The HTTP way in: each route passes straight to this silo's desk.</summary>
internal static class HttpApi
{
    private const string Gzip = "application/gzip";

    public static void AddJobApi(this IServiceCollection services) =>
        services
            .AddRoutingCore()
            .Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => JobJson.Configure(json.SerializerOptions))
            .AddSingleton<IJobService>(provider =>
                provider.GetRequiredService<IGrainFactory>().GetGrain<IJobServiceGrain>(0)
            )
            .AddOpenApi(api =>
                api.AddDocumentTransformer(
                    (document, _, _) =>
                    {
                        document.Info = new() { Title = "StopeGrid jobs", Version = "1" };
                        document.AddComponent(
                            "token",
                            new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" }
                        );
                        document.Security = [new() { [new("token", document)] = [] }];
                        return Task.CompletedTask;
                    }
                )
            );

    public static void MapJobApi(this WebApplication app, Token token)
    {
        app.Use(
            (context, next) =>
                app.Lifetime.ApplicationStarted.IsCancellationRequested
                    ? next(context)
                    : AnswerWhileJoiningAsync(context)
        );
        app.Use((context, next) => GuardAsync(context, next, token));
        app.MapOpenApi().AllowAnonymous();
        var health = app.MapGroup("/health").AllowAnonymous().ExcludeFromDescription();
        health.MapGet("/live", () => "live");
        health.MapGet("/ready", Ready);

        var api = app.MapGroup("/v1").WithTags("jobs").Refuses(Refusal.Unauthorised, Refusal.Unavailable);
        api.MapGet("/silos", SilosAsync).WithSummary("The silos that are up, and how busy they are.");
        api.MapGet("/jobs", (IJobService desk, CancellationToken stop, int limit = 50) => desk.ListAsync(limit, stop))
            .WithSummary("The newest jobs.")
            .Refuses(Refusal.Invalid);

        var job = api.MapGroup("/jobs/{id}").Refuses(Refusal.Invalid);
        job.MapPut("", (string id, [FromBody] Submission submission, IJobService desk, CancellationToken stop) =>
                desk.SubmitAsync(id, submission, stop)
            )
            .WithSummary(
                "Submits a job. Upload the chunks that the answer lists as missing, and repeat until it holds the job."
            )
            .Refuses(Refusal.Conflict, Refusal.TooLarge, Refusal.Full);
        job.MapGet("", (string id, IJobService desk, CancellationToken stop) => desk.StatusAsync(id, stop))
            .WithSummary("Where a job stands.")
            .Refuses(Refusal.NotFound);
        job.MapGet("/result", (string id, IJobService desk, CancellationToken stop) => desk.ResultAsync(id, stop))
            .WithSummary("The chunks of a finished job's layout, and of what it was made from.")
            .Refuses(Refusal.NotFound, Refusal.Conflict);
        job.MapPost("/cancel", (string id, IJobService desk, CancellationToken stop) => desk.CancelAsync(id, stop))
            .WithSummary("Stops a job.")
            .Refuses(Refusal.NotFound);
        job.MapDelete("", (string id, IJobService desk, CancellationToken stop) => desk.DeleteAsync(id, stop))
            .Produces(StatusCodes.Status200OK)
            .WithSummary("Removes a job that has ended.")
            .Refuses(Refusal.Conflict);

        var chunk = api.MapGroup("/chunks/{hash}").Refuses(Refusal.Invalid);
        chunk
            .MapPut("", PutChunkAsync)
            .Accepts<Stream>(Gzip)
            .Produces(StatusCodes.Status200OK)
            .WithSummary("Uploads up to 1 MiB, gzipped, under the SHA-256 of the content.")
            .Refuses(Refusal.TooLarge, Refusal.Full);
        chunk
            .MapGet("", async (string hash, IJobService desk, CancellationToken stop) =>
                Results.Bytes(await desk.GetChunkAsync(hash, stop), Gzip)
            )
            .Produces<Stream>(contentType: Gzip)
            .WithSummary("Downloads a chunk, gzipped.")
            .Refuses(Refusal.NotFound);
    }

    private static T Refuses<T>(this T routes, params Refusal[] refusals)
        where T : IEndpointConventionBuilder =>
        refusals.Aggregate(routes, (same, refusal) => same.ProducesProblem((int)refusal));

    private static IResult Ready(ISiloStatusOracle silo, IHostApplicationLifetime lifetime) =>
        silo.CurrentStatus == SiloStatus.Active && !lifetime.ApplicationStopping.IsCancellationRequested
            ? Results.Text("ready")
            : Results.Text("not ready", statusCode: StatusCodes.Status503ServiceUnavailable);

    private static async Task<SiloFacts[]> SilosAsync(Roster roster) =>
        [
            .. (await roster.SurveyAsync())
                .Select(silo => new SiloFacts(silo.Silo.Name, silo.Release, silo.Workers, silo.Busy))
                .OrderBy(silo => silo.Name),
        ];

    private static async Task PutChunkAsync(string hash, HttpRequest request, IJobService desk, CancellationToken stop)
    {
        using var body = new MemoryStream();
        await request.Body.CopyToAsync(body, stop);
        await desk.PutChunkAsync(hash, body.ToArray(), stop);
    }

    /// <summary>
    /// Joining can take a minute after silos have died. This tells a client that its address is right.
    /// </summary>
    private static Task AnswerWhileJoiningAsync(HttpContext context)
    {
        // A load balancer can then give the next call to another silo.
        context.Response.Headers.Connection = "close";
        return Results
            .Problem("The silo is joining its cluster.", statusCode: (int)Refusal.Unavailable)
            .ExecuteAsync(context);
    }

    /// <summary>Checks the token before any body is read, and turns each refusal into a problem document.</summary>
    private static async Task GuardAsync(HttpContext context, RequestDelegate next, Token token)
    {
        try
        {
            if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null)
                Authorise(context, token);
            await next(context);
        }
        catch (Exception exception)
            when (!context.Response.HasStarted
                && !context.RequestAborted.IsCancellationRequested
                && Explain(exception) is { } problem
            )
        {
            await problem.ExecuteAsync(context);
        }
    }

    private static IResult? Explain(Exception exception) =>
        exception switch
        {
            RefusedException { Refusal: Refusal.StoreRefuses } => Results.Problem(
                exception.Message,
                statusCode: (int)Refusal.Unavailable,
                type: RefusedException.StoreProblemType
            ),
            RefusedException refused => Results.Problem(refused.Message, statusCode: (int)refused.Refusal),
            BadHttpRequestException bad => Results.Problem(
                (bad.InnerException ?? bad).Message,
                statusCode: bad.StatusCode
            ),
            OrleansException or TimeoutException or OperationCanceledException => Results.Problem(
                "The silo is busy or stopping.",
                statusCode: (int)Refusal.Unavailable
            ),
            _ => null,
        };

    private static void Authorise(HttpContext context, Token token)
    {
        const string Scheme = "Bearer ";
        var header = context.Request.Headers.Authorization.ToString();
        var host = context.Request.Host.Host;
        if (
            !token.Accepts(header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase) ? header[Scheme.Length..] : "")
        )
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new RefusedException(Refusal.Unauthorised, Token.RefusalMessage);
        }
        // Loopback alone does not keep out a web page that is open on the same machine.
        var local = host == "localhost" || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));
        if (!token.IsSet && (!local || context.Request.Headers.Origin.Count > 0))
        {
            throw new RefusedException(
                Refusal.Unauthorised,
                $"A silo with no {Token.Variable} answers only programs that address it by loopback."
            );
        }
    }
}
