namespace StopeGrid.Formats.Results;

/// <summary>The number of decimals that the result tables give each kind of figure.</summary>
internal static class Decimals
{
    /// <summary>For volumes, tonnes and money.</summary>
    public const int Amount = 2;

    /// <summary>A grade may be a fraction, in which 1 g/t is 0.000001.</summary>
    public const int Grade = 8;

    public const int ContainedMetal = 4;

    /// <summary>For shares from 0 to 1, such as dilution.</summary>
    public const int Share = 5;

    public const int Gap = 7;

    /// <summary>For the coordinates of stopes, raises and drifts.</summary>
    public const int Coordinate = 4;

    public const int BlockCentre = 5;

    public const int Length = 3;

    public const int Angle = 2;

    /// <summary>For the ratio of a stability measure to its limit.</summary>
    public const int Utilisation = 3;

    public const int FailedDepth = 2;
}
