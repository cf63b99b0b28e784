namespace StopeGrid.Solver.Fast;

/// <summary>
/// Runs steps of two halves on several threads, which all finish one half before any starts the next.
/// </summary>
internal static class Team
{
    /// <summary>
    /// Returns the number of steps finished. The work is given the step, the half (0 or 1) and its part.
    /// </summary>
    public static int Run(int threads, int steps, Deadline deadline, Action<int, int, Part> work)
    {
        if (threads > 1)
            return RunTogether(threads, steps, deadline, work);

        var step = 0;
        for (; step < steps && !deadline.Passed; step++)
        {
            work(step, 0, new Part(0, 1));
            work(step, 1, new Part(0, 1));
        }

        return step;
    }

    // Threads of its own: pooled ones could wait at the barrier for a partner that is still queued.
    private static int RunTogether(int threads, int steps, Deadline deadline, Action<int, int, Part> work)
    {
        var stop = false;
        using var barrier = new Barrier(threads, _ => stop = deadline.Passed);
        var helpers = Enumerable
            .Range(1, threads - 1)
            .Select(index => new Thread(() => Work(index)) { IsBackground = true })
            .ToList();
        helpers.ForEach(helper => helper.Start());
        var finished = Work(0);
        helpers.ForEach(helper => helper.Join());
        return finished;

        int Work(int index)
        {
            var step = 0;
            for (; step < steps && !stop; step++)
            {
                for (var half = 0; half < 2; half++)
                {
                    work(step, half, new Part(index, threads));
                    barrier.SignalAndWait();
                }
            }

            return step;
        }
    }

    /// <summary>One thread's share of the work.</summary>
    internal readonly record struct Part(int Index, int Count)
    {
        public (int First, int End) Of(int first, int end) =>
            (
                first + (int)((long)(end - first) * Index / Count),
                first + (int)((long)(end - first) * (Index + 1) / Count)
            );
    }
}
