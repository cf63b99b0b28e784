using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Text;

/// <summary>The one place where a user's file is opened, unpacked and decoded.</summary>
internal static class InputFile
{
    /// <summary>No coordinate is this large in any unit, so a number that reaches it shows a damaged file.</summary>
    public const double MaxCoordinate = 1e10;

    private const int Sample = 1 << 20;

    static InputFile()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

        // Without this, a gzip file that is cut short just ends early.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
    }

    /// <summary>Runs a reader, and turns the file system's complaints into messages about the file.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Name a file.");
        if (!File.Exists(path))
            throw new InputException($"{Wording.Printable(path)} does not exist. {Neighbour(path)}");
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
                $"{path} cannot be read. Check its permissions, and close any program that holds it. ({exception.Message})",
                exception
            );
        }
    }

    /// <summary>The file as it is. A spreadsheet may have it open meanwhile.</summary>
    public static FileStream OpenRaw(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 1 << 16);
        if (file.CanSeek)
            return file;
        file.Dispose();
        throw new InputException($"{path} is a pipe or a device, and is read more than once. Save it as a file.");
    }

    /// <summary>The content as a stream that can seek. A gzip file is unpacked into memory, up to 2 GB.</summary>
    public static Stream OpenSeekable(string path)
    {
        var content = Open(path);
        if (content.CanSeek)
            return content;
        using (content)
        {
            var unpacked = new MemoryStream();
            var buffer = new byte[Sample];
            for (int read; (read = content.Read(buffer)) > 0; )
            {
                if (unpacked.Length + read > Array.MaxLength)
                    throw new InputException($"{path} unpacks to more than 2 GB. Unpack it first.");
                unpacked.Write(buffer, 0, read);
            }
            unpacked.Position = 0;
            return unpacked;
        }
    }

    /// <summary>Runs a library's parser, which may answer a damaged file with any kind of exception.</summary>
    public static T Parsing<T>(Func<T> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception exception)
            when (exception is not (InputException or OperationCanceledException or InvalidDataException))
        {
            throw new InvalidDataException(exception.Message, exception);
        }
    }

    /// <summary>
    /// As <see cref="Parsing{T}(Func{T})"/>, for a parser that may also never end. It is then left on its own thread.
    /// </summary>
    public static T Parsing<T>(Func<T> parse, TimeSpan patience, CancellationToken cancellation)
    {
        var work = Task.Factory.StartNew(
            () => Parsing(parse),
            cancellation,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );
        return Task.WaitAny([work], (int)patience.TotalMilliseconds, cancellation) == 0
            ? work.GetAwaiter().GetResult()
            : throw new InvalidDataException(
                $"A part of it was still not decoded after {(int)patience.TotalSeconds} seconds."
            );
    }

    /// <summary>The file's content, unpacked where it is gzip.</summary>
    public static Stream Open(string path)
    {
        var file = OpenRaw(path);
        var packed = file.ReadByte() == 0x1F && file.ReadByte() == 0x8B;
        file.Position = 0;
        return packed ? new GZipStream(file, CompressionMode.Decompress) : file;
    }

    /// <summary>The first bytes of the content.</summary>
    public static byte[] Head(string path, int length)
    {
        using var content = Open(path);
        var head = new byte[length];
        return head[..content.ReadAtLeast(head, length, throwOnEndOfStream: false)];
    }

    public static Encoding? FindEncoding(string name)
    {
        try
        {
            return int.TryParse(name, out var page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>UTF-8, UTF-16 or UTF-32 where the bytes show it, and otherwise Windows-1252.</summary>
    public static Encoding GuessEncoding(string path) =>
        Head(path, Sample) switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            var head
                when Utf8.IsValid(
                    head.Length < Sample
                        ? head
                        : head.AsSpan(0, head.AsSpan().LastIndexOfAnyInRange((byte)0, (byte)127) + 1)
                ) => Encoding.UTF8,
            _ => Encoding.GetEncoding(1252),
        };

    /// <summary>The file as text. A byte-order mark outranks <paramref name="encoding"/>.</summary>
    public static StreamReader OpenText(string path, Encoding? encoding = null)
    {
        encoding ??= GuessEncoding(path);
        return new StreamReader(Open(path), encoding, detectEncodingFromByteOrderMarks: true, 1 << 16);
    }

    /// <summary>All of a small text file, such as a project file or a JSON problem.</summary>
    public static string ReadText(string path, int mostCharacters) => Reading(path, () =>
        {
            using var reader = OpenText(path);
            var text = new StringBuilder();
            var buffer = new char[1 << 14];
            for (int read; (read = reader.Read(buffer)) > 0; )
            {
                if (text.Append(buffer, 0, read).Length > mostCharacters)
                {
                    throw new InputException(
                        $"{path} has more than {Wording.Count(mostCharacters, "character")}. Check that it is the right file."
                    );
                }
            }
            return text.ToString();
        });

    private static string Neighbour(string path)
    {
        var folder = Path.GetDirectoryName(path) is { Length: > 0 } named ? named : ".";
        var names = Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Take(1000)
            : [];
        return Wording.Nearest(Path.GetFileName(path), names.Select(name => Path.GetFileName(name))) is { } near
            ? $"Did you mean {Wording.Quote(near)}?"
            : "Check the name and the folder.";
    }
}
