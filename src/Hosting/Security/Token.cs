using System.Security.Cryptography;
using System.Text;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// The secret that a cluster's silos and clients share. Comparisons take the same time whatever is offered.
/// </summary>
internal sealed class Token
{
    public const string Variable = "STOPEGRID_TOKEN";
    public const string RefusalMessage =
        $"The cluster refused the token. Set {Variable} to the one that its silos were started with.";

    private readonly byte[] _hash;

    /// <param name="text">
    /// Null or blank for none. A secret made from a file often ends in a line break, which is no part of it.
    /// </param>
    public Token(string? text)
    {
        Text = text?.Trim() ?? "";
        if (Text.Any(letter => letter is < ' ' or > '~'))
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

    /// <summary>Proves that the token is known, without showing it.</summary>
    public byte[] Answer(byte[] challenge) => HMACSHA256.HashData(_hash, challenge);

    public bool Accepts(byte[] challenge, byte[] answer) =>
        !IsSet || CryptographicOperations.FixedTimeEquals(answer, Answer(challenge));

    private static byte[] Hash(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
