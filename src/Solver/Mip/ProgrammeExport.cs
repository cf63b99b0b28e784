using static System.FormattableString;

namespace StopeGrid.Solver.Mip;

/// <summary>
/// Writes the <see cref="IntegerProgramme"/> as text for any other solver. OR-Tools' own writers would round each value
/// to six digits.
/// </summary>
internal static class ProgrammeExport
{
    // An allowance for each row and variable, for the names and the MPS columns that are held in memory.
    private const int BytesToExport = 100;

    // Readers of the LP format limit the length of a line.
    private const int MaxTermsPerLine = 8;

    /// <summary>Writes free-format MPS, or CPLEX's LP format.</summary>
    /// <exception cref="InsufficientMemoryException">The programme would not fit in memory.</exception>
    public static void Write(TextWriter text, RaiseProblem problem, bool asMps, CancellationToken cancellation)
    {
        var programme = new IntegerProgramme(problem);
        var deadline = new Deadline(limit: null, cancellation);
        MipEngine.RequireMemory(programme, BytesToExport, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);
        string[] names = [.. Enumerable.Range(0, programme.VariableCount).Select(programme.NameOf)];
        if (asMps)
            WriteMps(text, programme, names, deadline);
        else
            WriteLp(text, programme, names, deadline);
        cancellation.ThrowIfCancellationRequested();
    }

    private static void WriteLp(TextWriter text, IntegerProgramme programme, string[] names, Deadline deadline)
    {
        text.WriteLine("Maximize\n value:");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(Invariant($" {programme.ObjectiveCoefficient(i):+ 0;- 0} {names[i]}"));
        text.WriteLine("Subject To");
        var rowNumber = 0L;
        programme.TryWriteRows(WriteRow, deadline);

        // The variables are general integers with bounds, because some readers let "Binaries" undo a bound of zero.
        text.WriteLine("Bounds");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(Invariant($" 0 <= {names[i]} <= {programme.UpperBound(i)}"));
        text.WriteLine("Generals");
        foreach (var name in names)
            text.WriteLine($" {name}");
        text.WriteLine("End");

        void WriteRow(int upperBound, ReadOnlySpan<Term> terms)
        {
            rowNumber++;
            text.Write(Invariant($" r{rowNumber}:"));
            for (var i = 0; i < terms.Length; i++)
            {
                var separator = (i + 1) % MaxTermsPerLine == 0 ? "\n " : " ";
                var sign = terms[i].Sign > 0 ? '+' : '-';
                text.Write($"{separator}{sign} {names[terms[i].Variable]}");
            }

            text.WriteLine(Invariant($" <= {upperBound}"));
        }
    }

    private static void WriteMps(TextWriter text, IntegerProgramme programme, string[] names, Deadline deadline)
    {
        // MPS lists the matrix by variable. Each list holds row numbers, negated where the variable is subtracted.
        var rowsOfVariable = Array.ConvertAll(names, _ => new List<long>());
        var rowsBoundedByOne = new List<long>();
        var rowNumber = 0L;
        text.WriteLine("NAME raise\nOBJSENSE\n MAX\nROWS\n N value");
        programme.TryWriteRows(DeclareRow, deadline);

        text.WriteLine("COLUMNS\n first 'MARKER' 'INTORG'");
        for (var i = 0; i < names.Length && !deadline.HasPassed; i++)
        {
            text.WriteLine(Invariant($" {names[i]} value {programme.ObjectiveCoefficient(i)}"));
            foreach (var row in rowsOfVariable[i])
                text.WriteLine(Invariant($" {names[i]} r{Math.Abs(row)} {Math.Sign(row)}"));
        }

        text.WriteLine(" last 'MARKER' 'INTEND'\nRHS");
        foreach (var row in rowsBoundedByOne)
            text.WriteLine(Invariant($" most r{row} 1"));
        text.WriteLine("BOUNDS");
        for (var i = 0; i < names.Length; i++)
            text.WriteLine(programme.UpperBound(i) == 1 ? $" BV range {names[i]}" : $" FX range {names[i]} 0");
        text.WriteLine("ENDATA");

        void DeclareRow(int upperBound, ReadOnlySpan<Term> terms)
        {
            rowNumber++;
            text.WriteLine(Invariant($" L r{rowNumber}"));
            foreach (var (variable, sign) in terms)
                rowsOfVariable[variable].Add(sign * rowNumber);
            if (upperBound == 1)
                rowsBoundedByOne.Add(rowNumber);
        }
    }
}
