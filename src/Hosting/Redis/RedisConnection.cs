using System.Text.RegularExpressions;
using StackExchange.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Redis;

/// <summary>Parses a Redis connection string and connects. No message from here shows a password.</summary>
internal static partial class RedisConnection
{
    public const string PasswordVariable = "STOPEGRID_REDIS_PASSWORD";

    /// <summary>How soon the client library learns that a replica has become the primary.</summary>
    private const int RoleCheckSeconds = 2;

    /// <summary>The library's default back-off grows, which would keep jobs waiting after Redis is back.</summary>
    private const int ReconnectMilliseconds = 500;

    /// <param name="source">The option or variable that gave the text, for the error message.</param>
    /// <param name="password">Used where the text gives none.</param>
    /// <exception cref="InputException">The text is not a connection string.</exception>
    public static ConfigurationOptions Parse(string text, string source, string? password)
    {
        if (TryParse(text) is not { EndPoints.Count: > 0 } options)
        {
            throw new InputException(
                $"{source} needs HOST:PORT of Redis, then any StackExchange.Redis options after commas, "
                    + "as in \"redis:6379,ssl=true\"."
            );
        }
        options.Password ??= password;
        options.ReconnectRetryPolicy = new LinearRetry(ReconnectMilliseconds);
        options.ConfigCheckSeconds = Math.Min(options.ConfigCheckSeconds, RoleCheckSeconds);
        // The library counts INFO and CONFIG GET as administration.
        options.AllowAdmin = true;
        return options;
    }

    /// <summary>The hosts and ports, with no secret.</summary>
    public static string AddressOf(ConfigurationOptions options) =>
        string.Join(", ", options.EndPoints.Select(EndPointCollection.ToString));

    /// <summary>Makes one attempt to connect. Once it is made, the connection reconnects by itself.</summary>
    /// <exception cref="InputException">The password is wrong, or Redis refuses the library's handshake.</exception>
    /// <exception cref="RunException">Nothing answers.</exception>
    public static async Task<IConnectionMultiplexer> ConnectAsync(ConfigurationOptions options)
    {
        var oneAttempt = options.Clone();
        oneAttempt.AbortOnConnectFail = true;
        oneAttempt.ConnectRetry = 1;
        using var log = new StringWriter();
        try
        {
            return await ConnectionMultiplexer.ConnectAsync(oneAttempt, log);
        }
        catch (RedisConnectionException exception)
        {
            throw ExplainFailure(exception, log.ToString(), AddressOf(options));
        }
    }

    /// <summary>
    /// True for an outage and for a <see cref="RedisRefusal"/>. After either, the same call may succeed later.
    /// </summary>
    public static bool IsRedisError(Exception exception) =>
        exception is RedisException or RedisTimeoutException or RedisCommandException;

    private static ConfigurationOptions? TryParse(string text)
    {
        var isUrl = text.Split(',')[0].Contains("://", StringComparison.Ordinal);
        try
        {
            return isUrl ? null : ConfigurationOptions.Parse(text);
        }
        catch (ArgumentException)
        {
            // Its message may quote a password, so it is not passed on.
            return null;
        }
    }

    private static Exception ExplainFailure(RedisConnectionException exception, string log, string address)
    {
        var handshakeError = HandshakeError().Match(log);
        if (handshakeError.Success && RedisRefusal.FromReply(handshakeError.Groups[1].Value) is { } refusal)
            return new InputException(refusal.Message);
        var isAuthenticationFailure =
            exception.FailureType == ConnectionFailureType.AuthenticationFailure
            || exception.ToString().Contains("AuthenticationFailure", StringComparison.Ordinal);
        if (isAuthenticationFailure)
        {
            return new InputException(
                $"Redis at {address} refused the password or the certificate. Check {PasswordVariable}."
            );
        }
        return new RunException($"Redis does not answer at {address}. Check the address, and that it is running.");
    }

    /// <summary>The library ends its handshake with ECHO, and gives the reply only in its log.</summary>
    [GeneratedRegex("/ ECHO: Error: ((?:NOPERM|ERR unknown).*)")]
    private static partial Regex HandshakeError();
}
