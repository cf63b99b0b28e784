using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>The width of the floating-point numbers in which a file holds a column.</summary>
internal enum Precision
{
    Double,
    Single,
    Half,
}

/// <summary>
/// One column as the file has it. Each row holds a number, a word (any text that is not a number) or nothing. No array
/// of numbers is allocated while all the rows are equal.
/// </summary>
/// <param name="capacity">The number of rows expected. Any other number costs a copy of the array.</param>
internal sealed class RawColumn(string name, int capacity)
{
    /// <summary>The limit on distinct words, so that a column of unique labels cannot fill the memory.</summary>
    public const int MaxWords = 65_536;

    /// <summary>A number of this magnitude means "no value", as Datamine's -1e30 and GSLIB's ±1e21 do.</summary>
    private const double MinAbsentMagnitude = 0.999e21;

    private readonly List<string> _words = [];

    /// <summary>The number of each word, which is its index in <see cref="_words"/> plus one.</summary>
    private readonly Dictionary<string, int> _numberOfWord = [];

    /// <summary>The number of each row's word, or 0 for no word. It is null until the first word.</summary>
    private int[]? _wordNumbers;

    private double _firstValue = double.NaN;

    /// <summary>The value of each row. It is null while all equal <see cref="_firstValue"/>.</summary>
    private double[]? _values;

    public string Name => name;

    public int Count { get; private set; }

    /// <summary>The decimal mark with which cells of text are parsed.</summary>
    public char DecimalMark { get; set; } = '.';

    public Precision Precision { get; set; }

    /// <summary>The value that the file says a block has until it is estimated; NaN where it does not say.</summary>
    public double Default { get; set; } = double.NaN;

    /// <summary>How many of the file's rows come before this column's first: those of earlier realisations.</summary>
    public int RowsBefore { get; set; }

    /// <summary>The first cell, such as "1,234", that was read as thousands but could have a decimal mark.</summary>
    public (int Row, string Text)? FirstWithThousands { get; private set; }

    /// <summary>The distinct words, in order of first appearance.</summary>
    public IReadOnlyList<string> Words => _words;

    /// <summary>True where words past <see cref="MaxWords"/> were all stored as the last one.</summary>
    public bool HasTooManyWords { get; private set; }

    /// <summary>True where every row has the same number, until <see cref="Numbers"/> is called.</summary>
    public bool IsConstant => _values is null;

    /// <summary>The number in a row; NaN for a word or a blank.</summary>
    public double this[int row] => _values is null ? _firstValue : _values[row];

    public static RawColumn Constant(string name, double value) => new(name, 0) { _firstValue = value };

    public static RawColumn Of(string name, int count, Func<int, double> valueOfRow)
    {
        var column = new RawColumn(name, count);
        for (var row = 0; row < count; row++)
            column.Add(valueOfRow(row));
        return column;
    }

    /// <summary>The index in <see cref="Words"/> of a row's word, or −1 where it has none.</summary>
    public int WordIndexAt(int row) => _wordNumbers is null || row >= _wordNumbers.Length ? -1 : _wordNumbers[row] - 1;

    /// <summary>Converts rows of this column to rows of the file, for a message.</summary>
    public IEnumerable<int> ToFileRows(IEnumerable<int> rows) => rows.Select(row => RowsBefore + row);

    public void Add(double number)
    {
        if (!(Math.Abs(number) < MinAbsentMagnitude))
            number = double.NaN;
        if (Count == 0)
            _firstValue = number;
        if (_values is null && !number.Equals(_firstValue))
        {
            _values = GC.AllocateUninitializedArray<double>(Math.Max(capacity, Count + 1));
            _values.AsSpan(0, Count).Fill(_firstValue);
        }
        if (_values is not null)
        {
            if (Count == _values.Length)
                Array.Resize(ref _values, 2 * Count);
            _values[Count] = number;
        }
        Count++;
    }

    /// <summary>Adds a trimmed cell of text, as a number where it is one.</summary>
    public void Add(ReadOnlySpan<char> cell)
    {
        if (NumberText.TryParsePlain(cell, DecimalMark, out var number))
        {
            Add(number);
        }
        else if (cell.IsEmpty)
        {
            Add(double.NaN);
        }
        else if (char.IsLetter(cell[0]) || !NumberText.TryParse(cell, DecimalMark, out number))
        {
            AddWord(cell);
        }
        else
        {
            if (FirstWithThousands is null && NumberText.TryParsePlain(cell, NumberText.OtherMark(DecimalMark), out _))
                FirstWithThousands = (Count, cell.ToString());
            Add(number);
        }
    }

    /// <summary>The number in each row. The array is the column's own, so a change to it changes the column.</summary>
    public double[] Numbers()
    {
        _values ??= [.. Enumerable.Repeat(_firstValue, Count)];
        Array.Resize(ref _values, Count);
        return _values;
    }

    private void AddWord(ReadOnlySpan<char> word)
    {
        if (_wordNumbers is null || Count >= _wordNumbers.Length)
            Array.Resize(ref _wordNumbers, Count < capacity ? capacity : 2 * Count + 1);
        _wordNumbers[Count] = RegisterWord(word);
        Add(double.NaN);
    }

    /// <summary>Adds a word to <see cref="Words"/> if it is new and there is room, and returns its number.</summary>
    private int RegisterWord(ReadOnlySpan<char> word)
    {
        if (_numberOfWord.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var wordNumber))
            return wordNumber;
        HasTooManyWords = _words.Count == MaxWords;
        if (!HasTooManyWords)
        {
            var text = word.ToString();
            _words.Add(text);
            _numberOfWord[text] = _words.Count;
        }
        return _words.Count;
    }
}
