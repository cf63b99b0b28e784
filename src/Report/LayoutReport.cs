using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Report;

/// <summary>report.html: the page of one layout.</summary>
internal static class LayoutReport
{
    public const string Name = "report.html";

    /// <summary>The smallest mined share of a block that rounds to 100%.</summary>
    public const double MinWhollyMinedShare = 0.995;

    /// <param name="mined">The <see cref="ComputeMinedShares"/>, where the caller has them already.</param>
    public static OutputFile File(MineResult result, Provenance provenance, double[]? mined = null) =>
        new(Name, stream => Page.Write(stream, provenance.Title, Describe(result, provenance, mined)));

    /// <summary>The share of each block, from 0 to 1, that is inside a stope.</summary>
    public static double[] ComputeMinedShares(BlockModel model, MineLayout layout)
    {
        var mined = new double[model.Count];
        foreach (var stope in layout.Stopes)
        {
            foreach (var (block, volume) in BlockCutter.Cut(model, stope.Solid))
                mined[block] += volume / model.VolumeOf(block);
        }
        return mined;
    }

    /// <summary>The data that the page is drawn from.</summary>
    /// <param name="mined">The <see cref="ComputeMinedShares"/>, where the caller has them already.</param>
    public static LayoutData Describe(MineResult result, Provenance provenance, double[]? mined = null) =>
        new LayoutDataBuilder(result, mined ?? ComputeMinedShares(result.Model, result.Layout)).Build(provenance);
}
