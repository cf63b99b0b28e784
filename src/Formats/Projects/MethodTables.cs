using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[search]</c> and <c>[solver]</c>.</summary>
internal static class MethodTables
{
    private static readonly SearchSettings SearchDefaults = new();
    private static readonly SolverSettings SolverDefaults = new();

    public static readonly Key SearchKeys = Key.Table(
        "search",
        Key.Number(SearchSettings.EffortKey).Or(SearchDefaults.Effort),
        Key.Integer("seed").Or(SearchDefaults.Seed),
        Key.Number(SearchSettings.TimeLimitKey)
    );

    public static readonly Key SolverKeys = Key.Table(
        "solver",
        Key.Choice("engine", SolverDefaults.Engine),
        Key.Choice("backend", SolverDefaults.Backend),
        Key.Number(SolverSettings.GapKey).Or(SolverDefaults.Gap),
        Key.Number(SolverSettings.RingWidthKey),
        Key.Number(SolverSettings.LevelHeightKey),
        Key.Of(SolverSettings.SectorsKey, KeyKind.Integer)
    );

    public static SearchSettings BindSearch(Section search, Section layout) =>
        new()
        {
            Effort = search.Number("effort"),
            Seed = search.Integer("seed"),
            TimeLimit = BindTimeLimit(search),
            AddRaises = layout.Flag("add_raises"),
        };

    public static SolverSettings BindSolver(Section solver) =>
        new()
        {
            Engine = solver.Choice<Engine>("engine"),
            Backend = solver.Choice<MipBackend>("backend"),
            Gap = solver.Number("gap"),
            RingWidth = solver.FindNumber("ring_width"),
            LevelHeight = solver.FindNumber("level_height"),
            Sectors = solver.FindInteger("sectors"),
        };

    private static TimeSpan? BindTimeLimit(Section search)
    {
        if (search.FindNumber("time_limit") is not { } seconds)
            return null;

        // A limit of less than one tick is allowed, and must not be rounded to zero, which is not.
        return TimeSpan.FromTicks(Math.Max(1, TimeSpan.FromSeconds(seconds).Ticks));
    }
}
