using System.Collections.Concurrent;
using StopeGrid.Fixtures;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>The notes that a client has written for its user.</summary>
internal sealed class ClientNotes
{
    private readonly ConcurrentQueue<string> _lines = [];

    public void Add(string line) => _lines.Enqueue(line);

    /// <summary>Waits for a note, and fails if the client's call ends without it.</summary>
    public async Task WaitForAsync(string text, Task call)
    {
        await Wait.ForAsync(
            $"a note of \"{text}\"",
            () => Task.FromResult(ToString()),
            notes => notes.Contains(text) || call.IsCompleted
        );
        Assert.True(ToString().Contains(text), $"The call ended with no such note. {call.Exception}");
    }

    public override string ToString() => string.Join('\n', _lines);
}
