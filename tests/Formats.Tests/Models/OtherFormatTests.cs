using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;
using static StopeGrid.Formats.Tests.Support.SmallGrid;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Tests the readers of the formats other than delimited text.</summary>
public sealed class OtherFormatTests : FileTestBase
{
    [Theory]
    [InlineData(4, false, 1)]
    [InlineData(4, true, 9)]
    [InlineData(8, false, 1)]
    [InlineData(8, true, 0)]
    [InlineData(8, false, 150)]
    public void Datamine_is_read_in_both_precisions_over_many_pages(int wordBytes, bool bigEndian, int moreFields)
    {
        // One more field makes a record of 8 words and nine make 16, at which 508 words to a page differ from 512.
        var blocks = Grid(9, 7, 5, new Point3(5, 10, 2.5)).In(RotatedFrame(0));
        DatamineField[] fields =
        [
            .. Enumerable
                .Range(0, moreFields)
                .Select(n => new DatamineField($"F{n}", [.. blocks.Select(_ => (object)-1e30)])),
            new DatamineField("ROCK", [.. blocks.Select(block => block.Cu > 2 ? "MASSIVE SULP" : "")]),
            .. blocks.Fields(),
        ];
        var file = WriteBytes("model.dm", Datamine(fields, wordBytes, bigEndian));
        var model = Read(file, "report.by=rock");
        blocks.AssertReadAs(model);
        Assert.Equal(["MASSIVE SULP"], model.Categories[0].Labels);
        Assert.Equal(blocks.Select(block => block.Cu > 2 ? 0 : -1), model.Categories[0].Codes);
        var absentFields = Inspect(file).Numbers.SkipLast(1);
        Assert.All(absentFields, column => Assert.Equal(blocks.Length, column.Missing));
    }

    [Fact]
    public void Datamine_constants_place_a_rotated_model_and_long_names_stay_apart()
    {
        DatamineField[] fields =
        [
            new DatamineField("COPPER_KRIGED_2023_FINAL", 9.0),
            .. Local
                .Fields()
                .Select(field => field.Name == "CU" ? field with { Name = "COPPER_KRIGED_2024_FINAL" } : field),
            new DatamineField("X0", UtmOrigin.X),
            new DatamineField("Y0", UtmOrigin.Y),
            new DatamineField("Z0", UtmOrigin.Z),
            new DatamineField("ANGLE1", 30.0),
            new DatamineField("ROTAXIS1", 3.0),
        ];
        var model = Read(
            WriteBytes("model.bin", Datamine(fields, 8)),
            "economics.metals.column=copper_kriged_2024_final"
        );
        Assert.Equal(Local.Select(block => block.Cu), model.Numbers[0].Values);
        Assert.Equal(120, double.RadiansToDegrees(Math.Atan2(model.Frame.U.X, model.Frame.U.Y)), 1e-9);
        Assert.Equal(0, (model.WorldCentreOf(23) - RotatedFrame(30).ToWorld(Local[23].Centre)).Length, 1e-6);
    }

    [Fact]
    public void Northings_that_single_precision_has_rounded_go_back_on_the_lattice()
    {
        var blocks = Grid(3, 40, 2, new Point3(2.5, 2.5, 2.5)).In(RotatedFrame(0));
        blocks.AssertReadAs(Read(WriteBytes("model.dm", Datamine(blocks.Fields(), 4))), 1e-3);
        AssertWarned("off the lattice", "rounding");
    }

    [Theory]
    [InlineData("1 4 3 2 512002.5 7204005 601.25 5 10 2.5 1", "Mine")]
    [InlineData("grid\n4 3 2\n512000 7204000 600\n5 10 2.5\n1", "Mine")]
    [InlineData("1", "Mine (4x3x2)", "model.block_size=[5, 10, 2.5]", "model.origin=[512000, 7204000, 600]")]
    [InlineData(
        "1",
        "",
        "model.grid=[4, 3, 2]",
        "model.block_size=[5, 10, 2.5]",
        "model.origin=[512000, 7204000, 600]"
    )]
    public void A_GSLIB_grid_runs_with_X_fastest(string afterTitle, string title, params string[] overrides)
    {
        var text = LocalXFastest.Lines($"{title}\n{afterTitle}\ncu", cells => $"  {cells[3]}");
        Small.AssertReadAs(Read(Scratch.Write("grid.out", text), overrides));
    }

    [Fact]
    public void GSLIB_realisations_become_columns_and_points_keep_their_coordinates()
    {
        var twice = LocalXFastest
            .Concat(LocalXFastest.Select(block => block with { Cu = 7 }))
            .Lines("Mine\n1 4 3 2 0 0 0 5 5 5 2\ncu", cells => cells[3]);
        var model = Read(Scratch.Write("grid.out", twice), "economics.metals.realisations=\"cu_{1..2}\"");
        Assert.Equal(Local.Select(block => block.Cu), model.FindNumbers("cu_1")!.Values);
        Assert.All(model.FindNumbers("cu_2")!.Values, grade => Assert.Equal(7, grade));
        AssertRefused(() => Read(Scratch.Write("grid.out", twice + "1\n")), "49 rows", "24 cells");
        AssertRefused(() => Read(Scratch.Write("grid.out", "Mine\n1\ncu\n1\n2\n")), "model.grid");
        var points = Small.Lines("Mine\n4\nX\nY\nZ\nCu", cells => string.Join(' ', cells));
        Small.AssertReadAs(Read(Scratch.Write("points.dat", points)));
    }

