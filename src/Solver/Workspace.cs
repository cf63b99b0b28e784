using System.Buffers;

namespace StopeGrid.Solver;

/// <summary>The large arrays of one solve. They are pooled, since a layout solves thousands of raises.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly List<Action> _returns = [];

    /// <summary>An array of at least this length, holding anything.</summary>
    public T[] Rent<T>(int length)
    {
        var array = ArrayPool<T>.Shared.Rent(length);
        _returns.Add(() => ArrayPool<T>.Shared.Return(array));
        return array;
    }

    /// <summary>Replaces an array that is too short. Its contents are lost.</summary>
    public void Reserve<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            array = Rent<T>(length);
    }

    public void Dispose()
    {
        _returns.ForEach(giveBack => giveBack());
        _returns.Clear();
    }
}
