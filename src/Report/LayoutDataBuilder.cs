using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Results;
using StopeGrid.Report.Data;
using StopeGrid.Report.Site;

namespace StopeGrid.Report;

/// <summary>Gathers the <see cref="LayoutData"/> of one result.</summary>
internal sealed class LayoutDataBuilder
{
    /// <summary>The page shows mined shares in whole percent.</summary>
    private const double MinedShareStep = 0.01;

    /// <summary>The step that grades are rounded to where the model has no grade above 0.</summary>
    private const double DefaultGradeStep = 0.001;

    private readonly MineResult _result;
    private readonly double[] _mined;
    private readonly LayoutFigures _figures;
    private readonly EconomicBlockModel _economicModel;
    private readonly Point3 _origin;
    private readonly LevelBands _levels;

    /// <param name="mined">The share of each block that is inside a stope.</param>
    public LayoutDataBuilder(MineResult result, double[] mined)
    {
        _result = result;
        _mined = mined;
        _figures = result.ComputeFigures();
        _economicModel = Design.Price(Model);
        _origin = PackedBlocks.OriginFor(Model, mined);
        _levels = new LevelBands(Layout.Stopes, Design);
    }

    private BlockModel Model => _result.Model;

    private Design Design => _result.Design;

    private MineLayout Layout => _result.Layout;

    public LayoutData Build(Provenance provenance)
    {
        var metals = Design.Economics.Metals;
        double[][] grades = [.. Enumerable.Range(0, metals.Count).Select(GradesOf)];
        var curves = TabulateCurves(grades);
        var unmined = UnminedOre.Of(_economicModel, Design, Layout);
        Point3[] vertices = [.. Layout.Stopes.SelectMany(stope => stope.Solid.Vertices)];
        int[] corners = [.. Layout.Stopes.SelectMany(stope => stope.Solid.Corners)];
        return new LayoutData(
            RunData.Of(provenance, Model, Design, _result.Warnings),
            _origin,
            [.. metals.Select(MetalData.Of)],
            PackBlocks(grades, curves, unmined),
            FiguresData.Of(_figures.Mine),
            [.. DescribeLevels()],
            DescribeStopes(),
            Packed.Of(vertices, _origin, PackedMesh.VertexStep),
            Packed.Of(corners),
            StabilityData.PackSamples(Layout.Stopes),
            [.. Layout.Drifts.Select(DescribeDrift)],
            _economicModel.Cutoff,
            ValueFlow.Of(_figures, unmined),
            curves,
            CategoryData.Of(_figures.Mine),
            Layout.WhyEmpty,
            Layout.CutShort,
            _figures.StabilityCost,
            SiteData.Of(Model, Design, _mined, _origin)
        );
    }

    /// <summary>A power of ten that keeps about three significant figures of the mean mined grade.</summary>
    private static double ChooseGradeStep(GradeTonnage curves)
    {
        var allRock = curves.Stopes.FirstOrDefault() ?? curves.Model.FirstOrDefault();
        if (allRock is not { Grade: > 0 })
            return DefaultGradeStep;
        return Math.Pow(10, Math.Floor(Math.Log10(allRock.Grade / 3)) - 2);
    }

    private double[] GradesOf(int metal) => MapBlocks(block => _economicModel.Grade(metal, block));

    private GradeTonnage[] TabulateCurves(double[][] grades)
    {
        var tonnes = MapBlocks(block => _economicModel.GradedDensity(block) * Model.VolumeOf(block));
        var stopeTonnes = _figures.Mine.Designed.Tonnes;
        return [.. grades.Select(metalGrades => GradeTonnage.Of(metalGrades, tonnes, _mined, stopeTonnes))];
    }

    /// <summary>Packs each block's mined share, its grades, and the reason why any ore in it is left.</summary>
    private PackedBlocks PackBlocks(double[][] grades, GradeTonnage[] curves, UnminedOre unmined)
    {
        var gradeFields = grades.Select((values, metal) => new BlockField(values, ChooseGradeStep(curves[metal])));
        var reasons = new BlockKinds(MapBlocks(UnminedValueOf), block => ValueFlow.CodeOf(unmined.ReasonOf(block)));
        return PackedBlocks.Of(Model, _origin, [new BlockField(_mined, MinedShareStep), .. gradeFields], reasons);
    }

    private double UnminedValueOf(int block)
    {
        if (_mined[block] >= LayoutReport.MinWhollyMinedShare)
            return 0;
        return _economicModel.Value(block) * Model.VolumeOf(block) * (1 - _mined[block]);
    }

    private IEnumerable<LevelData> DescribeLevels()
    {
        var stopes = Layout.Stopes.ToLookup(stope => _levels.IndexOf(stope.Level));
        var drifts = Layout.Drifts.ToLookup(drift => _levels.IndexOf(drift.From.Z));
        var costPerMetre = _figures.DriftLength > 0 ? Layout.DriftCost / _figures.DriftLength : 0;
        foreach (var (level, name) in _levels.Names.Index())
        {
            var driftLength = drifts[level].Sum(drift => drift.Length);
            var driftCost = costPerMetre * driftLength;
            var group = new GroupFigures([.. stopes[level]], Design.Economics, driftCost);
            yield return new LevelData(name, FiguresData.Of(group), driftLength, driftCost);
        }
    }

    private StopeData[] DescribeStopes()
    {
        var stability = StabilityData.Of(Layout.Stopes, Design.Ground, Model);
        return [.. _figures.Stopes.Zip(stability, DescribeStope)];
    }

    private StopeData DescribeStope(StopeFigures figures, StabilityData? stability)
    {
        var stope = figures.Stope;
        return new StopeData(
            stope.Id,
            _levels.IndexOf(stope.Level),
            [stope.Raise.Bottom - _origin, stope.Raise.Top - _origin],
            FiguresData.Of(figures),
            stope.Solid.Vertices.Length,
            stope.Solid.TriangleCount,
            stability
        );
    }

    private DriftData DescribeDrift(Drift drift) =>
        new(_levels.IndexOf(drift.From.Z), [drift.From - _origin, drift.To - _origin]);

    private double[] MapBlocks(Func<int, double> numberOf)
    {
        var numbers = new double[Model.Count];
        for (var block = 0; block < numbers.Length; block++)
            numbers[block] = numberOf(block);
        return numbers;
    }
}
