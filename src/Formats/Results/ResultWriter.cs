using StopeGrid.Formats.Solids.Meshes;

namespace StopeGrid.Formats.Results;

/// <summary>Writes the files of one run.</summary>
internal static class ResultWriter
{
    /// <summary>
    /// Call before a long run. It refuses a folder that cannot be written, or where a result would replace an input,
    /// and otherwise reserves the folder.
    /// </summary>
    /// <param name="extraNames">The names of the caller's own files.</param>
    public static void CheckAndReserve(
        string folder,
        OutputSettings settings,
        IReadOnlyList<string> inputs,
        params IEnumerable<string> extraNames
    )
    {
        var names = PlanFiles(settings, CancellationToken.None).Select(file => file.Name);
        OutputFolder.CheckAndReserve(folder, [LayoutJson.Name, .. names, .. extraNames], inputs);
    }

    /// <summary>
    /// Writes all the files or none, and removes those of an earlier run that this one does not write.
    /// </summary>
    /// <param name="inputs">Files that must not be replaced.</param>
    /// <param name="extras">The caller's own files, such as the report.</param>
    /// <returns>The names of the files written.</returns>
    public static IReadOnlyList<string> Write(
        string folder,
        MineResult result,
        OutputSettings settings,
        IReadOnlyList<string> inputs,
        IEnumerable<OutputFile> extras,
        CancellationToken cancellation
    )
    {
        var standardFiles = PlanFiles(settings, cancellation)
            .Where(file => file.AppliesTo(result))
            .Select(file => new OutputFile(file.Name, stream => file.Write(stream, result)));
        List<OutputFile> files = [.. standardFiles, .. extras];
        List<string> names = [LayoutJson.Name, .. files.Select(file => file.Name)];
        files.Add(new OutputFile(LayoutJson.Name, stream => LayoutJson.Write(stream, result, settings, names)));
        OutputFolder.Write(folder, files, inputs, LayoutJson.FilesOfEarlierRun(folder), cancellation);
        return names;
    }

    /// <summary>The files that the settings ask for, apart from layout.json.</summary>
    private static List<PlannedFile> PlanFiles(OutputSettings settings, CancellationToken cancellation)
    {
        void WriteWorkbook(Stream stream, MineResult result) =>
            WorkbookWriter.WriteAsync(stream, result, cancellation).GetAwaiter().GetResult();

        List<PlannedFile> files =
        [
            CsvFile("stopes.csv", ResultTables.Stopes),
            CsvFile("levels.csv", ResultTables.Levels),
            CsvFile("categories.csv", ResultTables.Categories).OnlyIf(result => result.Design.Categories.Count > 0),
            CsvFile("drifts.csv", ResultTables.Drifts).OnlyIf(result => result.Design.Drifts is not null),
        ];
        if (settings.Formats.Contains("xlsx"))
            files.Add(new PlannedFile("stopes.xlsx", WriteWorkbook));
        files.AddRange(PlanGeometry(new Drawing("m"), "", settings, cancellation));
        if (settings.ModelUnit != "m")
            files.AddRange(PlanGeometry(new Drawing(settings.ModelUnit), "_ft", settings, cancellation));
        return files;
    }

    /// <summary>The files of geometry in one unit of length.</summary>
    /// <param name="suffix">Added to each name, before its extension.</param>
    private static IEnumerable<PlannedFile> PlanGeometry(
        Drawing drawing,
        string suffix,
        OutputSettings settings,
        CancellationToken cancellation
    )
    {
        var stem = $"stopes{suffix}";

        PlannedFile SolidsFile(string extension, Action<TextWriter, NamedMesh[]> write) =>
            TextFile($"{stem}.{extension}", (text, result) => write(text, drawing.Solids(result.Layout)));

        void WriteLines(TextWriter text, MineResult result) => DxfWriter.WriteLines(text, drawing.Lines(result.Layout));

        void WriteStl(Stream stream, MineResult result)
        {
            var origin = drawing.Scale(StlWriter.Origin(result.Layout, settings));
            StlWriter.Write(stream, drawing.Solids(result.Layout), origin, drawing.Unit);
        }

        yield return SolidsFile("obj", ObjWriter.Write);
        yield return SolidsFile("dxf", (text, solids) => DxfWriter.WriteSolids(text, solids, settings.Polyface));
        yield return CsvFile($"mined_blocks{suffix}.csv", result =>
            ResultTables.MinedBlocks(result, drawing, cancellation)
        );
        if (settings.Formats.Contains("lines"))
            yield return TextFile($"lines{suffix}.dxf", WriteLines);
        if (settings.Formats.Contains("surpac"))
        {
            yield return SolidsFile("str", SurpacWriter.WritePoints);
            yield return SolidsFile("dtm", (text, solids) => SurpacWriter.WriteTriangles(text, solids, $"{stem}.str"));
        }
        if (settings.Formats.Contains("omf"))
            yield return new PlannedFile($"{stem}.omf", (stream, result) => OmfWriter.Write(stream, result, drawing));
        if (settings.Formats.Contains("stl"))
            yield return new PlannedFile($"{stem}.stl", WriteStl);
    }

    private static PlannedFile CsvFile(string name, Func<MineResult, ResultTable> tableOf) =>
        TextFile(name, (text, result) => CsvWriter.Write(text, tableOf(result)));

    private static PlannedFile TextFile(string name, Action<TextWriter, MineResult> write) =>
        new(name, (stream, result) => OutputFile.WriteText(stream, text => write(text, result)));

    /// <summary>A file whose name is known before there is a result to put in it.</summary>
    private sealed record PlannedFile(string Name, Action<Stream, MineResult> Write)
    {
        /// <summary>False for a result that has nothing to put in this file.</summary>
        public Func<MineResult, bool> AppliesTo { get; private init; } = _ => true;

        public PlannedFile OnlyIf(Func<MineResult, bool> condition) => this with { AppliesTo = condition };
    }
}
