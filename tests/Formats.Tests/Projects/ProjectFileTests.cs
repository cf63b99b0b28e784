using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Formats.Tests.Projects;

public sealed class ProjectFileTests : FileTestBase
{
    private const string SecondCopper = "[[economics.metals]]\ncolumn = 'CU'\nunit = '%'\nprice = 1\nper = 'kg'";

    private static readonly string Stored = SamplePath("project-1/project.toml");

    [Fact]
    public void The_stored_project_of_version_1_means_what_it_always_did()
    {
        var project = Project.Read(Stored);
        var design = project.Design;
        Assert.Equal(
            new Tonnage
            {
                Density = new NumberOrColumn(0, "sg"),
                WasteDensity = 2.6,
                OreFraction = "ore",
            },
            design.Tonnage
        );
        Assert.Equal(
            (55, 1200, 48),
            (design.Economics.Cost, design.CreateObjective().CostPerRaiseMetre, design.Economics.Cutoff)
        );
        Assert.Equal(
            [("cu", "%", 8500, "t", 0.88), ("au", "g/t", 2000, "oz", 1)],
            design.Economics.Metals.Select(metal => (metal.Column, metal.Unit, metal.Price, metal.Per, metal.Recovery))
        );
        var stope = design.Radial;
        var layout = design.Layout;
        Assert.Equal(
            [16, 5, 10, 24, 55, 50, 6, 15, 2, 0.7, 0.4, 2000],
            [
                stope.MaxRadius,
                stope.MinWidth,
                stope.MinHeight,
                stope.MaxHeight,
                stope.FootwallAngle,
                stope.HangingwallAngle,
                stope.Rho,
                stope.MaxLean,
                stope.Smoothness,
                stope.MinGrades["cu"],
                stope.MaxWaste,
                stope.MinTonnes,
            ]
        );
        Assert.Equal((4, 6, 30, 600), (layout.Pillar, layout.SillPillar, layout.LevelSpacing, layout.LevelOrigin));
        Assert.Equal([new Raise(new Point3(512005, 7204005, 600), new Point3(512007, 7204005, 620))], design.Raises);
        Assert.Equal(
            ("lease", 3, true, 27e6),
            (
                design.Zones[0].Name,
                design.Zones[0].Standoff,
                design.Zones[0].KeepInside,
                design.Zones[0].Solid!.Volume()
            )
        );
        Assert.Equal(new Overbreak(0.5, 0.25, 0.95), design.Overbreak);
        Assert.Equal(
            new SearchSettings
            {
                Effort = 0.5,
                Seed = 7,
                TimeLimit = TimeSpan.FromSeconds(90),
                AddRaises = true,
            },
            design.Search
        );
        Assert.Equal(
            new SolverSettings
            {
                Engine = Engine.Mip,
                Backend = MipBackend.Scip,
                Gap = 0.01,
                RingWidth = 1,
                LevelHeight = 2,
                Sectors = 32,
            },
            design.Radial.Solver
        );

        var (model, warnings) = project.ReadModel(Token);
        Assert.Equal([0.5, 1, double.NaN, double.NaN], model.FindNumbers("au")!.Values);
        Assert.Empty(warnings);
    }

    [Fact]
    public void A_zone_picks_a_code_of_many_digits()
    {
        var file = WriteCsv("x,y,z,cu,stope\n0,0,0,1,20260112001\n5,0,0,1,20260112002\n");
        var project = Open(file, "model.block_size=[5,5,5]", "zones=[{ column = \"stope\", values = [20260112002] }]");

        Assert.Equal(
            [1],
            Enumerable.Range(0, 2).Where(project.Design.Zones[0].CreateBlockFilter(project.ReadModel(Token).Model))
        );
    }

    [Fact]
    public void More_rings_than_the_solver_takes_are_refused_with_the_project() =>
        AssertRefused(
            () => Open(WriteCsv(""), "solver.ring_width=0.01"),
            "solver.ring_width gives more than 1,000 rings"
        );

    [Fact]
    public void The_files_that_readers_open_beside_the_named_ones_are_inputs_too()
    {
        Scratch.Write("blocks.csv.txt", "azimuth: 0");
        Scratch.Write("ground.str", "ground,,,\n0,0,0,0,0,0,0\n1,0,0,9\n1,0,9,9\n1,9,0,9\n");
        Scratch.Write("ground.dtm", "ground.str,\nOBJECT, 1,\n1, 1, 2, 3,\nEND\n");

        Assert.Equal(
            ["project.toml", "blocks.csv", "blocks.csv.txt", "ground.dtm", "ground.str"],
            Open(WriteCsv(""), "topography.surface=ground.dtm").Inputs.Select(Path.GetFileName)
        );
    }

