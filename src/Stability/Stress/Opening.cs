using System.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>
/// The stress at a point, and where the point lies. Inside the opening, the stress is that of the nearest wall.
/// </summary>
/// <param name="Element">The nearest element.</param>
/// <param name="Offset">From the nearest point of the wall.</param>
internal readonly record struct Probe(StressState Stress, int Element, Point2 Offset, bool InRock);

/// <summary>
/// One opening in endless, elastic, isotropic rock, in plane strain, by boundary elements. Each element carries a
/// constant density A of dislocations, whose Kolosov–Muskhelishvili potentials are φ = A·log(z − t) and ψ = Ā·log(z −
/// t) − A·t̄ / (z − t). The wall is free where the force function φ + z·conj(φ′) + conj(ψ) is constant along it, and
/// that is imposed at the middle of each element. The kernel is only logarithmic, so a few dozen elements suffice. A
/// force and a couple inside the opening stand for the weight of the rock taken out.
/// </summary>
internal sealed class Opening
{
    /// <summary>
    /// Within this share of an element's length, the steps between elements show in the stress, and are smoothed.
    /// </summary>
    private const double Skin = 0.75;

    /// <summary>The cosine of the greatest turn from one element to the next that is not a corner.</summary>
    private const double SameWall = 0.8;

    private readonly FarField _field;
    private readonly double _poisson;
    private readonly Point2 _heart;
    private readonly Complex _weight;
    private readonly Complex[] _densities;
    private readonly Complex[] _slopes;
    private readonly double _couple;
    private readonly StressState[] _onWall;

    /// <param name="outline">A simple polygon, wound either way.</param>
    /// <param name="elements">See <see cref="Outline.Divide"/>.</param>
    public Opening(Point2[] outline, FarField field, double poisson, int elements)
    {
        var nodes = Outline.Divide(outline, elements);
        Shape = outline;
        _field = field;
        _poisson = poisson;
        _heart = Outline.Heart(outline);
        Elements = [.. nodes.Select((from, n) => Element.Between(from, nodes[(n + 1) % nodes.Length]))];
        _weight = new Complex(0, (field.Vertical / field.Depth ?? 0) * Outline.Area(nodes) / (Math.Tau * (1 + Kappa)));

        var unknowns = Loads();
        ManagedLinearAlgebraProvider.Instance.LUSolve(1, Influences(), unknowns.Length, unknowns);
        _densities =
        [
            .. Elements.Select((element, n) => new Complex(unknowns[2 * n], unknowns[2 * n + 1]) / element.Length),
        ];
        _slopes = [.. Elements.Select((_, n) => Slope(n))];
        _couple = unknowns[^1];
        _onWall = Array.ConvertAll(Elements, element => Behind(element, 0));
    }

    public Point2[] Shape { get; }

    public Element[] Elements { get; }

    private double Kappa => 3 - 4 * _poisson;

    /// <summary>The stress on the wall, at the middle of an element.</summary>
    public StressState OnWall(int element) => NearWall(element, 0);

    public Probe At(Point2 point)
    {
        var probe = Sum(point);
        var nearest = Elements[probe.Element];
        var distance = probe.InRock ? probe.Offset.Length : 0;
        if (distance >= Skin * nearest.Length)
            return probe;
        var along = Math.Clamp(nearest.Local(point).Real, -nearest.Length / 2, nearest.Length / 2);
        var next = (probe.Element + (along > 0 ? 1 : Elements.Length - 1)) % Elements.Length;
        var share =
            Elements[next].Tangent.Dot(nearest.Tangent) < SameWall
                ? 0
                : 2 * Math.Abs(along) / (nearest.Length + Elements[next].Length);
        return probe with
        {
            Stress = NearWall(probe.Element, distance) * (1 - share) + NearWall(next, distance) * share,
        };
    }

    /// <summary>
    /// How the density changes along an element, judged by its neighbours on the same wall. Stresses are summed with
    /// these slopes: without them, the steps between elements would ripple the stress near the wall, and pass for
    /// tension in weak rock.
    /// </summary>
    private Complex Slope(int n)
    {
        int Beside(int step) =>
            (n + step + Elements.Length) % Elements.Length is var other
            && Elements[other].Tangent.Dot(Elements[n].Tangent) >= SameWall
                ? other
                : n;
        double Apart(int other) => other == n ? 0 : (Elements[n].Length + Elements[other].Length) / 2;
        var before = Beside(-1);
        var after = Beside(1);
        return before == after ? 0 : (_densities[after] - _densities[before]) / (Apart(before) + Apart(after));
    }

    /// <summary>
    /// The traction that the discrete solution leaves on the wall is taken off, lest it pass for tension in weak rock.
    /// </summary>
    private StressState NearWall(int n, double distance)
    {
        var element = Elements[n];
        var left = _onWall[n].TractionAlong(element.Tangent);
        var error = new StressState(
            left.Real,
            new Complex(0, left.Imaginary) * Complex.Conjugate(element.Direction * element.Direction),
            2 * _poisson * left.Real
        );
        return (distance > 0 ? Behind(element, distance) : _onWall[n])
            + error * -Math.Max(0, 1 - distance / (Skin * element.Length));
    }

