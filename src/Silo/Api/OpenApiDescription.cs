using System.Text.Json.Serialization.Metadata;
using Microsoft.AspNetCore.OpenApi;
using Microsoft.OpenApi;
using StopeGrid.Jobs;

namespace StopeGrid.Silo.Api;

/// <summary>The parts of the OpenAPI document that do not come from the routes.</summary>
internal static class OpenApiDescription
{
    private const string SecuritySchemeName = "token";

    /// <summary>
    /// The published name of each schema. Generated clients depend on these, so they do not follow the types' names.
    /// </summary>
    private static readonly Dictionary<Type, string> SchemaNames = new()
    {
        [typeof(BlobManifest)] = "Parcel",
        [typeof(JobProgress)] = "JobProgress",
        [typeof(JobResult)] = "JobResult",
        [typeof(JobState)] = "JobState",
        [typeof(JobStatus)] = "JobStatus",
        [typeof(Receipt)] = "Receipt",
        [typeof(SiloSummary)] = "SiloFacts",
        [typeof(Submission)] = "Submission",
    };

    public static void Configure(OpenApiOptions options)
    {
        options.CreateSchemaReferenceId = SchemaNameOf;
        options.AddDocumentTransformer((document, _, _) => AddTitleAndSecurityAsync(document));
    }

    private static string? SchemaNameOf(JsonTypeInfo type) =>
        SchemaNames.GetValueOrDefault(type.Type) ?? OpenApiOptions.CreateDefaultSchemaReferenceId(type);

    private static Task AddTitleAndSecurityAsync(OpenApiDocument document)
    {
        document.Info = new OpenApiInfo { Title = "StopeGrid jobs", Version = "1" };
        var bearer = new OpenApiSecurityScheme { Type = SecuritySchemeType.Http, Scheme = "bearer" };
        document.AddComponent(SecuritySchemeName, bearer);
        var reference = new OpenApiSecuritySchemeReference(SecuritySchemeName, document);
        document.Security = [new OpenApiSecurityRequirement { [reference] = [] }];
        return Task.CompletedTask;
    }
}
