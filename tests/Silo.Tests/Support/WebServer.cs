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

namespace StopeGrid.Silo.Tests.Support;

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
        builder.Services.AddSingleton<IHostLifetime, PassiveHostLifetime>();
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration();
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port, ConfigureListener));
        var app = builder.Build();
        app.Run(answer);
        app.Start();
        _host = app;

        void ConfigureListener(ListenOptions listener)
        {
            listener.Protocols = protocols;
            if (certificate is not null)
                listener.UseHttps(LoadCertificate(certificate));
        }
    }

    /// <summary>With no slash at the end.</summary>
    public string Url { get; }

    public void Dispose() => _host.Dispose();

    private static X509Certificate2 LoadCertificate(string folder) =>
        X509Certificate2.CreateFromPemFile(Path.Combine(folder, "tls.crt"), Path.Combine(folder, "tls.key"));
}
