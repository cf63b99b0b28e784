using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;
using StopeGrid.Solver;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Formats.Raises;

/// <summary>
/// The file that <c>stopegrid raise --certificate</c> writes: a shape, and the evidence that no shape under the same
/// convexity is worth more than a bound.
/// </summary>
/// <param name="Rho">The first ring in which convexity holds.</param>
internal sealed partial record CertificateFile(
    int Format,
    Convexity Convexity,
    int Rho,
    long Value,
    int[] Reach,
    Certificate Certificate
)
{
    public const int CurrentFormat = 1;

    // Each split nests the tree of proofs one level deeper, so the default of 64 is too few.
    private const int MaxJsonDepth = 1000;

    private const string Remedy = "Write one with stopegrid raise --certificate.";

    private static readonly JsonContext Context = new(
        new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            AllowDuplicateProperties = false,
            MaxDepth = MaxJsonDepth,
            Converters =
            {
                new JsonStringEnumConverter<Convexity>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
                new JsonStringEnumConverter<FlowKind>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
            },
        }
    );

    public void Write(Stream stream) => JsonSerializer.Serialize(stream, this, Context.CertificateFile);

    /// <exception cref="InputException">The file is not a certificate in this format.</exception>
    public static CertificateFile Read(string path)
    {
        var file = InputFile.Read(path, () => Deserialize(path));
        if (file is not { Format: CurrentFormat, Rho: >= 0 })
            throw new InputException($"{path} is not a certificate in format {CurrentFormat}. {Remedy}");
        return file;
    }

    private static CertificateFile? Deserialize(string path)
    {
        try
        {
            using var text = InputFile.OpenText(path);
            return JsonSerializer.Deserialize(text.ReadToEnd(), Context.CertificateFile);
        }
        catch (JsonException exception)
        {
            var position = $"line {exception.LineNumber + 1}, at {Wording.Quote(exception.Path)}";
            throw new InputException($"{path}, {position}: this is not a certificate. {Remedy}", exception);
        }
    }

    [JsonSerializable(typeof(CertificateFile))]
    private sealed partial class JsonContext : JsonSerializerContext;
}
