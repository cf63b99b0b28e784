using static System.FormattableString;

namespace StopeGrid.Solver.Mip;

/// <summary>
/// The paper's programme as text for any other solver. OR-Tools' own writers would round each value to six digits.
/// </summary>
internal static class ProgrammeExport
{
    private const int BytesToExport = 100;

    /// <summary>Free-format MPS, or CPLEX's LP format.</summary>
    /// <exception cref="InsufficientMemoryException">The programme would not fit in memory.</exception>
    public static void Write(TextWriter text, RaiseProblem problem, bool asMps, CancellationToken cancellation)
    {
        var programme = new Programme(problem);
        var deadline = new Deadline(null, cancellation);
        MipEngine.RequireMemory(programme, BytesToExport, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        string[] names = [.. Enumerable.Range(0, programme.Variables).Select(programme.Name)];
        if (asMps)
            WriteMps(text, programme, names, deadline);
        else
            WriteLp(text, programme, names, deadline);
        cancellation.ThrowIfCancellationRequested();
    }

    private static void WriteLp(TextWriter text, Programme programme, string[] names, Deadline deadline)
    {
        text.WriteLine("Maximize\n value:");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(Invariant($" {programme.Worth(i):+ 0;- 0} {names[i]}"));
        text.WriteLine("Subject To");
        var row = 0L;
        programme.Write(WriteRow, deadline);

        // Some readers let "Binaries" undo a bound of zero.
        text.WriteLine("Bounds");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(Invariant($" 0 <= {names[i]} <= {programme.Most(i)}"));
        text.WriteLine("Generals");
        foreach (var name in names)
            text.WriteLine($" {name}");
        text.WriteLine("End");

        void WriteRow(int most, ReadOnlySpan<Term> terms)
        {
            text.Write(Invariant($" r{++row}:"));
            for (var i = 0; i < terms.Length; i++)
                text.Write($"{(i % 8 == 7 ? "\n " : " ")}{(terms[i].Sign > 0 ? '+' : '-')} {names[terms[i].Variable]}");
            text.WriteLine(Invariant($" <= {most}"));
        }
    }

    private static void WriteMps(TextWriter text, Programme programme, string[] names, Deadline deadline)
    {
        // MPS goes by column. Each holds the numbers of its rows, negated where the variable is subtracted.
        var columns = Array.ConvertAll(names, _ => new List<long>());
        var rowsOfOne = new List<long>();
        var rows = 0L;
        text.WriteLine("NAME raise\nOBJSENSE\n MAX\nROWS\n N value");
        programme.Write(TakeRow, deadline);
        text.WriteLine("COLUMNS\n first 'MARKER' 'INTORG'");
        for (var i = 0; i < names.Length && !deadline.Passed; i++)
        {
            text.WriteLine(Invariant($" {names[i]} value {programme.Worth(i)}"));
            foreach (var row in columns[i])
                text.WriteLine(Invariant($" {names[i]} r{Math.Abs(row)} {Math.Sign(row)}"));
        }

        text.WriteLine(" last 'MARKER' 'INTEND'\nRHS");
        foreach (var row in rowsOfOne)
            text.WriteLine(Invariant($" most r{row} 1"));
        text.WriteLine("BOUNDS");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(programme.Most(i) == 1 ? $" BV range {names[i]}" : $" FX range {names[i]} 0");
        text.WriteLine("ENDATA");

        void TakeRow(int most, ReadOnlySpan<Term> terms)
        {
            text.WriteLine(Invariant($" L r{++rows}"));
            foreach (var (variable, sign) in terms)
                columns[variable].Add(sign * rows);
            if (most == 1)
                rowsOfOne.Add(rows);
        }
    }
}
