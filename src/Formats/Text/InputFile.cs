using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Text;

/// <summary>The one place where a user's file is opened, decompressed and decoded.</summary>
internal static class InputFile
{
    /// <summary>No coordinate is this large in any unit, so a number that reaches it shows a damaged file.</summary>
    public const double MaxCoordinate = 1e10;

    /// <summary>How much of a file is examined to guess its encoding.</summary>
    private const int EncodingSampleBytes = 1 << 20;

    private const int BufferSize = 1 << 16;

    /// <summary>Limits the search for a similar file name, so that a huge folder does not delay the message.</summary>
    private const int MaxNamesCompared = 1000;

    static InputFile()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        // Without this, a gzip file that is cut short just ends early.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
    }

    /// <summary>The code page of Western European Windows, assumed for text that is not Unicode.</summary>
    public static Encoding Windows1252 => Encoding.GetEncoding(1252);

    /// <summary>
    /// Runs a reader, and turns errors of the file system or of damaged data into an <see cref="InputException"/> that
    /// names the file.
    /// </summary>
    public static T Read<T>(string path, Func<T> read)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Name a file.");
        if (!File.Exists(path))
            throw new InputException($"{Wording.Printable(path)} does not exist. {SuggestSimilarFile(path)}");
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is InvalidDataException or EndOfStreamException)
        {
            throw new InputException(
                $"{path} is damaged or cut short. Copy or export it again. ({exception.Message})",
                exception
            );
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                $"{path} cannot be read. Check its permissions, and close any program that holds it. "
                    + $"({exception.Message})",
                exception
            );
        }
    }

    /// <summary>Opens the file without decompressing it. Another program, such as Excel, may have it open.</summary>
    public static FileStream OpenRaw(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, BufferSize);
        if (file.CanSeek)
            return file;
        file.Dispose();
        throw new InputException($"{path} is a pipe or a device, and is read more than once. Save it as a file.");
    }

    /// <summary>Opens the file's content, which is decompressed if the file is gzip.</summary>
    public static Stream Open(string path)
    {
        var file = OpenRaw(path);
        var isGzip = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        return isGzip ? new GZipStream(file, CompressionMode.Decompress) : file;
    }

    /// <summary>Opens the content as a stream that can seek. Gzip is decompressed into memory, up to 2 GB.</summary>
    public static Stream OpenSeekable(string path)
    {
        var content = Open(path);
        if (content.CanSeek)
            return content;
        using (content)
        {
            return CopyToMemory(content, Array.MaxLength)
                ?? throw new InputException($"{path} unpacks to more than 2 GB. Unpack it first.");
        }
    }

    /// <returns>The rest of the stream, or null if that is longer than <paramref name="maxBytes"/>.</returns>
    public static MemoryStream? CopyToMemory(Stream source, int maxBytes)
    {
        var copy = new MemoryStream();
        var buffer = new byte[BufferSize];
        while (true)
        {
            var bytesRead = source.Read(buffer);
            if (bytesRead == 0)
                break;
            if (copy.Length + bytesRead > maxBytes)
                return null;
            copy.Write(buffer, 0, bytesRead);
        }
        copy.Position = 0;
        return copy;
    }

    /// <summary>The first bytes of the content: <paramref name="length"/> of them, or all if there are fewer.</summary>
    public static byte[] ReadHead(string path, int length)
    {
        using var content = Open(path);
        var head = new byte[length];
        var bytesRead = content.ReadAtLeast(head, length, throwOnEndOfStream: false);
        return head[..bytesRead];
    }

    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? FindEncoding(string name)
    {
        try
        {
            return int.TryParse(name, out var codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>UTF-8, UTF-16 or UTF-32 where the bytes show it, and otherwise Windows-1252.</summary>
    public static Encoding GuessEncoding(string path)
    {
        var head = ReadHead(path, EncodingSampleBytes);
        return head switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => IsUtf8(head) ? Encoding.UTF8 : Windows1252,
        };
    }

    /// <summary>Opens the file as text. A byte-order mark overrides <paramref name="encoding"/>.</summary>
    public static StreamReader OpenText(string path, Encoding? encoding = null)
    {
        encoding ??= GuessEncoding(path);
        return new StreamReader(Open(path), encoding, detectEncodingFromByteOrderMarks: true, BufferSize);
    }

    /// <summary>Reads all of a small text file, such as a project file or a JSON problem.</summary>
    public static string ReadText(string path, int maxCharacters) => Read(path, () => ReadAll(path, maxCharacters));

    private static string ReadAll(string path, int maxCharacters)
    {
        using var reader = OpenText(path);
        var text = new StringBuilder();
        var buffer = new char[1 << 14];
        while (text.Length <= maxCharacters)
        {
            var charactersRead = reader.Read(buffer);
            if (charactersRead == 0)
                return text.ToString();
            text.Append(buffer, 0, charactersRead);
        }
        throw new InputException(
            $"{path} has more than {Wording.Count(maxCharacters, "character")}. Check that it is the right file."
        );
    }

    private static bool IsUtf8(ReadOnlySpan<byte> sample)
    {
        if (sample.Length < EncodingSampleBytes)
            return Utf8.IsValid(sample);

        // A full sample may end in the middle of a character, so it is tested up to its last ASCII byte.
        var lastAscii = sample.LastIndexOfAnyInRange((byte)0, (byte)127);
        return Utf8.IsValid(sample[..(lastAscii + 1)]);
    }

    private static string SuggestSimilarFile(string path)
    {
        var folder = Path.GetDirectoryName(path);
        if (string.IsNullOrEmpty(folder))
            folder = ".";
        var files = Directory.Exists(folder) ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()) : [];
        var names = files.Take(MaxNamesCompared).Select(file => Path.GetFileName(file));
        var nearest = Wording.FindNearest(Path.GetFileName(path), names);
        return nearest is null ? "Check the name and the folder." : $"Did you mean {Wording.Quote(nearest)}?";
    }
}
