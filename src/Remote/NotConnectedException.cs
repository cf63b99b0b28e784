namespace StopeGrid.Remote;

/// <summary>A transport has reached no silo yet, and is still trying. The message is fit to show as it is.</summary>
internal sealed class NotConnectedException(string message, bool clusterExists) : Exception(message)
{
    /// <summary>True where silos were recently alive at the address, which shows that the address is right.</summary>
    public bool ClusterExists { get; } = clusterExists;
}
