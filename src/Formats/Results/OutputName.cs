namespace StopeGrid.Formats.Results;

/// <summary>What an error calls the place that the user chose for results, as in "Choose another …".</summary>
/// <param name="Noun">Such as "folder" or "path".</param>
/// <param name="Option">The option that sets it, such as "--out".</param>
internal sealed record OutputName(string Noun, string Option)
{
    public static readonly OutputName Default = new("folder", "--out");

    /// <summary>Such as "folder with --out".</summary>
    public override string ToString() => $"{Noun} with {Option}";
}
