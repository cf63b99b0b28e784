using System.Diagnostics;
using System.Text.Json;
using StopeGrid.Jobs;
using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Clustered;

/// <summary>Turns down, before its model is uploaded, a job that is malformed or past the cluster's limits.</summary>
internal static class Admission
{
    public const int LongestName = 200;

    public static void Check(Submission submission, Limits limits)
    {
        Need(
            submission.Format is >= 1 and <= Submission.CurrentFormat,
            $"The job is in format {submission.Format}, and this cluster reads format {Submission.CurrentFormat}. "
                + "Use a client of its release."
        );
        Need(
            submission.Name is { Length: <= LongestName } name && !name.Any(char.IsControl),
            $"A job's name is one line of at most {LongestName} characters."
        );
        Need(
            submission.TraceParent is null || ActivityContext.TryParse(submission.TraceParent, null, out _),
            "trace_parent is not a W3C trace context."
        );
        Check(
            submission.Model,
            "block model",
            limits.ModelBytes,
            "Cut it to the ground of interest, or raise STOPEGRID_MAX_MODEL_MB on the silos."
        );
        Check(submission.Design, "design", Limits.DesignBytes, "Simplify its wireframes.");
        if (submission.Notes is { } notes)
            Check(notes, "note to the job", Limits.DesignBytes, "Shorten it.");
    }

    public static void CheckDesign(byte[] json, Limits limits)
    {
        var design = Read(json);
        var stope = design.Radial;
        var solver = design.Radial.Solver;
        var layout = design.Layout;
        // The project file's reader holds every key to its range. These are the ones that size a silo's memory.
        Need(
            stope is { MaxRadius: > 0 and <= 200, MinWidth: >= 0.1 and <= 400, MinHeight: >= 0.5, MaxHeight: <= 500 }
                && stope.MinHeight <= stope.MaxHeight,
            "The design's stope sizes are outside the ranges of a project file."
        );
        Need(
            solver
                is {
                    RingWidth: null or >= 0.01,
                    LevelHeight: null or >= 0.05,
                    Sectors: null or (>= 8 and <= 1024),
                    Gap: >= 0 and <= 1
                },
            "The design's solver settings are outside the ranges of a project file."
        );
        Need(
            layout is { Pillar: >= 0, SillPillar: >= 0, LevelSpacing: null or >= 0.5 }
                && design.Search.Effort is >= 0.01 and <= 100,
            "The design's pillars, level spacing or effort are outside the ranges of a project file."
        );
        if (solver.CellsOfRaise(stope) is var cells && cells > limits.Cells)
        {
            throw new RefusedException(
                Refusal.TooLarge,
                $"A raise would have about {cells:N0} cells, and this cluster's limit is {limits.Cells:N0}. "
                    + "Use coarser cells under [solver], or raise STOPEGRID_MAX_CELLS on the silos."
            );
        }
    }

    public static void Need(bool holds, string message)
    {
        if (!holds)
            throw new RefusedException(Refusal.Invalid, message);
    }

    private static Design Read(byte[] json)
    {
        try
        {
            return JobJson.Read<Design>(json, JobJson.Strict);
        }
        catch (JsonException exception)
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"This cluster cannot read the design. Use a client of its release. {exception.Message}"
            );
        }
    }

    private static void Check(BlobManifest? parcel, string what, long mostBytes, string remedy)
    {
        if (parcel?.Bytes > mostBytes)
        {
            throw new RefusedException(
                Refusal.TooLarge,
                $"The {what} takes {(double)parcel.Bytes / Limits.Megabyte:N1} MB, and this cluster's limit is {mostBytes / Limits.Megabyte:N0} MB. {remedy}"
            );
        }
        Need(
            parcel?.IsWellFormed() == true,
            $"The {what} needs a length, and a SHA-256 in lower-case hexadecimal for each {BlobManifest.ChunkBytes:N0} bytes of it."
        );
    }
}
