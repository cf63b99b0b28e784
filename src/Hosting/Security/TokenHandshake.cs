using System.Buffers;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Connections;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// A challenge and response that checks the cluster's token before Orleans reads from a connection, whether it comes
/// from a client or from another silo. A grain call filter would leave Orleans' own system calls unprotected. The
/// connecting side sends a greeting, receives a challenge, sends its response, and receives one byte with the result.
/// </summary>
internal static class TokenHandshake
{
    private const int ChallengeBytes = 32;
    private const int ResponseBytes = HMACSHA256.HashSizeInBytes;
    private const byte Accepted = 1;
    private const byte Refused = 0;

    private static readonly byte[] Greeting = "StopeGrid 1\n"u8.ToArray();

    /// <summary>Long enough for a busy peer. It keeps a silent one from holding a connection open.</summary>
    private static readonly TimeSpan HandshakeTimeout = TimeSpan.FromSeconds(10);

    /// <summary>Makes inbound connections prove that they have the token.</summary>
    public static void RequireToken(this IConnectionBuilder connections, ClusterToken token, TimeProvider time) =>
        UseHandshake(connections, time, (connection, stop) => ChallengeAsync(connection, token, stop));

    /// <summary>Makes outbound connections prove that they have the token.</summary>
    /// <param name="onRefused">Called after a refusal, since Orleans reports only that the connection closed.</param>
    public static void OfferToken(
        this IConnectionBuilder connections,
        ClusterToken token,
        TimeProvider time,
        Action<ConnectionContext> onRefused
    ) => UseHandshake(connections, time, (connection, stop) => RespondAsync(connection, token, onRefused, stop));

    private static async Task<bool> ChallengeAsync(
        ConnectionContext connection,
        ClusterToken token,
        CancellationToken cancellation
    )
    {
        var greeting = await ReadAsync(connection, Greeting.Length, cancellation);
        if (!greeting.SequenceEqual(Greeting))
            return false;
        var challenge = RandomNumberGenerator.GetBytes(ChallengeBytes);
        await connection.Transport.Output.WriteAsync(challenge, cancellation);
        var response = await ReadAsync(connection, ResponseBytes, cancellation);
        var isAccepted = token.AcceptsResponse(challenge, response);
        await connection.Transport.Output.WriteAsync(new[] { isAccepted ? Accepted : Refused }, cancellation);
        // Closing now could discard the result before it is sent, so this waits for the peer to close.
        if (!isAccepted)
            await ReadAsync(connection, 1, cancellation);
        return isAccepted;
    }

    private static async Task<bool> RespondAsync(
        ConnectionContext connection,
        ClusterToken token,
        Action<ConnectionContext> onRefused,
        CancellationToken cancellation
    )
    {
        await connection.Transport.Output.WriteAsync(Greeting, cancellation);
        var challenge = await ReadAsync(connection, ChallengeBytes, cancellation);
        await connection.Transport.Output.WriteAsync(token.RespondTo(challenge), cancellation);
        var isAccepted = await ReadAsync(connection, 1, cancellation) is [Accepted];
        if (!isAccepted)
            onRefused(connection);
        return isAccepted;
    }

    private static void UseHandshake(
        IConnectionBuilder connections,
        TimeProvider time,
        Func<ConnectionContext, CancellationToken, Task<bool>> handshake
    ) =>
        connections.Use(next =>
            async connection =>
            {
                using (var timeout = new CancellationTokenSource(HandshakeTimeout, time))
                {
                    if (!await handshake(connection, timeout.Token))
                        throw new ConnectionAbortedException("The token was refused.");
                }
                await next(connection);
            }
        );

    private static async Task<byte[]> ReadAsync(
        ConnectionContext connection,
        int length,
        CancellationToken cancellation
    )
    {
        var input = connection.Transport.Input;
        var buffer = (await input.ReadAtLeastAsync(length, cancellation)).Buffer;
        var consumed = buffer.Slice(0, Math.Min(length, buffer.Length));
        var bytes = consumed.ToArray();
        input.AdvanceTo(consumed.End);
        if (bytes.Length < length)
            throw new ConnectionAbortedException("The connection closed before a token was accepted.");
        return bytes;
    }
}
