// A list of points is a flat array of x, y, z, x, y, z and so on.
import { Box3, Vector3 } from "three";
import { item } from "./item";

/** Half the width of the box that stands in for no points, in metres. It gives an empty view a scale. */
const EMPTY_BOX_HALF_WIDTH = 50;

/** The bounding box of some points, or a box about the origin if there are none. */
export function boundingBox(points: Float32Array): Box3 {
  if (points.length > 0) return new Box3().setFromArray(points);
  return new Box3().expandByPoint(new Vector3()).expandByScalar(EMPTY_BOX_HALF_WIDTH);
}

/** The eight corners of each box in turn. */
export function cornersOf(boxes: Box3[]): Float32Array {
  const coordinates: number[] = [];
  for (const { min, max } of boxes) {
    for (const z of [min.z, max.z]) {
      for (const y of [min.y, max.y]) coordinates.push(min.x, y, z, max.x, y, z);
    }
  }
  return Float32Array.from(coordinates);
}

/** The points at some indices, in the order given. */
export function selectPoints(points: Float32Array, indices: number[]): Float32Array {
  const selected = new Float32Array(3 * indices.length);
  indices.forEach((index, i) => {
    for (let axis = 0; axis < 3; axis++) selected[3 * i + axis] = item(points, 3 * index + axis);
  });
  return selected;
}

/** The dot product of a direction and the point whose x is at index `start`. */
export const dotAt = (points: ArrayLike<number>, start: number, { x, y, z }: Vector3) =>
  item(points, start) * x + item(points, start + 1) * y + item(points, start + 2) * z;

/** The minimum and maximum of some points' coordinates along a direction. */
export function rangeAlong(points: ArrayLike<number>, direction: Vector3): [number, number] {
  let min = Infinity;
  let max = -Infinity;
  for (let i = 0; i < points.length; i += 3) {
    const coordinate = dotAt(points, i, direction);
    min = Math.min(min, coordinate);
    max = Math.max(max, coordinate);
  }
  return [min, max];
}
