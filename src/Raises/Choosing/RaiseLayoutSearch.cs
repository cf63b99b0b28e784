using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Levels;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// One search for a layout of radial stopes. It runs the stages in order. Each stage leaves a valid layout, even when
/// the time limit stops it.
/// </summary>
/// <param name="keyPrefix">See <see cref="SearchContext.KeyPrefix"/>.</param>
/// <param name="givenTerritories">One for each raise that the user gives.</param>
/// <param name="levels">Null where only given raises are used.</param>
/// <param name="jobCancellation">Cancelled when the layout is no longer wanted.</param>
internal sealed class RaiseLayoutSearch(
    string keyPrefix,
    Design design,
    Territory[] givenTerritories,
    LevelPlan? levels,
    RadialDispatcher dispatcher,
    CancellationToken jobCancellation
) : IStopeSearch
{
    private readonly SearchContext _context = new(keyPrefix, design, dispatcher);
    private readonly List<string> _warnings = [];

    /// <summary>Those of given raises come first, in the user's order.</summary>
    public IReadOnlyList<Stope> Stopes => [.. _context.Chosen.Select(candidate => candidate.Stope)];

    /// <summary>The reason for each given raise that has no stope.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    public async Task<bool> RunAsync(CancellationToken timeLimit)
    {
        try
        {
            await RunStagesAsync(timeLimit);
        }
        catch (OperationCanceledException)
            when (timeLimit.IsCancellationRequested && !jobCancellation.IsCancellationRequested)
        {
            return false;
        }
        jobCancellation.ThrowIfCancellationRequested();
        return true;
    }

    private async Task RunStagesAsync(CancellationToken timeLimit)
    {
        if (givenTerritories.Length > 0)
            await new GivenRaiseStage(_context, givenTerritories, _warnings).RunAsync(timeLimit);
        if (levels is not null)
            await new RaiseFindingStage(_context, levels, jobCancellation).RunAsync(timeLimit);
        await new ExpansionStage(_context).RunAsync(timeLimit);
        if (_context.Design.Radial.Solver.Engine == Engine.Mip)
            await new MipShapingStage(_context).RunAsync(timeLimit);
    }
}
