using System.Buffers.Binary;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.Datamine;

/// <summary>
/// One page of a Datamine file, as a sequence of words. A word is a floating-point number or four characters. It takes
/// 4 bytes in a single-precision file, and 8 in an extended-precision file.
/// </summary>
internal sealed class DataminePage(byte[] buffer, int wordBytes, bool isBigEndian)
{
    public const int WordCount = 512;
    public const int CharactersPerWord = 4;

    public int WordBytes => wordBytes;

    public bool IsSinglePrecision => wordBytes == sizeof(float);

    /// <summary>The page's bytes. Reading into them moves on to another page.</summary>
    public byte[] Buffer => buffer;

    /// <summary>A page of full length, with this page's precision and byte order.</summary>
    public DataminePage CreateBlank() => new(new byte[wordBytes * WordCount], wordBytes, isBigEndian);

    public ReadOnlySpan<byte> BytesAt(int word) => buffer.AsSpan(word * wordBytes, wordBytes);

    public ReadOnlySpan<byte> CharactersAt(int word) => BytesAt(word)[..CharactersPerWord];

    public double NumberAt(int word) =>
        (IsSinglePrecision, isBigEndian) switch
        {
            (true, false) => NumberText.Widen(BinaryPrimitives.ReadSingleLittleEndian(BytesAt(word))),
            (true, true) => NumberText.Widen(BinaryPrimitives.ReadSingleBigEndian(BytesAt(word))),
            (false, false) => BinaryPrimitives.ReadDoubleLittleEndian(BytesAt(word)),
            (false, true) => BinaryPrimitives.ReadDoubleBigEndian(BytesAt(word)),
        };

    /// <summary>The number in a word; null unless it is whole and in the range.</summary>
    public int? IntegerAt(int word, int min, int max)
    {
        var number = NumberAt(word);
        return double.IsInteger(number) && number >= min && number <= max ? (int)number : null;
    }
}
