namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>A group of a DXF file: a line with a code, followed by a line with a value.</summary>
/// <param name="Line">The number of the line that holds the value.</param>
internal readonly record struct DxfGroup(int Code, string Value, int Line);
