using System.Text.Json.Nodes;
using StopeGrid.Fixtures;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>Holds the HTTP API to what is recorded. See <see cref="Recording"/>.</summary>
[Collection<OnTwoHostedSilos>]
[Trait("Tier", "Slow")]
public class RouteRecordedTests(TwoHostedSilos shared)
{
    [Fact]
    public async Task The_routes_in_the_OpenAPI_document_are_those_recorded()
    {
        using var http = new HttpClient { BaseAddress = new Uri(shared.Cluster.Silos[0].Url) };
        var document = JsonNode.Parse(await http.GetStringAsync("/openapi/v1.json", TestCancellation))!;

        Recording.Compare("routes.txt", DescribeRoutes(document).Concat(DescribeSchemas(document)));
        Assert.Equal("live", await http.GetStringAsync("/health/live", TestCancellation));
        Assert.Equal("ready", await http.GetStringAsync("/health/ready", TestCancellation));
    }

    /// <summary>A line for each route, with the statuses that it may return.</summary>
    private static IEnumerable<string> DescribeRoutes(JsonNode document)
    {
        foreach (var (path, methods) in document["paths"]!.AsObject())
        {
            foreach (var (method, operation) in methods!.AsObject())
            {
                var statuses = KeysOf(operation!["responses"]).Order();
                yield return $"{path} {method.ToUpperInvariant()}: {string.Join(' ', statuses)}";
            }
        }
    }

    /// <summary>A line for each schema of an object, with its properties.</summary>
    private static IEnumerable<string> DescribeSchemas(JsonNode document)
    {
        foreach (var (name, schema) in document["components"]!["schemas"]!.AsObject())
        {
            if (schema!["properties"] is { } properties)
                yield return $"{name}: {string.Join(' ', KeysOf(properties))}";
        }
    }

    private static IEnumerable<string> KeysOf(JsonNode? node) => node?.AsObject().Select(member => member.Key) ?? [];
}
