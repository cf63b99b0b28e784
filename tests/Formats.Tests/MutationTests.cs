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
using static StopeGrid.Formats.Tests.Support.SmallGrid;

namespace StopeGrid.Formats.Tests;

/// <summary>
/// Damages valid files at random. Each must then be read, or be refused with a message that names the file.
/// </summary>
[Trait("Tier", "Slow")]
public sealed class MutationTests : FileTestBase
{
    private const int DefaultRounds = 150;

    /// <summary>Half of the mutations are in this many first bytes, since headers have the most to go wrong.</summary>
    private const int HeaderBytes = 700;

    /// <summary>Texts that replace a few bytes of a file.</summary>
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

    /// <summary>Numbers that overwrite a word of a file, in binary.</summary>
    private static readonly double[] Numbers = [0, -1, 0.5, 3, 1e5, 2e9, -1e30, double.NaN, double.PositiveInfinity];

    /// <summary>How many damaged copies of each file are read. Set STOPEGRID_MUTATIONS for a longer run.</summary>
    private static int Rounds
    {
        get
        {
            var requested = Environment.GetEnvironmentVariable("STOPEGRID_MUTATIONS");
            return int.TryParse(requested, out var rounds) ? rounds : DefaultRounds;
        }
    }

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
        string[] overrides =
            name == "mine.blocks" ? ["model.block_size=[5, 5, 5]", "economics.metals.column=column_5"] : [];
        var project = Open(WriteBytes(name, [0]), overrides);
        AssertDamageIsHandled(name, await MakeModelAsync(name), _ => InspectAndRead(project));
    }

    [Fact]
    public void A_parser_that_never_returns_is_abandoned()
    {
        var never = new TaskCompletionSource<int>();
        var file = WriteBytes("a.parquet", [0]);
        AssertRefused(() => InputFile.Read(file, Parse), "damaged");
        never.SetResult(0);

        int Parse() => GuardedParser.RunWithTimeout(() => never.Task.Result, TimeSpan.Zero, Token);
    }

    [Fact]
    public async Task The_index_inside_OMF_2()
    {
        var grades = await Omf2GradesAsync(Local);
        AssertDamageIsHandled("two.omf", AsOmf2Index(RotatedFrame(30)), InspectWithIndex);

        void InspectWithIndex(string indexFile) =>
            Inspect(WriteBytes("two.omf", Omf2(File.ReadAllBytes(indexFile), grades)));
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
        // A Surpac solid is two files. It is opened by its .dtm, whichever of them is damaged.
        WriteBytes("a.str", MakeWireframe("a.str"));
        var dtm = WriteBytes("a.dtm", MakeWireframe("a.dtm"));
        AssertDamageIsHandled(name, MakeWireframe(name), ReadSolid);

        void ReadSolid(string file) => Assert.True(MeshFile.ReadSolid(name == "a.str" ? dtm : file).Volume() > 0);
    }

    [Fact]
    public void Project_files()
    {
        foreach (var file in Directory.GetFiles(SamplePath("project-1")))
            File.Copy(file, Scratch.PathOf(Path.GetFileName(file)));
        var valid = File.ReadAllBytes(Scratch.PathOf("project.toml"));
        AssertDamageIsHandled("project.toml", valid, file => Project.Read(file));
    }

    private static void InspectAndRead(Project project)
    {
        var survey = ModelSummary.OfModel(project.Model, new StandaloneTonnage(), [], Token);
        ModelSummaryWriter.WriteText(TextWriter.Null, survey);
        ModelSummaryWriter.WriteJson(TextWriter.Null, survey);
        var model = project.ReadModel(Token).Model;
        for (var block = 0; block < model.Count; block++)
            Assert.True(model.VolumeOf(block) > 0 && model.WorldCentreOf(block).Length < 1e13);
    }

    private static byte[] MakeWireframe(string name)
    {
        NamedMesh[] box = [new NamedMesh("S1", Mesh.Box(new Bounds(default, new Point3(4, 5, 6))))];
        var file = name switch
        {
            "a.stl" => new OutputFile(name, stream => StlWriter.Write(stream, box, default, "m")),
            "text.stl" => OutputFile.Text(name, writer => WriteTextStl(writer, box[0].Mesh)),
            "a.obj" => OutputFile.Text(name, writer => ObjWriter.Write(writer, box)),
            "a.dtm" => OutputFile.Text(name, writer => SurpacWriter.WriteTriangles(writer, box, "a.str")),
            "a.str" => OutputFile.Text(name, writer => SurpacWriter.WritePoints(writer, box)),
            _ => OutputFile.Text(name, writer => DxfWriter.WriteSolids(writer, box, polyface: name != "a.dxf")),
        };
        using var content = new MemoryStream();
        file.Write(content);
        return content.ToArray();
    }

    private static void WriteTextStl(TextWriter writer, Mesh mesh)
    {
        writer.Write("solid box\n");
        foreach (var triangle in mesh.Corners.Chunk(3))
        {
            writer.Write("facet normal 0 0 0\nouter loop\n");
            foreach (var vertex in triangle.Select(corner => mesh.Vertices[corner]))
                writer.Write(Text($"vertex {vertex.X} {vertex.Y} {vertex.Z}\n"));
            writer.Write("endloop\nendfacet\n");
        }
        writer.Write("endsolid\n");
    }

    private static async Task<byte[]> MakeModelAsync(string name) =>
        name switch
        {
            "packed.csv.gz" => Gzip(await MakeModelAsync("plain.csv")),
            "single.dm" => MakeSinglePrecisionDatamine(),
            "extended.dm" => MakeRotatedDatamine(),
            "one.omf" => AsOmf1(RotatedFrame(30)),
            "two.omf" => Omf2(AsOmf2Index(RotatedFrame(30)), await Omf2GradesAsync(Local)),
            "table.parquet" => await MakeParquetAsync(),
            "book.xlsx" => await MakeWorkbookAsync(),
            _ => Encoding.UTF8.GetBytes(MakeTextModel(name)),
        };

    /// <summary>Most of the padding after the last record is cut off, so that few mutations are wasted on it.</summary>
    private static byte[] MakeSinglePrecisionDatamine()
    {
        var rock = new DatamineField("ROCK", [.. Small.Select(_ => "FRESH")]);
        return Datamine([.. Small.Fields(), rock], wordBytes: 4)[..2800];
    }

    /// <inheritdoc cref="MakeSinglePrecisionDatamine"/>
    private static byte[] MakeRotatedDatamine()
    {
        DatamineField[] gridFields = [new("X0", 1.0), new("Y0", 2.0), new("Z0", 3.0), new("ANGLE1", 30.0)];
        return Datamine([.. Local.Fields(), .. gridFields], wordBytes: 8)[..4900];
    }

    private static Task<byte[]> MakeParquetAsync() =>
        ParquetAsync([
            .. AxisColumns("xyz", Local, (block, axis) => (double?)block.Centre.Coordinate(axis)),
            Column("cu", Local, block => (float)block.Cu),
            Column("rock", Local, _ => "fresh"),
        ]);

    private static Task<byte[]> MakeWorkbookAsync()
    {
        object[] names = ["x", "y", "z", "cu"];
        var rows = Local.Select(block => new object[] { block.Centre.X, block.Centre.Y, block.Centre.Z, block.Cu });
        return XlsxAsync(("Blocks", rows.Prepend(names)));
    }

    private static string MakeTextModel(string name) =>
        name switch
        {
            "plain.csv" => Small.Csv(),
            "rotated.csv" => Local.In(RotatedFrame(30, 20, 10)).Csv(decimals: 3),
            "leapfrog.csv" => "# azimuth: 30\n# dip: 0\n# pitch: 0\n# parent block size: 5 10 2.5\n"
                + Local.Split(2, 2, 1, block => block.Cu > 2.3).In(RotatedFrame(30)).Csv(sizes: true, decimals: 3),
            "micromine.csv" => Local.Lines(
                "EAST;NORTH;RL;_EAST;_NORTH;_RL;CU\nR;R;R;R;R;R;F\n0;5;0;10;0;2,5;Centre\n0;0;0;0;0;0",
                cells => string.Join(';', cells).Replace('.', ','),
                sizes: true
            ),
            "grid.out" => Local.Lines("Mine\n2 4 3 2 0 0 0 5 10 2.5 1\ncu\nsg", cells => $"{cells[3]} 2.7"),
            _ => Grid(4, 3, 2, new Point3(2, 2, 2)).Lines("%", cells => $"1 {string.Join(' ', cells)}"),
        };

    /// <summary>A copy of the bytes with one random mutation.</summary>
    private static byte[] Mutate(byte[] bytes, Random random)
    {
        var isAnywhere = random.Next(2) == 0;
        var start = random.Next(isAnywhere ? bytes.Length : Math.Min(bytes.Length, HeaderBytes));
        var end = Math.Min(bytes.Length, start + random.Next(1, 9));
        return random.Next(8) switch
        {
            0 => FlipBit(random.Next(8)),
            1 => Overwrite(start, [(byte)random.Next(256)]),
            2 => Truncate(),
            3 => RepeatRange(),
            4 => OverwriteWord(BitConverter.GetBytes((float)Pick(Numbers))),
            5 => OverwriteWord(BitConverter.GetBytes(Pick(Numbers))),
            _ => ReplaceRange(Encoding.ASCII.GetBytes(Pick(Tokens))),
        };

        T Pick<T>(T[] choices) => random.GetItems(choices, 1)[0];
        byte[] Overwrite(int at, byte[] patch) => [.. bytes[..at], .. patch, .. bytes.Skip(at + patch.Length)];
        byte[] OverwriteWord(byte[] word) => Overwrite(start - start % word.Length, word);
        byte[] FlipBit(int bit) => Overwrite(start, [(byte)(bytes[start] ^ (1 << bit))]);
        byte[] Truncate() => bytes[..(start + 1)];
        byte[] RepeatRange() => [.. bytes[..end], .. bytes[start..]];

        // The first byte is kept, so that there is always one to mutate next.
        byte[] ReplaceRange(byte[] token) => [.. bytes[..Math.Max(1, start)], .. token, .. bytes[end..]];
    }

    /// <summary>Reads the valid file, and then copies of it with one to three mutations each.</summary>
    private void AssertDamageIsHandled(string name, byte[] valid, Action<string> read)
    {
        read(WriteBytes(name, valid));
        var refused = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            var damaged = valid;
            for (var mutation = 0; mutation <= seed % 3; mutation++)
                damaged = Mutate(damaged, random);
            var file = WriteBytes(name, damaged);
            var exception = Record.Exception(() => read(file));
            if (exception is null)
                continue;
            var namesFile = exception.Message.Contains(Scratch.Folder, StringComparison.Ordinal);
            Assert.True(exception is InputException && namesFile, $"Seed {seed}: {exception}");
            refused++;
        }
        Assert.True(refused > 0, "No mutation did any harm.");
    }
}
