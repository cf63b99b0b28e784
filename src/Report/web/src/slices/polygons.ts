// Points, lines and polygons in a plane, and their SVG paths.
import { extent } from "d3-array";
import { item } from "../data/item";

export type Point = [number, number];

export function interpolate(from: Point, to: Point, fraction: number): Point {
  return [from[0] + (to[0] - from[0]) * fraction, from[1] + (to[1] - from[1]) * fraction];
}

/** The part of a convex polygon where a linear function is not negative. */
export function clipPolygon(polygon: Point[], signedDistance: (point: Point) => number): Point[] {
  if (polygon.every((point) => signedDistance(point) >= 0)) return polygon;
  const clipped: Point[] = [];
  polygon.forEach((from, i) => {
    const to = item(polygon, (i + 1) % polygon.length);
    const fromDistance = signedDistance(from);
    const toDistance = signedDistance(to);
    const keepsFrom = fromDistance >= 0;
    const keepsTo = toDistance >= 0;
    if (keepsFrom) clipped.push(from);
    if (keepsFrom !== keepsTo) clipped.push(interpolate(from, to, fromDistance / (fromDistance - toDistance)));
  });
  return clipped;
}

/** True if an anticlockwise convex polygon contains a point. */
export function contains(polygon: Point[], [x, y]: Point): boolean {
  return polygon.every(([fromX, fromY], i) => {
    const [toX, toY] = item(polygon, (i + 1) % polygon.length);
    return (toX - fromX) * (y - fromY) >= (toY - fromY) * (x - fromX);
  });
}

/** The centre and the width of the bounding box of some points. */
export function boundsOf(points: Point[]): { centre: Point; width: number } {
  const [left = 0, right = 0] = extent(points, ([x]) => x);
  const [bottom = 0, top = 0] = extent(points, ([, y]) => y);
  return { centre: [(left + right) / 2, (bottom + top) / 2], width: right - left };
}

const roundToCentimetre = (metres: number) => Math.round(100 * metres) / 100;

function polylinePath(points: Point[]): string {
  const pairs = points.map(([x, y]) => `${roundToCentimetre(x)} ${roundToCentimetre(y)}`);
  return `M${pairs.join(" ")}`;
}

/** Closed polygons as an SVG path, to the centimetre. */
export const polygonsPath = (polygons: Point[][]) => polygons.map((points) => `${polylinePath(points)}Z`).join("");

/** Open lines as an SVG path, to the centimetre. */
export const polylinesPath = (lines: Point[][]) => lines.map(polylinePath).join("");

/** A straight line as an SVG path, with no rounding. */
export const segmentPath = (ends: Point[]) => `M${ends.flat().join(" ")}`;
