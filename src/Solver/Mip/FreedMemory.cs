using System.Runtime.InteropServices;

namespace StopeGrid.Solver.Mip;

/// <summary>
/// The garbage collector and glibc both keep what a solve has freed, glibc in a pool for each thread. So a solve on
/// another thread would add its peak to the last one's.
/// </summary>
internal static class FreedMemory
{
    public static unsafe void ReturnToSystem()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        // Only glibc has this function.
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var trim))
            ((delegate* unmanaged<nuint, int>)trim)(0);
    }
}
