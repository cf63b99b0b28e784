using StopeGrid.Layouts;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>What was proven of a raise's cell programme, inside the raise's own territory.</summary>
/// <remarks>layout.json shows these properties under their own names, so a rename changes that file.</remarks>
internal sealed record RadialProof(Engine Engine, double Gap, StopReason Reason, int Steps, CellGridFacts Grid)
    : ShapeProof;

/// <summary>
/// The cells that a raise was solved on, and the limits that they really give. Metres, and degrees from horizontal.
/// </summary>
/// <param name="FootwallAngle">The flattest footwall that the links allow.</param>
/// <param name="HangingwallAngle">The flattest hangingwall that the links allow.</param>
/// <param name="Width">The width of the core, which every part of the stope opens toward.</param>
internal sealed record CellGridFacts(
    int Cells,
    int Sectors,
    double RingWidth,
    double LevelHeight,
    double FootwallAngle,
    double HangingwallAngle,
    double Width
);
