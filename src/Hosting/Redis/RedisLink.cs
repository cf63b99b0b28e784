using System.Text.RegularExpressions;
using StackExchange.Redis;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Redis;

/// <summary>How to reach Redis. No message from here shows a password.</summary>
internal static partial class RedisLink
{
    public const string PasswordVariable = "STOPEGRID_REDIS_PASSWORD";

    /// <summary>How soon the client library learns that a replica has become the primary.</summary>
    private const int RoleCheckSeconds = 2;

    /// <param name="source">The option or variable that gave the text.</param>
    public static ConfigurationOptions Parse(string text, string source, string? password)
    {
        var wrong = new InputException(
            $"{source} needs HOST:PORT of Redis, then any StackExchange.Redis options after commas, as in \"redis:6379,ssl=true\"."
        );
        try
        {
            var options = text.Split(',')[0].Contains("://", StringComparison.Ordinal)
                ? throw wrong
                : ConfigurationOptions.Parse(text);
            options.Password ??= password;
            options.ReconnectRetryPolicy = new LinearRetry(500);
            options.ConfigCheckSeconds = Math.Min(options.ConfigCheckSeconds, RoleCheckSeconds);
            // The library counts INFO and CONFIG GET as administration.
            options.AllowAdmin = true;
            return options.EndPoints.Count > 0 ? options : throw wrong;
        }
        catch (ArgumentException)
        {
            throw wrong;
        }
    }

    public static string Name(ConfigurationOptions options) =>
        string.Join(", ", options.EndPoints.Select(EndPointCollection.ToString));

    /// <summary>Once made, the connection mends itself.</summary>
    /// <exception cref="InputException">The password is wrong, or Redis refuses the greeting.</exception>
    /// <exception cref="RunException">Nothing answers.</exception>
    public static async Task<IConnectionMultiplexer> ConnectAsync(ConfigurationOptions options)
    {
        var once = options.Clone();
        once.AbortOnConnectFail = true;
        once.ConnectRetry = 1;
        using var transcript = new StringWriter();
        try
        {
            return await ConnectionMultiplexer.ConnectAsync(once, transcript);
        }
        catch (RedisConnectionException exception)
        {
            if (
                RefusedGreeting().Match(transcript.ToString()) is { Success: true } reply
                && RedisRefusal.OfReply(reply.Groups[1].Value) is { } refusal
            )
            {
                throw new InputException(refusal.Message);
            }
            throw exception.FailureType == ConnectionFailureType.AuthenticationFailure
            || exception.ToString().Contains("AuthenticationFailure", StringComparison.Ordinal)
                ? new InputException(
                    $"Redis at {Name(options)} refused the password or the certificate. Check {PasswordVariable}."
                )
                : new RunException(
                    $"Redis does not answer at {Name(options)}. Check the address, and that it is running."
                );
        }
    }

    /// <summary>
    /// True for an outage and for a <see cref="RedisRefusal"/>. After either, the same call may succeed later.
    /// </summary>
    public static bool IsFault(Exception exception) =>
        exception is RedisException or RedisTimeoutException or RedisCommandException;

    /// <summary>The library ends its greeting with ECHO, and gives the reply only in its transcript.</summary>
    [GeneratedRegex("/ ECHO: Error: ((?:NOPERM|ERR unknown).*)")]
    private static partial Regex RefusedGreeting();
}
