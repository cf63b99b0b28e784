using System.Text;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.BinaryModels;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests;

/// <summary>A damaged file is read or refused with a message that names it. Nothing else may happen.</summary>
public sealed class MutationTests : FileTestBase
{
    private static readonly string[] Tokens =
    [
        "",
        "0",
        "-1",
        "1e308",
        "1e9",
        "99999999999",
        "0.0001",
        "NaN",
        "\"",
        "\n",
        ",",
        ";",
        " ",
        "#",
        "[",
        "]",
        "null",
        "x",
        "\0",
    ];

    private static readonly double[] Numbers = [0, -1, 0.5, 3, 1e5, 2e9, -1e30, double.NaN, double.PositiveInfinity];

    /// <summary>STOPEGRID_MUTATIONS asks for a longer run.</summary>
    private static readonly int Rounds = int.TryParse(
        Environment.GetEnvironmentVariable("STOPEGRID_MUTATIONS"),
        out var asked
    )
        ? asked
        : 150;

    private static readonly Block[] Local = Grid(4, 3, 2, new Point3(5, 10, 2.5));

    [Theory]
    [InlineData("plain.csv")]
    [InlineData("rotated.csv")]
    [InlineData("leapfrog.csv")]
    [InlineData("micromine.csv")]
    [InlineData("packed.csv.gz")]
    [InlineData("grid.out")]
    [InlineData("mine.blocks")]
    [InlineData("single.dm")]
    [InlineData("extended.dm")]
    [InlineData("one.omf")]
    [InlineData("two.omf")]
    [InlineData("table.parquet")]
    [InlineData("book.xlsx")]
    public async Task Block_models(string name)
    {
        var project = Open(
            Bytes(name, [0]),
            name == "mine.blocks" ? ["model.block_size=[5, 5, 5]", "economics.metals.column=column_5"] : []
        );
        Mutate(name, await ModelAsync(name), file =>
        {
            var survey = Survey.OfModel(project.Model, new StandaloneTonnage(), [], Token);
            SurveyWriter.WriteText(TextWriter.Null, survey);
            SurveyWriter.WriteJson(TextWriter.Null, survey);
            var model = project.ReadModel(Token).Model;
            Assert.All(Enumerable.Range(0, model.Count), block =>
                Assert.True(model.VolumeOf(block) > 0 && model.WorldCentreOf(block).Length < 1e13)
            );
        });
    }

    [Fact]
    public void A_library_that_never_returns_is_given_up_on()
    {
        var never = new TaskCompletionSource<int>();
        var file = Bytes("a.parquet", [0]);
        Refused(
            () => InputFile.Reading(file, () => InputFile.Parsing(() => never.Task.Result, TimeSpan.Zero, Token)),
            "damaged"
        );
        never.SetResult(0);
    }

    [Fact]
    public async Task The_index_inside_OMF_2()
    {
        var grades = await GradesAsync();
        Mutate("two.omf", Index(), file => Inspect(Bytes("two.omf", Omf2(File.ReadAllBytes(file), grades))));
    }

    [Theory]
    [InlineData("a.obj")]
    [InlineData("a.dxf")]
    [InlineData("polyface.dxf")]
    [InlineData("a.stl")]
    [InlineData("text.stl")]
    [InlineData("a.dtm")]
    [InlineData("a.str")]
    public void Wireframes(string name)
    {
        NamedMesh[] box = [new NamedMesh("S1", Mesh.Box(new Bounds(default, new Point3(4, 5, 6))))];
        byte[] Made(string kind)
        {
            using var stream = new MemoryStream();
            (
                kind == "a.stl"
                    ? new OutputFile(kind, binary => StlWriter.Write(binary, box, default, "m"))
                    : OutputFile.Text(
                        kind,
                        kind switch
                        {
                            "a.obj" => text => ObjWriter.Write(text, box),
                            "a.dtm" => text => SurpacWriter.WriteTriangles(text, box, "a.str"),
                            "a.str" => text => SurpacWriter.WritePoints(text, box),
                            "text.stl" => text => text.Write(TextStl(box[0].Mesh)),
                            _ => text => DxfWriter.WriteSolids(text, box, polyface: kind != "a.dxf"),
                        }
                    )
            ).Write(stream);
            return stream.ToArray();
        }
        Bytes("a.str", Made("a.str"));
        var surpac = Bytes("a.dtm", Made("a.dtm"));
        Mutate(name, Made(name), file => Assert.True(MeshFile.ReadSolid(name == "a.str" ? surpac : file).Volume() > 0));
    }

    [Fact]
    public void Project_files()
    {
        foreach (var file in Directory.GetFiles(Sample("project-1")))
            File.Copy(file, Scratch.PathOf(Path.GetFileName(file)));
        Mutate("project.toml", File.ReadAllBytes(Scratch.PathOf("project.toml")), file => Project.Read(file));
    }

    private static string TextStl(Mesh mesh) =>
        "solid box\n"
        + string.Concat(
            mesh.Corners.Chunk(3)
                .Select(face =>
                    $"facet normal 0 0 0\nouter loop\n{string.Concat(face.Select(c => mesh.Vertices[c]).Select(at => Text($"vertex {at.X} {at.Y} {at.Z}\n")))}endloop\nendfacet\n"
                )
        )
        + "endsolid\n";

