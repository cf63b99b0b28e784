// What the views of a study show, and where the plan and the section start.
import { greatest, group } from "d3-array";
import { Vector3 } from "three";
import { type Blocks, estimateStrike, findBlocks } from "../data/blocks";
import { item } from "../data/item";
import { boundingBox, cornersOf, selectPoints } from "../data/points";
import { addNearGround, type Site } from "../data/site";
import type { Triple } from "../data/types";
import type { ViewContent } from "../data/views";

export interface StudyContent extends ViewContent {
  /** The share of each block that is mined, averaged over the cases. */
  frequencies: Float32Array;
  /** The blocks that the 3D view can draw, most often mined first, so that a threshold only shortens the list. */
  minedBlocks: number[];
}

/** Blocks that are mined less often than this percentage are never drawn in 3D. */
export const MIN_PERCENT = 5;

/** The drawings start at the block this far down its layer's list, which is one that is mined often. */
const START_FRACTION = 1 / 8;

export function createViewContent(origin: Triple, blocks: Blocks, site: Site): StudyContent {
  const frequencies = item(blocks.fields, 0);
  const minedBlocks = findBlocks(blocks, (block) => Math.round(100 * item(frequencies, block)) >= MIN_PERCENT);
  minedBlocks.sort((a, b) => item(frequencies, b) - item(frequencies, a));

  const minedCentres = selectPoints(blocks.centres, minedBlocks);
  const points = minedBlocks.length > 0 ? minedCentres : cornersOf([boundingBox(blocks.centres)]);
  const fitPoints = addNearGround(points, site);
  const strike = estimateStrike(minedCentres, blocks);
  return { origin, blocks, solids: [], drifts: [], site, fitPoints, strike, frequencies, minedBlocks };
}

/** The point that the plan and the section start at: an often-mined block, in the layer with the most mined blocks. */
export function findCrossingPoint({ blocks, minedBlocks }: StudyContent): Vector3 {
  const layers = group(minedBlocks, (block) => Math.round(item(blocks.centres, 3 * block + 2)));
  const largestLayer = greatest(layers.values(), (layer) => layer.length) ?? [];
  const startBlock = largestLayer[Math.floor(START_FRACTION * largestLayer.length)];
  if (startBlock === undefined) return boundingBox(blocks.centres).getCenter(new Vector3());
  return new Vector3().fromArray(blocks.centres, 3 * startBlock);
}
