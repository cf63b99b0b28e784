using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Solver;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Formats.Raises;

/// <summary>A shape, and the evidence that no shape under the same convexity is worth more than a bound.</summary>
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

    private static readonly Json Context = new(
        new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            AllowDuplicateProperties = false,
            MaxDepth = 1000,
            Converters =
            {
                new JsonStringEnumConverter<Convexity>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
                new JsonStringEnumConverter<FlowKind>(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false),
            },
        }
    );

    public void Write(Stream stream) => JsonSerializer.Serialize(stream, this, Context.CertificateFile);

    /// <exception cref="InputException">The file is not a certificate in this format.</exception>
    public static CertificateFile Read(string path) => InputFile.Reading(path, () =>
        {
            const string Remedy = "Write one with stopegrid raise --certificate.";
            try
            {
                using var text = InputFile.OpenText(path);
                return
                    JsonSerializer.Deserialize(text.ReadToEnd(), Context.CertificateFile)
                        is { Format: CurrentFormat, Rho: >= 0 } file
                    ? file
                    : throw new InputException($"{path} is not a certificate in format {CurrentFormat}. {Remedy}");
            }
            catch (JsonException exception)
            {
                throw new InputException(
                    $"{path}, line {exception.LineNumber + 1}, at {Wording.Quote(exception.Path)}: this is not a certificate. {Remedy}",
                    exception
                );
            }
        });

    [JsonSerializable(typeof(CertificateFile))]
    private sealed partial class Json : JsonSerializerContext;
}
