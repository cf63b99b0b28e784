namespace StopeGrid.Mining;

/// <summary>
/// A fault in what the user gave. The message names the file, the place and the remedy, and is shown as it is.
/// </summary>
public sealed class InputException(string message, Exception? cause = null) : Exception(message, cause);