    private static byte[] Index() => Encoding.UTF8.GetBytes(Omf2Index(Turned(30), Local[0].Size, new Point3(4, 3, 2)));

    private static async Task<(string, byte[])> GradesAsync() =>
        ("cu.parquet", await ParquetAsync([("number", Local.Select(block => (double?)block.Cu).ToArray())]));

    private static async Task<byte[]> ModelAsync(string name) =>
        name switch
        {
            "packed.csv.gz" => Gzip(await ModelAsync("plain.csv")),
            "single.dm" => Datamine([.. Small.Fields(), new Field("ROCK", [.. Small.Select(_ => "FRESH")])], 4)[..2800],
            "extended.dm" => Datamine(
                [
                    .. Local.Fields(),
                    new Field("X0", 1.0),
                    new Field("Y0", 2.0),
                    new Field("Z0", 3.0),
                    new Field("ANGLE1", 30.0),
                ],
                8
            )[..4900],
            "one.omf" => Omf1(
                Turned(30),
                [
                    [5, 5, 5, 5],
                    [10, 10, 10],
                    [2.5, 2.5],
                ],
                [.. Local.Select(block => block.Cu)]
            ),
            "two.omf" => Omf2(Index(), await GradesAsync()),
            "table.parquet" => await ParquetAsync([
                .. "xyz".Select(
                    (axis, n) => ($"{axis}", (Array)Local.Select(block => (double?)block.At.Along(n)).ToArray())
                ),
                ("cu", Local.Select(block => (float)block.Cu).ToArray()),
                ("rock", Local.Select(_ => "fresh").ToArray()),
            ]),
            "book.xlsx" => await XlsxAsync(
                (
                    "Blocks",
                    [
                        ["x", "y", "z", "cu"],
                        .. Local.Select(block => new object[] { block.At.X, block.At.Y, block.At.Z, block.Cu }),
                    ]
                )
            ),
            _ => Encoding.UTF8.GetBytes(
                name switch
                {
                    "plain.csv" => Small.Csv(),
                    "rotated.csv" => Local.In(Turned(30, 20, 10)).Csv(decimals: 3),
                    "leapfrog.csv" => "# azimuth: 30\n# dip: 0\n# pitch: 0\n# parent block size: 5 10 2.5\n"
                        + Local.Split(2, 2, 1, block => block.Cu > 2.3).In(Turned(30)).Csv(sizes: true, decimals: 3),
                    "micromine.csv" => Local.Lines(
                        "EAST;NORTH;RL;_EAST;_NORTH;_RL;CU\nR;R;R;R;R;R;F\n0;5;0;10;0;2,5;Centre\n0;0;0;0;0;0",
                        c => string.Join(';', c).Replace('.', ','),
                        sizes: true
                    ),
                    "grid.out" => Local.Lines("Mine\n2 4 3 2 0 0 0 5 10 2.5 1\ncu\nsg", c => $"{c[3]} 2.7"),
                    _ => Grid(4, 3, 2, new Point3(2, 2, 2)).Lines("%", c => $"1 {string.Join(' ', c)}"),
                }
            ),
        };

    private static byte[] Damage(byte[] bytes, Random random)
    {
        // Headers come first, and have the most to go wrong.
        var at = random.Next(random.Next(2) == 0 ? bytes.Length : Math.Min(bytes.Length, 700));
        var end = Math.Min(bytes.Length, at + random.Next(1, 9));
        byte[] Over(int start, byte[] patch) => [.. bytes[..start], .. patch, .. bytes.Skip(start + patch.Length)];
        return random.Next(8) switch
        {
            0 => Over(at, [(byte)(bytes[at] ^ (1 << random.Next(8)))]),
            1 => Over(at, [(byte)random.Next(256)]),
            2 => bytes[..(at + 1)],
            3 => [.. bytes[..end], .. bytes[at..]],
            4 => Over(at / 4 * 4, BitConverter.GetBytes((float)random.GetItems(Numbers, 1)[0])),
            5 => Over(at / 8 * 8, BitConverter.GetBytes(random.GetItems(Numbers, 1)[0])),
            _ =>
            [
                bytes[0],
                .. bytes[Math.Min(1, at)..at],
                .. Encoding.ASCII.GetBytes(random.GetItems(Tokens, 1)[0]),
                .. bytes[end..],
            ],
        };
    }

    private void Mutate(string name, byte[] sound, Action<string> read)
    {
        read(Bytes(name, sound));
        var refused = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            var file = Bytes(
                name,
                Enumerable.Range(0, 1 + seed % 3).Aggregate(sound, (bytes, _) => Damage(bytes, random))
            );
            var exception = Record.Exception(() => read(file));
            Assert.True(
                exception is null
                    || (
                        exception is InputException
                        && exception.Message.Contains(Scratch.Folder, StringComparison.Ordinal)
                    ),
                $"Seed {seed}: {exception}"
            );
            refused += exception is null ? 0 : 1;
        }
        Assert.True(refused > 0, "No mutation did any harm.");
    }
}
