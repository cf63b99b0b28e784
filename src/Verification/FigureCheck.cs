using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Verification;

/// <summary>Checks claimed figures against the measured ones.</summary>
internal sealed class FigureCheck(Economics economics)
{
    /// <summary>One violation for each claimed figure that differs from the measured one.</summary>
    /// <param name="value">The measured value, net of the same costs as the claimed value.</param>
    public IEnumerable<Violation> CheckClaims(Claims claims, Contents rock, double value)
    {
        if (Differs(claims.Volume, rock.Volume, scale: rock.Volume))
            yield return Misreported($"reports {claims.Volume:N0} m³, but holds {rock.Volume:N0} m³");
        if (Differs(claims.Tonnes, rock.Tonnes, scale: rock.Tonnes))
            yield return Misreported($"reports {claims.Tonnes:N0} t, but holds {rock.Tonnes:N0} t");

        // A value near zero is the difference of two large sums, so the cost of the rock sets its scale.
        var valueScale = Math.Max(Math.Abs(value), rock.Tonnes * economics.Cost);
        if (Differs(claims.Value, value, valueScale))
            yield return Misreported($"reports a value of {claims.Value:N0}, but is worth {value:N0}");
        if (Differs(claims.Dilution, rock.Dilution, scale: 1))
            yield return Misreported($"reports {claims.Dilution:0.00%} dilution, but has {rock.Dilution:0.00%}");
        foreach (var (column, grade) in claims.Grades)
        {
            if (CheckGrade(column, grade, rock) is { } violation)
                yield return violation;
        }
    }

    public static IEnumerable<Violation> CheckDriftCost(double? claimed, double measured)
    {
        if (Differs(claimed, measured, scale: measured))
            yield return Misreported($"reports a drift cost of {claimed:N0}, but its drifts cost {measured:N0}");
    }

    /// <summary>True where a figure is claimed, and is NaN or outside the tolerance.</summary>
    /// <param name="scale">The quantity of which <see cref="Tolerances.Figure"/> is a fraction.</param>
    public static bool Differs(double? claimed, double measured, double scale)
    {
        if (claimed is not { } figure)
            return false;
        var agrees = Math.Abs(figure - measured) <= Tolerances.Figure * scale + Tolerances.Limit;
        return !agrees;
    }

    private static Violation Misreported(FormattableString message) => Violation.Of(Rule.Reported, message);

    private Violation? CheckGrade(string column, double claimed, Contents rock)
    {
        var metal = FindMetal(column, StringComparison.Ordinal)
            ?? FindMetal(column, StringComparison.OrdinalIgnoreCase);
        if (metal is null)
            return Misreported($"reports a grade of \"{column}\", which is not a metal of the project");
        var measured = rock.Grade(metal.Value);
        if (Differs(claimed, measured, scale: Math.Abs(measured)))
            return Misreported($"reports a {column} grade of {claimed:G5}, but has {measured:G5}");
        return null;
    }

    /// <summary>The index of the first metal with this column; null where there is none.</summary>
    private int? FindMetal(string column, StringComparison comparison)
    {
        foreach (var (index, metal) in economics.Metals.Index())
        {
            if (metal.Column.Equals(column, comparison))
                return index;
        }
        return null;
    }
}
