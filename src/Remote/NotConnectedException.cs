namespace StopeGrid.Remote;

/// <summary>A way in has reached no silo yet, and is still trying. The message is complete.</summary>
internal sealed class NotConnectedException(string message, bool clusterIsThere) : Exception(message)
{
    /// <summary>True where silos were lately alive at the address, so that it is no wrong one.</summary>
    public bool ClusterIsThere { get; } = clusterIsThere;
}