    [Fact]
    public void MineLib_has_indices_from_zero_and_no_names()
    {
        var indexed = Grid(4, 3, 2, new Point3(1, 1, 1)).In(Frame.World with { Origin = new Point3(-0.5, -0.5, -0.5) });
        var text = indexed.Lines("% a comment", cells => $"9 {cells[0]} {cells[1]} {cells[2]} FRWS {cells[3]}");
        var file = Scratch.Write("mine.blocks", text);
        var model = Read(
            file,
            "model.columns=[\"id\", \"x\", \"y\", \"z\", \"rock\", \"cu\"]",
            "model.block_size=[5, 10, 2.5]",
            "model.origin=[512000, 7204000, 600]"
        );
        Small.AssertReadAs(model);
        Assert.Equal(["id", "column_6"], Inspect(file).Numbers.Select(column => column.Name));
    }

    [Fact]
    public void OMF_1_runs_with_W_fastest_and_may_be_left_handed()
    {
        var frame = RotatedFrame(30, 20, 10);
        var file = WriteBytes("a.omf", AsOmf1(frame));
        var model = Read(file, "report.by=rock");
        Local.In(frame).AssertReadAs(model);
        var rock = model.Categories[0];
        Assert.Equal([null, "oxide", "fresh"], rock.Codes[..3].Select(rock.Labels.ElementAtOrDefault));

        var leftHanded = frame with { W = frame.W * -1 };
        Local.In(leftHanded).AssertReadAs(Read(WriteBytes("b.omf", AsOmf1(leftHanded))));

        var uFastest = WriteBytes("c.omf", Omf1(frame, Widths, GradesOf(LocalXFastest)));
        Local.In(frame).AssertReadAs(Read(uFastest, "model.cell_order=u-fastest"));

        AssertRefused(() => Read(WriteBytes("d.omf", AsOmf1(frame, "feet"))), "model.length_unit");
        AssertRefused(() => Read(WriteBytes("e.omf", Omf1(frame, Widths, GradesOf(Local[1..])))), "damaged");
        AssertRefused(() => Read(file, "model.coordinates=world"), "Remove model.coordinates");
        AssertRefused(() => Read(file, "model.element=Mien"), "Did you mean \"Mine\"?");
    }

    [Fact]
    public async Task OMF_2_runs_with_U_fastest_and_sub_blocks_take_their_parents_values()
    {
        var frame = RotatedFrame(-10);
        var grades = await Omf2GradesAsync(LocalXFastest);
        Local.In(frame).AssertReadAs(Read(WriteBytes("a.omf", Omf2(AsOmf2Index(frame), grades))));

        // The lower and upper halves of the parent (3, 1, 0).
        var halves = await ParquetAsync([
            TwoRows("parent_u", 3, 3),
            TwoRows("parent_v", 1, 1),
            TwoRows("parent_w", 0, 0),
            TwoRows("corner_min_u", 0, 0),
            TwoRows("corner_min_v", 0, 0),
            TwoRows("corner_min_w", 0, 1),
            TwoRows("corner_max_u", 2, 2),
            TwoRows("corner_max_v", 2, 2),
            TwoRows("corner_max_w", 1, 2),
        ]);
        const string SubBlocks = """
            , "subblocks": {"type": "Regular", "count": [2, 2, 2], "subblocks": {"filename": "parts", "item_count": 2}}
            """;
        var file = WriteBytes("b.omf", Omf2(AsOmf2Index(frame, SubBlocks), grades, ("parts", halves)));
        var parent = Grid(4, 3, 2, CellSize, (i, j, k) => (i, j, k) == (3, 1, 0));
        parent.Split(1, 1, 2, _ => true).In(frame).AssertReadAs(Read(file));

        static (string, Array) TwoRows(string name, int first, int second) => (name, new[] { first, second });
    }

    [Fact]
    public async Task Parquet_is_a_typed_table_with_nulls()
    {
        var content = await ParquetAsync([
            Column("Cu", Small, block => (float)block.Cu),
            Column("rock", Small, block => block == Small[0] ? null : "fresh"),
            Column("sg", Small, block => block == Small[1] ? null : (double?)3),
            .. AxisColumns("xyz", Small, (block, axis) => (double?)block.Centre.Coordinate(axis)),
        ]);
        var file = WriteBytes("a.parquet", content);
        var model = Read(file, "report.by=rock", "model.density=sg");
        Small.AssertReadAs(model);
        Assert.Equal([-1, 0], model.Categories[0].Codes[..2]);
        Assert.Equal([3, double.NaN, 3], model.FindNumbers("sg")!.Values[..3]);
    }

