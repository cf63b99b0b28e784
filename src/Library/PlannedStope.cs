using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Library;

/// <summary>One stope. Its figures are those of the rock inside <see cref="Solid"/>, unless named diluted.</summary>
public sealed class PlannedStope
{
    private readonly Stope _stope;

    internal PlannedStope(Stope stope, Economics economics)
    {
        _stope = stope;
        Grades = LayoutJson.Grades(stope.Contents, economics.Metals);
        DilutedGrades = stope.Diluted is { } diluted ? LayoutJson.Grades(diluted, economics.Metals) : null;
    }

    /// <summary>Its name in every result file, such as S001.</summary>
    public string Id => _stope.Id;

    /// <summary>In world metres.</summary>
    public Raise Raise => _stope.Raise;

    /// <summary>
    /// Closed and outward-facing, in world metres. Its arrays are the layout's own: do not write to them.
    /// </summary>
    public Mesh Solid => _stope.Solid;

    /// <summary>Cubic metres.</summary>
    public double Volume => _stope.Contents.Volume;

    /// <summary>Of all its rock, waste too.</summary>
    public double Tonnes => _stope.Contents.Tonnes;

    /// <summary>By column, each in its own unit.</summary>
    public IReadOnlyDictionary<string, double> Grades { get; }

    /// <summary>Net of its raise, before drifts.</summary>
    public double Value => _stope.Value;

    /// <summary>Waste tonnes over all tonnes.</summary>
    public double Dilution => _stope.Contents.Dilution;

    /// <summary>
    /// The tonnes that reach the mill, after overbreak and mining recovery; null where the design has neither.
    /// </summary>
    public double? DilutedTonnes => _stope.Diluted?.Tonnes;

    /// <summary>As <see cref="Grades"/>, for <see cref="DilutedTonnes"/>.</summary>
    public IReadOnlyDictionary<string, double>? DilutedGrades { get; }

    /// <summary>As <see cref="Value"/>, for <see cref="DilutedTonnes"/>.</summary>
    public double? DilutedValue => _stope.DilutedValue;

    /// <summary>The proven gap of its cells in its own territory. It says nothing of the layout as a whole.</summary>
    public double Gap => _stope.Gap;
}
