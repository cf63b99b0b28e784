using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Results;

/// <summary>A layout with what it was made from: all that the result files need.</summary>
internal sealed record MineResult(BlockModel Model, Design Design, MineLayout Layout)
{
    /// <summary>Warnings from reading the project and the model, to record beside the layout's own.</summary>
    public IReadOnlyList<string> InputWarnings { get; init; } = [];

    internal IEnumerable<string> Warnings => InputWarnings.Union(Layout.Warnings);
}
