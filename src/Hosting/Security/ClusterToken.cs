using System.Security.Cryptography;
using System.Text;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// The secret that a cluster's silos and clients share. Comparisons take constant time.
/// </summary>
internal sealed class ClusterToken
{
    public const string Variable = "STOPEGRID_TOKEN";
    public const string RefusalMessage =
        $"The cluster refused the token. Set {Variable} to the one that its silos were started with.";

    private readonly byte[] _hash;

    /// <param name="text">
    /// Null or blank for none. A secret made from a file often ends in a line break, which is removed.
    /// </param>
    public ClusterToken(string? text)
    {
        Text = text?.Trim() ?? "";
        if (Text.Any(character => character is < ' ' or > '~'))
        {
            throw new InputException(
                $"{Variable} may hold only printable ASCII characters, since it goes in an HTTP header."
            );
        }
        _hash = Hash(Text);
    }

    public string Text { get; }

    public bool IsSet => Text.Length > 0;

    /// <summary>With no token set, anything is accepted.</summary>
    public bool Accepts(string offered) => !IsSet || CryptographicOperations.FixedTimeEquals(Hash(offered), _hash);

    /// <summary>
    /// Computes the response to a challenge, which proves that the token is known without showing it.
    /// </summary>
    public byte[] RespondTo(byte[] challenge) => HMACSHA256.HashData(_hash, challenge);

    public bool AcceptsResponse(byte[] challenge, byte[] response) =>
        !IsSet || CryptographicOperations.FixedTimeEquals(response, RespondTo(challenge));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
