using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Report.Studies;
using StopeGrid.Stability;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Report.Tests;

/// <summary>
/// The lens with all that a page can show: two metals, dilution, drifts, zones, ground and stability. It is written
/// once, as a layout and as a study, for every test that only reads it. Positions here are from the deposit's origin.
/// <code>
/// level 630          S004, 25 m high
/// level 600   S001, 10 m   S002, 25 m   S003, 25 m     at 25, 50 and 75 m east
/// </code>
/// </summary>
public sealed class FullMine : IDisposable
{
    /// <summary>The cost of a metre of drift.</summary>
    public const double DriftRate = 2000;

    /// <summary>The old stope, beside S004.</summary>
    internal static readonly Bounds OldStope = new(
        Deposits.Origin + new Point3(65, 15, 32),
        Deposits.Origin + new Point3(80, 30, 50)
    );

    private readonly Scratch _scratch = new();
    private readonly Lazy<string> _report;
    private readonly Lazy<string> _study;

    public FullMine()
    {
        Result = Build();
        _report = new(() => Mines.Write(_scratch, Result));
        _study = new(WriteStudy);
    }

    /// <summary>The path of the layout's page.</summary>
    public string Report => _report.Value;

    /// <summary>
    /// The path of the study's page. Its cases have four stopes, three, and none. The setting of their levels is long
    /// text, and their costs are unevenly spaced.
    /// </summary>
    public string Study => _study.Value;

    internal MineResult Result { get; }

    public void Dispose() => _scratch.Dispose();

    private static MineResult Build()
    {
        var model = BuildModel();
        var design = BuildDesign();
        var result = Mines.Of(model, design, BuildBarrels(overbreak: 0));

        var evaluator = new Evaluator(design.Price(model), design.Categories);
        var ground = new GroundModel(design.Ground!, model);
        Stope Finish(Stope stope, Shape withOverbreak) =>
            stope with
            {
                Diluted = evaluator.Evaluate(withOverbreak.Solid).Scaled(0.95),
                Stability = ground.Analyse(stope.Solid),
            };

        var stopes = result.Layout.Stopes.Zip(BuildBarrels(overbreak: 1), Finish);
        Drift[] drifts =
        [
            new Drift(Deposits.Origin + new Point3(0, 18, 0), Deposits.Origin + new Point3(75, 18, 0)),
            new Drift(Deposits.Origin + new Point3(50, 0, 30), Deposits.Origin + new Point3(50, 22, 30)),
        ];
        var driftCost = DriftRate * drifts.Sum(drift => drift.Length);
        var layout = result.Layout with { Stopes = [.. stopes], Drifts = drifts, DriftCost = driftCost };
        return result with { Layout = layout };
    }

    /// <param name="overbreak">Metres added to each radius.</param>
    private static Shape[] BuildBarrels(double overbreak) =>
        [
            Mines.Barrel(new Point3(25, 18, 0), 7 + overbreak, height: 10),
            Mines.Barrel(new Point3(50, 18, 0), 9 + overbreak),
            Mines.Barrel(new Point3(75, 18, 0), 8 + overbreak),
            Mines.Barrel(new Point3(50, 22, 30), 10 + overbreak),
        ];

    /// <summary>Gold rises from 5 to 15 g/t eastward. A fault lies from 30 to 35 m east, above 30 m.</summary>
    private static BlockModel BuildModel()
    {
        var lens = Deposits.Lens();
        double[] goldGrades = [.. lens.Centres.Select(centre => 5 + centre.X / 10)];
        double[] faultFlags = [.. lens.Centres.Select(centre => centre is { X: > 30 and < 35, Z: > 30 } ? 1.0 : 0)];
        int[] classCodes = [.. lens.Centres.Select(centre => centre.Z < 30 ? 0 : 1)];
        var gold = new NumberColumn("au", goldGrades);
        var fault = new NumberColumn("fault", faultFlags);
        var classes = new CategoryColumn("class", classCodes, ["measured", "indicated"]);
        return new BlockModel(lens.Frame, lens.Centres, lens.Sizes, [.. lens.Numbers, gold, fault], [classes]);
    }

    /// <summary>The ground is flat at 67 m, and far wider than the model.</summary>
    private static Design BuildDesign()
    {
        Point3[] corners =
        [
            new Point3(-900, -900, 67),
            new Point3(900, -900, 67),
            new Point3(900, 900, 67),
            new Point3(-900, 900, 67),
        ];
        var surface = new Mesh([.. corners.Select(corner => Deposits.Origin + corner)], [0, 1, 2, 0, 2, 3]);
        Dictionary<RockProperty, NumberOrColumn> rock = new()
        {
            [RockProperty.Cohesion] = new NumberOrColumn(2),
            [RockProperty.Friction] = new NumberOrColumn(50),
            [RockProperty.Tensile] = new NumberOrColumn(0.3),
            [RockProperty.IntactStrength] = new NumberOrColumn(120),
            [RockProperty.QPrime] = new NumberOrColumn(6),
            [RockProperty.MaxWallRadius] = new NumberOrColumn(5.5),
            [RockProperty.MaxRoofRadius] = new NumberOrColumn(9),
            [RockProperty.MaxFailedDepth] = new NumberOrColumn(12.5),
        };
        var economics = Deposits.Design.Economics;
        return Deposits.Design with
        {
            Economics = economics with { Metals = [.. economics.Metals, new Metal("au", "g/t", 100, "oz", 0.5)] },
            Categories = ["class"],
            Overbreak = new Overbreak(1, 1, 0.95),
            Zones =
            [
                new Zone("Old stope", 2) { Solid = Mesh.Box(OldStope) },
                new Zone("Fault", 0) { Column = "fault" },
            ],
            Cover = new Cover(12, surface),
            Ground = new GroundRules
            {
                Properties = rock,
                Stress = new InSituStress { Depth = 450 },
                Criterion = CriterionKind.MohrCoulomb,
            },
        };
    }

    private string WriteStudy()
    {
        StudyCase Case(string cost, string levels, int stopes)
        {
            var layout = Result.Layout with
            {
                Stopes = [.. Result.Layout.Stopes.Take(stopes)],
                DriftCost = stopes > 0 ? Result.Layout.DriftCost : 0,
                WhyEmpty = stopes > 0 ? null : "No block pays its way.",
            };
            var mined = LayoutReport.ComputeMinedShares(Result.Model, layout);
            var record = CaseRecord.Of(Result with { Layout = layout }, mined, "inputs");
            return new StudyCase($"cost-{cost}", [cost, levels], record);
        }

        StudyCase[] cases =
        [
            Case("50", "[600, 630, 660, 690, 720]", 4),
            Case("50.25", "[600, 635, 670, 705, 740]", 3),
            Case("900", "[600, 640, 680, 720, 760]", 0),
        ];
        var study = new Study(Result.Model, Result.Design, ["economics.cost", "layout.levels"], cases, []);
        var folder = _scratch.PathOf("study");
        OutputFolder.Write(folder, StudyFiles.Of(study, Mines.Provenance), [], [], CancellationToken.None);
        return Path.Combine(folder, LayoutReport.Name);
    }
}
