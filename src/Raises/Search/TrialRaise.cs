using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>A raise on the search's lattice. <see cref="PanelLattice"/> gives the units.</summary>
/// <param name="X">Where it passes half the panel's height, so that a change of height leaves its line alone.</param>
/// <param name="Floor">An index into the panel's floors.</param>
internal readonly record struct LatticePosition(int X, int Y, int Floor, int Layers, int LeanX, int LeanY);

/// <summary>A raise in a layout under search. Lengths are metres from the panel's origin.</summary>
internal sealed class TrialRaise(int tableLength)
{
    public LatticePosition Position { get; set; }

    /// <summary>The raise at half its height.</summary>
    public Vector2 Middle { get; set; }

    /// <summary>Run over rise.</summary>
    public Vector2 Lean { get; set; }

    public float Floor { get; set; }

    public float Roof { get; set; }

    /// <summary>The height of its middle.</summary>
    public float Level => (Floor + Roof) / 2;

    /// <summary>How far from the raise the stope can reach.</summary>
    public double Radius { get; set; }

    /// <summary>How far from its middle the stope can reach in plan.</summary>
    public float Reach { get; set; }

    /// <summary>The price of the raise; infinite where no stope fits.</summary>
    public float Cost { get; set; }

    /// <summary>See <see cref="Estimator"/>.</summary>
    public float[] Table { get; } = new float[tableLength];

    /// <summary>Its weight in the power diagram, in m².</summary>
    public float Weight { get; set; }

    /// <summary>The estimate in its present territory, net of the raise.</summary>
    public float Value { get; set; }

    /// <summary>See <see cref="PowerDiagram"/>.</summary>
    public bool TiltsPillars { get; set; }

    /// <summary>How much nearer its top is to a fence than its middle is.</summary>
    public float Approach(Vector2 normal, float tilt) => (Vector2.Dot(Lean, normal) + tilt) * (Roof - Floor) / 2;
}