    [Fact]
    public async Task A_parq_blockmodel_is_placed_by_its_indices()
    {
        var frame = RotatedFrame(30);
        var metadata = $$"""
            {"origin": {{Json(frame.ToWorld(new Point3(-5, 0, 0)))}}, "corner": [5, 0, 0], "block_size": [5, 10, 2.5],
             "axis_u": {{Json(frame.U)}}, "axis_v": {{Json(frame.V)}}, "axis_w": [0, 0, 1]}
            """;
        var indices = AxisColumns("ijk", Local, (block, axis) =>
            (int)(block.Centre.Coordinate(axis) / CellSize.Coordinate(axis))
        );
        var coordinates = AxisColumns("xyz", Local.In(frame), (block, axis) => (float)block.Centre.Coordinate(axis));
        var grades = Column("cu", Local, block => (double?)block.Cu);
        var content = await ParquetAsync([.. indices, .. coordinates, grades], metadata);
        Local.In(frame).AssertReadAs(Read(WriteBytes("a.pbm", content)));
    }

    [Fact]
    public async Task A_workbook_is_read_from_its_one_sheet_of_blocks_as_it_is_shown()
    {
        object?[][] Rows(Func<double, object> grade) =>
            [
                ["Block model"],
                [],
                ["X", "Y", "Z", "Cu"],
                .. Small.Select(block => new[] { block.Centre.X, block.Centre.Y, block.Centre.Z, grade(block.Cu) }),
            ];
        object?[] note = ["Made in May"];
        var withNotes = WriteBytes("a.xlsx", await XlsxAsync(("Notes", [note]), ("Blocks", Rows(cu => cu))));
        Small.AssertReadAs(Read(withNotes));
        Assert.Empty(Warnings);

        var decimalCommas = Rows(cu => Text($"{cu}").Replace('.', ','));
        var percentages = Rows(cu => (decimal)cu / 100);
        var twoModels = WriteBytes("b.xlsx", await XlsxAsync(("Text", decimalCommas), ("Shares", percentages)));
        AssertRefused(() => Read(twoModels), "model.sheet", "Text, Shares");
        Small.AssertReadAs(Read(twoModels, "model.sheet=text"));
        Small.AssertReadAs(Read(twoModels, "model.sheet=Shares"));
        AssertWarned("percentages");

        var bad = WriteBytes("c.xlsx", await XlsxAsync(("Blocks", Rows(cu => cu == Small[1].Cu ? "high" : cu))));
        AssertRefused(() => Read(bad), "row 5:", "\"high\"");
    }

    [Theory]
    [InlineData("a.dmx", "", "Datamine")]
    [InlineData("a.BMF", "", "Vulcan")]
    [InlineData("a.mdl", "", "Surpac")]
    [InlineData("a.bin", "### Block Model ###", "Surpac")]
    [InlineData("a.dat", "THIS IS MICROMINE EXTENDED DATA FILE!", "Micromine")]
    public void A_closed_format_is_named_with_what_to_export(string name, string start, string vendor) =>
        AssertRefused(() => Read(Scratch.Write(name, start + "\0\u0001")), vendor, "closed", "CSV");

    [Fact]
    public void A_header_that_claims_a_vast_size_is_refused_before_memory_is_taken()
    {
        AssertRefusedInLittleMemory(WriteBytes("a.dm", Datamine(Small.Fields(), 8, lastPage: 2e9)), "limit");
        AssertRefusedInLittleMemory(WriteBytes("b.dm", Datamine(Small.Fields(), 8, lastPage: 2e5)), "too short");
        AssertRefusedInLittleMemory(Scratch.Write("c.out", GslibCube(100_000)), "limit");
        AssertRefusedInLittleMemory(Scratch.Write("d.out", GslibCube(300)), "not a multiple");
        AssertRefusedInLittleMemory(WriteBytes("e.omf", Omf1Cube(2000)), "limit");
        AssertRefusedInLittleMemory(WriteBytes("f.omf", Omf2Cube(40_000_000)), "limit");
        AssertRefusedInLittleMemory(WriteBytes("g.omf", Omf2Cube(300)), "lacks the part");
        AssertRefusedInLittleMemory(WriteBytes("h.omf", Omf1Cube(300)), "damaged");

        // Each claims this many cells along every axis, and holds one value at most.
        static string GslibCube(int cells) => Text($"Mine\n1 {cells} {cells} {cells} 0 0 0 1 1 1\ncu\n1\n");

        static byte[] Omf1Cube(int cells)
        {
            double[] widths = [.. Enumerable.Repeat(1.0, cells)];
            return Omf1(Frame.World, [widths, widths, widths], [1]);
        }

        static byte[] Omf2Cube(int cells)
        {
            var index = Omf2Index(Frame.World, new Point3(1, 1, 1), new Point3(cells, cells, cells));
            return Omf2(Encoding.UTF8.GetBytes(index));
        }
    }

    private void AssertRefusedInLittleMemory(string file, string phrase)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        AssertRefused(() => Read(file), phrase);
        Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 30e6, file);
    }
}
