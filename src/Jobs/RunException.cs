namespace StopeGrid.Jobs;

/// <summary>A run failed through no fault in its input. The message is complete, and is shown as it is.</summary>
internal sealed class RunException(string message, Exception? cause = null) : Exception(message, cause);
