namespace StopeGrid.Formats.Projects;

/// <summary>
/// Every key of the project file. Parsing, suggestions and the test of docs/project-file.md all read this.
/// </summary>
internal static class Catalogue
{
    /// <summary>
    /// The version of the project file. Keys may be added under one version; none is renamed, removed or given a new
    /// meaning.
    /// </summary>
    public const int Format = 1;

    /// <summary>Each table's keys are declared beside the code that binds them.</summary>
    public static readonly Key Root = Key.Table(
        "",
        Key.Integer("format").From(1).Or(Format),
        ModelTable.Keys,
        EconomicsTable.Keys,
        StopeTable.Keys,
        LayoutTable.Keys,
        LayoutTable.RaiseKeys,
        SiteTables.ZoneKeys,
        SiteTables.TopographyKeys,
        SiteTables.DilutionKeys,
        SiteTables.DriftKeys,
        RockTable.Keys,
        MethodTables.SearchKeys,
        MethodTables.SolverKeys,
        OutputTables.ReportKeys,
        OutputTables.OutputKeys
    );
}
