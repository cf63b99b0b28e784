import { extent } from "d3-array";
import { Vector3 } from "three";
import type { Triangles } from "../data/site";
import { item } from "../data/unpack";
import { between, dotAt, HAIR, type Plane, type Point } from "./cutting";

/** A cut triangle's line. Ends that are equal have equal keys. */
interface Segment {
  points: [Point, Point];
  keys: [string, string];
  isUsed: boolean;
}

/**
 * The lines in which a plane cuts some triangles. A closed mesh gives lines that end where they begin, and run as
 * most of their triangles are wound. The mesh may be open, touch itself, or repeat its vertices.
 */
export function cutMesh(mesh: Triangles, plane: Plane): Point[][] {
  const segments = segmentsOf(mesh, plane);
  const meeting = new Map<string, Segment[]>();
  for (const segment of segments) {
    for (const key of segment.keys) meeting.set(key, [...(meeting.get(key) ?? []), segment]);
  }

  /** Follows unused segments on from one end of a segment. The vote is how many more agree with it than oppose it. */
  const follow = (first: Segment, end: 0 | 1) => {
    const points = [first.points[end]];
    let key = first.keys[end];
    let vote = 0;
    for (;;) {
      const unused = meeting.get(key)?.filter((segment) => !segment.isUsed) ?? [];
      const next = unused.find((segment) => segment.keys[end] !== key) ?? unused[0];
      if (!next) return { points, vote };
      const far = next.keys[0] === key ? 1 : 0;
      next.isUsed = true;
      vote += far === end ? 1 : -1;
      key = next.keys[far];
      points.push(next.points[far]);
    }
  };

  const lines: Point[][] = [];
  for (const segment of segments) {
    if (segment.isUsed) continue;
    segment.isUsed = true;
    const ahead = follow(segment, 1);
    const behind = follow(segment, 0);
    const line = [...behind.points.reverse(), ...ahead.points];
    lines.push(1 + ahead.vote + behind.vote < 0 ? line.reverse() : line);
  }
  return lines;
}

function segmentsOf({ positions, corners, box }: Triangles, plane: Plane): Segment[] {
  const offset = plane.offset + HAIR;
  const fromMiddle = Math.abs(box.getCenter(new Vector3()).dot(plane.normal) - offset);
  if (fromMiddle > box.min.distanceTo(box.max) / 2) return [];
  const heights = Float64Array.from(
    { length: positions.length / 3 },
    (_, vertex) => dotAt(positions, 3 * vertex, plane.normal) - offset,
  );
  const seen = (vertex: number): Point => [
    dotAt(positions, 3 * vertex, plane.right),
    dotAt(positions, 3 * vertex, plane.up),
  ];

  // Always from the vertex in front, so that the two triangles of an edge find the same point to the last bit.
  const crossing = (front: number, back: number) =>
    between(seen(front), seen(back), item(heights, front) / (item(heights, front) - item(heights, back)));

  // Each cut triangle leads from the edge where it goes behind the plane to the one where it comes back.
  const segments: Segment[] = [];
  for (let first = 0; first < corners.length; first += 3) {
    let from: Point | undefined;
    let to: Point | undefined;
    for (let side = 0; side < 3; side++) {
      const a = item(corners, first + side);
      const b = item(corners, first + ((side + 1) % 3));
      if (item(heights, a) >= 0 && item(heights, b) < 0) from = crossing(a, b);
      if (item(heights, a) < 0 && item(heights, b) >= 0) to = crossing(b, a);
    }
    if (from && to) segments.push({ points: [from, to], keys: [from.join(), to.join()], isUsed: false });
  }
  return segments;
}

/** The middle and the width of the box round some lines. */
export function extentOf(lines: Point[][]): { at: Point; room: number } {
  const points = lines.flat();
  const [left = 0, right = 0] = extent(points, ([x]) => x);
  const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
  return { at: [(left + right) / 2, (bottom + top) / 2], room: right - left };
}
