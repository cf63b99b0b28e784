using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;
using StopeGrid.Report.Data;
using StopeGrid.Report.Site;

namespace StopeGrid.Report;

/// <summary>report.html: the page of one layout.</summary>
internal static class LayoutReport
{
    public const string Name = "report.html";

    /// <summary>The least share of a block that rounds to 100%.</summary>
    public const double WhollyMined = 0.995;

    /// <param name="mined">The <see cref="MinedShares"/>, where the caller has them already.</param>
    public static OutputFile File(MineResult result, Provenance provenance, double[]? mined = null) =>
        new(Name, stream => Page.Write(stream, provenance.Title, Describe(result, provenance, mined)));

    /// <summary>The share of each block, from 0 to 1, that is inside a stope.</summary>
    public static double[] MinedShares(BlockModel model, MineLayout layout)
    {
        var mined = new double[model.Count];
        foreach (var stope in layout.Stopes)
        {
            foreach (var (block, volume) in BlockCutter.Cut(model, stope.Solid))
                mined[block] += volume / model.VolumeOf(block);
        }
        return mined;
    }

    internal static LayoutData Describe(MineResult result, Provenance provenance, double[]? mined = null)
    {
        var (model, design, layout) = result;
        var economicModel = design.Price(model);
        var metals = design.Economics.Metals;
        var stopes = layout.Stopes;
        mined ??= MinedShares(model, layout);
        var origin = PackedBlocks.OriginFor(model, mined);
        var tonnes = EachBlock(model, block => economicModel.GradedDensity(block) * model.VolumeOf(block));
        double[][] grades =
        [
            .. metals.Select((_, metal) => EachBlock(model, block => economicModel.Grade(metal, block))),
        ];
        var figures = result.ComputeFigures();
        var mine = Figures.Of(figures.Mine);
        GradeTonnage[] curves = [.. grades.Select(grade => GradeTonnage.Of(grade, tonnes, mined, mine.Tonnes))];

        var unmined = UnminedOre.Of(economicModel, design, layout);
        var valueLeft = EachBlock(model, block =>
            mined[block] >= WhollyMined ? 0 : economicModel.Value(block) * model.VolumeOf(block) * (1 - mined[block])
        );
        var reasons = new BlockKinds(valueLeft, block => ValueFlow.CodeOf(unmined.ReasonOf(block)));

        var levels = new LevelBands(
            stopes,
            design.Layout.HasFreeFloors ? Math.Ceiling(design.Stope.MaxHeight / 5) * 5 : null
        );
        var stability = StabilityData.Of(stopes, design.Ground, model);
        var corners = Joined(stopes, solid => solid.Corners);
        return new LayoutData(
            RunData.Of(provenance, model, design, result.Warnings),
            origin,
            [.. metals.Select(MetalData.Of)],
            PackedBlocks.Of(
                model,
                origin,
                [
                    new BlockField(mined, 0.01),
                    .. grades.Select((grade, metal) => new BlockField(grade, GradeStep(curves[metal]))),
                ],
                reasons
            ),
            mine,
            [.. DescribeLevels(layout, figures, levels, design.Economics)],
            [
                .. stopes.Select(
                    (stope, index) =>
                        new StopeData(
                            stope.Id,
                            levels.IndexOf(stope.Level),
                            [stope.Raise.Bottom - origin, stope.Raise.Top - origin],
                            Figures.Of(figures.Stopes[index]),
                            stope.Solid.Vertices.Length,
                            stope.Solid.TriangleCount,
                            stability[index]
                        )
                ),
            ],
            Packed.Of(Joined(stopes, solid => solid.Vertices), origin, PackedMesh.VertexStep),
            Packed.Of(corners.Length, 1, corner => corners[corner]),
            StabilityData.SamplesOf(stopes.Select(stope => stope.Stability)),
            [
                .. layout.Drifts.Select(drift => new DriftData(
                    levels.IndexOf(drift.From.Z),
                    [drift.From - origin, drift.To - origin]
                )),
            ],
            economicModel.Cutoff,
            ValueFlow.Of(figures, unmined),
            curves,
            CategoryData.Of(figures.Mine),
            layout.WhyEmpty,
            layout.CutShort,
            layout.StabilityCost,
            SiteData.Of(model, design, mined, origin)
        );
    }

    private static IEnumerable<LevelData> DescribeLevels(
        MineLayout layout,
        LayoutFigures figures,
        LevelBands levels,
        Economics economics
    )
    {
        var stopes = layout.Stopes.ToLookup(stope => levels.IndexOf(stope.Level));
        var drifts = layout.Drifts.ToLookup(drift => levels.IndexOf(drift.From.Z));
        var costPerMetre = figures.DriftLength > 0 ? layout.DriftCost / figures.DriftLength : 0;
        foreach (var (level, name) in levels.Names.Index())
        {
            var length = drifts[level].Sum(drift => drift.Length);
            var cost = costPerMetre * length;
            var group = new GroupFigures([.. stopes[level]], economics, cost);
            yield return new LevelData(name, Figures.Of(group), length, cost);
        }
    }

    /// <summary>A power of ten that keeps three figures of the grades that matter.</summary>
    private static double GradeStep(GradeTonnage curves) =>
        (curves.Stopes.FirstOrDefault() ?? curves.Model.FirstOrDefault())?.Grade is > 0 and var grade
            ? Math.Pow(10, Math.Floor(Math.Log10(grade / 3)) - 2)
            : 0.001;

    private static double[] EachBlock(BlockModel model, Func<int, double> number)
    {
        var numbers = new double[model.Count];
        for (var block = 0; block < numbers.Length; block++)
            numbers[block] = number(block);
        return numbers;
    }

    private static T[] Joined<T>(IReadOnlyList<Stope> stopes, Func<Mesh, T[]> part) =>
        [.. stopes.SelectMany(stope => part(stope.Solid))];
}
