using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Rock;

/// <summary>The failure criteria.</summary>
internal enum CriterionKind
{
    MohrCoulomb,
    HoekBrown,
}

/// <summary>The strength of a rock mass. MPa, compression positive.</summary>
internal abstract class Criterion
{
    /// <summary>Rock that is barely loaded is given this factor, and no more.</summary>
    public const double GreatestFactor = 100;

    /// <summary>Positive.</summary>
    public abstract double Tensile { get; }

    public static IReadOnlyList<RockProperty> PropertiesOf(CriterionKind kind) =>
        kind == CriterionKind.MohrCoulomb
            ? [RockProperty.Cohesion, RockProperty.Friction, RockProperty.Tensile]
            : [RockProperty.IntactStrength, RockProperty.Gsi, RockProperty.Mi, RockProperty.Disturbance];

    public static Criterion Of(CriterionKind kind, Func<RockProperty, double> rock) =>
        kind == CriterionKind.MohrCoulomb
            ? new MohrCoulomb(rock(RockProperty.Cohesion), rock(RockProperty.Friction), rock(RockProperty.Tensile))
            : new HoekBrown(
                rock(RockProperty.IntactStrength),
                rock(RockProperty.Gsi),
                rock(RockProperty.Mi),
                rock(RockProperty.Disturbance)
            );

    /// <summary>
    /// The greatest principal stress that the rock bears under a least one, which is not below minus
    /// <see cref="Tensile"/>.
    /// </summary>
    public abstract double Strength(double confinement);

    /// <summary>
    /// The strength at the least of the three principal stresses, over the greatest. It is 0 for rock that fails in
    /// tension.
    /// </summary>
    public double Factor(StressState stress)
    {
        if (FailsInTension(stress))
            return 0;
        var strength = Strength(stress.Least);
        var load = stress.Greatest;
        return load > 0 ? Math.Clamp(strength / load, 0, GreatestFactor)
            : load <= strength ? GreatestFactor
            : 0;
    }

    /// <summary>The margin keeps rounding on a free wall from passing for tension in rock that bears none.</summary>
    public bool FailsInTension(StressState stress) => stress.Least < -Tensile - 1e-9;
}

/// <summary>Mohr–Coulomb with a tension cut-off. Friction is in degrees.</summary>
internal sealed class MohrCoulomb(double cohesion, double friction, double tensile) : Criterion
{
    private readonly double _root = double.TanPi(0.25 + friction / 360);

    public override double Tensile { get; } = Math.Min(tensile, Apex(cohesion, friction));

    /// <summary>The tension at which the envelope has no strength left.</summary>
    public static double Apex(double cohesion, double friction) =>
        friction > 0 ? cohesion / double.TanPi(friction / 180) : double.PositiveInfinity;

    public override double Strength(double confinement) => _root * (2 * cohesion + _root * confinement);
}

/// <summary>The generalised Hoek–Brown criterion of 2002.</summary>
internal sealed class HoekBrown(double intactStrength, double gsi, double mi, double disturbance) : Criterion
{
    private readonly double _mb = mi * Math.Exp((gsi - 100) / (28 - 14 * disturbance));
    private readonly double _s = Math.Exp((gsi - 100) / (9 - 3 * disturbance));
    private readonly double _a = 0.5 + (Math.Exp(-gsi / 15) - Math.Exp(-20.0 / 3)) / 6;

    public override double Tensile => _s * intactStrength / _mb;

    public override double Strength(double confinement) =>
        confinement + intactStrength * Math.Pow(Math.Max(0, _mb * confinement / intactStrength + _s), _a);
}