    [Fact]
    public void Every_field_of_the_design_can_be_set_by_a_key()
    {
        const string Rock =
            "rock={ enforce = true, unit_weight = 0.03, major_stress_ratio = 2, minor_stress_ratio = 1.1, "
            + "major_stress_azimuth = 10, strike = 20, poisson = 0.3, criterion = 'mohr-coulomb', cohesion = 'sg', "
            + "friction = 40, tensile = 0.3, q_prime = 10, intact_strength = 100, allow = 'transitional', "
            + "missing = { cohesion = 2 }, "
            + "graph = { stability_number = [1, 100], stable = [2, 10], caved = [5, 20] } }";

        // Some keys exclude each other, so it takes two projects to set them all.
        string[] firstKeys = [Rock, "rock.depth=500", "rock.joint_factor=0.5"];
        string[] secondKeys =
        [
            Rock,
            "rock.surface_elevation=900",
            "rock.joints=[{ dip = 60, dip_direction = 90 }]",
            "layout.level_spacing=0",
            "layout.levels=[600]",
            "model.density=3",
        ];
        Dictionary<string, bool> isSet = [];
        RecordSetProperties(Project.Read(Stored, firstKeys).Design, isSet);
        RecordSetProperties(Project.Read(Stored, secondKeys).Design, isSet);

        Assert.Contains("RadialShape.Rho", isSet.Keys);
        Assert.Empty(isSet.Where(property => !property.Value).Select(property => property.Key));
    }

