import { Box3 } from "three";
import type { PackedMesh } from "./types";
import { unpack, unpackTriples } from "./unpack";

export interface TriangleMesh {
  /** East, north and up of each vertex. */
  positions: Float32Array;
  /** Three vertex indices for each triangle. */
  corners: Uint32Array;
  box: Box3;
}

export function createMesh(positions: Float32Array, corners: Float32Array): TriangleMesh {
  return { positions, corners: new Uint32Array(corners), box: new Box3().setFromArray(positions) };
}

export async function unpackMesh(mesh: PackedMesh): Promise<TriangleMesh> {
  const [positions, corners] = await Promise.all([unpackTriples(mesh.vertices), unpack(mesh.corners)]);
  return createMesh(positions, corners);
}
