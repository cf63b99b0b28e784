using System.Text;

namespace StopeGrid.Formats.Results;

/// <summary>A file to write.</summary>
/// <param name="Name">Its name, with no folder.</param>
/// <param name="Write">Writes its content to a stream.</param>
internal sealed record OutputFile(string Name, Action<Stream> Write)
{
    private const int BufferSize = 1 << 16;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>A file in UTF-8 with no byte-order mark, and with the same line ends on every system.</summary>
    public static OutputFile Text(string name, Action<TextWriter> write) =>
        new(name, stream => WriteText(stream, write));

    /// <summary>Writes text as in a <see cref="Text"/> file, and leaves the stream open.</summary>
    public static void WriteText(Stream stream, Action<TextWriter> write)
    {
        using var text = new StreamWriter(stream, Utf8, BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(text);
    }
}
