using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Verification;

/// <summary>Checks the rock inside solids against what was reported of it.</summary>
internal sealed class FigureCheck(Economics economics)
{
    /// <param name="value">The measured value, net of whatever the claimed one is net of.</param>
    public IEnumerable<Violation> Claimed(Claims claims, Contents rock, double value)
    {
        if (Differs(claims.Volume, rock.Volume, rock.Volume))
            yield return Violation.Of(Rule.Reported, $"reports {claims.Volume:N0} m³, but holds {rock.Volume:N0} m³");
        if (Differs(claims.Tonnes, rock.Tonnes, rock.Tonnes))
            yield return Violation.Of(Rule.Reported, $"reports {claims.Tonnes:N0} t, but holds {rock.Tonnes:N0} t");

        // A value near zero is the difference of two large sums, so the cost of the rock sets its scale.
        if (Differs(claims.Value, value, Math.Max(Math.Abs(value), rock.Tonnes * economics.Cost)))
            yield return Violation.Of(Rule.Reported, $"reports a value of {claims.Value:N0}, but is worth {value:N0}");
        if (Differs(claims.Dilution, rock.Dilution, 1))
        {
            yield return Violation.Of(
                Rule.Reported,
                $"reports {claims.Dilution:0.00%} dilution, but has {rock.Dilution:0.00%}"
            );
        }
        foreach (var (column, grade) in claims.Grades)
        {
            if (MetalOf(economics, column) is not { } metal)
            {
                yield return new Violation(
                    Rule.Reported,
                    $"reports a grade of \"{column}\", which is not a metal of the project"
                );
            }
            else if (Differs(grade, rock.Grade(metal), Math.Abs(rock.Grade(metal))))
            {
                yield return Violation.Of(
                    Rule.Reported,
                    $"reports a {column} grade of {grade:G5}, but has {rock.Grade(metal):G5}"
                );
            }
        }
    }

    public static bool Differs(double? claimed, double measured, double scale) =>
        claimed is { } figure && !(Math.Abs(figure - measured) <= Tolerances.Figure * scale + Tolerances.Limit);

    private static int? MetalOf(Economics economics, string column) =>
        economics
            .Metals.Index()
            .Where(metal => metal.Item.Column.Equals(column, StringComparison.OrdinalIgnoreCase))
            .OrderBy(metal => metal.Item.Column != column)
            .Select(metal => (int?)metal.Index)
            .FirstOrDefault();
}
