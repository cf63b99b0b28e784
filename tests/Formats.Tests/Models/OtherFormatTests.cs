using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

public sealed class OtherFormatTests : FileTestBase
{
    private static readonly Block[] Local = Grid(4, 3, 2, new Point3(5, 10, 2.5));
    private static readonly Block[] XFastest = [.. Local.OrderBy(block => (block.At.Z, block.At.Y, block.At.X))];
    private static readonly double[][] Widths =
    [
        [5, 5, 5, 5],
        [10, 10, 10],
        [2.5, 2.5],
    ];

    [Theory]
    [InlineData(4, false, 1)]
    [InlineData(4, true, 9)]
    [InlineData(8, false, 1)]
    [InlineData(8, true, 0)]
    [InlineData(8, false, 150)]
    public void Datamine_is_read_in_both_precisions_over_many_pages(int wordBytes, bool bigEndian, int moreFields)
    {
        // One more field makes a record of 8 words and nine make 16, at which 508 words to a page differ from 512.
        var blocks = Grid(9, 7, 5, new Point3(5, 10, 2.5)).In(Turned(0));
        Field[] fields =
        [
            .. Enumerable.Range(0, moreFields).Select(n => new Field($"F{n}", [.. blocks.Select(_ => (object)-1e30)])),
            new Field("ROCK", [.. blocks.Select(block => block.Cu > 2 ? "MASSIVE SULP" : "")]),
            .. blocks.Fields(),
        ];
        var model = Read(Bytes("model.dm", Datamine(fields, wordBytes, bigEndian)), "report.by=rock");
        blocks.AreRead(model);
        Assert.Equal(["MASSIVE SULP"], model.Categories[0].Labels);
        Assert.Equal(blocks.Select(block => block.Cu > 2 ? 0 : -1), model.Categories[0].Codes);
        Assert.All(Inspect(Scratch.PathOf("model.dm")).Numbers.SkipLast(1), column =>
            Assert.Equal(blocks.Length, column.Missing)
        );
    }

    [Fact]
    public void Datamine_constants_place_a_rotated_model_and_long_names_stay_apart()
    {
        Field[] fields =
        [
            new Field("COPPER_KRIGED_2023_FINAL", 9.0),
            .. Local
                .Fields()
                .Select(field => field.Name == "CU" ? field with { Name = "COPPER_KRIGED_2024_FINAL" } : field),
            new Field("X0", Far.X),
            new Field("Y0", Far.Y),
            new Field("Z0", Far.Z),
            new Field("ANGLE1", 30.0),
            new Field("ROTAXIS1", 3.0),
        ];
        var model = Read(Bytes("model.bin", Datamine(fields, 8)), "economics.metals.column=copper_kriged_2024_final");
        Assert.Equal(Local.Select(block => block.Cu), model.Numbers[0].Values);
        Assert.Equal(120, double.RadiansToDegrees(Math.Atan2(model.Frame.U.X, model.Frame.U.Y)), 1e-9);
        Assert.Equal(0, (model.WorldCentreOf(23) - Turned(30).ToWorld(Local[23].At)).Length, 1e-6);
    }

