using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>The stress at a point of a section, and where the point lies relative to the wall.</summary>
/// <param name="Stress">For a point inside the opening, the stress on the nearest wall.</param>
/// <param name="NearestElement">An index into <see cref="Opening.Elements"/>.</param>
/// <param name="OffsetFromWall">The vector to the point from the nearest point of the wall.</param>
/// <param name="InRock">False inside the opening.</param>
internal readonly record struct StressSample(
    StressState Stress,
    int NearestElement,
    Point2 OffsetFromWall,
    bool InRock
);

/// <summary>
/// The stress round one opening in infinite, elastic, isotropic rock, in plane strain. The constructor solves the
/// <see cref="BoundaryEquations"/>, and the stress can then be evaluated at any point.
/// </summary>
internal sealed class Opening
{
    /// <summary>
    /// Nearer to the wall than this fraction of an element's length, the jumps in density between elements disturb the
    /// stress, so it is smoothed.
    /// </summary>
    private const double SmoothingDistance = 0.75;

    /// <summary>
    /// Two neighbouring elements meet at a corner if the cosine of the turn between them is under this (about 37°).
    /// Nothing is interpolated round a corner.
    /// </summary>
    private const double CornerCosine = 0.8;

    /// <summary>
    /// The stress on the wall is evaluated this fraction of an element's length into the rock, because it is
    /// discontinuous across the element itself.
    /// </summary>
    private const double MinWallDistance = 1e-6;

    private readonly FarField _field;
    private readonly double _poisson;
    private readonly PointLoad _weight;
    private readonly Complex[] _densities;
    private readonly Complex[] _densityGradients;
    private readonly double _couple;

    /// <summary>The stress at the middle of each element, before its residual traction is removed.</summary>
    private readonly StressState[] _rawWallStresses;

    /// <param name="outline">A simple polygon, clockwise or anticlockwise.</param>
    /// <param name="elements">About how many elements to use; see <see cref="BoundaryMesh.PlaceNodes"/>.</param>
    public Opening(Point2[] outline, FarField field, double poisson, int elements)
    {
        var nodes = BoundaryMesh.PlaceNodes(outline, elements);
        Corners = outline;
        Elements = [.. nodes.Select((from, n) => BoundaryElement.Between(from, nodes[(n + 1) % nodes.Length]))];
        _field = field;
        _poisson = poisson;
        _weight = PointLoad.OfExcavatedRock(Outline.FindInteriorPoint(outline), Outline.Area(nodes), field, poisson);

        var solution = BoundaryEquations.Solve(Elements, field, _weight);
        _densities = solution.Densities;
        _couple = solution.Couple;
        _densityGradients = [.. Enumerable.Range(0, Elements.Length).Select(EstimateDensityGradient)];
        _rawWallStresses = Array.ConvertAll(Elements, element => RawStressBehind(element, 0));
    }

    /// <summary>The outline, as it was given.</summary>
    public Point2[] Corners { get; }

    /// <summary>The wall, anticlockwise.</summary>
    public BoundaryElement[] Elements { get; }

    /// <summary>The stress on the wall, at the middle of an element.</summary>
    public StressState WallStress(int element) => CorrectedStressBehind(element, 0);

    /// <summary>
    /// The stress at any point. Close to the wall, it is interpolated between the stresses behind the middles of the
    /// two nearest elements.
    /// </summary>
    public StressSample At(Point2 point)
    {
        var sample = Superpose(point);
        var nearest = Elements[sample.NearestElement];
        var distance = sample.InRock ? sample.OffsetFromWall.Length : 0;
        if (distance >= SmoothingDistance * nearest.Length)
            return sample;

        var along = Math.Clamp(nearest.ToLocal(point).Real, -nearest.Length / 2, nearest.Length / 2);
        var neighbour = NeighbourOf(sample.NearestElement, along > 0 ? 1 : -1);
        var neighbourWeight = MeetAtCorner(sample.NearestElement, neighbour)
            ? 0
            : 2 * Math.Abs(along) / (nearest.Length + Elements[neighbour].Length);
        var stress =
            CorrectedStressBehind(sample.NearestElement, distance) * (1 - neighbourWeight)
            + CorrectedStressBehind(neighbour, distance) * neighbourWeight;
        return sample with { Stress = stress };
    }

    /// <param name="step">1 for the next element, and −1 for the previous one.</param>
    private int NeighbourOf(int element, int step) => (element + step + Elements.Length) % Elements.Length;

    private bool MeetAtCorner(int element, int neighbour) =>
        Elements[neighbour].Tangent.Dot(Elements[element].Tangent) < CornerCosine;

