using System.Net;
using System.Net.Http.Headers;
using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary>
/// The transport for <c>--server</c>: the HTTP API of any silo, or of a load balancer in front of the silos.
/// </summary>
internal sealed class HttpTransport : ITransport, IJobService
{
    /// <summary>Well above a chunk or a list of jobs. It bounds what a wrong server can make a client hold.</summary>
    private const int MaxResponseBytes = 16 * BlobManifest.ChunkBytes;

    private readonly HttpClient _http;

    public HttpTransport(string url, EnvironmentVariables variables)
    {
        var apiRoot = ParseApiRoot(url);
        var token = new ClusterToken(variables.ReadText(ClusterToken.Variable));
        var handler = CreateHandler(apiRoot, variables);
        Address = url;
        ConnectTimeout = RetryLimits.ReadConnectTimeout(variables);
        IsUnencrypted = apiRoot is { Scheme: "http", IsLoopback: false };
        _http = new HttpClient(handler)
        {
            BaseAddress = apiRoot,
            // JobServiceClient gives each attempt its own time-out.
            Timeout = Timeout.InfiniteTimeSpan,
            MaxResponseContentBufferSize = MaxResponseBytes,
        };
        if (token.IsSet)
            _http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", token.Text);
    }

    public string Address { get; }

    public TimeSpan ConnectTimeout { get; }

    /// <summary>True where the token and the model cross a network unencrypted.</summary>
    public bool IsUnencrypted { get; }

    public Task<IJobService> GetServiceAsync(bool isRetry, CancellationToken cancellation) =>
        Task.FromResult<IJobService>(this);

    public Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation)
    {
        var body = CreateBody(JobJson.Write(submission), "application/json");
        return RequestJsonAsync<Receipt>(HttpMethod.Put, $"jobs/{id}", body, cancellation);
    }

    public Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation) =>
        RequestAsync(HttpMethod.Put, $"chunks/{hash}", CreateBody(compressed, "application/gzip"), cancellation);

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation) =>
        RequestAsync(HttpMethod.Get, $"chunks/{hash}", body: null, cancellation);

    public Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation) =>
        RequestJsonAsync<JobStatus[]>(HttpMethod.Get, $"jobs?limit={limit}", body: null, cancellation);

    public Task<JobStatus> StatusAsync(string id, CancellationToken cancellation) =>
        RequestJsonAsync<JobStatus>(HttpMethod.Get, $"jobs/{id}", body: null, cancellation);

    public Task<JobResult> ResultAsync(string id, CancellationToken cancellation) =>
        RequestJsonAsync<JobResult>(HttpMethod.Get, $"jobs/{id}/result", body: null, cancellation);

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        RequestJsonAsync<JobStatus>(HttpMethod.Post, $"jobs/{id}/cancel", body: null, cancellation);

    public Task DeleteAsync(string id, CancellationToken cancellation) =>
        RequestAsync(HttpMethod.Delete, $"jobs/{id}", body: null, cancellation);

    public ValueTask DisposeAsync()
    {
        _http.Dispose();
        return default;
    }

    private static Uri ParseApiRoot(string url)
    {
        var isUrl = Uri.TryCreate(url.TrimEnd('/') + "/v1/", UriKind.Absolute, out var root);
        if (isUrl && root is { Scheme: "http" or "https", UserInfo: "", Query: "", Fragment: "" })
            return root;
        throw new InputException(
            "--server needs the address of a silo's API, such as https://stopegrid.example.com or "
                + "http://127.0.0.1:8080."
        );
    }

    private static SocketsHttpHandler CreateHandler(Uri apiRoot, EnvironmentVariables variables)
    {
        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = !apiRoot.IsLoopback };
        if (Certificates.ReadTrustPolicy(variables, "STOPEGRID_HTTP_CA") is { } trustPolicy)
        {
            handler.SslOptions.CertificateChainPolicy = trustPolicy;
            handler.SslOptions.RemoteCertificateValidationCallback = (_, _, chain, errors) =>
                CertificateTrust.Accepts(chain, errors);
        }
        return handler;
    }

    private static ByteArrayContent CreateBody(byte[] bytes, string mediaType) =>
        new(bytes) { Headers = { ContentType = new MediaTypeHeaderValue(mediaType) } };

    private async Task<T> RequestJsonAsync<T>(
        HttpMethod method,
        string path,
        HttpContent? body,
        CancellationToken cancellation
    ) => ParseJson<T>(await RequestAsync(method, path, body, cancellation));

    /// <summary>Sends a request, and returns the body of a successful response.</summary>
    private async Task<byte[]> RequestAsync(
        HttpMethod method,
        string path,
        HttpContent? body,
        CancellationToken cancellation
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        using var response = await _http.SendAsync(request, cancellation);
        var responseBody = await response.Content.ReadAsByteArrayAsync(cancellation);
        if (!response.IsSuccessStatusCode)
            throw ToException(response, responseBody);
        return responseBody;
    }

    private Exception ToException(HttpResponseMessage response, byte[] body)
    {
        var status = $"HTTP {(int)response.StatusCode} {response.ReasonPhrase}";
        var refusal = (Refusal)response.StatusCode;
        var isProblemDocument = response.Content.Headers.ContentType?.MediaType == "application/problem+json";
        if (isProblemDocument && Enum.IsDefined(refusal))
        {
            var problem = ParseJson<ProblemDetails>(body);
            if (problem.Type == RefusedException.StoreProblemType)
                refusal = Refusal.StoreRefuses;
            return new RefusedException(refusal, problem.Detail ?? status);
        }
        return response.StatusCode switch
        {
            // A load balancer gives these while the silos behind it change.
            HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout =>
                new RefusedException(Refusal.Unavailable, $"{status}."),
            >= HttpStatusCode.InternalServerError or HttpStatusCode.RequestTimeout => new HttpRequestException(status),
            _ => new RunException($"{Address} does not answer as a StopeGrid silo does ({status}). Check the address."),
        };
    }

    private T ParseJson<T>(byte[] body)
    {
        try
        {
            return JobJson.Read<T>(body);
        }
        catch (JsonException exception)
        {
            throw new RunException(
                $"{Address} does not answer as a StopeGrid silo does. Check the address.",
                exception
            );
        }
    }
}
