using System.Net;
using System.Net.Sockets;

namespace StopeGrid.Fixtures.Clusters;

/// <summary>
/// Hands out free loopback ports, each only once. They lie below the system's range of ephemeral ports, so no outgoing
/// connection takes one while its server is being restarted.
/// </summary>
internal static class Ports
{
    /// <summary>It starts at random, so that test runs on one machine seldom choose the same ports.</summary>
    private static int _last = Random.Shared.Next(20_000, 28_000);

    /// <summary>Takes consecutive free ports, and returns the first.</summary>
    public static int Take(int count = 1)
    {
        while (true)
        {
            var first = Interlocked.Add(ref _last, count) - count + 1;
            if (Enumerable.Range(first, count).All(IsFree))
                return first;
        }
    }

    public static bool IsFree(int port)
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
