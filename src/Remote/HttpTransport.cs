using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary><c>--server</c>: the HTTP API of any silo, or of a load balancer in front of them.</summary>
internal sealed class HttpTransport : ITransport, IJobService
{
    private readonly HttpClient _http;

    public HttpTransport(string url, Variables variables)
    {
        if (
            !Uri.TryCreate(url.TrimEnd('/') + "/v1/", UriKind.Absolute, out var root)
            || root is not { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" }
        )
        {
            throw new InputException(
                "--server needs the address of a silo's API, such as https://stopegrid.example.com or http://127.0.0.1:8080."
            );
        }
        var token = new Token(variables.Text(Token.Variable));
        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !root.IsLoopback };
        handler.SslOptions.CertificateChainPolicy = Certificates.ReadTrust(variables, "STOPEGRID_HTTP_CA");
        if (handler.SslOptions.CertificateChainPolicy is not null)
        {
            handler.SslOptions.RemoteCertificateValidationCallback = (_, _, chain, errors) =>
                Trust.Accepts(chain, errors);
        }
        ConnectPatience = Patience.ForSilence(variables);
        _http = new HttpClient(handler)
        {
            BaseAddress = root,
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = 16 * BlobManifest.ChunkBytes,
        };
        _http.DefaultRequestHeaders.Authorization = token.IsSet
            ? new AuthenticationHeaderValue("Bearer", token.Text)
            : null;
        Name = url;
        IsExposed = root is { Scheme: "http", IsLoopback: false };
    }

    public string Name { get; }

    public TimeSpan ConnectPatience { get; }

    /// <summary>True where the token and the model cross a network unencrypted.</summary>
    public bool IsExposed { get; }

    public Task<IJobService> DeskAsync(bool afresh, CancellationToken cancellation) =>
        Task.FromResult<IJobService>(this);

    public Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation) =>
        ReadAsync<Receipt>(
            SendAsync(HttpMethod.Put, $"jobs/{id}", Body(JobJson.Write(submission), "application/json"), cancellation)
        );

    public Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Put, $"chunks/{hash}", Body(compressed, "application/gzip"), cancellation);

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Get, $"chunks/{hash}", null, cancellation);

    public Task<JobStatus[]> ListAsync(int most, CancellationToken cancellation) =>
        ReadAsync<JobStatus[]>(SendAsync(HttpMethod.Get, $"jobs?limit={most}", null, cancellation));

    public Task<JobStatus> StatusAsync(string id, CancellationToken cancellation) =>
        ReadAsync<JobStatus>(SendAsync(HttpMethod.Get, $"jobs/{id}", null, cancellation));

    public Task<JobResult> ResultAsync(string id, CancellationToken cancellation) =>
        ReadAsync<JobResult>(SendAsync(HttpMethod.Get, $"jobs/{id}/result", null, cancellation));

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        ReadAsync<JobStatus>(SendAsync(HttpMethod.Post, $"jobs/{id}/cancel", null, cancellation));

    public Task DeleteAsync(string id, CancellationToken cancellation) =>
        SendAsync(HttpMethod.Delete, $"jobs/{id}", null, cancellation);

    public ValueTask DisposeAsync()
    {
        _http.Dispose();
        return default;
    }

    private static ByteArrayContent Body(byte[] bytes, string type) =>
        new(bytes) { Headers = { ContentType = new MediaTypeHeaderValue(type) } };

    private async Task<T> ReadAsync<T>(Task<byte[]> answer) => Read<T>(await answer);

    private T Read<T>(byte[] body)
    {
        try
        {
            return JobJson.Read<T>(body);
        }
        catch (JsonException exception)
        {
            throw new RunException($"{Name} does not answer as a StopeGrid silo does. Check the address.", exception);
        }
    }

    private async Task<byte[]> SendAsync(
        HttpMethod method,
        string path,
        HttpContent? content,
        CancellationToken cancellation
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = content };
        using var response = await _http.SendAsync(request, cancellation);
        var body = await response.Content.ReadAsByteArrayAsync(cancellation);
        if (response.IsSuccessStatusCode)
            return body;
        var status = $"HTTP {(int)response.StatusCode} {response.ReasonPhrase}";
        if (
            response.Content.Headers.ContentType?.MediaType == "application/problem+json"
            && Enum.IsDefined((Refusal)response.StatusCode)
        )
        {
            var problem = Read<ProblemDetails>(body);
            var refusal =
                problem.Type == RefusedException.StoreProblemType ? Refusal.StoreRefuses : (Refusal)response.StatusCode;
            throw new RefusedException(refusal, problem.Detail ?? status);
        }
        throw response.StatusCode switch
        {
            // A load balancer gives these while the silos behind it change.
            HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout =>
                new RefusedException(Refusal.Unavailable, $"{status}."),
            >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout => new HttpRequestException(status),
            _ => new RunException($"{Name} does not answer as a StopeGrid silo does ({status}). Check the address."),
        };
    }
}
