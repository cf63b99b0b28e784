import { Box3, type Vector3 } from "three";
import type { PackedMesh, SiteData } from "./types";
import { item, unpack, unpackTriples } from "./unpack";

export interface Triangles {
  positions: Float32Array;
  corners: Uint32Array;
  box: Box3;
}

export interface Zone extends Triangles {
  name: string;
  standoff: number;
  keepInside: boolean;
}

/** What limits a layout from outside: the zones and the ground. */
export interface Site {
  zones: Zone[];
  ground: Triangles | null;
  /** The least depth of a stope below the ground. */
  cover: number;
  notes: string[];
}

async function unpackMesh(mesh: PackedMesh): Promise<Triangles> {
  const [positions, corners] = await Promise.all([unpackTriples(mesh.vertices), unpack(mesh.corners)]);
  return { positions, corners: new Uint32Array(corners), box: new Box3().setFromArray(positions) };
}

export async function unpackSite({ zones, ground, cover, notes }: SiteData): Promise<Site> {
  return {
    zones: await Promise.all(zones.map(async ({ mesh, ...zone }) => ({ ...zone, ...(await unpackMesh(mesh)) }))),
    ground: ground && (await unpackMesh(ground)),
    cover,
    notes,
  };
}

/** Metres. Ground this far over a mine is in its opening view, however low the mine is. */
const NEAR_GROUND = 60;

/**
 * Some points, and the point of the ground over their middle if it is near enough to share a view with them.
 * A deep mine would be too small to read under all its cover.
 */
export function withGround(points: Float32Array, { ground }: Site): Float32Array {
  if (!ground) return points;
  const box = new Box3().setFromArray(points);
  const middle = box.min.clone().lerp(box.max, 0.5);
  const height = heightOver(ground, middle);
  const isNear = height - box.max.z < Math.max(NEAR_GROUND, box.max.z - box.min.z);
  return isNear && height > box.max.z ? Float32Array.from([...points, middle.x, middle.y, height]) : points;
}

/** The height of the vertex that is nearest to a point in plan. */
function heightOver({ positions }: Triangles, { x, y }: Vector3): number {
  let nearest = { distance: Infinity, height: 0 };
  for (let i = 0; i < positions.length; i += 3) {
    const distance = Math.hypot(item(positions, i) - x, item(positions, i + 1) - y);
    if (distance < nearest.distance) nearest = { distance, height: item(positions, i + 2) };
  }
  return nearest.height;
}
