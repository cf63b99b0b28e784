namespace StopeGrid.Jobs;

/// <summary>Why a call was refused. Each number but the last is its HTTP status.</summary>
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
    /// Redis refuses the call until an operator acts. Over HTTP it is a 503 with a problem type of its own.
    /// </summary>
    StoreRefuses = 1,
}

/// <summary>A cluster refused a call. The message gives the reason and the remedy.</summary>
[GenerateSerializer, Alias("stopegrid.refused")]
internal sealed class RefusedException(Refusal refusal, string message) : Exception(message)
{
    /// <summary>The type of the HTTP problem document for <see cref="Refusal.StoreRefuses"/>.</summary>
    public const string StoreProblemType = "urn:stopegrid:store-refuses";

    [Id(0)]
    public Refusal Refusal { get; } = refusal;
}
