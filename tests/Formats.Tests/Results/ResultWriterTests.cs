using System.Globalization;
using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using ExcelDataReader;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Tests.Results;

public sealed class ResultWriterTests : FileTestBase
{
    private const string OddLabel = "=1+1, \"odd\"";

    private readonly Project _project = Project.Read(Sample("project-1/project.toml"));
    private readonly MineResult _result;

    public ResultWriterTests() => _result = SampleLayouts.TwoBoxes(_project);

    [Fact]
    public void The_stope_table_has_the_figures_that_a_hand_calculation_gives()
    {
        Write();
        var first = Row("stopes.csv", 1);
        var second = Row("stopes.csv", 2);

        // 375 t at 1.4% and 0.5 g/t; 175 t at 0.2% with no gold assay; and 162.5 t of waste in the half that is not
        // ore.
        const double Tonnes = 712.5;
        const double Copper = 375 * 0.014 + 175 * 0.002;
        const double Gold = 375 * 0.5 / 31.1034768;
        const double Value = Copper * 8500 * 0.88 + Gold * 2000 - 55 * Tonnes - 1000;
        const double Swing = (375 * 0.002 + 175 * 0.001) * 8500 * 0.88;
        (string, double)[] expected =
        [
            ("volume", 250),
            ("tonnes", Tonnes),
            ("grade_cu", 100 * Copper / Tonnes),
            ("metal_cu_t", Copper),
            ("metal_au_oz", Gold),
            ("value", Value),
            ("dilution", 337.5 / Tonnes),
            ("unknown_share", 0.5),
            ("diluted_tonnes", 0.95 * Tonnes),
            ("diluted_value", 0.95 * (Value + 1000) - 1000),
            ("value_p10", Value - 0.8 * Swing),
            ("value_p50", Value),
            ("value_p90", Value + 0.8 * Swing),
            ("loss_chance", 0.0),
            ("grid_footwall_angle", 56.31),
            ("grid_hangingwall_angle", 51.34),
            ("grid_width", 5.02),
        ];
        Assert.All(expected, figure =>
            Assert.Equal(figure.Item2, double.Parse(first[figure.Item1], CultureInfo.InvariantCulture), 0.006)
        );
        Assert.Equal(("725", "1"), (second["tonnes"], second["unknown_share"]));
        Assert.Equal(("2", "1437.5"), (Row("levels.csv", 1)["stopes"], Row("levels.csv", 1)["tonnes"]));
        Assert.Equal(("5", "20000"), (Row("drifts.csv", 1)["length"], Row("drifts.csv", 1)["cost"]));
        Assert.Equal(
            ("measured", "375", "356.25"),
            (
                Row("categories.csv", 2)["label"],
                Row("categories.csv", 2)["tonnes"],
                Row("categories.csv", 2)["diluted_tonnes"]
            )
        );
        Assert.Equal(
            [
                "x,y,z,stope,fraction",
                "512002.5,7204002.5,602.5,S001,1",
                "512007.5,7204002.5,602.5,S001,1",
                "512002.5,7204007.5,602.5,S002,1",
            ],
            File.ReadAllLines(Scratch.PathOf("mined_blocks.csv"))
        );
    }

    [Fact]
    public void A_new_stope_cost_appears_in_the_stope_table_the_layout_and_the_workbook()
    {
        var result = SampleLayouts.WithStopeCost(_result, new StopeCost("fill_cost", "fill", CostBasis.CubicMetre, 4));
        ResultWriter.Write(Scratch.Folder, result, _project.Output, [], [], Token);

        // Each stope is 250 m³.
        Assert.Equal("1000", Row("stopes.csv", 1)["fill_cost"]);

        var layout = JsonNode.Parse(File.ReadAllText(Scratch.PathOf("layout.json")))!;
        Assert.Equal(1000, (double)layout["stopes"]![0]!["fill_cost"]!, 1e-6);
        Assert.Equal(2000, (double)layout["fill_cost"]!, 1e-6);
        Assert.Equal(_result.Layout.Value - 2000, (double)layout["value"]!, 1e-6);

        var sheet = Workbooks.Read(Scratch.PathOf("stopes.xlsx"))["Stopes"];
        Assert.Equal(1000.0, sheet[1][Array.IndexOf(sheet[0], "fill_cost")]);
    }

    [Fact]
    public void Every_field_of_the_stored_layout_is_still_written_with_its_value()
    {
        var names = Write();
        Holds(
            JsonNode.Parse(File.ReadAllText(Sample("layout-1/layout.json"))),
            JsonNode.Parse(File.ReadAllText(Scratch.PathOf("layout.json")))
        );
        Assert.Subset(names.ToHashSet(), LayoutJson.FilesOfEarlierRun(Sample("layout-1")).ToHashSet());
        Assert.Contains("stopes.obj", LayoutJson.FilesOfEarlierRun(Sample("layout-1")));

        static void Holds(JsonNode? stored, JsonNode? written)
        {
            if (stored is JsonObject fields)
            {
                Assert.All(fields.Where(field => field.Key is not ("program" or "files")), field =>
                    Holds(field.Value, written![field.Key])
                );
            }
            else if (stored is JsonArray items)
            {
                Assert.All(items, (item, n) => Holds(item, written![n]));
            }
            else if (stored?.AsValue().TryGetValue(out double number) == true)
            {
                Assert.Equal(number, written!.GetValue<double>(), 1e-6);
            }
            else
            {
                Assert.Equal(stored?.ToJsonString(), written?.ToJsonString());
            }
        }
    }

