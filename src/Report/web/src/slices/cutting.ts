import { Vector3 } from "three";
import type { Blocks } from "../data/blocks";
import type { Triple } from "../data/types";
import { item } from "../data/unpack";

export type Point = [number, number];

/** The points p with p · normal = offset, seen with `right` and `up` as on the screen. */
export interface Plane {
  right: Vector3;
  up: Vector3;
  normal: Vector3;
  offset: number;
}

/** A plan with north up, or else to the right. */
export function levelPlane(offset: number, turned: boolean): Plane {
  const [right, normal] = [turned ? new Vector3(0, 1, 0) : new Vector3(1, 0, 0), new Vector3(0, 0, 1)];
  return { right, up: normal.clone().cross(right), normal, offset };
}

/** A vertical plane seen looking toward a compass bearing, which is also the way that its offset grows. */
export function verticalPlane(bearing: number, offset: number): Plane {
  const [sin, cos] = [Math.sin((bearing * Math.PI) / 180), Math.cos((bearing * Math.PI) / 180)];
  return { right: new Vector3(cos, -sin, 0), up: new Vector3(0, 0, 1), normal: new Vector3(sin, cos, 0), offset };
}

export const dotAt = (points: ArrayLike<number>, i: number, { x, y, z }: Vector3) =>
  item(points, i) * x + item(points, i + 1) * y + item(points, i + 2) * z;

export const project = (plane: Plane, point: Triple): Point => [
  dotAt(point, 0, plane.right),
  dotAt(point, 0, plane.up),
];

/** The least and greatest of some points along a direction. */
export function rangeAlong(points: ArrayLike<number>, direction: Vector3): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < points.length; i += 3) {
    const along = dotAt(points, i, direction);
    low = Math.min(low, along);
    high = Math.max(high, along);
  }
  return [low, high];
}

/** Cuts are made this many metres past the plane, so that one along the blocks' faces shows one layer, and one at a floor its stope. */
export const HAIR = 0.013;

export interface Tile {
  block: number;
  corners: Point[];
}

/** The polygon of each block that a plane passes through. */
export function cutBlocks({ count, axes, centres, sizes }: Blocks, plane: Plane): Tile[] {
  // The plane's directions, along the blocks' own axes.
  const turn = axes.clone().transpose();
  const turned = (direction: Vector3) => direction.clone().applyMatrix4(turn);
  const [right, up, normal] = [turned(plane.right), turned(plane.up), turned(plane.normal)];
  const halved = ({ x, y, z }: Vector3) => new Vector3(Math.abs(x) / 2, Math.abs(y) / 2, Math.abs(z) / 2);
  const [halfRight, halfUp, halfNormal] = [halved(right), halved(up), halved(normal)];

  const tiles: Tile[] = [];
  for (let block = 0; block < count; block++) {
    const depth = plane.offset + HAIR - dotAt(centres, 3 * block, plane.normal);
    if (Math.abs(depth) >= dotAt(sizes, 3 * block, halfNormal)) continue;
    const [w, h] = [dotAt(sizes, 3 * block, halfRight), dotAt(sizes, 3 * block, halfUp)];
    let corners: Point[] = [
      [-w, -h],
      [w, -h],
      [w, h],
      [-w, h],
    ];
    for (const axis of [0, 1, 2]) {
      const along = ([x, y]: Point) =>
        x * right.getComponent(axis) + y * up.getComponent(axis) + depth * normal.getComponent(axis);
      const half = item(sizes, 3 * block + axis) / 2 + 1e-6;
      corners = clip(
        clip(corners, (point) => half - along(point)),
        (point) => half + along(point),
      );
    }
    const [x, y] = [dotAt(centres, 3 * block, plane.right), dotAt(centres, 3 * block, plane.up)];
    if (corners.length > 2) tiles.push({ block, corners: corners.map((corner) => [x + corner[0], y + corner[1]]) });
  }
  return tiles;
}

/** The part of a convex polygon where a linear function is not negative. */
function clip(polygon: Point[], inside: (point: Point) => number): Point[] {
  if (polygon.every((point) => inside(point) >= 0)) return polygon;
  return polygon.flatMap((from, i) => {
    const to = item(polygon, (i + 1) % polygon.length);
    const [a, b] = [inside(from), inside(to)];
    return [...(a >= 0 ? [from] : []), ...(a >= 0 !== b >= 0 ? [between(from, to, a / (a - b))] : [])];
  });
}

export const between = (from: Point, to: Point, share: number): Point => [
  from[0] + (to[0] - from[0]) * share,
  from[1] + (to[1] - from[1]) * share,
];

/** True where an anticlockwise convex polygon holds a point. */
export const holds = (polygon: Point[], [x, y]: Point) =>
  polygon.every(([ax, ay], i) => {
    const [bx, by] = item(polygon, (i + 1) % polygon.length);
    return (bx - ax) * (y - ay) >= (by - ay) * (x - ax);
  });

const polylineOf = (points: Point[]) =>
  `M${points.map(([x, y]) => `${Math.round(100 * x) / 100} ${Math.round(100 * y) / 100}`).join(" ")}`;

/** Closed polygons as an SVG path, to the centimetre. */
export const pathOf = (polygons: Point[][]) => polygons.map((points) => `${polylineOf(points)}Z`).join("");

/** Open lines as an SVG path, to the centimetre. */
export const linesOf = (lines: Point[][]) => lines.map(polylineOf).join("");
