namespace StopeGrid.Layouts.Work;

/// <summary>
/// How far a layout has come: <paramref name="Done"/> of the <paramref name="Total"/> pieces of one stage.
/// </summary>
internal sealed record PlanProgress(string Stage, int Done, int Total);
