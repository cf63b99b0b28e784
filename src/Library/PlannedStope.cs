using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Library;

/// <summary>One stope. Its figures are those of the rock inside <see cref="Solid"/>, unless named diluted.</summary>
public sealed class PlannedStope
{
    private readonly StopeFigures _figures;

    internal PlannedStope(StopeFigures figures)
    {
        _figures = figures;
        Grades = figures.Designed.GradesByColumn();
        DilutedGrades = figures.Diluted?.GradesByColumn();
    }

    /// <summary>Its name in every result file, such as S001.</summary>
    public string Id => _figures.Stope.Id;

    /// <summary>The raise that the stope is blasted toward, in world metres.</summary>
    public Raise Raise => _figures.Stope.Raise;

    /// <summary>
    /// The stope's surface: closed, outward-facing and in world metres. Its arrays are shared with the layout, so do
    /// not write to them.
    /// </summary>
    public Mesh Solid => _figures.Stope.Solid;

    /// <summary>The volume in cubic metres.</summary>
    public double Volume => _figures.Designed.Volume;

    /// <summary>The tonnes of all its rock, waste included.</summary>
    public double Tonnes => _figures.Designed.Tonnes;

    /// <summary>The mean grades by column name, each in its column's unit.</summary>
    public IReadOnlyDictionary<string, double> Grades { get; }

    /// <summary>The value net of its raise, before drifts.</summary>
    public double Value => _figures.Designed.Value;

    /// <summary>Waste tonnes over all tonnes.</summary>
    public double Dilution => _figures.Designed.Dilution;

    /// <summary>
    /// The tonnes that reach the mill, after overbreak and mining recovery; null where the design has neither.
    /// </summary>
    public double? DilutedTonnes => _figures.Diluted?.Tonnes;

    /// <summary>The grades of <see cref="DilutedTonnes"/>, by column name; null where that is null.</summary>
    public IReadOnlyDictionary<string, double>? DilutedGrades { get; }

    /// <summary>The value of <see cref="DilutedTonnes"/>, net of the raise; null where that is null.</summary>
    public double? DilutedValue => _figures.Diluted?.Value;

    /// <summary>
    /// The proven optimality gap, (bound − value) / value, of its shape within the ground that its raise was given. It
    /// says nothing of the layout as a whole.
    /// </summary>
    public double Gap => _figures.Stope.Gap;
}
