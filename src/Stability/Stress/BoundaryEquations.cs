using System.Numerics;
using MathNet.Numerics.Providers.LinearAlgebra;

namespace StopeGrid.Stability.Stress;

/// <summary>The sources of stress that leave an opening's wall free of traction.</summary>
/// <param name="Densities">The dislocation density on each element.</param>
/// <param name="Couple">The coefficient of the couple, which acts at the same point as the weight.</param>
internal sealed record BoundarySolution(Complex[] Densities, double Couple);

/// <summary>The linear equations of the boundary element method, for a wall that is free of traction.</summary>
/// <remarks>
/// <para>
/// Each element carries a constant density A of dislocations. A dislocation at t has the Kolosov–Muskhelishvili
/// potentials φ = A·log(z − t) and ψ = conj(A)·log(z − t) − A·conj(t) / (z − t). The wall is free of traction where the
/// force function φ + z·conj(φ′) + conj(ψ) is constant along it, and this is imposed at the middle of each element. The
/// kernel is only logarithmic, so a few dozen elements are enough.
/// </para>
/// <para>
/// A complex unknown or equation takes two columns or rows: its real part, and then its imaginary part. The unknowns
/// are each element's total dislocation, the constant of the force function, and a couple inside the opening. The
/// equations are the force function at each element, closure of the wall (the dislocations sum to zero), and one that
/// fixes the rotation of the excavated rock, which causes no stress.
/// </para>
/// </remarks>
internal sealed class BoundaryEquations
{
    private readonly BoundaryElement[] _elements;
    private readonly FarField _field;
    private readonly PointLoad _weight;

    /// <summary>The number of real unknowns.</summary>
    private readonly int _order;

    private BoundaryEquations(BoundaryElement[] elements, FarField field, PointLoad weight)
    {
        _elements = elements;
        _field = field;
        _weight = weight;
        _order = 2 * elements.Length + 3;
    }

    /// <param name="elements">The whole wall, anticlockwise.</param>
    public static BoundarySolution Solve(BoundaryElement[] elements, FarField field, PointLoad weight)
    {
        var equations = new BoundaryEquations(elements, field, weight);

        // The solver overwrites the right-hand side with the solution.
        var unknowns = equations.BuildRightHandSide();
        ManagedLinearAlgebraProvider.Instance.LUSolve(1, equations.BuildMatrix(), unknowns.Length, unknowns);

        var densities = new Complex[elements.Length];
        for (var n = 0; n < elements.Length; n++)
            densities[n] = new Complex(unknowns[2 * n], unknowns[2 * n + 1]) / elements[n].Length;
        return new BoundarySolution(densities, Couple: unknowns[^1]);
    }

    /// <summary>The matrix of influence coefficients, stored by columns.</summary>
    private double[] BuildMatrix()
    {
        var constantColumn = 2 * _elements.Length;
        var coupleColumn = constantColumn + 2;
        var closureRow = 2 * _elements.Length;
        var rotationRow = closureRow + 2;
        var matrix = new double[_order * _order];

        void SetComplex(int row, int column, Complex value)
        {
            matrix[column * _order + row] = value.Real;
            matrix[column * _order + row + 1] = value.Imaginary;
        }

        for (var n = 0; n < _elements.Length; n++)
        {
            var element = _elements[n];
            var realColumn = 2 * n;
            var imaginaryColumn = 2 * n + 1;
            for (var target = 0; target < _elements.Length; target++)
            {
                var (logarithmic, angular) = element.ForceIntegrals(_elements[target].Middle);
                var ofRealPart = (2 * logarithmic + angular) / element.Length;
                var ofImaginaryPart = Complex.ImaginaryOne * (2 * logarithmic - angular) / element.Length;
                SetComplex(2 * target, realColumn, ofRealPart);
                SetComplex(2 * target, imaginaryColumn, ofImaginaryPart);
            }
            SetComplex(closureRow, realColumn, Complex.One);
            SetComplex(closureRow, imaginaryColumn, Complex.ImaginaryOne);
            matrix[realColumn * _order + rotationRow] = element.Tangent.X;
            matrix[imaginaryColumn * _order + rotationRow] = element.Tangent.Y;

            var forceRow = 2 * n;
            var conjugateFromCouple = new Complex(
                element.Middle.X - _weight.Position.X,
                _weight.Position.Y - element.Middle.Y
            );
            SetComplex(forceRow, constantColumn, Complex.One);
            SetComplex(forceRow, constantColumn + 1, Complex.ImaginaryOne);
            SetComplex(forceRow, coupleColumn, Complex.ImaginaryOne / conjugateFromCouple);
        }
        return matrix;
    }

    /// <summary>Minus the force function of the far field and of the weight, at the middle of each element.</summary>
    private double[] BuildRightHandSide()
    {
        var rightHandSide = new double[_order];
        var kappa = _weight.Kappa;

        // Both are summed round the wall, half an element at a time. The angle about the weight is summed, and not
        // taken from the position, so that it has no jump of 2π.
        var farFieldForce = Complex.Zero;
        var angle = 0.0;
        var fromWeight = _elements[0].Middle - _weight.Position;

        void AdvanceOverHalf(BoundaryElement element, bool secondHalf)
        {
            var side = secondHalf ? 1.0 : -1.0;
            var stress = _field.At(element.Middle.Y + side * element.Tangent.Y * element.Length / 4);
            var traction = stress.TractionAlong(element.Tangent);
            farFieldForce += Complex.Conjugate(traction) * element.Direction * (element.Length / 2);

            var pastMiddle = secondHalf ? element.Length / 2 : 0;
            var next = element.Middle + element.Tangent * pastMiddle - _weight.Position;
            angle += Math.Atan2(fromWeight.Cross(next), fromWeight.Dot(next));
            fromWeight = next;
        }

        for (var n = 0; n < _elements.Length; n++)
        {
            AdvanceOverHalf(_elements[n], secondHalf: false);

            var z = new Complex(fromWeight.X, fromWeight.Y);
            var logarithms = new Complex((1 - kappa) * Math.Log(fromWeight.Length), (1 + kappa) * angle);
            var force =
                farFieldForce
                + _weight.Coefficient * logarithms
                + Complex.Conjugate(_weight.Coefficient) * z / Complex.Conjugate(z);
            rightHandSide[2 * n] = -force.Real;
            rightHandSide[2 * n + 1] = -force.Imaginary;

            AdvanceOverHalf(_elements[n], secondHalf: true);
        }
        return rightHandSide;
    }
}
