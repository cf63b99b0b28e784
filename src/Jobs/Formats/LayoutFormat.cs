using StopeGrid.Layouts;

namespace StopeGrid.Jobs.Formats;

/// <summary>Writes and reads the layout of a finished job. It is in the format of the job's design.</summary>
internal static class LayoutFormat
{
    public static byte[] Write(MineLayout layout) => JobJson.Write(LayoutMapper.ToStored(layout));

    /// <exception cref="System.Text.Json.JsonException">The bytes are not a whole layout.</exception>
    public static MineLayout Read(ReadOnlySpan<byte> json) => LayoutMapper.ToDomain(JobJson.Read<StoredLayout>(json));
}
