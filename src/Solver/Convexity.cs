namespace StopeGrid.Solver;

/// <summary>The directions in which a stope must be convex, which means that it has no hollow in its wall.</summary>
public enum Convexity
{
    /// <summary>Only the links hold: the maximum closure of Bai et al. (2013).</summary>
    None,

    /// <summary>Each column of cells along the raise is mined in one unbroken run (Nelis et al. 2016).</summary>
    Vertical,

    /// <summary>
    /// As <see cref="Vertical"/>, and the mined sectors of each ring and level form one unbroken run round the circle.
    /// </summary>
    Rings,
}
