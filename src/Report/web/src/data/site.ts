import { Box3, type Vector3 } from "three";
import { item } from "./item";
import { type TriangleMesh, unpackMesh } from "./mesh";
import type { SiteData } from "./types";

/** A volume that stopes must keep out of, or else a boundary that they must keep inside. */
export interface Zone extends TriangleMesh {
  name: string;
  standoff: number;
  keepInside: boolean;
}

/** The zones and the ground surface, which limit where stopes may be. */
export interface Site {
  zones: Zone[];
  ground: TriangleMesh | null;
  /** The minimum depth of a stope below the ground. */
  cover: number;
  notes: string[];
}

/** Ground within this many metres above a mine is in the mine's first view, however short the mine is. */
const NEAR_GROUND_DISTANCE = 60;

export async function unpackSite({ zones, ground, cover, notes }: SiteData): Promise<Site> {
  return {
    zones: await Promise.all(zones.map(unpackZone)),
    ground: ground && (await unpackMesh(ground)),
    cover,
    notes,
  };
}

async function unpackZone({ mesh, ...zone }: SiteData["zones"][number]): Promise<Zone> {
  return { ...zone, ...(await unpackMesh(mesh)) };
}

/**
 * Adds to some points the point of the ground above their centre, if it is near. A view that is fitted to the result
 * shows the ground above a shallow mine. For a deep mine it does not, since the mine would be too small to read.
 */
export function addNearGround(points: Float32Array, { ground }: Site): Float32Array {
  if (!ground) return points;
  const { min, max } = new Box3().setFromArray(points);
  const centre = min.clone().lerp(max, 0.5);
  const elevation = nearestElevation(ground, centre);
  const isNear = elevation - max.z < Math.max(NEAR_GROUND_DISTANCE, max.z - min.z);
  return isNear && elevation > max.z ? Float32Array.from([...points, centre.x, centre.y, elevation]) : points;
}

/** The elevation of the vertex that is nearest to a point in plan. */
function nearestElevation({ positions }: TriangleMesh, { x, y }: Vector3): number {
  let nearest = { distance: Infinity, elevation: 0 };
  for (let i = 0; i < positions.length; i += 3) {
    const distance = Math.hypot(item(positions, i) - x, item(positions, i + 1) - y);
    if (distance < nearest.distance) nearest = { distance, elevation: item(positions, i + 2) };
  }
  return nearest.elevation;
}
