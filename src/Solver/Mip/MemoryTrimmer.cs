using System.Runtime.InteropServices;

namespace StopeGrid.Solver.Mip;

/// <summary>
/// Returns freed memory to the operating system. The garbage collector and glibc both keep what a solve has freed, and
/// glibc keeps it in a pool for each thread. Without trimming, a solve on another thread would add its peak to that of
/// the last one.
/// </summary>
internal static class MemoryTrimmer
{
    public static unsafe void Trim()
    {
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);

        // Only glibc has this function.
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "malloc_trim", out var address))
        {
            var mallocTrim = (delegate* unmanaged<nuint, int>)address;
            mallocTrim(0);
        }
    }
}