    /// <summary>
    /// The rate at which the density changes along an element, by a finite difference that does not cross a corner.
    /// Without these gradients, the jumps in density would make the stress near the wall oscillate, and weak rock would
    /// seem to fail in tension.
    /// </summary>
    private Complex EstimateDensityGradient(int element)
    {
        int NeighbourOrSelf(int step)
        {
            var neighbour = NeighbourOf(element, step);
            return MeetAtCorner(element, neighbour) ? element : neighbour;
        }

        double DistanceTo(int other) => other == element ? 0 : (Elements[element].Length + Elements[other].Length) / 2;

        var before = NeighbourOrSelf(-1);
        var after = NeighbourOrSelf(1);
        if (before == after)
            return 0;
        return (_densities[after] - _densities[before]) / (DistanceTo(before) + DistanceTo(after));
    }

    /// <summary>
    /// The stress at a distance behind the middle of an element, less the residual traction that the discrete solution
    /// leaves on the wall. In weak rock that traction would seem to be tensile failure. The correction fades to nothing
    /// at <see cref="SmoothingDistance"/>.
    /// </summary>
    private StressState CorrectedStressBehind(int index, double distance)
    {
        var element = Elements[index];
        var traction = _rawWallStresses[index].TractionAlong(element.Tangent);
        var residual = new StressState(
            Mean: traction.Real,
            Deviator: new Complex(0, traction.Imaginary) * Complex.Conjugate(element.Direction * element.Direction),
            OutOfPlane: 2 * _poisson * traction.Real
        );
        var raw = distance > 0 ? RawStressBehind(element, distance) : _rawWallStresses[index];
        var fade = Math.Max(0, 1 - distance / (SmoothingDistance * element.Length));
        return raw + residual * -fade;
    }

    private StressState RawStressBehind(BoundaryElement element, double distance)
    {
        var point = element.Middle + element.Normal * Math.Max(distance, MinWallDistance * element.Length);
        return Superpose(point).Stress;
    }

    /// <summary>
    /// Adds up the stresses of the far field, the weight, the couple and every element. In terms of the potentials,
    /// the mean stress is 2·Re φ′ and the deviator is conj(z)·φ″ + ψ′. Most of an analysis's time is spent here, so the
    /// same loop also finds the nearest element and whether the point is in the rock.
    /// </summary>
    private StressSample Superpose(Point2 point)
    {
        var fromWeight = new Complex(point.X - _weight.Position.X, point.Y - _weight.Position.Y);
        var phiPrime = _weight.Coefficient / fromWeight;
        var weightTerm =
            -_weight.Kappa * Complex.Conjugate(_weight.Coefficient) - phiPrime * Complex.Conjugate(fromWeight);
        var coupleTerm = new Complex(0, _couple) / fromWeight;
        var deviator = (weightTerm + coupleTerm) / fromWeight;

        // The angle that the whole wall subtends is 0 in the rock, and −2π inside the opening.
        var subtendedAngle = 0.0;
        var minSquaredDistance = double.MaxValue;
        var nearestElement = 0;
        var offsetFromWall = default(Point2);
        for (var n = 0; n < Elements.Length; n++)
        {
            ref readonly var element = ref Elements[n];
            var w = element.ToLocal(point);
            var halfLength = element.Length / 2;

            var pastEnd = w.Real - Math.Clamp(w.Real, -halfLength, halfLength);
            var squaredDistance = pastEnd * pastEnd + w.Imaginary * w.Imaginary;
            if (squaredDistance < minSquaredDistance)
            {
                minSquaredDistance = squaredDistance;
                nearestElement = n;
                offsetFromWall = element.Tangent * pastEnd - element.Normal * w.Imaginary;
            }

            // With s the distance along the element and y = Im w, the first-order integral is ∫ ds / (w − s) and the
            // second-order one is 2iy·∫ ds / (w − s)². Their moments have a further factor s under the integral.
            var firstOrder = element.CauchyIntegral(w);
            var endProduct = w * w - halfLength * halfLength;
            var endProductNorm = endProduct.Real * endProduct.Real + endProduct.Imaginary * endProduct.Imaginary;
            var secondOrder =
                new Complex(endProduct.Imaginary, endProduct.Real) * (4 * w.Imaginary * halfLength / endProductNorm);
            var firstOrderMoment = w * firstOrder - element.Length;
            var secondOrderMoment = w * secondOrder - new Complex(0, 2 * w.Imaginary) * firstOrder;

            var rotation = Complex.Conjugate(element.Direction);
            var density = _densities[n] * rotation;
            var gradient = _densityGradients[n] * rotation;
            var localDeviator =
                Complex.Conjugate(density) * firstOrder
                - density * (firstOrder - secondOrder)
                + Complex.Conjugate(gradient) * firstOrderMoment
                - gradient * (firstOrderMoment - secondOrderMoment);
            phiPrime += density * firstOrder + gradient * firstOrderMoment;
            deviator += rotation * rotation * localDeviator;
            subtendedAngle += firstOrder.Imaginary;
        }

        var change = new StressState(2 * phiPrime.Real, deviator, 4 * _poisson * phiPrime.Real);
        var inRock = subtendedAngle > -Math.PI;
        return new StressSample(_field.At(point.Y) + change, nearestElement, offsetFromWall, inRock);
    }
}
