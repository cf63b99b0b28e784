namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>The DXF group codes that are read. A code's meaning may depend on the kind of entity.</summary>
internal static class DxfCode
{
    public const int EntityKind = 0;
    public const int Name = 2;
    public const int Layer = 8;
    public const int PaperSpace = 67;
    public const int Flags = 70;
    public const int Subclass = 100;
    public const int LayoutName = 410;

    /// <summary>The X of an entity's first point. Its further points have the codes that follow.</summary>
    public const int Point = 10;

    /// <summary>The code of a point's Y, minus that of its X.</summary>
    public const int YOffset = 10;

    /// <summary>The code of a point's Z, minus that of its X.</summary>
    public const int ZOffset = 20;

    /// <summary>The codes of an INSERT.</summary>
    public static class Insert
    {
        public const int ScaleX = 41;
        public const int ScaleY = 42;
        public const int ScaleZ = 43;
        public const int ColumnSpacing = 44;
        public const int RowSpacing = 45;
        public const int RotationDegrees = 50;
        public const int ColumnCount = 70;
        public const int RowCount = 71;
        public const int ExtrusionX = 210;
        public const int ExtrusionY = 220;
        public const int ExtrusionZ = 230;
    }

    /// <summary>The codes of a MESH.</summary>
    public static class Mesh
    {
        public const int FaceListItem = 90;
        public const int SubdivisionLevel = 91;
        public const int VertexCount = 92;
        public const int FaceListSize = 93;
    }

    /// <summary>The codes of a POLYLINE that is a polygon mesh.</summary>
    public static class PolygonMesh
    {
        public const int RowCount = 71;
        public const int ColumnCount = 72;
        public const int SmoothedRowCount = 73;
        public const int SmoothedColumnCount = 74;
    }

    /// <summary>The codes of a VERTEX that is a face of a polyface mesh.</summary>
    public static class PolyfaceFace
    {
        /// <summary>The first of four consecutive codes, one for each corner.</summary>
        public const int FirstCorner = 71;
    }
}