    [Theory]
    [InlineData("stopes.obj", false)]
    [InlineData("stopes.dxf", false)]
    [InlineData("stopes.dxf", true)]
    [InlineData("stopes.dtm", false)]
    public void A_file_of_solids_holds_each_stopes_very_triangles(string name, bool polyface)
    {
        Write(_project.Output with { Polyface = polyface });
        Assert.Equal(
            _result.Layout.Stopes.Select(stope => Corners(stope.Solid)),
            MeshFile.Read(Scratch.PathOf(name)).Select(solid => Corners(solid.Mesh))
        );
    }

    [Theory]
    [InlineData("A.DTM", "A.str")]
    [InlineData("A.dtm", "A.STR")]
    public void A_Surpac_pair_may_differ_in_the_case_of_its_extensions(string triangles, string points)
    {
        Write();
        File.Move(Scratch.PathOf("stopes.dtm"), Scratch.PathOf(triangles));
        File.Move(Scratch.PathOf("stopes.str"), Scratch.PathOf(points));
        Assert.Equal(500, MeshFile.ReadSolid(Scratch.PathOf(triangles)).Volume(), 1e-6);
    }

    [Fact]
    public void STL_is_local_to_an_origin_that_it_states()
    {
        Write(_project.Output with { StlOrigin = null });
        Assert.StartsWith(
            "StopeGrid m; add origin 512000.0 7204000.0 0.0 ",
            Encoding.ASCII.GetString(File.ReadAllBytes(Scratch.PathOf("stopes.stl"))[..80])
        );
        Assert.Equal(
            _result.Layout.Stopes.SelectMany(stope => Corners(stope.Solid)),
            Corners(MeshFile.ReadSurface(Scratch.PathOf("stopes.stl")))
                .Select(corner => corner + new Point3(512_000, 7_204_000, 0))
        );
        Refused(() => Write(_project.Output with { StlOrigin = new Point3(0, 0, 0) }), "output.stl_origin");
    }

    [Fact]
    public void OMF_has_a_surface_for_each_stope()
    {
        Write();
        var file = File.ReadAllBytes(Scratch.PathOf("stopes.omf"));
        var objects = JsonNode.Parse(file.AsSpan((int)BitConverter.ToInt64(file, 52)))!;
        JsonNode Follow(JsonNode? id) => objects[id!.GetValue<string>()]!;
        T[] Array<T>(JsonNode? id)
            where T : struct
        {
            var place = Follow(id)["array"]!;
            using var content = new MemoryStream();
            using (
                var packed = new ZLibStream(
                    new MemoryStream(file, (int)place["start"]!, (int)place["length"]!),
                    CompressionMode.Decompress
                )
            )
            {
                packed.CopyTo(content);
            }
            return MemoryMarshal.Cast<byte, T>(content.ToArray()).ToArray();
        }

        var surfaces = objects[new Guid(file.AsSpan(36, 16), bigEndian: true).ToString()]!["elements"]!
            .AsArray()
            .Select(Follow)
            .ToList();
        Assert.Equal(["S001", "S002"], surfaces.Select(surface => (string?)surface["name"]));
        var geometry = Follow(surfaces[1]["geometry"]);
        Assert.Equal(
            Corners(_result.Layout.Stopes[1].Solid),
            Array<long>(geometry["triangles"]).Select(corner => Array<Point3>(geometry["vertices"])[corner])
        );
        var tonnes = surfaces[1]["data"]!.AsArray().Select(Follow).Single(data => (string?)data["name"] == "tonnes");
        Assert.All(Array<double>(tonnes["array"]), figure => Assert.Equal(725, figure, 1e-6));
    }

