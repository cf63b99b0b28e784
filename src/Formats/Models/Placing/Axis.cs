namespace StopeGrid.Formats.Models.Placing;

/// <summary>The numbers by which the three axes are indexed, and their names in messages.</summary>
internal static class Axis
{
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;

    public static readonly IReadOnlyList<int> All = [X, Y, Z];

    public static char NameOf(int axis) => "xyz"[axis];
}
