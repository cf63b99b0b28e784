using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>An object, layer or solid of a file, under the name that the file gives it.</summary>
internal sealed record NamedMesh(string Name, Mesh Mesh);
