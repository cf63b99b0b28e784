using StopeGrid.Layouts.Figures;

namespace StopeGrid.Report.Data;

/// <summary>The mine's rock under one label of a category column.</summary>
/// <param name="Diluted">Null where the design has no dilution.</param>
internal sealed record CategoryData(string Column, string Label, CategoryRock Designed, CategoryRock? Diluted)
{
    /// <summary>One for each label, ordered by column and label.</summary>
    public static CategoryData[] Of(GroupFigures mine)
    {
        // Overbreak can have a label that no designed stope has.
        var categories = mine
            .Designed.Categories.UnionBy(mine.Milled.Categories, category => (category.Column, category.Label))
            .OrderBy(category => category.Column, StringComparer.Ordinal)
            .ThenBy(category => category.Label, StringComparer.Ordinal);
        return [.. categories.Select(category => Of(mine, category.Column, category.Label))];
    }

    private static CategoryData Of(GroupFigures mine, string column, string label)
    {
        var designed = CategoryRock.Of(mine.Designed.InCategory(column, label));
        var diluted = mine.Diluted is null ? null : CategoryRock.Of(mine.Diluted.InCategory(column, label));
        return new CategoryData(column, label, designed, diluted);
    }
}

/// <summary>The tonnes and grades of a category.</summary>
/// <param name="Grades">Empty where there are no tonnes.</param>
internal sealed record CategoryRock(double Tonnes, double[] Grades)
{
    public static CategoryRock Of(RockFigures rock) =>
        rock.Tonnes > 0 ? new CategoryRock(rock.Tonnes, FiguresData.GradesOf(rock)) : new CategoryRock(0, []);
}
