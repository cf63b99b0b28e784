using StopeGrid.Layouts;

namespace StopeGrid.Raises.Rules;

/// <summary>Reads and changes the rules of a design whose stopes are radial.</summary>
internal static class RadialDesigns
{
    extension(Design design)
    {
        /// <exception cref="InvalidCastException">The design belongs to another shape family.</exception>
        public RadialRules Radial => (RadialRules)design.Stope;

        public Design WithRadial(Func<RadialRules, RadialRules> change) =>
            design with
            {
                Stope = change(design.Radial),
            };

        public Design WithSolver(SolverSettings solver) => design.WithRadial(rules => rules with { Solver = solver });
    }
}
