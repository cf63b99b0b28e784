import { type Ray, Vector3 } from "three";
import { item } from "../data/item";
import type { TriangleMesh } from "../data/mesh";
import type { Solid } from "../data/mine";

/** The nearest solid along the first of some rays that hits any. */
export function pickSolid(rays: Ray[], solids: Solid[]): Solid | null {
  for (const ray of rays) {
    let nearest: Solid | null = null;
    let minDistance = Infinity;
    for (const solid of solids) {
      const distance = distanceToMesh(ray, solid);
      if (distance >= minDistance) continue;
      nearest = solid;
      minDistance = distance;
    }
    if (nearest) return nearest;
  }
  return null;
}

/** The distance along a ray to the nearest triangle that faces it. It is infinite if the ray hits none. */
function distanceToMesh(ray: Ray, { positions, corners, box }: TriangleMesh): number {
  if (!ray.intersectsBox(box)) return Infinity;
  const a = new Vector3();
  const b = new Vector3();
  const c = new Vector3();
  const hit = new Vector3();
  let minDistance = Infinity;
  for (let first = 0; first < corners.length; first += 3) {
    a.fromArray(positions, 3 * item(corners, first));
    b.fromArray(positions, 3 * item(corners, first + 1));
    c.fromArray(positions, 3 * item(corners, first + 2));
    if (ray.intersectTriangle(a, b, c, true, hit)) minDistance = Math.min(minDistance, hit.distanceTo(ray.origin));
  }
  return minDistance;
}
