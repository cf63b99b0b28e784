using System.Buffers;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Connections;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// Asks for the token before Orleans reads a byte of a connection, from a client or from another silo. A call filter
/// would leave Orleans' own system calls open. The caller greets, is challenged, answers, and is told yes or no.
/// </summary>
internal static class TokenHandshake
{
    private const int Length = 32;
    private static readonly byte[] Greeting = "StopeGrid 1\n"u8.ToArray();
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static void DemandToken(this IConnectionBuilder connections, Token token) =>
        Before(connections, async (connection, stop) =>
        {
            if (!(await ReadAsync(connection, Greeting.Length, stop)).SequenceEqual(Greeting))
                return false;
            var challenge = RandomNumberGenerator.GetBytes(Length);
            await connection.Transport.Output.WriteAsync(challenge, stop);
            var accepted = token.Accepts(challenge, await ReadAsync(connection, Length, stop));
            await connection.Transport.Output.WriteAsync(new[] { (byte)(accepted ? 1 : 0) }, stop);
            // Closing first could discard the verdict unsent, so the caller is left to hang up.
            if (!accepted)
                await ReadAsync(connection, 1, stop);
            return accepted;
        });

    /// <param name="refused">Told of a refusal, since Orleans reports only that the connection closed.</param>
    public static void OfferToken(
        this IConnectionBuilder connections,
        Token token,
        Action<ConnectionContext> refused
    ) => Before(connections, async (connection, stop) =>
        {
            await connection.Transport.Output.WriteAsync(Greeting, stop);
            await connection.Transport.Output.WriteAsync(token.Answer(await ReadAsync(connection, Length, stop)), stop);
            var accepted = await ReadAsync(connection, 1, stop) is [1];
            if (!accepted)
                refused(connection);
            return accepted;
        });

    private static void Before(
        IConnectionBuilder connections,
        Func<ConnectionContext, CancellationToken, Task<bool>> shake
    ) =>
        connections.Use(next =>
            async connection =>
            {
                using (var limit = new CancellationTokenSource(Patience))
                {
                    if (!await shake(connection, limit.Token))
                        throw new ConnectionAbortedException("The token was refused.");
                }
                await next(connection);
            }
        );

    private static async Task<byte[]> ReadAsync(ConnectionContext connection, int length, CancellationToken stop)
    {
        var input = connection.Transport.Input;
        var buffer = (await input.ReadAtLeastAsync(length, stop)).Buffer;
        var taken = buffer.Slice(0, Math.Min(length, buffer.Length));
        var bytes = taken.ToArray();
        input.AdvanceTo(taken.End);
        return bytes.Length == length
            ? bytes
            : throw new ConnectionAbortedException("The connection closed before a token was accepted.");
    }
}
