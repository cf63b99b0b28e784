namespace StopeGrid.Formats.Projects;

/// <summary>
/// Every key of the project file. It is used to check a file, to suggest a key in place of a misspelt one, and to
/// test that docs/project-file.md describes each.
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
