import { greatest, rollup } from "d3-array";
import { Vector3 } from "three";
import { type Blocks, blocksWhere, boxOf, centresOf, strikeOf } from "../data/blocks";
import { type Site, withGround } from "../data/site";
import type { Triple } from "../data/types";
import { item } from "../data/unpack";
import { cornersOf } from "../scene/shapes";
import type { Ground } from "../slices/Slice";

/** What the views of a study show, the blocks that the 3D view can draw, and where the drawings start. */
export function groundOf(origin: Triple, blocks: Blocks, site: Site) {
  // The most often mined come first, so that a threshold only shortens the list.
  const often = item(blocks.fields, 0);
  const order = blocksWhere(blocks, (block) => item(often, block) > 0.045).sort(
    (a, b) => item(often, b) - item(often, a),
  );
  const mined = centresOf(blocks, order);
  const outline = order.length > 0 ? mined : Float32Array.from(cornersOf(boxOf(blocks.centres)));
  const ground: Ground = {
    origin,
    blocks,
    solids: [],
    drifts: [],
    site,
    outline: withGround(outline, site),
    strike: strikeOf(mined, blocks),
  };

  // The drawings start in the layer where most is mined, at a block that is mined often.
  const heightOf = (block: number) => Math.round(item(blocks.centres, 3 * block + 2));
  const busiest = greatest(rollup(order, (layer) => layer, heightOf).values(), (layer) => layer.length) ?? [];
  const start = busiest[Math.floor(busiest.length / 8)];
  const through =
    start === undefined ? boxOf(outline).getCenter(new Vector3()) : new Vector3().fromArray(blocks.centres, 3 * start);
  return { ground, order, through };
}
