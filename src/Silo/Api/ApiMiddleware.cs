using System.Net;
using Microsoft.AspNetCore.Authorization;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Api;

/// <summary>
/// Runs around every HTTP request. It checks the token before any body is read, and turns each refusal into a problem
/// document.
/// </summary>
internal sealed class ApiMiddleware(ClusterToken token, IHostApplicationLifetime lifetime)
{
    private const string BearerPrefix = "Bearer ";

    public async Task InvokeAsync(HttpContext context, RequestDelegate next)
    {
        if (!lifetime.ApplicationStarted.IsCancellationRequested)
        {
            await AnswerWhileJoiningAsync(context);
            return;
        }
        try
        {
            if (context.GetEndpoint()?.Metadata.GetMetadata<IAllowAnonymous>() is null)
                Authorise(context);
            await next(context);
        }
        catch (Exception exception) when (CanRespond(context) && ToProblem(exception) is { } problem)
        {
            await problem.ExecuteAsync(context);
        }
    }

    /// <summary>
    /// Joining can take a minute after silos have died. This answer tells a client that its address is right.
    /// </summary>
    private static Task AnswerWhileJoiningAsync(HttpContext context)
    {
        // Once the connection is closed, a load balancer can give the next call to another silo.
        context.Response.Headers.Connection = "close";
        return Problem(Refusal.Unavailable, "The silo is joining its cluster.").ExecuteAsync(context);
    }

    private static bool CanRespond(HttpContext context) =>
        !context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested;

    /// <summary>Null for an unexpected exception, which ASP.NET Core logs and answers with 500.</summary>
    private static IResult? ToProblem(Exception exception) =>
        exception switch
        {
            RefusedException { Refusal: Refusal.StoreRefuses } => Problem(
                Refusal.Unavailable,
                exception.Message,
                RefusedException.StoreProblemType
            ),
            RefusedException refused => Problem(refused.Refusal, refused.Message),
            BadHttpRequestException badRequest => Results.Problem(
                (badRequest.InnerException ?? badRequest).Message,
                statusCode: badRequest.StatusCode
            ),
            OrleansException or TimeoutException or OperationCanceledException => Problem(
                Refusal.Unavailable,
                "The silo is busy or stopping."
            ),
            _ => null,
        };

    private static IResult Problem(Refusal refusal, string detail, string? type = null) =>
        Results.Problem(detail, statusCode: (int)refusal, type: type);

    private void Authorise(HttpContext context)
    {
        if (!token.Accepts(ReadBearerToken(context.Request)))
        {
            context.Response.Headers.WWWAuthenticate = "Bearer";
            throw new RefusedException(Refusal.Unauthorised, ClusterToken.RefusalMessage);
        }
        if (!token.IsSet && !IsFromLocalProgram(context.Request))
        {
            throw new RefusedException(
                Refusal.Unauthorised,
                $"A silo with no {ClusterToken.Variable} answers only programs that address it by loopback."
            );
        }
    }

    /// <summary>Empty where the request has none.</summary>
    private static string ReadBearerToken(HttpRequest request)
    {
        var header = request.Headers.Authorization.ToString();
        return header.StartsWith(BearerPrefix, StringComparison.OrdinalIgnoreCase) ? header[BearerPrefix.Length..] : "";
    }

    /// <summary>
    /// Listening on loopback does not keep out a web page that is open on the same machine. Such a page sends an Origin
    /// header, or a Host header with its own name.
    /// </summary>
    private static bool IsFromLocalProgram(HttpRequest request)
    {
        var host = request.Host.Host;
        var isLoopback = IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address);
        return (isLoopback || host == "localhost") && request.Headers.Origin.Count == 0;
    }
}
