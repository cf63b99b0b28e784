using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// A raise in a layout that is being annealed. It is mutable, so that the annealers can reuse it without allocating.
/// Coordinates are metres from the <see cref="PanelLattice.Origin"/>.
/// </summary>
internal sealed class TrialRaise(int tableLength)
{
    public LatticePosition Position { get; set; }

    /// <summary>The plan position of the raise at half its height.</summary>
    public Vector2 Middle { get; set; }

    /// <summary>Run over rise.</summary>
    public Vector2 Lean { get; set; }

    public float Floor { get; set; }

    public float Roof { get; set; }

    public float MiddleElevation => (Floor + Roof) / 2;

    /// <summary>The greatest reach of its stope, which stability limits may make less than the rules allow.</summary>
    public double Radius { get; set; }

    /// <summary>How far its stope can extend in plan from <see cref="Middle"/>, with the lean included.</summary>
    public float PlanRadius { get; set; }

    /// <summary>The stope's costs that do not depend on its rock; infinite where no stope fits.</summary>
    public float FixedCost { get; set; }

    /// <summary>A copy of its position's entry in the <see cref="TableCache"/>.</summary>
    public float[] Table { get; } = new float[tableLength];

    /// <summary>Its weight in the <see cref="PowerDiagram"/>, in m².</summary>
    public float Weight { get; set; }

    /// <summary>The estimated value of its stope in its present territory, net of <see cref="FixedCost"/>.</summary>
    public float Value { get; set; }

    /// <summary>The <see cref="PowerDiagram"/> tilts a pillar only where the raises on both sides allow it.</summary>
    public bool AllowsTiltedPillars { get; set; }

    /// <summary>How much nearer to a pillar face the top of the raise is than its middle, in metres.</summary>
    public float Approach(Vector2 normal, float tilt) => (Vector2.Dot(Lean, normal) + tilt) * (Roof - Floor) / 2;
}
