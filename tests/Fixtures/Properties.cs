using CsCheck;

namespace StopeGrid.Fixtures;

/// <summary>
/// Runs a property test on the same generated cases every time. CsCheck's own <c>Sample</c> does not: its seed fixes
/// only the first case.
/// </summary>
internal static class Properties
{
    /// <summary>The first cases of a generator. Asking for more cases leaves the earlier ones as they are.</summary>
    public static IEnumerable<T> Cases<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(stream: 1, seed: 1);
        for (var number = 0; number < count; number++)
            yield return generator.Generate(random, min: null, out _);
    }

    public static void ForAll<T>(this Gen<T> generator, Action<T> assert, int cases)
    {
        foreach (var (number, input) in generator.Cases(cases).Index())
        {
            try
            {
                assert(input);
            }
            catch (Exception failure)
            {
                throw FailureOf(number, input, failure);
            }
        }
    }

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> generator, Action<T1, T2> assert, int cases) =>
        generator.ForAll(input => assert(input.Item1, input.Item2), cases);

    public static void ForAll<T1, T2, T3>(this Gen<(T1, T2, T3)> generator, Action<T1, T2, T3> assert, int cases) =>
        generator.ForAll(input => assert(input.Item1, input.Item2, input.Item3), cases);

    public static void ForAll<T1, T2, T3, T4>(
        this Gen<(T1, T2, T3, T4)> generator,
        Action<T1, T2, T3, T4> assert,
        int cases
    ) => generator.ForAll(input => assert(input.Item1, input.Item2, input.Item3, input.Item4), cases);

    public static async Task ForAllAsync<T>(this Gen<T> generator, Func<T, Task> assert, int cases)
    {
        foreach (var (number, input) in generator.Cases(cases).Index())
        {
            try
            {
                await assert(input);
            }
            catch (Exception failure)
            {
                throw FailureOf(number, input, failure);
            }
        }
    }

    public static Task ForAllAsync<T1, T2>(this Gen<(T1, T2)> generator, Func<T1, T2, Task> assert, int cases) =>
        generator.ForAllAsync(input => assert(input.Item1, input.Item2), cases);

    private static CsCheckException FailureOf<T>(int number, T input, Exception failure) =>
        new($"Case {number} failed, on {Check.Print(input)}. {failure.Message}", failure);
}