    [Fact]
    public void Northings_that_single_precision_has_rounded_go_back_on_the_lattice()
    {
        var blocks = Grid(3, 40, 2, new Point3(2.5, 2.5, 2.5)).In(Turned(0));
        blocks.AreRead(Read(Bytes("model.dm", Datamine(blocks.Fields(), 4))), 1e-3);
        Warned("off the lattice", "rounding");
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
    public void A_GSLIB_grid_runs_with_X_fastest(string second, string title, params string[] sets) =>
        Small.AreRead(
            Read(Scratch.Write("grid.out", XFastest.Lines($"{title}\n{second}\ncu", cells => $"  {cells[3]}")), sets)
        );

    [Fact]
    public void GSLIB_realisations_become_columns_and_points_keep_their_coordinates()
    {
        var twice = XFastest
            .Concat(XFastest.Select(block => block with { Cu = 7 }))
            .Lines("Mine\n1 4 3 2 0 0 0 5 5 5 2\ncu", cells => cells[3]);
        var model = Read(Scratch.Write("grid.out", twice), "economics.metals.realisations=\"cu_{1..2}\"");
        Assert.Equal(Local.Select(block => block.Cu), model.FindNumbers("cu_1")!.Values);
        Assert.All(model.FindNumbers("cu_2")!.Values, grade => Assert.Equal(7, grade));
        Refused(() => Read(Scratch.Write("grid.out", twice + "1\n")), "49 rows", "24 cells");
        Refused(() => Read(Scratch.Write("grid.out", "Mine\n1\ncu\n1\n2\n")), "model.grid");
        Small.AreRead(
            Read(Scratch.Write("points.dat", Small.Lines("Mine\n4\nX\nY\nZ\nCu", cells => string.Join(' ', cells))))
        );
    }

    [Fact]
    public void MineLib_has_indices_from_zero_and_no_names()
    {
        var indexed = Grid(4, 3, 2, new Point3(1, 1, 1)).In(Frame.World with { Origin = new Point3(-0.5, -0.5, -0.5) });
        var file = Scratch.Write(
            "mine.blocks",
            indexed.Lines("% a comment", c => $"9 {c[0]} {c[1]} {c[2]} FRWS {c[3]}")
        );
        Small.AreRead(
            Read(
                file,
                "model.columns=[\"id\", \"x\", \"y\", \"z\", \"rock\", \"cu\"]",
                "model.block_size=[5, 10, 2.5]",
                "model.origin=[512000, 7204000, 600]"
            )
        );
        Assert.Equal(["id", "column_6"], Inspect(file).Numbers.Select(column => column.Name));
    }

    [Fact]
    public void OMF_1_runs_with_W_fastest_and_may_be_left_handed()
    {
        var frame = Turned(30, 20, 10);
        double[] grades = [.. Local.Select(block => block.Cu)];
        var model = Read(Bytes("a.omf", Omf1(frame, Widths, grades)), "report.by=rock");
        Local.In(frame).AreRead(model);
        Assert.Equal(
            [null, "oxide", "fresh"],
            model.Categories[0].Codes[..3].Select(model.Categories[0].Labels.ElementAtOrDefault)
        );
        var mirrored = frame with { W = frame.W * -1 };
        Local.In(mirrored).AreRead(Read(Bytes("b.omf", Omf1(mirrored, Widths, grades))));
        Local
            .In(frame)
            .AreRead(
                Read(
                    Bytes("c.omf", Omf1(frame, Widths, [.. XFastest.Select(block => block.Cu)])),
                    "model.cell_order=u-fastest"
                )
            );
        Refused(() => Read(Bytes("d.omf", Omf1(frame, Widths, grades, "feet"))), "model.length_unit");
        Refused(() => Read(Bytes("e.omf", Omf1(frame, Widths, grades[1..]))), "damaged");
        Refused(() => Read(Scratch.PathOf("a.omf"), "model.coordinates=world"), "Remove model.coordinates");
        Refused(() => Read(Scratch.PathOf("a.omf"), "model.element=Mien"), "Did you mean \"Mine\"?");
    }

    [Fact]
    public async Task OMF_2_runs_with_U_fastest_and_sub_blocks_take_their_parents_values()
    {
        var frame = Turned(-10);
        var grades = (
            "cu.parquet",
            await ParquetAsync([("number", XFastest.Select(block => (double?)block.Cu).ToArray())])
        );
        byte[] Index(string more) => Encoding.UTF8.GetBytes(Omf2Index(frame, Local[0].Size, new Point3(4, 3, 2), more));
        Local.In(frame).AreRead(Read(Bytes("a.omf", Omf2(Index(""), grades))));

        int[][] rows =
        [
            [3, 1, 0, 0, 0, 0, 2, 2, 1],
            [3, 1, 0, 0, 0, 1, 2, 2, 2],
        ];
        var names = ((string[])["parent", "corner_min", "corner_max"]).SelectMany(part =>
            "uvw".Select(axis => $"{part}_{axis}")
        );
        var parts = await ParquetAsync([
            .. names.Select((name, at) => (name, (Array)rows.Select(row => row[at]).ToArray())),
        ]);
        var split = Index(
            """, "subblocks": {"type": "Regular", "count": [2, 2, 2], "subblocks": {"filename": "parts", "item_count": 2}}"""
        );
        Grid(4, 3, 2, Local[0].Size, (i, j, k) => (i, j, k) == (3, 1, 0))
            .Split(1, 1, 2, _ => true)
            .In(frame)
            .AreRead(Read(Bytes("b.omf", Omf2(split, grades, ("parts", parts)))));
    }

    [Fact]
    public async Task Parquet_is_a_typed_table_with_nulls()
    {
        var file = Bytes(
            "a.parquet",
            await ParquetAsync([
                ("Cu", Small.Select(block => (float)block.Cu).ToArray()),
                ("rock", Small.Select((_, n) => n == 0 ? null : "fresh").ToArray()),
                ("sg", Small.Select((_, n) => n == 1 ? null : (double?)3).ToArray()),
                .. "xyz".Select(
                    (name, axis) => ($"{name}", (Array)Small.Select(block => (double?)block.At.Along(axis)).ToArray())
                ),
            ])
        );
        var model = Read(file, "report.by=rock", "model.density=sg");
        Small.AreRead(model);
        Assert.Equal([-1, 0], model.Categories[0].Codes[..2]);
        Assert.Equal([3, double.NaN, 3], model.FindNumbers("sg")!.Values[..3]);
    }

    [Fact]
    public async Task A_parq_blockmodel_is_placed_by_its_indices()
    {
        var frame = Turned(30);
        var footer = $$"""
            {"origin": {{Json(frame.ToWorld(new Point3(-5, 0, 0)))}}, "corner": [5, 0, 0], "block_size": [5, 10, 2.5],
             "axis_u": {{Json(frame.U)}}, "axis_v": {{Json(frame.V)}}, "axis_w": [0, 0, 1]}
            """;
        var file = await ParquetAsync(
            [
                .. "ijk".Select(
                    (name, axis) =>
                        (
                            $"{name}",
                            (Array)Local.Select(block => (int)(block.At.Along(axis) / block.Size.Along(axis))).ToArray()
                        )
                ),
                .. "xyz".Select(
                    (name, axis) =>
                        ($"{name}", (Array)Local.In(frame).Select(block => (float)block.At.Along(axis)).ToArray())
                ),
                ("cu", Local.Select(block => (double?)block.Cu).ToArray()),
            ],
            footer
        );
        Local.In(frame).AreRead(Read(Bytes("a.pbm", file)));
    }

    [Fact]
    public async Task A_workbook_is_read_from_its_one_sheet_of_blocks_as_it_is_shown()
    {
        object?[][] Rows(Func<double, object> grade) =>
            [
                ["Block model"],
                [],
                ["X", "Y", "Z", "Cu"],
                .. Small.Select(block => new[] { block.At.X, block.At.Y, block.At.Z, grade(block.Cu) }),
            ];
        Small.AreRead(
            Read(
                Bytes(
                    "a.xlsx",
                    await XlsxAsync(
                        (
                            "Notes",
                            [
                                ["Made in May"],
                            ]
                        ),
                        ("Blocks", Rows(cu => cu))
                    )
                )
            )
        );
        Assert.Empty(Warnings);
        var two = Bytes(
            "b.xlsx",
            await XlsxAsync(
                ("Text", Rows(cu => Text($"{cu}").Replace('.', ','))),
                ("Shares", Rows(cu => (decimal)cu / 100))
            )
        );
        Refused(() => Read(two), "model.sheet", "Text, Shares");
        Small.AreRead(Read(two, "model.sheet=text"));
        Small.AreRead(Read(two, "model.sheet=Shares"));
        Warned("percentages");
        var bad = Bytes("c.xlsx", await XlsxAsync(("Blocks", Rows(cu => cu == Small[1].Cu ? "high" : cu))));
        Refused(() => Read(bad), "row 5:", "\"high\"");
    }

    [Theory]
    [InlineData("a.dmx", "", "Datamine")]
    [InlineData("a.BMF", "", "Vulcan")]
    [InlineData("a.mdl", "", "Surpac")]
    [InlineData("a.bin", "### Block Model ###", "Surpac")]
    [InlineData("a.dat", "THIS IS MICROMINE EXTENDED DATA FILE!", "Micromine")]
    public void A_closed_format_is_named_with_what_to_export(string name, string start, string vendor) =>
        Refused(() => Read(Scratch.Write(name, start + "\0\u0001")), vendor, "closed", "CSV");

    [Fact]
    public void A_header_that_claims_a_vast_size_is_refused_before_memory_is_taken()
    {
        double[] many = [.. Enumerable.Repeat(1.0, 2000)];
        (string File, string Phrase)[] claims =
        [
            (Bytes("a.dm", Datamine(Small.Fields(), 8, lastPage: 2e9)), "limit"),
            (Bytes("b.dm", Datamine(Small.Fields(), 8, lastPage: 2e5)), "too short"),
            (Scratch.Write("c.out", "Mine\n1 100000 100000 100000 0 0 0 1 1 1\ncu\n1\n"), "limit"),
            (Scratch.Write("d.out", "Mine\n1 300 300 300 0 0 0 1 1 1\ncu\n1\n"), "not a multiple"),
            (Bytes("e.omf", Omf1(Frame.World, [many, many, many], [1])), "limit"),
            (
                Bytes(
                    "f.omf",
                    Omf2(Encoding.UTF8.GetBytes(Omf2Index(Frame.World, new Point3(1, 1, 1), new Point3(4e7, 4e7, 4e7))))
                ),
                "limit"
            ),
            (
                Bytes(
                    "g.omf",
                    Omf2(Encoding.UTF8.GetBytes(Omf2Index(Frame.World, new Point3(1, 1, 1), new Point3(300, 300, 300))))
                ),
                "lacks the part"
            ),
            (Bytes("h.omf", Omf1(Frame.World, [many[..300], many[..300], many[..300]], [1])), "damaged"),
        ];
        foreach (var (file, phrase) in claims)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Refused(() => Read(file), phrase);
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < 30e6, file);
        }
    }
}
