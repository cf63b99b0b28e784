using System.Diagnostics;
using System.Text.Json;
using StopeGrid.Jobs;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Api;

/// <summary>
/// The checks that refuse a job which is malformed or past the cluster's limits, before its model is uploaded. Each
/// throws <see cref="RefusedException"/>.
/// </summary>
internal static class Admission
{
    private const int MaxNameLength = 200;

    /// <summary>Checks all that can be checked before any chunk is uploaded.</summary>
    public static void CheckSubmission(Submission submission, ClusterLimits limits)
    {
        Require(
            submission.Format is >= 1 and <= Submission.CurrentFormat,
            $"The job is in format {submission.Format}, and this cluster reads format {Submission.CurrentFormat}. "
                + "Use a client of its release."
        );
        Require(
            submission.Name is { Length: <= MaxNameLength } && !submission.Name.Any(char.IsControl),
            $"A job's name is one line of at most {MaxNameLength} characters."
        );
        Require(
            submission.TraceParent is null || ActivityContext.TryParse(submission.TraceParent, null, out _),
            "trace_parent is not a W3C trace context."
        );
        CheckBlob(
            submission.Model,
            "block model",
            limits.MaxModelBytes,
            "Cut it to the ground of interest, or raise STOPEGRID_MAX_MODEL_MB on the silos."
        );
        CheckBlob(submission.Design, "design", ClusterLimits.MaxDesignBytes, "Simplify its wireframes.");
        if (submission.Notes is { } notes)
            CheckBlob(notes, "note to the job", ClusterLimits.MaxDesignBytes, "Shorten it.");
    }

    /// <summary>Checks the design, once its chunks have been uploaded.</summary>
    public static void CheckDesign(byte[] json, ClusterLimits limits)
    {
        var design = ReadDesign(json);
        if (design.Validate() is [var error, ..])
            throw new RefusedException(Refusal.Invalid, error.Message);
        var cells = design.Radial.Solver.CellsOfRaise(design.Radial);
        if (cells > limits.MaxCells)
        {
            throw new RefusedException(
                Refusal.TooLarge,
                $"A raise would have about {cells:N0} cells, and this cluster's limit is {limits.MaxCells:N0}. "
                    + "Use coarser cells under [solver], or raise STOPEGRID_MAX_CELLS on the silos."
            );
        }
    }

    /// <summary>Refuses a call as invalid unless a condition holds.</summary>
    public static void Require(bool condition, string message)
    {
        if (!condition)
            throw new RefusedException(Refusal.Invalid, message);
    }

    private static Design ReadDesign(byte[] json)
    {
        try
        {
            return DesignFormat.Read(json);
        }
        catch (JsonException exception)
        {
            throw new RefusedException(
                Refusal.Invalid,
                $"This cluster cannot read the design. {exception.Message} Use a client of its release."
            );
        }
    }

    /// <param name="description">What the blob holds, for the message.</param>
    /// <param name="remedy">What to do if it is too large.</param>
    private static void CheckBlob(BlobManifest? manifest, string description, long maxBytes, string remedy)
    {
        if (manifest?.Bytes > maxBytes)
        {
            var megabytes = (double)manifest.Bytes / ClusterLimits.Megabyte;
            var maxMegabytes = maxBytes / ClusterLimits.Megabyte;
            throw new RefusedException(
                Refusal.TooLarge,
                $"The {description} takes {megabytes:N1} MB, and this cluster's limit is {maxMegabytes:N0} MB. {remedy}"
            );
        }
        Require(
            manifest?.IsWellFormed() == true,
            $"The {description} needs a length, and a SHA-256 in lower-case hexadecimal for each "
                + $"{BlobManifest.ChunkBytes:N0} bytes of it."
        );
    }
}
