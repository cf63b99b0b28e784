import { Vector3 } from "three";
import type { Blocks } from "../data/blocks";
import { item } from "../data/item";
import { dotAt } from "../data/points";
import { CUT_OFFSET, type Plane, project } from "./plane";
import { clipPolygon, type Point } from "./polygons";

/** The polygon in which a plane cuts a block. */
export interface BlockCut {
  block: number;
  polygon: Point[];
}

/** Blocks are enlarged by this many metres for clipping, so that rounding does not clip an edge that lies in a face. */
const CLIP_TOLERANCE = 1e-6;

/** Cuts every block that a plane passes through. */
export function cutBlocks({ count, axes, centres, sizes }: Blocks, plane: Plane): BlockCut[] {
  // The plane's directions, in the model's axes.
  const pageToModel = axes.clone().transpose();
  const right = plane.right.clone().applyMatrix4(pageToModel);
  const up = plane.up.clone().applyMatrix4(pageToModel);
  const normal = plane.normal.clone().applyMatrix4(pageToModel);

  // The dot product of one of these with a block's size is how far the block extends from its centre that way.
  const halfRight = halfAbsolute(right);
  const halfUp = halfAbsolute(up);
  const halfNormal = halfAbsolute(normal);

  const cuts: BlockCut[] = [];
  for (let block = 0; block < count; block++) {
    const start = 3 * block;
    const depth = plane.offset + CUT_OFFSET - dotAt(centres, start, plane.normal);
    if (Math.abs(depth) >= dotAt(sizes, start, halfNormal)) continue;

    // Begin with a rectangle that covers the block, about its centre, and clip it to each pair of the block's faces.
    let polygon = rectangle(dotAt(sizes, start, halfRight), dotAt(sizes, start, halfUp));
    for (let axis = 0; axis < 3; axis++) {
      const alongAxis = ([x, y]: Point) =>
        x * right.getComponent(axis) + y * up.getComponent(axis) + depth * normal.getComponent(axis);
      const halfSize = item(sizes, start + axis) / 2 + CLIP_TOLERANCE;
      polygon = clipPolygon(polygon, (point) => halfSize - alongAxis(point));
      polygon = clipPolygon(polygon, (point) => halfSize + alongAxis(point));
    }
    if (polygon.length < 3) continue;

    const [centreX, centreY] = project(plane, centres, start);
    cuts.push({ block, polygon: polygon.map(([x, y]) => [centreX + x, centreY + y]) });
  }
  return cuts;
}

const halfAbsolute = ({ x, y, z }: Vector3) => new Vector3(Math.abs(x) / 2, Math.abs(y) / 2, Math.abs(z) / 2);

/** An anticlockwise rectangle about the origin. */
function rectangle(halfWidth: number, halfHeight: number): Point[] {
  return [
    [-halfWidth, -halfHeight],
    [halfWidth, -halfHeight],
    [halfWidth, halfHeight],
    [-halfWidth, halfHeight],
  ];
}
