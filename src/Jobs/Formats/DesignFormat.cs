using System.Collections;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Jobs.Formats;

/// <summary>
/// Writes and reads the design of a job. Format 1 is that of release 1.0. Format 2 is the same with further members,
/// each present only in a job that uses it. A job that uses none is sent in format 1, so every release can run it.
/// </summary>
internal static class DesignFormat
{
    /// <summary>A rule that was passed over would give a wrong layout, so an unknown member is an error.</summary>
    private static readonly JsonSerializerOptions Options = new(JobJson.Options)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(RefuseNullItems),
    };

    /// <summary>
    /// The format of a job with this design. Release 1.0 would fetch a job with unknown members and write wrong
    /// figures, but it refuses a later format. Later releases refuse an unknown member by name.
    /// </summary>
    public static int VersionOf(Design design) => NewerFeaturesOf(design).Any() ? 2 : 1;

    /// <summary>The project keys that a design uses and format 1 cannot carry.</summary>
    public static IEnumerable<string> NewerFeaturesOf(Design design)
    {
        var otherCosts = design.Economics.StopeCosts.Where(cost => cost.Name != StopeCost.RaiseName);
        return otherCosts.Select(cost => $"economics.{cost.Name}");
    }

    public static byte[] Write(Design design) => JobJson.Write(DesignMapper.ToStored(design));

    /// <exception cref="JsonException">This release cannot read it. The message names the member.</exception>
    public static Design Read(ReadOnlySpan<byte> json)
    {
        try
        {
            return DesignMapper.ToDomain(JobJson.Read<StoredDesign>(json, Options));
        }
        catch (JsonException exception) when (exception.Path is ['$', '.', .. var path])
        {
            // The check for null items runs at the end of a collection, so the item in its path is not the null one.
            var member = exception is NullItemException ? path[..path.LastIndexOfAny(['.', '['])] : path;
            throw new JsonException(
                $"It has \"{member}\", which this release does not know or cannot read.",
                exception
            );
        }
    }

    /// <summary>
    /// The serialiser holds members to their nullable annotations, but not the items of a collection.
    /// </summary>
    private static void RefuseNullItems(JsonTypeInfo type)
    {
        if (type.Kind is not (JsonTypeInfoKind.Enumerable or JsonTypeInfoKind.Dictionary))
            return;
        type.OnDeserialized = collection =>
        {
            var items = collection is IDictionary dictionary ? dictionary.Values : (IEnumerable)collection;
            if (items.Cast<object?>().Contains(null))
                throw new NullItemException();
        };
    }

    private sealed class NullItemException : JsonException;
}
