using System.Text.RegularExpressions;
using StopeGrid.Fixtures;

namespace StopeGrid.Silo.Tests.Support;

internal static class CommandExtensions
{
    /// <summary>
    /// Waits until <c>stopegrid solve</c> says that the cluster has its job, and returns the job's id.
    /// </summary>
    public static async Task<string> WaitForJobIdAsync(this Child solve)
    {
        await solve.PrintsAsync("is with the cluster");
        return Regex.Match(solve.Error, @"Job (\w+) is with the cluster").Groups[1].Value;
    }
}
