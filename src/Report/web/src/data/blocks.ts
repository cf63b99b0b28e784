import { Matrix4, Vector3 } from "three";
import { item } from "./item";
import { toDegrees } from "./math";
import type { PackedBlocks } from "./types";
import { unpack, unpackTriples } from "./unpack";

/** The block model, unpacked. */
export interface Blocks {
  count: number;
  /** The model's three axes, as the columns of a rotation. */
  axes: Matrix4;
  /** Three numbers for each block, in the page's coordinates. */
  centres: Float32Array;
  /** Three numbers for each block, along `axes`. */
  sizes: Float32Array;
  /** Each field has one number for each block. */
  fields: Float32Array[];
  /** How the model was thinned, if it was. */
  note: string | null;
}

/** A strike within this many degrees of a model axis is taken as that axis, so that sections follow the blocks. */
const STRIKE_SNAP_ANGLE = 8;

export async function unpackBlocks(packed: PackedBlocks): Promise<Blocks> {
  const [centres, storedSizes, fields] = await Promise.all([
    unpackTriples(packed.centres),
    unpackTriples(packed.sizes),
    Promise.all(packed.fields.map(unpack)),
  ]);
  const [u, v, w] = packed.axes;
  const axes = new Matrix4().makeBasis(new Vector3(...u), new Vector3(...v), new Vector3(...w));
  const modelToPage = axes.clone().setPosition(...packed.origin);
  const centre = new Vector3();
  for (let i = 0; i < centres.length; i += 3) {
    centre.fromArray(centres, i).applyMatrix4(modelToPage).toArray(centres, i);
  }

  const hasSizePerBlock = storedSizes.length === centres.length;
  const sizes = hasSizePerBlock ? storedSizes : centres.map((_, i) => item(storedSizes, i % 3));
  return { count: centres.length / 3, axes, centres, sizes, fields, note: packed.note };
}

/** The indices of the blocks that pass a test. */
export function findBlocks(blocks: Blocks, test: (block: number) => boolean): number[] {
  const found: number[] = [];
  for (let block = 0; block < blocks.count; block++) {
    if (test(block)) found.push(block);
  }
  return found;
}

/** The compass bearing, from 0° to 180°, along which some points are most spread in plan. */
export function estimateStrike(points: Float32Array, { axes }: Blocks): number {
  const bearing = principalBearing(points);
  const modelBearing = toDegrees(Math.atan2(item(axes.elements, 0), item(axes.elements, 1)));
  const nearestAxis = modelBearing + 90 * Math.round((bearing - modelBearing) / 90);
  const strike = Math.abs(nearestAxis - bearing) < STRIKE_SNAP_ANGLE ? nearestAxis : Math.round(bearing);
  return (strike + 180) % 180;
}

/** The compass bearing of the first principal component of some points' eastings and northings. */
function principalBearing(points: Float32Array): number {
  let sumX = 0;
  let sumY = 0;
  let sumXX = 0;
  let sumXY = 0;
  let sumYY = 0;
  for (let i = 0; i < points.length; i += 3) {
    const x = item(points, i);
    const y = item(points, i + 1);
    sumX += x;
    sumY += y;
    sumXX += x * x;
    sumXY += x * y;
    sumYY += y * y;
  }

  // Both are `count` times too large, which does not change the angle.
  const count = points.length / 3 || 1;
  const covariance = sumXY - (sumX * sumY) / count;
  const varianceDifference = sumXX - sumYY - (sumX * sumX - sumY * sumY) / count;
  const angleFromEast = toDegrees(Math.atan2(2 * covariance, varianceDifference)) / 2;
  return 90 - angleFromEast;
}
