using StopeGrid.Layouts.Work;

namespace StopeGrid.Application;

/// <summary>An observer that discards everything, for a caller that uses only what is returned.</summary>
internal sealed class SilentObserver : IRunObserver
{
    public static readonly SilentObserver Instance = new();

    public void Note(string message) { }

    public void Warn(string message) { }

    public void Report(PlanProgress value) { }

    public void BeginInputStage(string stage) { }
}
