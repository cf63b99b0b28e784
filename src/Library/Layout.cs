using StopeGrid.Application.Solving;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining;

namespace StopeGrid.Library;

/// <summary>The stopes of a mine, with the figures of layout.json.</summary>
public sealed class Layout
{
    private readonly SolvedMine _solved;
    private readonly GroupFigures _totals;

    internal Layout(SolvedMine solved)
    {
        var figures = solved.ComputeFigures();
        _solved = solved;
        _totals = figures.Mine;
        Stopes = [.. figures.Stopes.Select(stope => new PlannedStope(stope))];
    }

    /// <summary>The stopes, from the lowest level up.</summary>
    public IReadOnlyList<PlannedStope> Stopes { get; }

    /// <summary>The value of the stopes as designed, net of raises and drifts.</summary>
    public double Value => _totals.Designed.Value;

    /// <summary>The tonnes in all the stopes, as designed.</summary>
    public double Tonnes => _totals.Designed.Tonnes;

    /// <summary>
    /// The value after overbreak and mining recovery, net of raises and drifts. Null where the design has neither
    /// overbreak nor mining recovery, or there are no stopes.
    /// </summary>
    public double? DilutedValue => _solved.Layout.DilutedValue;

    /// <summary>The tonnes that reach the mill; null where <see cref="DilutedValue"/> is null.</summary>
    public double? DilutedTonnes => _totals.Diluted?.Tonnes;

    /// <summary>True where <c>search.time_limit</c> stopped the search, so that another run may differ.</summary>
    public bool CutShort => _solved.Layout.CutShort;

    /// <summary>Why there are no stopes, and what to change; null where there are some.</summary>
    public string? WhyEmpty => _solved.Layout.WhyEmpty;

    /// <summary>The warnings about the layout. <see cref="Mine.Warnings"/> has those about the files.</summary>
    public IReadOnlyList<string> Warnings => _solved.Layout.Warnings;

    /// <summary>
    /// Rechecks the solids as <c>stopegrid verify</c> does, and returns a sentence for each violation of a rule.
    /// </summary>
    public IReadOnlyList<string> Verify()
    {
        var violations = _solved.FindViolations(Environment.ProcessorCount, CancellationToken.None);
        return [.. violations.Select(violation => violation.ToString())];
    }

    /// <summary>Writes the files that <c>stopegrid solve</c> writes, all or none, and returns their names.</summary>
    /// <exception cref="InputException">
    /// The folder cannot be written, another run is using it, or a result would replace an input.
    /// </exception>
    public IReadOnlyList<string> Write(string folder, CancellationToken cancellation = default) =>
        _solved.Write(folder, cancellation);
}
