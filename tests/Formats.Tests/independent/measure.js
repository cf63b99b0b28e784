// Measures a DXF file with libraries that share no code with StopeGrid. It prints, as JSON, the volume of the solid on
// each layer and the length of the lines on each layer. dxf-parser reads the file, and manifold-3d builds each solid.
// manifold-3d throws unless the solid is closed and consistently wound.
import { readFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import Module from "manifold-3d";

const wasm = await Module();
wasm.setup();

/** A polyface mesh lists its points and then its faces as vertices. A face numbers its points from 1. */
function listPolyfaceTriangles(vertices) {
  const faces = vertices.filter((vertex) => vertex.faceA);
  return faces.map(({ faceA, faceB, faceC }) => [faceA, faceB, faceC].map((number) => vertices[number - 1]));
}

function measureLength(vertices, isClosed) {
  const points = isClosed ? [...vertices, vertices[0]] : vertices;
  let length = 0;
  for (let i = 1; i < points.length; i++) {
    const from = points[i - 1];
    const to = points[i];
    length += Math.hypot(to.x - from.x, to.y - from.y, to.z - from.z);
  }
  return length;
}

/** Corners are joined only if they are exactly equal, so a solid with any crack is refused. */
function measureVolume(triangles) {
  // Manifold uses single precision, so the coordinates are taken from a point of the solid.
  const [origin] = triangles[0];
  const indexByPosition = new Map();
  const coordinates = [];
  const corners = [];
  for (const { x, y, z } of triangles.flat()) {
    const position = `${x} ${y} ${z}`;
    if (!indexByPosition.has(position)) {
      indexByPosition.set(position, indexByPosition.size);
      coordinates.push(x - origin.x, y - origin.y, z - origin.z);
    }
    corners.push(indexByPosition.get(position));
  }
  const mesh = new wasm.Mesh({
    numProp: 3,
    vertProperties: Float32Array.from(coordinates),
    triVerts: Uint32Array.from(corners),
  });
  return new wasm.Manifold(mesh).volume();
}

const { entities } = new DxfParser().parseSync(readFileSync(process.argv[2], "utf8"));
const trianglesByLayer = {};
const lengths = {};
for (const { type, layer, vertices, isPolyfaceMesh, shape: isClosed } of entities) {
  if (type === "3DFACE") {
    trianglesByLayer[layer] ??= [];
    trianglesByLayer[layer].push(vertices.slice(0, 3));
  } else if (isPolyfaceMesh) {
    trianglesByLayer[layer] = listPolyfaceTriangles(vertices);
  } else {
    lengths[layer] = (lengths[layer] ?? 0) + measureLength(vertices, isClosed);
  }
}

const volumes = {};
for (const [layer, triangles] of Object.entries(trianglesByLayer)) volumes[layer] = measureVolume(triangles);
console.log(JSON.stringify({ volumes, lengths }));
