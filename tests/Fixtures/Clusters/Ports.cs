using System.Net;
using System.Net.Sockets;

namespace StopeGrid.Fixtures.Clusters;

/// <summary>
/// Free loopback ports, each given once. They lie below the range that the system hands out, so they stay free over a
/// restart.
/// </summary>
internal static class Ports
{
    private static int _last = Random.Shared.Next(20_000, 28_000);

    /// <summary>The first of a run of free ports.</summary>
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
