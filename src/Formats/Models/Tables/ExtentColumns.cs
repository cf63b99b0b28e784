namespace StopeGrid.Formats.Models.Tables;

/// <summary>The columns that hold each block's minimum and maximum coordinate along one axis.</summary>
internal sealed record ExtentColumns(int Axis, RawColumn Lower, RawColumn Upper)
{
    public double Midpoint(int row) => (Lower[row] + Upper[row]) / 2;

    /// <summary>
    /// The block's size. It is rounded, so that equal sizes stay equal after a subtraction of large coordinates.
    /// </summary>
    public double Length(int row) => Math.Round(Upper[row] - Lower[row], 6);
}
