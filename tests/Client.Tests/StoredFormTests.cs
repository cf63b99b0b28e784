using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using StopeGrid.Application.Solving;
using StopeGrid.Application.Studies;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Report;
using StopeGrid.Report.Data;

namespace StopeGrid.Client.Tests;

/// <summary>Pins the bytes that other releases rely on: a job's notes, and the fingerprint of a study's case.</summary>
public class StoredFormTests
{
    private static readonly Provenance Provenance = new("mine")
    {
        ProjectText = "format = 1",
        Facts = [new Fact("mine.toml", "SHA-256 ab"), new Fact("--set", "a=\"b\"")],
    };

    [Fact]
    public void Notes_are_written_and_read_as_release_1_0_does()
    {
        const string Stored = """
            {"output":{"formats":["stl"],"polyface":true,"stl_origin":{"x":1.5,"y":2,"z":3},"model_unit":"ft"},
            "provenance":{"title":"mine","project_text":"format = 1","facts":[{"name":"mine.toml","text":"SHA-256 ab"},
            {"name":"--set","text":"a=\u0022b\u0022"}]},"warnings":["doubt"],"inputs":["/mine.toml"]}
            """;
        var expected = Stored.ReplaceLineEndings("");
        var output = new OutputSettings
        {
            Formats = ["stl"],
            Polyface = true,
            StlOrigin = new Point3(1.5, 2, 3),
            ModelUnit = "ft",
        };

        var written = new JobNotes(output, Provenance, Warnings: ["doubt"], Inputs: ["/mine.toml"]).Serialise();

        Assert.Equal(expected, Encoding.UTF8.GetString(written));
        Assert.Equal(written, JobNotes.Deserialise(written).Serialise());
    }

    [Fact]
    public void The_notes_in_the_recorded_store_are_read_and_written_again_unchanged()
    {
        var stored = Assert.Single(ReadRecordedChunks(), chunk => chunk.AsSpan().StartsWith("{\"output\""u8));

        var notes = JobNotes.Deserialise(stored);

        Assert.Equal(["mine.toml", "blocks.csv"], notes.Provenance.Facts.Select(fact => fact.Name));
        Assert.Equal(stored, notes.Serialise());
    }

    [Fact]
    public void A_cases_fingerprint_is_the_hash_of_the_release_and_the_facts()
    {
        const string Hashed = """
            {"ProgramVersion":"1.0.0","Facts":[{"Name":"mine.toml","Text":"SHA-256 ab"},
            {"Name":"--set","Text":"a=\u0022b\u0022"}]}
            """;
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Hashed.ReplaceLineEndings("")));

        Assert.Equal(Convert.ToHexStringLower(hash), CaseFingerprint.Compute(Provenance, release: "1.0.0"));
    }

    /// <summary>Unpacks every chunk in the sample of what release 1.0 kept in Redis.</summary>
    private static IEnumerable<byte[]> ReadRecordedChunks()
    {
        var path = Path.Combine(Folders.Repository, "tests", "Silo.Tests", "Recorded", "store-format-1.json");
        var hashes = JsonElement.Parse(File.ReadAllText(path)).GetProperty("hashes").EnumerateObject();
        foreach (var chunk in hashes.Where(hash => hash.Name.StartsWith("stopegrid:chunk:", StringComparison.Ordinal)))
        {
            using var compressed = new MemoryStream(chunk.Value.GetProperty("data").GetBytesFromBase64());
            using var gzip = new GZipStream(compressed, CompressionMode.Decompress);
            using var unpacked = new MemoryStream();
            gzip.CopyTo(unpacked);
            yield return unpacked.ToArray();
        }
    }
}