    [Fact]
    public void A_users_text_stays_text()
    {
        Write();
        Assert.Contains("S001,class,\"'=1+1, \"\"odd\"\"\",337.5,", File.ReadAllText(Scratch.PathOf("categories.csv")));
        using (var book = ExcelReaderFactory.CreateReader(File.OpenRead(Scratch.PathOf("stopes.xlsx"))))
        {
            Dictionary<string, List<object[]>> sheets = [];
            do
            {
                sheets[book.Name] = [];
                while (book.Read())
                    sheets[book.Name].Add([.. Enumerable.Range(0, book.FieldCount).Select(book.GetValue)]);
            } while (book.NextResult());
            Assert.Equal(["Stopes", "Levels", "Categories", "Drifts", "Inputs"], sheets.Keys);
            Assert.Equal(["S001", "class", OddLabel, 337.5], sheets["Categories"][1][..4]);
            Assert.Contains(sheets["Inputs"], row => row is ["economics.cost", 55.0]);
        }
        using var archive = ZipFile.OpenRead(Scratch.PathOf("stopes.xlsx"));
        Assert.All(archive.Entries, entry => Assert.DoesNotContain("<f>", new StreamReader(entry.Open()).ReadToEnd()));

        using (var text = File.CreateText(Scratch.PathOf("odd.dxf")))
        {
            DxfWriter.WriteSolids(
                text,
                [new NamedMesh("a\n0\nEOF\n", _result.Layout.Stopes[0].Solid)],
                polyface: false
            );
        }
        Assert.Equal(
            [("A_0_EOF_", 12)],
            MeshFile.Read(Scratch.PathOf("odd.dxf")).Select(solid => (solid.Name, solid.Mesh.TriangleCount))
        );
    }

    [Fact]
    public void A_German_machine_writes_the_same_bytes()
    {
        Dictionary<string, byte[]> Contents() =>
            Write()
                .Where(name => Path.GetExtension(name) is not (".omf" or ".xlsx"))
                .ToDictionary(name => name, name => File.ReadAllBytes(Scratch.PathOf(name)));
        var usual = Contents();
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        Assert.Equal(usual, Contents());
    }

    [Fact]
    public void A_model_in_feet_gets_its_geometry_in_feet_too()
    {
        Write(_project.Output with { ModelUnit = "ft" });
        Assert.Equal(250 / Math.Pow(0.3048, 3), MeshFile.Read(Scratch.PathOf("stopes_ft.dxf"))[0].Mesh.Volume(), 0.01);
        Assert.Equal(250, MeshFile.Read(Scratch.PathOf("stopes.dxf"))[0].Mesh.Volume(), 1e-6);
    }

    [Fact]
    public void A_failed_or_interrupted_run_leaves_the_earlier_results_and_a_good_one_clears_them()
    {
        Scratch.Write("notes.txt", "mine");
        Write();
        Dictionary<string, byte[]> Folder() =>
            Directory.GetFileSystemEntries(Scratch.Folder).ToDictionary(path => path, File.ReadAllBytes);
        var before = Folder();
        var empty = _result with { Layout = new MineLayout([], 0, 0) { WhyEmpty = "Nothing pays." } };
        using var stop = new CancellationTokenSource();
        Refused(
            () =>
                ResultWriter.Write(
                    Scratch.Folder,
                    empty,
                    new OutputSettings(),
                    [],
                    [new OutputFile("report.html", _ => throw new IOException("Disk full"))],
                    Token
                ),
            "Disk full"
        );
        Assert.ThrowsAny<OperationCanceledException>(() =>
            ResultWriter.Write(
                Scratch.Folder,
                empty,
                new OutputSettings(),
                [],
                [new OutputFile("report.html", _ => stop.Cancel())],
                stop.Token
            )
        );
        Refused(
            () =>
                ResultWriter.Write(
                    Scratch.Folder,
                    empty,
                    new OutputSettings(),
                    [Scratch.PathOf("stopes.csv")],
                    [],
                    Token
                ),
            "is an input"
        );
        Assert.Equal(before, Folder());

        var names = ResultWriter.Write(Scratch.Folder, empty, new OutputSettings(), [], [], Token);
        Assert.Equal(names.Append("notes.txt").Order(), Folder().Keys.Select(Path.GetFileName).Order());
        Assert.NotEmpty(ResultWriter.Write(Scratch.Folder, empty, _project.Output, [], [], Token).Except(names));
    }

    [Fact]
    public void Every_column_field_and_file_is_in_the_manual()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "results.md"));
        var files = Write();
        var layout = JsonNode.Parse(File.ReadAllText(Scratch.PathOf("layout.json")))!;
        var names = Row("stopes.csv", 1)
            .Keys.Concat(
                ((JsonNode[])[layout, layout["stopes"]![0]!]).SelectMany(node =>
                    node.AsObject().Select(field => field.Key)
                )
            )
            .Select(name => Regex.Replace(name, "^diluted_|_(cu|au).*$|_[xyz]$", ""));
        Assert.DoesNotContain(names.Concat(files), name => !manual.Contains($"`{name}", StringComparison.Ordinal));
    }

    private static IEnumerable<Point3> Corners(Mesh mesh) => mesh.Corners.Select(corner => mesh.Vertices[corner]);

    private IReadOnlyList<string> Write(OutputSettings? settings = null) =>
        ResultWriter.Write(Scratch.Folder, _result, settings ?? _project.Output, _project.Inputs, [], Token);

    private Dictionary<string, string> Row(string name, int row)
    {
        var lines = File.ReadAllLines(Scratch.PathOf(name));
        return lines[0].Split(',').Zip(lines[row].Split(',')).ToDictionary();
    }
}
