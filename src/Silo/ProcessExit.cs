namespace StopeGrid.Silo;

/// <summary>The exit codes of <c>stopegrid-silo</c>.</summary>
internal enum SiloExitCode
{
    Success = 0,

    /// <summary>The silo failed, and may succeed if it is started again.</summary>
    Failure = 1,

    /// <summary>An argument or a setting is wrong, so a restart will not help.</summary>
    BadSetting = 2,
}

/// <summary>Ends a silo at once, with no orderly shutdown. A test that hosts a silo supplies its own.</summary>
internal interface IProcessExit
{
    void Exit(SiloExitCode code, string message);
}

/// <summary>Prints one line of error, and ends this process.</summary>
internal sealed class ProcessExit : IProcessExit
{
    public void Exit(SiloExitCode code, string message)
    {
        Console.Error.WriteLine($"error: {message}");
        Environment.Exit((int)code);
    }
}