    [Fact]
    public void Every_key_is_in_the_manual_under_its_table_with_its_choices()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "project-file.md"));
        var parts = Regex.Split(manual, "^## ", RegexOptions.Multiline);
        bool IsDescribed(string path, Key key)
        {
            var table = $"[{path.Split('.')[0]}]";
            var part = Array.Find(parts, text => text.Split('\n')[0].Contains(table, StringComparison.Ordinal)) ?? "";
            return Regex.IsMatch(part, $@"`([a-z.]+\.)?{key.Name}`")
                && key.Choices.All(choice => part.Contains(choice, StringComparison.Ordinal));
        }

        var keys = Catalogue.Root.Descendants().Where(entry => entry.Key.Keys.Count == 0 && entry.Path != "format");
        Assert.Empty(keys.Where(entry => !IsDescribed(entry.Path, entry.Key)).Select(entry => entry.Path));
    }

    [Theory]
    [InlineData("max_radius = 18", "max_raduis = 18", "line 15", "Did you mean \"max_radius\"?")]
    [InlineData("[stope]", "[stopes]", "line 14", "Did you mean \"stope\"?")]
    [InlineData("cost = 50", "cost = 50\npillar = 5", "line 7", "\"layout.pillar\"")]
    [InlineData("cost = 50", "cost = 50,5", "line 6", "decimal point")]
    [InlineData("cost = 50", "cost = \"50\"", "line 6", "no quotes")]
    [InlineData("cost = 50", "cost = nan", "line 6", "economics.cost")]
    [InlineData("cost = 50", "cost = 50\ncost = 60", "line 7", "twice")]
    [InlineData("cost = 50", "", "economics.cost is missing")]
    [InlineData("min_width = 6", "min_width = 6 m", "line 16", "no unit")]
    [InlineData("min_width = 6", "min_width = 40", "line 16", "max_radius")]
    [InlineData("min_height = 12.5", "min_height = 30", "line 17", "max_height")]
    [InlineData("\"%\"", "“%”", "line 10", "straight quotes")]
    [InlineData("\"kg\"", "\"kgs\"", "line 12", "Did you mean \"kg\"?")]
    [InlineData("price = 10", "price = 10\nrecovery = 90", "line 12", "90% is 0.9")]
    [InlineData("blocks.csv", "block.csv", "line 2", "Did you mean \"blocks.csv\"?")]
    [InlineData("density = 2.7", "density = 2.7\nencoding = \"ansi-9\"", "line 4", "windows-1251")]
    [InlineData("[model]", "format = 2\n[model]", "line 1", "newer")]
    [InlineData(
        "max_height = 25",
        "max_height = 25\n[[raises]]\nbottom = [0, 0, 20]\ntop = [0, 0, 0]",
        "line 21",
        "Swap"
    )]
    [InlineData("per = \"kg\"", "per = \"kg\"\n" + SecondCopper, "line 14", "names \"CU\" again")]
    public void A_mistake_gets_its_line_and_a_remedy(string correct, string mistaken, params string[] phrases)
    {
        WriteCsv("");
        var text = DefaultProject.ReplaceLineEndings("\n").Replace(correct, mistaken, StringComparison.Ordinal);
        AssertRefused(() => Project.Read(Scratch.Write("mine.toml", text)), ["mine.toml", .. phrases]);
    }

    [Theory]
    [InlineData("utf-8", @"new\blocks.csv")]
    [InlineData("utf-16", @".\\new\\blocks.csv")]
    [InlineData("latin1", @".\new\blocks.csv")]
    public void Notepad_may_save_it_with_a_Windows_path(string name, string path)
    {
        Directory.CreateDirectory(Scratch.PathOf("new"));
        var model = Scratch.Write("new/blocks.csv", "");
        var encoding = Encoding.GetEncoding(name);
        var text = ("# 55° walls\n" + DefaultProject.TrimEnd())
            .Replace("blocks.csv", path, StringComparison.Ordinal)
            .ReplaceLineEndings("\r\n");

        var project = Project.Read(WriteBytes("mine.toml", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]));

        Assert.Equal(Path.GetFullPath(model), Path.GetFullPath(project.Model.File));
    }

    [Fact]
    public void A_model_in_its_place_is_sent_to_init() =>
        AssertRefused(() => Project.Read(WriteCsv("x,y,z\n")), "stopegrid init");

    [Fact]
    public void An_override_reaches_any_key_and_is_named_when_it_is_wrong()
    {
        var design = Project
            .Read(Stored, ["economics.metals.au.price=1500", "stope.convexity=none", "drifts=", "stope.rho=.5"])
            .Design;
        Assert.Equal(
            (1500, Convexity.None, null, 0.5),
            (design.Economics.Metals[1].Price, design.Radial.Convexity, design.Drifts, design.Radial.Rho)
        );
        Assert.Equal(["omf", "stl"], Project.Read(Stored, ["output.formats=[stl, omf]"]).Output.Formats.Order());
        AssertRefused(() => Project.Read(Stored, ["economics.metals.price=1"]), "--set", "cu, au");
        AssertRefused(
            () => Project.Read(Stored, ["layout.pilar=1"]),
            "--set layout.pilar=1",
            "Did you mean \"pillar\"?"
        );
    }

    [Fact]
    public void Wireframes_follow_the_models_unit_and_count_as_inputs()
    {
        var project = Project.Read(Stored, ["model.length_unit=ft", "topography.length_unit=m"]);
        Assert.Equal(27e6 * Math.Pow(0.3048, 3), project.Design.Zones[0].Solid!.Volume(), 1e-3);
        Assert.Equal(800, project.Design.Cover!.Surface!.Extent().Max.Z);
        Assert.Equal(["project.toml", "blocks.csv", "lease.obj"], project.Inputs.Select(Path.GetFileName).Distinct());
    }

    /// <summary>
    /// Records, for each property of a design and of its parts, whether it has ever left its default.
    /// </summary>
    private static void RecordSetProperties(object? part, Dictionary<string, bool> isSet)
    {
        if (part is null or string or Mesh or ValueType)
            return;
        if (part is IEnumerable items)
        {
            foreach (var item in items)
                RecordSetProperties(item, isSet);
            return;
        }
        var type = part.GetType();
        if (type.Namespace?.StartsWith("StopeGrid", StringComparison.Ordinal) != true)
            return;
        var defaults = type.GetConstructor([]) is null
            ? RuntimeHelpers.GetUninitializedObject(type)
            : Activator.CreateInstance(type);
        var properties = type.GetProperties(BindingFlags.Public | BindingFlags.Instance);
        foreach (var property in properties.Where(property => property.CanWrite))
        {
            var name = $"{type.Name}.{property.Name}";
            var value = property.GetValue(part);
            var differs = value is IEnumerable list
                ? list.Cast<object>().Any()
                : !Equals(value, property.GetValue(defaults));
            isSet[name] = isSet.GetValueOrDefault(name) || differs;
            RecordSetProperties(value, isSet);
        }
    }
}
