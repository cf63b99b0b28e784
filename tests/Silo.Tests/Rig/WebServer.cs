using System.Net;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>A web server on loopback that gives every request to one function.</summary>
internal sealed class WebServer : IDisposable
{
    private readonly IHost _host;

    /// <param name="certificate">A folder with tls.crt and tls.key, for HTTPS.</param>
    public WebServer(HttpProtocols protocols, RequestDelegate answer, string? certificate = null)
    {
        var port = Ports.Take();
        Url = $"{(certificate is null ? "http" : "https")}://127.0.0.1:{port}";
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        builder
            .WebHost.UseKestrelCore()
            .UseKestrelHttpsConfiguration()
            .ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port, listener =>
                {
                    listener.Protocols = protocols;
                    if (certificate is not null)
                        listener.UseHttps(Load(certificate));
                }));
        var app = builder.Build();
        app.Run(answer);
        app.Start();
        _host = app;
    }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; }

    public void Dispose() => _host.Dispose();

    private static X509Certificate2 Load(string folder) =>
        X509Certificate2.CreateFromPemFile(Path.Combine(folder, "tls.crt"), Path.Combine(folder, "tls.key"));
}
