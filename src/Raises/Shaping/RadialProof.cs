using StopeGrid.Layouts;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>What the solver proved of a raise's <see cref="CellProgramme"/>, within the raise's territory.</summary>
/// <remarks>layout.json shows these properties under their own names, so a rename changes that file.</remarks>
/// <param name="Gap">The upper bound less the value found, as a share of the value of the cells and the core.</param>
/// <param name="Reason">Why the solver stopped.</param>
/// <param name="Steps">The first-order steps that the solver took.</param>
internal sealed record RadialProof(Engine Engine, double Gap, StopReason Reason, int Steps, CellGridFacts Grid)
    : ShapeProof;

/// <summary>
/// The cells that a raise was solved on, and the wall angles and width that they allow. These can be stricter than the
/// rules, because a wall moves by whole cells. Lengths are in metres, and angles in degrees from horizontal.
/// </summary>
/// <param name="FootwallAngle">The flattest footwall that the links allow.</param>
/// <param name="HangingwallAngle">The flattest hangingwall that the links allow.</param>
/// <param name="Width">The width of the core, across its corners.</param>
internal sealed record CellGridFacts(
    int Cells,
    int Sectors,
    double RingWidth,
    double LevelHeight,
    double FootwallAngle,
    double HangingwallAngle,
    double Width
);
