using StopeGrid.Mining.Evaluation;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Studies;

// These records are the format of case.json: their parameters, in snake case, are its fields. Cases from earlier
// releases must still open, so no parameter may be renamed or removed, and a new one needs a default.

/// <summary>The stored form of a <see cref="CaseRecord"/>.</summary>
internal sealed record StoredCase(
    string Format,
    string Fingerprint,
    StoredFigures Figures,
    bool CutShort,
    string[] Warnings,
    int[] Blocks,
    double[] Shares
)
{
    public const string CurrentFormat = "stopegrid-case/1";

    public static StoredCase From(CaseRecord record) =>
        new(
            CurrentFormat,
            record.Fingerprint,
            StoredFigures.From(record.Figures),
            record.CutShort,
            record.Warnings,
            record.Blocks,
            record.Shares
        );

    public CaseRecord ToRecord() => new(Fingerprint, Figures.ToFigures(), CutShort, Warnings, Blocks, Shares);
}

/// <summary>The stored form of <see cref="FiguresData"/>.</summary>
internal sealed record StoredFigures(
    int Stopes,
    double Volume,
    double Tonnes,
    double[] Grades,
    double[] Contained,
    double Value,
    double Dilution,
    double UnknownVolume,
    double? Gap,
    StoredSpread? Spread,
    StoredDilutedFigures? Diluted,
    double? Utilisation,
    double? FailedDepth = null
)
{
    public static StoredFigures From(FiguresData figures) =>
        new(
            figures.Stopes,
            figures.Volume,
            figures.Tonnes,
            figures.Grades,
            figures.Contained,
            figures.Value,
            figures.Dilution,
            figures.UnknownVolume,
            figures.Gap,
            StoredSpread.From(figures.Spread),
            StoredDilutedFigures.From(figures.Diluted),
            figures.Utilisation,
            figures.FailedDepth
        );

    public FiguresData ToFigures() =>
        new(
            Stopes,
            Volume,
            Tonnes,
            Grades,
            Contained,
            Value,
            Dilution,
            UnknownVolume,
            Gap,
            Spread?.ToSpread(),
            Diluted?.ToFigures(),
            Utilisation,
            FailedDepth
        );
}

/// <summary>The stored form of <see cref="DilutedFiguresData"/>. Older cases lack the last three fields.</summary>
internal sealed record StoredDilutedFigures(
    double Tonnes,
    double[] Grades,
    double Value,
    double? Volume = null,
    double? Dilution = null,
    StoredSpread? Spread = null
)
{
    public static StoredDilutedFigures? From(DilutedFiguresData? figures)
    {
        if (figures is null)
            return null;
        var spread = StoredSpread.From(figures.Spread);
        return new(figures.Tonnes, figures.Grades, figures.Value, figures.Volume, figures.Dilution, spread);
    }

    public DilutedFiguresData ToFigures() => new(Tonnes, Grades, Value, Volume, Dilution, Spread?.ToSpread());
}

/// <summary>The stored form of a <see cref="ValueSpread"/>.</summary>
internal sealed record StoredSpread(double P10, double P50, double P90, double LossChance)
{
    public static StoredSpread? From(ValueSpread? spread) =>
        spread is null ? null : new StoredSpread(spread.P10, spread.P50, spread.P90, spread.LossChance);

    public ValueSpread ToSpread() => new(P10, P50, P90, LossChance);
}
