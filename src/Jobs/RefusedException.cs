namespace StopeGrid.Jobs;

/// <summary>Why a call was turned down. Each number is its HTTP status, but for the last.</summary>
internal enum Refusal
{
    Invalid = 400,
    Unauthorised = 401,
    NotFound = 404,
    Conflict = 409,
    TooLarge = 413,

    /// <summary>The queue or the store is full.</summary>
    Full = 429,

    /// <summary>The same call may succeed in a moment.</summary>
    Unavailable = 503,

    /// <summary>
    /// Redis turns the call down until an operator acts. Over HTTP it is a 503 with a problem type of its own.
    /// </summary>
    StoreRefuses = 1,
}

/// <summary>A cluster turned a call down. The message gives the reason and the remedy.</summary>
[GenerateSerializer, Alias("stopegrid.refused")]
internal sealed class RefusedException(Refusal refusal, string message) : Exception(message)
{
    public const string StoreProblemType = "urn:stopegrid:store-refuses";

    [Id(0)]
    public Refusal Refusal { get; } = refusal;
}
