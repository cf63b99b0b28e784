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
/// One column as the file has it: in each row a number, a word or nothing. One that never varies takes no memory.
/// </summary>
/// <param name="capacity">The rows expected. More or fewer cost a copy.</param>
internal sealed class RawColumn(string name, int capacity)
{
    public const int MaxWords = 65_536;

    /// <summary>Datamine's -1e30 and GSLIB's ±1e21 both mean "absent".</summary>
    private const double Absent = 0.999e21;

    private readonly Dictionary<string, int> _codeOf = [];
    private readonly List<string> _words = [];
    private double _first = double.NaN;
    private double[]? _numbers;
    private int[]? _codes;

    public string Name => name;

    public int Count { get; private set; }

    public char DecimalMark { get; set; } = '.';

    public Precision Precision { get; set; }

    /// <summary>What the file says that a block has until it is estimated; NaN where it does not say.</summary>
    public double Default { get; set; } = double.NaN;

    /// <summary>The rows of the file above this column's first: those of the earlier realisations of a grid.</summary>
    public int RowsBefore { get; set; }

    /// <summary>The first cell such as "1,234" that was read as thousands.</summary>
    public (int Row, string Text)? FirstGrouped { get; private set; }

    public IReadOnlyList<string> Words => _words;

    /// <summary>True where words past <see cref="MaxWords"/> were all stored as the last one.</summary>
    public bool HasTooManyWords { get; private set; }

    public bool IsConstant => _numbers is null;

    /// <summary>NaN for a word or a blank.</summary>
    public double this[int row] => _numbers is null ? _first : _numbers[row];

    public static RawColumn Constant(string name, double value) => new(name, 0) { _first = value };

    public static RawColumn Of(string name, int count, Func<int, double> value)
    {
        var column = new RawColumn(name, count);
        for (var row = 0; row < count; row++)
            column.Add(value(row));
        return column;
    }

    /// <summary>An index into <see cref="Words"/>, or −1.</summary>
    public int CodeAt(int row) => _codes is null || row >= _codes.Length ? -1 : _codes[row] - 1;

    /// <summary>Rows of this column as rows of the file, for a message.</summary>
    public IEnumerable<int> InFile(IEnumerable<int> rows) => rows.Select(row => RowsBefore + row);

    public void Add(double number)
    {
        if (!(Math.Abs(number) < Absent))
            number = double.NaN;
        if (Count == 0)
            _first = number;
        if (_numbers is null && !number.Equals(_first))
        {
            _numbers = GC.AllocateUninitializedArray<double>(Math.Max(capacity, Count + 1));
            _numbers.AsSpan(0, Count).Fill(_first);
        }
        if (_numbers is not null)
        {
            if (Count == _numbers.Length)
                Array.Resize(ref _numbers, 2 * Count);
            _numbers[Count] = number;
        }
        Count++;
    }

    /// <summary>Adds a trimmed cell of text, as a number where it is one.</summary>
    public void Add(ReadOnlySpan<char> cell)
    {
        if (NumberText.TryPlain(cell, DecimalMark, out var number))
        {
            Add(number);
        }
        else if (cell.IsEmpty || char.IsLetter(cell[0]) || !NumberText.TryParse(cell, DecimalMark, out number))
        {
            AddWord(cell);
        }
        else
        {
            if (FirstGrouped is null && NumberText.TryPlain(cell, NumberText.OtherMark(DecimalMark), out _))
                FirstGrouped = (Count, cell.ToString());
            Add(number);
        }
    }

    /// <summary>An entry for each row. The array is the column's own, so a change to it shows here.</summary>
    public double[] Numbers()
    {
        _numbers ??= [.. Enumerable.Repeat(_first, Count)];
        Array.Resize(ref _numbers, Count);
        return _numbers;
    }

    private void AddWord(ReadOnlySpan<char> word)
    {
        if (!word.IsEmpty)
        {
            if (!_codeOf.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var code))
            {
                HasTooManyWords = _words.Count == MaxWords;
                if (!HasTooManyWords)
                {
                    _words.Add(word.ToString());
                    _codeOf[_words[^1]] = _words.Count;
                }
                code = _words.Count;
            }
            if (_codes is null || Count >= _codes.Length)
                Array.Resize(ref _codes, Count < capacity ? capacity : 2 * Count + 1);
            _codes[Count] = code;
        }
        Add(double.NaN);
    }
}
