namespace StopeGrid.Solver.Fast;

/// <summary>One thread's part of a range of items: number <c>Index</c> of <c>Count</c> nearly equal parts.</summary>
internal readonly record struct Partition(int Index, int Count)
{
    /// <summary>The first item of this part.</summary>
    public int Start(int items) => (int)((long)items * Index / Count);

    /// <summary>One past the last item of this part.</summary>
    public int End(int items) => (int)((long)items * (Index + 1) / Count);
}
