using StopeGrid.Mining.Rules;

namespace StopeGrid.Mining.Evaluation;

/// <summary>The rock inside one solid or several. Volumes are m³.</summary>
internal sealed record Contents
{
    public double Volume { get; init; }

    public double Tonnes { get; init; }

    /// <summary>Tonnes below the cut-off, unlisted rock among them.</summary>
    public double WasteTonnes { get; init; }

    /// <summary>The volume that the model does not list, or lists without a grade or a density.</summary>
    public double UnknownVolume { get; init; }

    /// <summary>Revenue less the cost per tonne. Stope costs and drifts are not charged here.</summary>
    public double Value { get; init; }

    /// <summary>
    /// The value of just the rock that pays its own way; the rest of <see cref="Value"/> is the loss on dilution.
    /// </summary>
    public double OreValue { get; init; }

    /// <summary>Tonnes times grade, for each metal in the order of the economics.</summary>
    public IReadOnlyList<double> GradeTonnes { get; init; } = [];

    /// <summary><see cref="Value"/> in each realisation of the grades; empty where there are none.</summary>
    public IReadOnlyList<double> RealisedValues { get; init; } = [];

    /// <summary>The split by each category column asked for, ordered by column and label.</summary>
    public IReadOnlyList<CategoryShare> Categories { get; init; } = [];

    /// <summary>Waste tonnes over all tonnes.</summary>
    internal double Dilution => Tonnes > 0 ? WasteTonnes / Tonnes : 0;

    internal double UnknownShare => Volume > 0 ? UnknownVolume / Volume : 0;

    public double Grade(int metal) => Tonnes > 0 ? GradeTonnes[metal] / Tonnes : 0;

    /// <summary>The metal of that index in its unit of sale, before the mill's recovery.</summary>
    public double Contained(Metal metal, int index) => GradeTonnes.ElementAtOrDefault(index) * metal.ContentPerGrade;

    /// <summary>The tonnes and grades under one label of a category column; no rock where it has none.</summary>
    public Contents InCategory(string column, string label) =>
        Categories.FirstOrDefault(share => share.Column == column && share.Label == label)?.AsContents()
        ?? new Contents();

    /// <summary>The rock of several solids together.</summary>
    public static Contents Sum(IEnumerable<Contents> parts)
    {
        var all = parts.ToList();
        return new Contents
        {
            Volume = all.Sum(part => part.Volume),
            Tonnes = all.Sum(part => part.Tonnes),
            WasteTonnes = all.Sum(part => part.WasteTonnes),
            UnknownVolume = all.Sum(part => part.UnknownVolume),
            Value = all.Sum(part => part.Value),
            OreValue = all.Sum(part => part.OreValue),
            GradeTonnes = SumEach(all.Select(part => part.GradeTonnes)),
            RealisedValues = SumEach(all.Select(part => part.RealisedValues)),
            Categories = SumByLabel(all.SelectMany(part => part.Categories)),
        };
    }

    /// <summary>A share of this rock, at the same grades.</summary>
    public Contents Scaled(double share) =>
        new()
        {
            Volume = Volume * share,
            Tonnes = Tonnes * share,
            WasteTonnes = WasteTonnes * share,
            UnknownVolume = UnknownVolume * share,
            Value = Value * share,
            OreValue = OreValue * share,
            GradeTonnes = Scale(GradeTonnes, share),
            RealisedValues = Scale(RealisedValues, share),
            Categories = [.. Categories.Select(part => Scale(part, share))],
        };

    private static double[] Scale(IReadOnlyList<double> numbers, double share) =>
        [.. numbers.Select(number => number * share)];

    private static CategoryShare Scale(CategoryShare category, double share) =>
        new(category.Column, category.Label, category.Tonnes * share, Scale(category.GradeTonnes, share));

    /// <summary>Adds lists element by element. All have one length.</summary>
    private static double[] SumEach(IEnumerable<IReadOnlyList<double>> lists)
    {
        double[] sums = [];
        foreach (var list in lists)
            sums = [.. list.Select((number, index) => number + sums.ElementAtOrDefault(index))];
        return sums;
    }

    private static CategoryShare[] SumByLabel(IEnumerable<CategoryShare> shares)
    {
        List<CategoryShare> sums = [];
        foreach (var group in shares.GroupBy(share => (share.Column, share.Label)))
        {
            var tonnes = group.Sum(share => share.Tonnes);
            var gradeTonnes = SumEach(group.Select(share => share.GradeTonnes));
            sums.Add(new CategoryShare(group.Key.Column, group.Key.Label, tonnes, gradeTonnes));
        }
        return
        [
            .. sums.OrderBy(sum => sum.Column, StringComparer.Ordinal).ThenBy(sum => sum.Label, StringComparer.Ordinal),
        ];
    }
}

/// <summary>
/// The rock under one label of a category column. The label is empty for unlisted or unlabelled rock.
/// </summary>
internal sealed record CategoryShare(string Column, string Label, double Tonnes, IReadOnlyList<double> GradeTonnes)
{
    /// <summary>With only its tonnes and grades.</summary>
    public Contents AsContents() => new() { Tonnes = Tonnes, GradeTonnes = GradeTonnes };
}
