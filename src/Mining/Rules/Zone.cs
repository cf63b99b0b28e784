using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>An exclusion zone: either a closed solid, or the blocks that have certain labels in a column.</summary>
/// <param name="Standoff">The minimum distance from any stope to the zone, in metres.</param>
internal sealed record Zone(string Name, double Standoff)
{
    internal const double DefaultStandoff = 0;

    internal static readonly NumberKey StandoffKey = new("zones.standoff", "m", NumberRange.From(0).To(1000));

    public Mesh? Solid { get; init; }

    public string? Column { get; init; }

    /// <summary>
    /// The labels of <see cref="Column"/> that are excluded, in upper or lower case. If there are none, every block is
    /// excluded whose label is neither missing nor 0.
    /// </summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>True where stopes must stay inside <see cref="Solid"/> instead, as for a lease.</summary>
    public bool KeepInside { get; init; }

    /// <summary>A test of whether <see cref="Column"/> excludes the block with a given index.</summary>
    /// <exception cref="InputException">The model lacks the column.</exception>
    public Func<int, bool> CreateBlockFilter(BlockModel model)
    {
        var column = model.FindCategories(Column ?? "");
        if (column is null)
        {
            throw new InputException(
                $"Zone \"{Name}\" names the column \"{Column}\", which the block model lacks. Name one of its columns."
            );
        }
        var isCodeExcluded = Array.ConvertAll(column.Labels, Excludes);
        return block => column.Codes[block] >= 0 && isCodeExcluded[column.Codes[block]];
    }

    public IReadOnlyList<DesignError> Validate()
    {
        List<DesignError> errors = [.. StandoffKey.Check(Standoff), .. MeshValidation.Check("zones.file", Solid)];
        var hasSolid = Solid is not null;
        var hasColumn = Column is not null;
        if (hasSolid == hasColumn)
        {
            const string Complaint = "or zones.column must say where the zone is. Give exactly one of them.";
            errors.Add(new DesignError("zones.file", Complaint));
        }
        else if (KeepInside && hasColumn)
        {
            const string Complaint =
                "= \"inside\" needs a solid in zones.file. With a column, list the values to stay out of.";
            errors.Add(new DesignError("zones.keep", Complaint));
        }
        return errors;
    }

    private bool Excludes(string label) =>
        Labels.Count == 0 ? label != "0" : Labels.Contains(label, StringComparer.OrdinalIgnoreCase);
}
