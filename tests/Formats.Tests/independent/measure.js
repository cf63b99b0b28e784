// Reads a DXF with dxf-parser and builds each layer's solid with manifold-3d, which throws unless it is closed and consistently wound.
// Prints the volume of each solid, and the length of the lines on each layer, as JSON.
import { readFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import Module from "manifold-3d";

const wasm = await Module();
wasm.setup();

const triangles = {};
const lengths = {};
for (const { type, layer, vertices, isPolyfaceMesh, shape } of new DxfParser().parseSync(
  readFileSync(process.argv[2], "utf8"),
).entities) {
  if (type === "3DFACE") {
    (triangles[layer] ??= []).push(vertices.slice(0, 3));
  } else if (isPolyfaceMesh) {
    triangles[layer] = vertices
      .filter((face) => face.faceA)
      .map((face) => [face.faceA, face.faceB, face.faceC].map((n) => vertices[n - 1]));
  } else {
    const path = shape ? [...vertices, vertices[0]] : vertices;
    const length = path
      .slice(1)
      .reduce((sum, to, n) => sum + Math.hypot(to.x - path[n].x, to.y - path[n].y, to.z - path[n].z), 0);
    lengths[layer] = (lengths[layer] ?? 0) + length;
  }
}

function volume(faces) {
  // Manifold holds single precision, so the coordinates are made local. Only corners that are exactly equal are joined.
  const [origin] = faces[0];
  const numbers = new Map();
  const points = [];
  const corners = faces.flat().map(({ x, y, z }) => {
    const key = `${x} ${y} ${z}`;
    if (!numbers.has(key)) {
      numbers.set(key, numbers.size);
      points.push(x - origin.x, y - origin.y, z - origin.z);
    }
    return numbers.get(key);
  });
  const mesh = new wasm.Mesh({
    numProp: 3,
    vertProperties: Float32Array.from(points),
    triVerts: Uint32Array.from(corners),
  });
  return new wasm.Manifold(mesh).volume();
}

const volumes = Object.fromEntries(Object.entries(triangles).map(([layer, faces]) => [layer, volume(faces)]));
console.log(JSON.stringify({ volumes, lengths }));
