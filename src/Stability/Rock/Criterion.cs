using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Rock;

/// <summary>The failure criteria.</summary>
internal enum CriterionKind
{
    MohrCoulomb,
    HoekBrown,
}

/// <summary>A failure criterion: the strength of a rock mass. Stresses are in MPa, with compression positive.</summary>
internal abstract class Criterion
{
    /// <summary>The cap on the strength factor, which would otherwise be infinite in unloaded rock.</summary>
    public const double MaxFactor = 100;

    /// <summary>
    /// A margin in MPa on the tensile strength. Without it, rounding error on a free wall would count as failure in
    /// rock that has no tensile strength.
    /// </summary>
    private const double TensionTolerance = 1e-9;

    /// <summary>The tensile strength, as a magnitude.</summary>
    public abstract double TensileStrength { get; }

    /// <summary>The properties that define a kind of criterion.</summary>
    public static IReadOnlyList<RockProperty> PropertiesOf(CriterionKind kind) =>
        kind == CriterionKind.MohrCoulomb
            ? [RockProperty.Cohesion, RockProperty.Friction, RockProperty.Tensile]
            : [RockProperty.IntactStrength, RockProperty.Gsi, RockProperty.Mi, RockProperty.Disturbance];

    /// <param name="valueOf">Gives each of the properties that <see cref="PropertiesOf"/> lists.</param>
    public static Criterion Of(CriterionKind kind, Func<RockProperty, double> valueOf)
    {
        if (kind == CriterionKind.MohrCoulomb)
        {
            return new MohrCoulomb(
                valueOf(RockProperty.Cohesion),
                valueOf(RockProperty.Friction),
                valueOf(RockProperty.Tensile)
            );
        }
        return new HoekBrown(
            valueOf(RockProperty.IntactStrength),
            valueOf(RockProperty.Gsi),
            valueOf(RockProperty.Mi),
            valueOf(RockProperty.Disturbance)
        );
    }

    /// <summary>The major principal stress at failure.</summary>
    /// <param name="confinement">The minor principal stress, no less than −<see cref="TensileStrength"/>.</param>
    public abstract double Strength(double confinement);

    /// <summary>
    /// The strength factor: the strength under the minimum of the three principal stresses, divided by their maximum.
    /// Rock fails where it is under 1. It is 0 where the rock fails in tension.
    /// </summary>
    public double StrengthFactor(StressState stress)
    {
        if (FailsInTension(stress))
            return 0;

        var strength = Strength(stress.MinPrincipal);
        var load = stress.MaxPrincipal;
        if (load > 0)
            return Math.Clamp(strength / load, 0, MaxFactor);

        // With no compression the ratio has no meaning, so the result says only whether the rock fails.
        return load <= strength ? MaxFactor : 0;
    }

    /// <summary>True where the rock fails, in shear or in tension.</summary>
    public bool Fails(StressState stress) => StrengthFactor(stress) < 1;

    public bool FailsInTension(StressState stress) => stress.MinPrincipal < -TensileStrength - TensionTolerance;
}

/// <summary>The Mohr–Coulomb criterion with a tension cut-off.</summary>
/// <param name="friction">The friction angle φ, in degrees.</param>
/// <param name="tensile">The tensile strength. A value beyond the <see cref="Apex"/> is reduced to it.</param>
internal sealed class MohrCoulomb(double cohesion, double friction, double tensile) : Criterion
{
    /// <summary>tan(45° + φ/2), the square root of the envelope's slope in principal stresses.</summary>
    private readonly double _rootOfSlope = double.TanPi(0.25 + friction / 360);

    public override double TensileStrength { get; } = Math.Min(tensile, Apex(cohesion, friction));

    /// <summary>The tension at the apex of the envelope, where no shear strength is left.</summary>
    public static double Apex(double cohesion, double friction) =>
        friction > 0 ? cohesion / double.TanPi(friction / 180) : double.PositiveInfinity;

    public override double Strength(double confinement) => _rootOfSlope * (2 * cohesion + _rootOfSlope * confinement);
}

/// <summary>The generalised Hoek–Brown criterion of 2002, whose rock mass constants are mb, s and a.</summary>
/// <param name="intactStrength">σci, the uniaxial compressive strength of the intact rock.</param>
/// <param name="gsi">The Geological Strength Index.</param>
/// <param name="mi">The material constant of the intact rock.</param>
/// <param name="disturbance">The disturbance factor D, from 0 to 1.</param>
internal sealed class HoekBrown(double intactStrength, double gsi, double mi, double disturbance) : Criterion
{
    private readonly double _mb = mi * Math.Exp((gsi - 100) / (28 - 14 * disturbance));
    private readonly double _s = Math.Exp((gsi - 100) / (9 - 3 * disturbance));
    private readonly double _a = 0.5 + (Math.Exp(-gsi / 15) - Math.Exp(-20.0 / 3)) / 6;

    public override double TensileStrength => _s * intactStrength / _mb;

    public override double Strength(double confinement) =>
        confinement + intactStrength * Math.Pow(Math.Max(0, _mb * confinement / intactStrength + _s), _a);
}
