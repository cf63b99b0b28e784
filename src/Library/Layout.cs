using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Report;
using StopeGrid.Verification;

namespace StopeGrid.Library;

/// <summary>The stopes of a mine, with the figures of layout.json.</summary>
public sealed class Layout
{
    private readonly Mine _mine;
    private readonly MineResult _result;

    internal Layout(Mine mine, MineLayout layout)
    {
        _mine = mine;
        _result = new MineResult(mine.Model, mine.Project.Design, layout) { InputWarnings = mine.Warnings };
        Stopes = [.. layout.Stopes.Select(stope => new PlannedStope(stope, mine.Project.Design.Economics))];
    }

    /// <summary>From the lowest level up.</summary>
    public IReadOnlyList<PlannedStope> Stopes { get; }

    /// <summary>Net of raises and drifts.</summary>
    public double Value => _result.Layout.Value;

    /// <summary>In all the stopes.</summary>
    public double Tonnes => Stopes.Sum(stope => stope.Tonnes);

    /// <summary>
    /// As <see cref="Value"/>, after overbreak and mining recovery. Null where the design has neither, or there are no
    /// stopes.
    /// </summary>
    public double? DilutedValue => _result.Layout.DilutedValue;

    /// <summary>The tonnes that reach the mill; null where <see cref="DilutedValue"/> is.</summary>
    public double? DilutedTonnes => Stope.DilutedTotal(_result.Layout.Stopes)?.Tonnes;

    /// <summary>True where <c>search.time_limit</c> stopped the search, so that another run may differ.</summary>
    public bool CutShort => _result.Layout.CutShort;

    /// <summary>Why there are no stopes, and what to change; null where there are some.</summary>
    public string? WhyEmpty => _result.Layout.WhyEmpty;

    /// <summary>Those of the planner. <see cref="Mine.Warnings"/> has those about the files.</summary>
    public IReadOnlyList<string> Warnings => _result.Layout.Warnings;

    /// <summary>Rechecks the solids as <c>stopegrid verify</c> does, and returns a sentence for each fault.</summary>
    public IReadOnlyList<string> Verify() =>
        [
            .. LayoutCheck
                .Run(_result.Model, _result.Design, _result.Layout)
                .Violations.Select(fault => fault.ToString()),
        ];

    /// <summary>Writes the files that <c>stopegrid solve</c> writes, all or none, and returns their names.</summary>
    /// <exception cref="InputException">
    /// The folder cannot be written, another run is using it, or a result would replace an input.
    /// </exception>
    public IReadOnlyList<string> Write(string folder, CancellationToken cancellation = default)
    {
        using var claim = OutputFolder.Claim(folder);
        return ResultWriter.Write(
            folder,
            _result,
            _mine.Project.Output,
            _mine.Project.Inputs,
            [LayoutReport.File(_result, _mine.Provenance)],
            cancellation
        );
    }
}