    private StressState Behind(Element element, double distance) =>
        Sum(element.Middle + element.Normal * Math.Max(distance, 1e-6 * element.Length)).Stress;

    private Probe Sum(Point2 point)
    {
        var fromHeart = new Complex(point.X - _heart.X, point.Y - _heart.Y);
        var phi = _weight / fromHeart;
        var deviator =
            (
                -Kappa * Complex.Conjugate(_weight)
                - phi * Complex.Conjugate(fromHeart)
                + new Complex(0, _couple) / fromHeart
            ) / fromHeart;
        var winding = 0.0;
        var least = double.MaxValue;
        var nearest = 0;
        var offset = default(Point2);
        for (var n = 0; n < Elements.Length; n++)
        {
            ref readonly var element = ref Elements[n];
            var w = element.Local(point);
            var half = element.Length / 2;
            var back = Complex.Conjugate(element.Direction);
            var beyond = w.Real - Math.Clamp(w.Real, -half, half);
            if (beyond * beyond + w.Imaginary * w.Imaginary is var squared && squared < least)
            {
                least = squared;
                nearest = n;
                offset = element.Tangent * beyond - element.Normal * w.Imaginary;
            }

            var cauchy = element.Cauchy(w);
            var ends = w * w - half * half;
            var density = _densities[n] * back;
            var second =
                new Complex(ends.Imaginary, ends.Real)
                * (4 * w.Imaginary * half / (ends.Real * ends.Real + ends.Imaginary * ends.Imaginary));
            var slope = _slopes[n] * back;
            var moment = w * cauchy - element.Length;
            var secondMoment = w * second - new Complex(0, 2 * w.Imaginary) * cauchy;
            phi += density * cauchy + slope * moment;
            deviator +=
                back
                * back
                * (
                    Complex.Conjugate(density) * cauchy
                    - density * (cauchy - second)
                    + Complex.Conjugate(slope) * moment
                    - slope * (moment - secondMoment)
                );
            winding += cauchy.Imaginary;
        }
        return new Probe(
            _field.At(point.Y) + new StressState(2 * phi.Real, deviator, 4 * _poisson * phi.Real),
            nearest,
            offset,
            winding > -Math.PI
        );
    }

    /// <summary>
    /// The matrix, by columns. The unknowns are each element's total dislocation, the constant of the force function,
    /// and the couple. The last three rows close the wall, and fix the rotation of the rock taken out, which causes no
    /// stress.
    /// </summary>
    private double[] Influences()
    {
        var last = 2 * Elements.Length;
        var order = 2 * Elements.Length + 3;
        var matrix = new double[order * order];
        void Set(int row, int column, Complex value) =>
            (matrix[column * order + row], matrix[column * order + row + 1]) = (value.Real, value.Imaginary);

        for (var n = 0; n < Elements.Length; n++)
        {
            var element = Elements[n];
            for (var at = 0; at < Elements.Length; at++)
            {
                var (logarithm, bearing) = element.ForceKernels(Elements[at].Middle);
                Set(2 * at, 2 * n, (2 * logarithm + bearing) / element.Length);
                Set(2 * at, 2 * n + 1, Complex.ImaginaryOne * (2 * logarithm - bearing) / element.Length);
            }
            Set(last, 2 * n, Complex.One);
            Set(last, 2 * n + 1, Complex.ImaginaryOne);
            matrix[2 * n * order + last + 2] = element.Tangent.X;
            matrix[(2 * n + 1) * order + last + 2] = element.Tangent.Y;
            Set(2 * n, last, Complex.One);
            Set(2 * n, last + 1, Complex.ImaginaryOne);
            Set(
                2 * n,
                last + 2,
                Complex.ImaginaryOne / new Complex(element.Middle.X - _heart.X, _heart.Y - element.Middle.Y)
            );
        }
        return matrix;
    }

    /// <summary>Minus the force function of the far field and of the weight, followed round the wall.</summary>
    private double[] Loads()
    {
        var loads = new double[2 * Elements.Length + 3];
        var force = Complex.Zero;
        var angle = 0.0;
        var previous = Elements[0].Middle - _heart;
        for (var n = 0; n < Elements.Length; n++)
        {
            var element = Elements[n];
            void Walk(double side)
            {
                var stress = _field.At(element.Middle.Y + side * element.Tangent.Y * element.Length / 4);
                force +=
                    Complex.Conjugate(stress.TractionAlong(element.Tangent)) * element.Direction * (element.Length / 2);
                var reached = element.Middle + element.Tangent * (Math.Max(0, side) * element.Length / 2) - _heart;
                angle = angle + Math.Atan2(previous.Cross(reached), previous.Dot(reached));
                previous = reached;
            }

            Walk(-1);
            var z = new Complex(previous.X, previous.Y);
            var total =
                force
                + _weight * new Complex((1 - Kappa) * Math.Log(previous.Length), (1 + Kappa) * angle)
                + Complex.Conjugate(_weight) * z / Complex.Conjugate(z);
            loads[2 * n] = -total.Real;
            loads[2 * n + 1] = -total.Imaginary;
            Walk(1);
        }
        return loads;
    }
}
