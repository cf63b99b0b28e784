using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Choosing;

/// <summary>What the stages of one <see cref="RaiseLayoutSearch"/> share: its inputs, and the layout so far.</summary>
internal sealed class SearchContext(string keyPrefix, Design design, RadialDispatcher dispatcher)
{
    /// <summary>Begins the key of each piece of work, so that no two searches of a job share one.</summary>
    public string KeyPrefix => keyPrefix;

    public Design Design => design;

    public RadialDispatcher Dispatcher => dispatcher;

    public StopeObjective Objective { get; } = design.CreateObjective();

    /// <summary>
    /// The design under which found raises are shaped. The MIP engine is too slow for every candidate, so the default
    /// engine takes its place until the <see cref="MipShapingStage"/>.
    /// </summary>
    public Design CandidateDesign { get; } =
        design.Radial.Solver.Engine == Engine.Mip
            ? design.WithSolver(new SolverSettings { Gap = design.Radial.Solver.Gap })
            : design;

    /// <summary>
    /// The stopes chosen so far, which all qualify and do not conflict. Those of given raises come first, in the user's
    /// order. A stage replaces the list, and never changes one that was read.
    /// </summary>
    public IReadOnlyList<Candidate> Chosen { get; set; } = [];
}
