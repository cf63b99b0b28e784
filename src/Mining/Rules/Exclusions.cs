using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Rules;

/// <summary>
/// Ground that no stope may come within <paramref name="Standoff"/> metres of: a closed solid, or the blocks that a
/// column picks.
/// </summary>
internal sealed record Zone(string Name, double Standoff)
{
    public Mesh? Solid { get; init; }

    public string? Column { get; init; }

    /// <summary>
    /// The labels of <see cref="Column"/> that are excluded, in any case. With none, every label but missing and 0 is.
    /// </summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>True where stopes must stay inside <see cref="Solid"/> instead, as for a lease.</summary>
    public bool KeepInside { get; init; }

    /// <summary>Tells the blocks that <see cref="Column"/> excludes.</summary>
    /// <exception cref="InputException">The model lacks the column.</exception>
    public Func<int, bool> Picker(BlockModel model)
    {
        var column = model.FindCategories(Column ?? "")
            ?? throw new InputException(
                $"Zone \"{Name}\" names the column \"{Column}\", which the block model lacks. Name one of its columns."
            );
        var picked = Array.ConvertAll(column.Labels, label =>
            Labels.Count == 0 ? label != "0" : Labels.Contains(label, StringComparer.OrdinalIgnoreCase)
        );
        return block => column.Codes[block] >= 0 && picked[column.Codes[block]];
    }
}

/// <summary>Every point of a stope lies at least <paramref name="Depth"/> metres straight below the ground.</summary>
/// <param name="Surface">
/// The ground. Where null it is the model's top: the highest listed block over each place, and the highest of all where
/// there is none. Nothing is mined where a given surface does not reach.
/// </param>
internal sealed record Cover(double Depth, Mesh? Surface);
