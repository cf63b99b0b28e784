namespace StopeGrid.Formats.Results;

/// <summary>Writes the files of one run.</summary>
internal static class ResultWriter
{
    /// <summary>
    /// Call before a long run: refuses a folder that cannot be written, or where a result would replace an input.
    /// </summary>
    /// <param name="extraNames">The names of the caller's own files.</param>
    public static void Check(
        string folder,
        OutputSettings settings,
        IReadOnlyList<string> inputs,
        params IEnumerable<string> extraNames
    ) =>
        OutputFolder.Check(
            folder,
            [LayoutJson.Name, .. Files(settings, default).Select(file => file.Name), .. extraNames],
            inputs
        );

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
        List<OutputFile> files =
        [
            .. Files(settings, cancellation)
                .Where(file => file.When?.Invoke(result) ?? true)
                .Select(file => new OutputFile(file.Name, stream => file.Write(stream, result))),
            .. extras,
        ];
        List<string> names = [LayoutJson.Name, .. files.Select(file => file.Name)];
        files.Add(new OutputFile(LayoutJson.Name, stream => LayoutJson.Write(stream, result, settings, names)));
        OutputFolder.Write(folder, files, inputs, LayoutJson.FilesOfEarlierRun(folder), cancellation);
        return names;
    }

    private static IEnumerable<Planned> Files(OutputSettings settings, CancellationToken cancellation)
    {
        List<Planned> files =
        [
            Table("stopes.csv", ResultTables.Stopes),
            Table("levels.csv", ResultTables.Levels),
            Table("categories.csv", ResultTables.Categories) with
            {
                When = result => result.Design.Categories.Count > 0,
            },
            Table("drifts.csv", ResultTables.Drifts) with
            {
                When = result => result.Design.Drifts is not null,
            },
            new Planned(
                "stopes.xlsx",
                (stream, result) => Workbook.WriteAsync(stream, result, cancellation).GetAwaiter().GetResult(),
                "xlsx"
            ),
            .. Geometry(new Drawing("m"), "", settings, cancellation),
            .. settings.ModelUnit == "m"
                ? []
                : Geometry(new Drawing(settings.ModelUnit), "_ft", settings, cancellation),
        ];
        return files.Where(file => file.Format is null || settings.Formats.Contains(file.Format));
    }

    private static Planned[] Geometry(
        Drawing drawing,
        string suffix,
        OutputSettings settings,
        CancellationToken cancellation
    ) =>
        [
            Text($"stopes{suffix}.obj", (text, result) => ObjWriter.Write(text, drawing.Solids(result.Layout))),
            Text($"stopes{suffix}.dxf", (text, result) =>
                DxfWriter.WriteSolids(text, drawing.Solids(result.Layout), settings.Polyface)
            ),
            Table($"mined_blocks{suffix}.csv", result => ResultTables.MinedBlocks(result, drawing, cancellation)),
            Text(
                $"lines{suffix}.dxf",
                (text, result) => DxfWriter.WriteLines(text, drawing.Lines(result.Layout)),
                "lines"
            ),
            Text(
                $"stopes{suffix}.str",
                (text, result) => SurpacWriter.WritePoints(text, drawing.Solids(result.Layout)),
                "surpac"
            ),
            Text(
                $"stopes{suffix}.dtm",
                (text, result) =>
                    SurpacWriter.WriteTriangles(text, drawing.Solids(result.Layout), $"stopes{suffix}.str"),
                "surpac"
            ),
            new Planned($"stopes{suffix}.omf", (stream, result) => OmfWriter.Write(stream, result, drawing), "omf"),
            new Planned(
                $"stopes{suffix}.stl",
                (stream, result) =>
                    StlWriter.Write(
                        stream,
                        drawing.Solids(result.Layout),
                        drawing.Scale(StlWriter.Origin(result.Layout, settings)),
                        drawing.Unit
                    ),
                "stl"
            ),
        ];

    private static Planned Table(string name, Func<MineResult, ResultTable> table) =>
        Text(name, (text, result) => CsvWriter.Write(text, table(result)));

    private static Planned Text(string name, Action<TextWriter, MineResult> write, string? format = null) =>
        new(name, (stream, result) => OutputFile.Text(name, text => write(text, result)).Write(stream), format);

    /// <summary>A file whose name is known before there is a result to put in it.</summary>
    /// <param name="Format">
    /// The entry of <see cref="OutputSettings.Formats"/> that asks for it; null where none is needed.
    /// </param>
    private sealed record Planned(string Name, Action<Stream, MineResult> Write, string? Format = null)
    {
        public Func<MineResult, bool>? When { get; init; }
    }
}
