using System.Globalization;

namespace StopeGrid.Formats.Text;

/// <summary>Reads numbers as programs and spreadsheets write them, whatever the machine's culture.</summary>
internal static class NumberText
{
    /// <summary>Text of this length is not taken for a number. It is also the size of a buffer on the stack.</summary>
    private const int MaxLength = 80;

    /// <summary>A double holds every whole number of this many digits exactly.</summary>
    private const int MaxExactDigits = 15;

    /// <summary>A sign and three digits.</summary>
    private const int BareExponentLength = 4;

    /// <summary>A larger number is not widened through <see cref="decimal"/>, which could overflow.</summary>
    private const double MaxWidened = 1e20;

    /// <summary>Currency signs, the percent sign and spaces, which may stand before or after a number.</summary>
    private const string IgnoredSymbols = "$€£% \u00A0\u202F";

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>A comma for a point, and a point for a comma.</summary>
    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    /// <summary>True where the text is a number with either decimal mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, '.', out _) || TryParse(text, ',', out _);

    /// <param name="mark">The decimal mark. The other one may group thousands.</param>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double number) =>
        TryParsePlain(text, mark, out number) || TryParseFormatted(text, mark, out number);

    /// <summary>
    /// The fast path, for a number that has only a minus sign, up to 15 digits and a decimal mark. The digits and the
    /// power of ten are both exact, so their quotient is what <see cref="double.Parse(string)"/> gives.
    /// </summary>
    public static bool TryParsePlain(ReadOnlySpan<char> text, char mark, out double number)
    {
        number = 0;
        var isNegative = text is ['-', ..];
        long digits = 0;
        var digitCount = 0;
        var digitsBeforeMark = -1;
        foreach (var character in isNegative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(character))
            {
                digits = digits * 10 + (character - '0');
                digitCount++;
            }
            else if (character == mark && digitsBeforeMark < 0)
            {
                digitsBeforeMark = digitCount;
            }
            else
            {
                return false;
            }
        }
        if (digitCount is 0 or > MaxExactDigits)
            return false;
        var decimals = digitsBeforeMark < 0 ? 0 : digitCount - digitsBeforeMark;
        number = (isNegative ? -digits : digits) / PowersOfTen[decimals];
        return true;
    }

    /// <summary>The double that a single-precision number was most likely typed as: 2.7, not 2.70000005.</summary>
    public static double Widen(float number)
    {
        if (!(Math.Abs(number) < MaxWidened))
            return number;
        var typed = (double)(decimal)number;
        return (float)typed == number ? typed : number;
    }

    /// <summary>
    /// Parses a number that may have an exponent, groups of thousands, a typographic or trailing minus sign,
    /// accountants' brackets, or a currency or percent sign. It is rewritten in the invariant form, and then parsed.
    /// </summary>
    private static bool TryParseFormatted(ReadOnlySpan<char> text, char mark, out double number)
    {
        number = 0;
        text = RemoveSign(text.Trim(IgnoredSymbols), mark, out var isNegative);
        if (text.Length is 0 or >= MaxLength)
            return false;
        var endsAsNumber = char.IsAsciiDigit(text[^1]) || (text[^1] == '.' && mark == '.');
        if (!endsAsNumber)
            return false;

        Span<char> invariant = stackalloc char[MaxLength];
        if (!TryCopyWholePart(text, mark, invariant, out var wholePartEnd, out var length))
            return false;
        if (text[wholePartEnd..].Contains(OtherMark(mark)))
            return false;
        length += CopyFractionAndExponent(text, wholePartEnd, mark, invariant[length..]);

        const NumberStyles Styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(invariant[..length], Styles, CultureInfo.InvariantCulture, out number))
            return false;
        if (isNegative)
            number = -number;
        return true;
    }

    private static ReadOnlySpan<char> RemoveSign(ReadOnlySpan<char> text, char mark, out bool isNegative)
    {
        var isInBrackets = text is ['(', .., ')'];
        isNegative = isInBrackets || text is ['-' or '\u2212' or '\u2013', ..];
        if (isInBrackets)
            text = text[1..^1];
        else if (isNegative || text is ['+', ..])
            text = text[1..];
        text = text.Trim(IgnoredSymbols);

        // A trailing minus counts only with a decimal mark, since "3-" is more likely the name of a class.
        if (!isNegative && text is [.., '-'] && text.Contains(mark))
        {
            isNegative = true;
            text = text[..^1];
        }
        return text;
    }

    /// <summary>Copies the leading digits, without their thousands separators.</summary>
    /// <param name="end">The index in the text after the whole part.</param>
    /// <returns>False where there are separators that do not group thousands, as in "12,34" and "0,123".</returns>
    private static bool TryCopyWholePart(
        ReadOnlySpan<char> text,
        char mark,
        Span<char> destination,
        out int end,
        out int digitCount
    )
    {
        digitCount = 0;
        var groupLength = 0;
        var isGrouped = false;
        for (end = 0; end < text.Length; end++)
        {
            if (char.IsAsciiDigit(text[end]))
            {
                destination[digitCount++] = text[end];
                groupLength++;
                continue;
            }
            if (!IsThousandsSeparator(text[end], mark))
                break;
            var isValidGroup = isGrouped ? groupLength == 3 : groupLength is >= 1 and <= 3 && text[0] != '0';
            if (!isValidGroup)
                return false;
            isGrouped = true;
            groupLength = 0;
        }
        return !isGrouped || groupLength == 3;
    }

    private static bool IsThousandsSeparator(char character, char mark) =>
        character == OtherMark(mark) || character is ' ' or '\u00A0' or '\u202F' or '\'' or '’';

    /// <summary>Copies the text from an index on, with a decimal point, and with "e" before any exponent.</summary>
    /// <returns>The number of characters written.</returns>
    private static int CopyFractionAndExponent(ReadOnlySpan<char> text, int start, char mark, Span<char> destination)
    {
        // Fortran's 1.5D3 and 1D+3 are numbers, and the rock code 1D3 is not.
        var mayBeFortran = text.Contains(mark) || text.ContainsAny('+', '-');
        var bareExponentStart = HasBareExponent(text, mark) ? text.Length - BareExponentLength : -1;
        var length = 0;
        for (var index = start; index < text.Length; index++)
        {
            if (index == bareExponentStart)
                destination[length++] = 'e';
            var character = text[index];
            if (character == mark)
                character = '.';
            else if (mayBeFortran && character is 'D' or 'd' or 'Q' or 'q')
                character = 'e';
            destination[length++] = character;
        }
        return length;
    }

    /// <summary>
    /// A bare exponent has no letter before it. Fortran writes one when it has three digits, as in 0.3100000-102. To
    /// tell it from a range such as 0.5-100, the mantissa must have at most one digit before the mark and two or more
    /// after it.
    /// </summary>
    private static bool HasBareExponent(ReadOnlySpan<char> text, char mark)
    {
        if (text is not [.. var mantissa, '+' or '-', >= '1' and <= '3', _, _])
            return false;
        var markIndex = mantissa.IndexOf(mark);
        return markIndex is 0 or 1 && mantissa.Length > markIndex + 2 && char.IsAsciiDigit(mantissa[^1]);
    }
}
