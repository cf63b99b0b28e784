import { Box3, Matrix4, Vector3 } from "three";
import type { PackedBlocks } from "./types";
import { item, unpack, unpackTriples } from "./unpack";

/** Boxes of rock. Centres are in the page's coordinates, and sizes lie along the columns of `axes`. */
export interface Blocks {
  count: number;
  axes: Matrix4;
  centres: Float32Array;
  sizes: Float32Array;
  fields: Float32Array[];
  note: string | null;
}

export async function unpackBlocks(packed: PackedBlocks): Promise<Blocks> {
  const [centres, sizes, fields] = await Promise.all([
    unpackTriples(packed.centres),
    unpackTriples(packed.sizes),
    Promise.all(packed.fields.map(unpack)),
  ]);
  const [u, v, w] = packed.axes;
  const axes = new Matrix4().makeBasis(new Vector3(...u), new Vector3(...v), new Vector3(...w));
  const toPage = axes.clone().setPosition(...packed.origin);
  const centre = new Vector3();
  for (let i = 0; i < centres.length; i += 3) centre.fromArray(centres, i).applyMatrix4(toPage).toArray(centres, i);
  const eachSize = sizes.length === centres.length ? sizes : centres.map((_, i) => item(sizes, i % 3));
  return { count: centres.length / 3, axes, centres, sizes: eachSize, fields, note: packed.note };
}

export function blocksWhere(blocks: Blocks, test: (block: number) => boolean): number[] {
  const found: number[] = [];
  for (let block = 0; block < blocks.count; block++) if (test(block)) found.push(block);
  return found;
}

export function centresOf(blocks: Blocks, chosen: number[]): Float32Array {
  return Float32Array.from({ length: 3 * chosen.length }, (_, i) =>
    item(blocks.centres, 3 * item(chosen, Math.floor(i / 3)) + (i % 3)),
  );
}

/** The box round some points, or a box at the origin where there are none. */
export function boxOf(points: Float32Array): Box3 {
  return points.length > 0
    ? new Box3().setFromArray(points)
    : new Box3().expandByPoint(new Vector3()).expandByScalar(50);
}

/** The compass bearing, from 0 to 180, along which some points are most spread. One near an axis of the blocks is taken as that axis. */
export function strikeOf(points: Float32Array, blocks: Blocks): number {
  let [x, y, xx, xy, yy] = [0, 0, 0, 0, 0];
  for (let i = 0; i < points.length; i += 3) {
    const [east, north] = [item(points, i), item(points, i + 1)];
    [x, y, xx, xy, yy] = [x + east, y + north, xx + east * east, xy + east * north, yy + north * north];
  }
  const count = points.length / 3 || 1;
  const bearing = 90 - (Math.atan2(2 * (xy - (x * y) / count), xx - yy - (x * x - y * y) / count) * 90) / Math.PI;
  const grid = (Math.atan2(item(blocks.axes.elements, 0), item(blocks.axes.elements, 1)) * 180) / Math.PI;
  const axis = grid + 90 * Math.round((bearing - grid) / 90);
  return ((Math.abs(axis - bearing) < 8 ? axis : Math.round(bearing)) + 180) % 180;
}
