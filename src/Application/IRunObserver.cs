using StopeGrid.Layouts.Work;

namespace StopeGrid.Application;

/// <summary>The receiver of a long run's progress, notes and warnings. Any thread may call it.</summary>
internal interface IRunObserver : IMessageSink, IProgress<PlanProgress>
{
    /// <summary>Receives the start of a stage that has no count of pieces.</summary>
    void BeginStage(string stage) => Report(new PlanProgress(stage, Done: 0, Total: 0));

    /// <summary>
    /// Receives the start of a stage in which the input may yet be refused. An observer that keeps a log may leave it
    /// out, so that the error is then the log's only line.
    /// </summary>
    void BeginInputStage(string stage);
}
