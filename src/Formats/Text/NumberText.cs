using System.Globalization;

namespace StopeGrid.Formats.Text;

/// <summary>Reads numbers as programs and spreadsheets write them, whatever the machine's culture.</summary>
internal static class NumberText
{
    private const int Longest = 80;
    private const int BareExponentLength = 4;
    private const string Ornaments = "$€£% \u00A0\u202F";

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    public static char OtherMark(char mark) => mark == '.' ? ',' : '.';

    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, '.', out _) || TryParse(text, ',', out _);

    /// <param name="mark">The decimal mark. The other one may group thousands.</param>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double number) =>
        TryPlain(text, mark, out number) || TryDressed(text, mark, out number);

    /// <summary>
    /// A minus sign, up to 15 digits and a mark. The digits and the power of ten are both exact, so their quotient is
    /// what <see cref="double.Parse(string)"/> gives, several times sooner.
    /// </summary>
    public static bool TryPlain(ReadOnlySpan<char> text, char mark, out double number)
    {
        number = 0;
        var negative = text is ['-', ..];
        long digits = 0;
        var count = 0;
        var whole = -1;
        foreach (var letter in negative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(letter))
            {
                digits = digits * 10 + (letter - '0');
                count = count + 1;
            }
            else if (letter == mark && whole < 0)
            {
                whole = count;
            }
            else
            {
                return false;
            }
        }
        if (count is 0 or > 15)
            return false;
        number = (negative ? -digits : digits) / PowersOfTen[whole < 0 ? 0 : count - whole];
        return true;
    }

    /// <summary>The double that a single-precision number was most likely typed as: 2.7, not 2.70000005.</summary>
    public static double Widen(float number) =>
        Math.Abs(number) < 1e20 && (double)(decimal)number is var typed && (float)typed == number ? typed : number;

    /// <summary>
    /// Exponents, groups of thousands, typographic and trailing minus signs, accountants' brackets, and currency and
    /// percent signs.
    /// </summary>
    private static bool TryDressed(ReadOnlySpan<char> text, char mark, out double number)
    {
        number = 0;
        text = text.Trim(Ornaments);
        var negative = text is ['(', .., ')'] or ['-' or '\u2212' or '\u2013', ..];
        text = (
            text is ['(', .., ')'] ? text[1..^1]
            : negative || text is ['+', ..] ? text[1..]
            : text
        ).Trim(Ornaments);
        if (!negative && text is [.., '-'] && text.Contains(mark))
        {
            // With no decimal mark, "3-" is more likely a class.
            negative = true;
            text = text[..^1];
        }
        if (text.Length is 0 or >= Longest || !(char.IsAsciiDigit(text[^1]) || (text[^1] == '.' && mark == '.')))
            return false;

        Span<char> plain = stackalloc char[Longest];
        var length = 0;
        var at = 0;
        var run = 0;
        var grouped = false;
        for (; at < text.Length; at++)
        {
            if (char.IsAsciiDigit(text[at]))
            {
                plain[length++] = text[at];
                run = run + 1;
            }
            else if (text[at] != OtherMark(mark) && text[at] is not (' ' or '\u00A0' or '\u202F' or '\'' or '’'))
            {
                break;
            }
            else if (grouped ? run != 3 : run is 0 or > 3 || text[0] == '0')
            {
                return false;
            }
            else
            {
                grouped = true;
                run = 0;
            }
        }
        if ((grouped && run != 3) || text[at..].Contains(OtherMark(mark)))
            return false;

        // Fortran's 1.5D3 and 1D+3 are numbers, and the rock code 1D3 is not.
        var fortran = text.Contains(mark) || text.ContainsAny('+', '-');
        var bareExponent = HasBareExponent(text, mark) ? text.Length - BareExponentLength : -1;
        for (; at < text.Length; at++)
        {
            if (at == bareExponent)
                plain[length++] = 'e';
            plain[length++] =
                text[at] == mark ? '.'
                : fortran && text[at] is 'D' or 'd' or 'Q' or 'q' ? 'e'
                : text[at];
        }
        if (
            !double.TryParse(
                plain[..length],
                NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent,
                CultureInfo.InvariantCulture,
                out number
            )
        )
        {
            return false;
        }
        number = negative ? -number : number;
        return true;
    }

    /// <summary>
    /// Fortran drops the letter before an exponent of three digits, as in 0.3100000-102. One digit at most before the
    /// mark and two at least after it tell this from a range, such as 0.5-100.
    /// </summary>
    private static bool HasBareExponent(ReadOnlySpan<char> text, char mark)
    {
        if (text is not [.. var mantissa, '+' or '-', >= '1' and <= '3', _, _])
            return false;
        var point = mantissa.IndexOf(mark);
        return point is 0 or 1 && mantissa.Length > point + 2 && char.IsAsciiDigit(mantissa[^1]);
    }
}
