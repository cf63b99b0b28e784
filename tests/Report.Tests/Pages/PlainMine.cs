using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// The layout of <see cref="Mines.Lens"/>, which has one metal and no dilution, drifts, zones or stability. Its files
/// are written once, for every test that only reads them.
/// </summary>
public sealed class PlainMine : IDisposable
{
    private readonly Scratch _scratch = new();

    public PlainMine() => Report = Mines.Write(_scratch, Result);

    /// <summary>The path of the report.</summary>
    public string Report { get; }

    internal MineResult Result { get; } = Mines.Lens();

    public void Dispose() => _scratch.Dispose();
}
