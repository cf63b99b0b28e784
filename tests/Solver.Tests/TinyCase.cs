using System.Collections.Concurrent;

namespace StopeGrid.Solver.Tests;

/// <summary>A seeded problem that is small enough for brute force, with its optimum.</summary>
internal sealed record TinyCase(int Seed, RaiseProblem Problem, long Optimum)
{
    // Brute force takes longer than the engines do, and several tests use each case.
    private static readonly ConcurrentDictionary<(int Seed, Convexity Convexity), Lazy<TinyCase>> Cache = new();

    /// <summary>Whether the values are small enough for a floating-point solver to find the exact optimum.</summary>
    public bool HasSmallValues => RaiseLimits.Magnitude(Problem) <= 1_000_000;

    /// <summary>The first cases with one convexity.</summary>
    public static IEnumerable<TinyCase> First(int count, Convexity convexity) =>
        Enumerable.Range(0, count).Select(seed => Get(seed, convexity));

    /// <summary>The first cases, with each convexity in turn.</summary>
    public static IEnumerable<TinyCase> First(int count) =>
        Enumerable.Range(0, count).Select(seed => Get(seed, (Convexity)(seed % 3)));

    private static TinyCase Get(int seed, Convexity convexity) =>
        Cache.GetOrAdd((seed, convexity), _ => new Lazy<TinyCase>(() => Create(seed, convexity))).Value;

    private static TinyCase Create(int seed, Convexity convexity)
    {
        var problem = Problems.Tiny(seed, convexity);
        return new TinyCase(seed, problem, ReferenceRules.FindOptimum(problem));
    }
}
