namespace StopeGrid.Jobs;

/// <summary>A run failed for a reason other than its input. The message is shown to the user as it is.</summary>
internal sealed class RunException(string message, Exception? cause = null) : Exception(message, cause);
