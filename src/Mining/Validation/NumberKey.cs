using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Validation;

/// <summary>
/// A number of a design: its key in a project file, its unit and its range. Both the validation of a design and the
/// reader of project files take the range from here.
/// </summary>
/// <param name="Path">The dotted path of the key, such as <c>layout.pillar</c>.</param>
/// <param name="Unit">For messages; empty for a pure number.</param>
internal sealed record NumberKey(string Path, string Unit, NumberRange Range)
{
    /// <summary>The last part of <see cref="Path"/>: the key's name within its table.</summary>
    public string Name => Path[(Path.LastIndexOf('.') + 1)..];

    /// <summary>A share from 0 to 1.</summary>
    public static NumberKey Fraction(string path) => new(path, NumberRange.FractionUnit, NumberRange.From(0).To(1));

    /// <summary>An error if the value is outside the range. Null stands for a value that is not given.</summary>
    public IEnumerable<DesignError> Check(double? value)
    {
        if (value is not { } number || Range.Contains(number))
            return [];
        var remedy = Range.PercentageRemedy(number, Unit) ?? $"Give a number{Range.Describe(Unit)}.";
        return [Error($"is {Wording.Figure(number)}. {remedy}")];
    }

    /// <summary>An error for the first of the values that is outside the range, if any is.</summary>
    public IEnumerable<DesignError> CheckAll(IEnumerable<double> values) =>
        values.SelectMany(value => Check(value)).Take(1);

    /// <summary>An error for the first coordinate of the point that is outside the range, if any is.</summary>
    public IEnumerable<DesignError> CheckPoint(Point3 point) => CheckAll([point.X, point.Y, point.Z]);

    public DesignError Error(string complaint) => new(Path, complaint);
}
