using System.Buffers;

namespace StopeGrid.Solver;

/// <summary>
/// The large arrays of one solve. They are rented from a pool, because a layout solves thousands of raises, and are
/// all returned on disposal.
/// </summary>
internal sealed class Workspace : IDisposable
{
    private readonly List<Action> _returnActions = [];

    /// <summary>Returns an array of at least this length, which is not cleared.</summary>
    public T[] Rent<T>(int length)
    {
        var array = ArrayPool<T>.Shared.Rent(length);
        _returnActions.Add(() => ArrayPool<T>.Shared.Return(array));
        return array;
    }

    /// <summary>Replaces an array that is too short. Its contents are then lost.</summary>
    public void EnsureLength<T>(ref T[] array, int length)
    {
        if (array.Length < length)
            array = Rent<T>(length);
    }

    public void Dispose()
    {
        foreach (var returnArray in _returnActions)
            returnArray();
        _returnActions.Clear();
    }
}
