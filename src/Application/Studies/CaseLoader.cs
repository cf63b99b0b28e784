using System.Text.Json;
using StopeGrid.Application.Projects;
using StopeGrid.Formats.Models;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Report;

namespace StopeGrid.Application.Studies;

/// <summary>Loads the cases of a study, sharing the block model and the hashes of the inputs among them.</summary>
internal sealed class CaseLoader(ProjectSource source)
{
    private readonly Dictionary<string, SharedModel> _models = [];
    private readonly Dictionary<string, Provenance> _provenances = [];

    public LoadedCase Load(CasePlan plan, CancellationToken cancellation)
    {
        var project = plan.Project;
        var baseProvenance = GetBaseProvenance(project);
        var title = $"{baseProvenance.Title} {plan.Name}";
        var provenance = baseProvenance.With(plan.Assignments) with { Title = title };

        var (model, modelWarnings) = GetModel(project, cancellation);
        string[] warnings = [.. project.Warnings, .. modelWarnings, .. project.WarningsAgainst(model)];
        var input = new LoadedProject(project, model, warnings);
        return new LoadedCase(plan, new OpenedMine(input, provenance, JobName: title));
    }

    /// <summary>Gives the provenance of a case's project, without the case's own assignments.</summary>
    public Provenance GetBaseProvenance(Project project)
    {
        var key = string.Join('\n', project.Inputs);
        if (!_provenances.TryGetValue(key, out var provenance))
        {
            provenance = source.ReadProvenance(project);
            _provenances.Add(key, provenance);
        }
        return provenance;
    }

    private SharedModel GetModel(Project project, CancellationToken cancellation)
    {
        var key = DescribeWhatIsRead(project.Design);
        if (!_models.TryGetValue(key, out var shared))
        {
            var (model, warnings) = ModelFile.Read(project.Model, project.Design, cancellation);
            shared = new SharedModel(model, warnings);
            _models.Add(key, shared);
        }
        return shared;
    }

    /// <summary>
    /// Describes the parts of a design that reading depends on: its columns, and the zones that are defined by a column
    /// and so are checked against it. Cases with the same description share a model.
    /// </summary>
    private static string DescribeWhatIsRead(Design design)
    {
        var columnZones = JsonSerializer.Serialize(design.Zones.Where(zone => zone.Column is not null));
        return string.Join('\n', design.Columns().Append(columnZones));
    }

    private sealed record SharedModel(BlockModel Model, IReadOnlyList<string> Warnings);
}
