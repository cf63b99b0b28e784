using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Results;

/// <summary>A layout with what it was made from: all that the result files need.</summary>
internal sealed record MineResult(BlockModel Model, Design Design, MineLayout Layout)
{
    /// <summary>Warnings from reading the project and the model, to record beside the layout's own.</summary>
    public IReadOnlyList<string> InputWarnings { get; init; } = [];

    /// <summary>The warnings about the inputs and then the layout's own, each once.</summary>
    public IEnumerable<string> Warnings => InputWarnings.Union(Layout.Warnings);

    public LayoutFigures ComputeFigures() => new(Layout, Design);
}
