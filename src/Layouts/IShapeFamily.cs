using StopeGrid.Layouts.Checks;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Layouts;

/// <summary>
/// One kind of stope shape: how its stopes are found, and how their shape is checked. The planner and the check know a
/// family only through this contract. Every design that a family is given has that family's <see cref="StopeRules"/>.
/// </summary>
internal interface IShapeFamily
{
    /// <summary>Does the work that all searches under a design share, such as choosing the levels.</summary>
    /// <param name="dispatcher">Takes the heavy work of the searches to the workers.</param>
    /// <param name="jobCancellation">Cancelled when the layout is no longer wanted.</param>
    /// <exception cref="Mining.InputException">No stope can meet the rules, or they do not fit the model.</exception>
    IStopeFinder CreateFinder(
        BlockModel model,
        Design design,
        WorkDispatcher dispatcher,
        CancellationToken jobCancellation
    );

    /// <summary>The check of this family's own rules. It must share no geometry with the family's search.</summary>
    IShapeCheck CreateCheck(Design design);

    /// <summary>Tells the user of settings that will not do what they seem to.</summary>
    IEnumerable<string> WarningsAbout(Design design);

    /// <summary>The design with the family's quickest method of solving. It allows the same stopes.</summary>
    Design WithQuickestMethod(Design design);
}

/// <summary>Starts searches for the stopes of one mine.</summary>
internal interface IStopeFinder
{
    /// <summary>False where a lower <see cref="SearchSettings.Effort"/> would not make a search any quicker.</summary>
    bool UsesEffort { get; }

    /// <param name="keyPrefix">
    /// Begins the key of each piece of work, so that no two searches of a job share one.
    /// </param>
    /// <param name="design">The finder's design, perhaps with less effort or without its stability limits.</param>
    IStopeSearch CreateSearch(string keyPrefix, Design design);
}

/// <summary>
/// One search for a layout. It may not depend on the clock, on unseeded chance, or on the order in which work finishes,
/// because a cluster resumes a job by running it again on the results that were saved.
/// </summary>
internal interface IStopeSearch
{
    /// <summary>
    /// The best stopes so far. Each qualifies, and they keep their pillars, wherever the search stops.
    /// </summary>
    IReadOnlyList<Stope> Stopes { get; }

    IReadOnlyList<string> Warnings { get; }

    /// <param name="timeLimit">Once it is cancelled no new work is done, but saved results are still used.</param>
    /// <returns>False where the time limit stopped the search.</returns>
    Task<bool> RunAsync(CancellationToken timeLimit);
}
