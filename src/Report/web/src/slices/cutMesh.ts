import { Vector3 } from "three";
import { item } from "../data/item";
import type { TriangleMesh } from "../data/mesh";
import { dotAt } from "../data/points";
import { CUT_OFFSET, type Plane, project } from "./plane";
import { interpolate, type Point } from "./polygons";

/** The line in which a plane cuts one triangle. */
interface Segment {
  points: [Point, Point];
  /** Each end as text, so that equal ends have equal keys. */
  keys: [string, string];
  isUsed: boolean;
}

/** Segments that are joined end to end. */
interface Chain {
  points: Point[];
  /** The number of its segments that run the same way as the one it began from, less the number that run against. */
  agreement: number;
}

/**
 * The lines in which a plane cuts a mesh. Each runs in the direction that most of its triangles are wound in, and for
 * a closed mesh it ends where it begins. The mesh may be open, touch itself, or repeat its vertices.
 */
export function cutMesh(mesh: TriangleMesh, plane: Plane): Point[][] {
  const segments = cutTriangles(mesh, plane);
  const segmentsByEnd = new Map<string, Segment[]>();
  for (const segment of segments) {
    for (const key of segment.keys) {
      const others = segmentsByEnd.get(key) ?? [];
      segmentsByEnd.set(key, [...others, segment]);
    }
  }

  const lines: Point[][] = [];
  for (const segment of segments) {
    if (segment.isUsed) continue;
    segment.isUsed = true;
    const forward = followChain(segment, 1, segmentsByEnd);
    const backward = followChain(segment, 0, segmentsByEnd);
    const line = [...backward.points.reverse(), ...forward.points];
    const agreement = 1 + forward.agreement + backward.agreement;
    lines.push(agreement < 0 ? line.reverse() : line);
  }
  return lines;
}

/** Follows unused segments from one end of a segment, and marks them as used. */
function followChain(first: Segment, end: 0 | 1, segmentsByEnd: Map<string, Segment[]>): Chain {
  const chain: Chain = { points: [first.points[end]], agreement: 0 };
  let key = first.keys[end];
  for (;;) {
    // Where several segments meet, prefer one that runs the same way as the first.
    const unused = segmentsByEnd.get(key)?.filter((segment) => !segment.isUsed) ?? [];
    const next = unused.find((segment) => segment.keys[end] !== key) ?? unused[0];
    if (!next) return chain;

    const farEnd = next.keys[0] === key ? 1 : 0;
    next.isUsed = true;
    chain.agreement += farEnd === end ? 1 : -1;
    chain.points.push(next.points[farEnd]);
    key = next.keys[farEnd];
  }
}

/** A segment runs from the edge where its triangle passes behind the plane to the edge where it comes back. */
function cutTriangles({ positions, corners, box }: TriangleMesh, plane: Plane): Segment[] {
  const offset = plane.offset + CUT_OFFSET;
  const distanceFromCentre = Math.abs(box.getCenter(new Vector3()).dot(plane.normal) - offset);
  const boundingRadius = box.min.distanceTo(box.max) / 2;
  if (distanceFromCentre > boundingRadius) return [];

  // The signed distance of each vertex from the plane. It is negative behind the plane.
  const distances = Float64Array.from(
    { length: positions.length / 3 },
    (_, vertex) => dotAt(positions, 3 * vertex, plane.normal) - offset,
  );

  // This always starts from the vertex in front, so that an edge's two triangles find the same point to the last bit.
  const cutEdge = (front: number, back: number) => {
    const fraction = item(distances, front) / (item(distances, front) - item(distances, back));
    return interpolate(project(plane, positions, 3 * front), project(plane, positions, 3 * back), fraction);
  };

  const segments: Segment[] = [];
  for (let first = 0; first < corners.length; first += 3) {
    let from: Point | undefined;
    let to: Point | undefined;
    for (let side = 0; side < 3; side++) {
      const a = item(corners, first + side);
      const b = item(corners, first + ((side + 1) % 3));
      if (item(distances, a) >= 0 && item(distances, b) < 0) from = cutEdge(a, b);
      if (item(distances, a) < 0 && item(distances, b) >= 0) to = cutEdge(b, a);
    }
    if (from && to) segments.push({ points: [from, to], keys: [from.join(), to.join()], isUsed: false });
  }
  return segments;
}
