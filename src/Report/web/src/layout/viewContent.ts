// What the views of a layout show, and where the plan and the section start.
import { greatest, max, min, rollup, sum } from "d3-array";
import { Vector3 } from "three";
import { estimateStrike } from "../data/blocks";
import { clamp } from "../data/math";
import { findUnminedOre, type Mine, type Solid } from "../data/mine";
import { boundingBox, cornersOf } from "../data/points";
import { addNearGround } from "../data/site";
import type { ViewContent } from "../data/views";

/** Fewer stopes than this do not show the strike, so it is taken from the unmined ore. */
const MIN_STOPES_FOR_STRIKE = 3;

/** The metres that a plan keeps from a floor or a roof, where a stope's outline is not typical of the stope. */
const CLEARANCE = 1;

export function createViewContent(mine: Mine): ViewContent {
  const { data, blocks, solids, site } = mine;
  const drifts = data.drifts.map((drift) => drift.ends);
  const ore = findUnminedOre(mine);
  const stopeCorners = cornersOf(solids.map((solid) => solid.box));

  // Without stopes, the views are fitted to the ore, and without ore to the whole model.
  const rock = ore.length > 0 ? ore : blocks.centres;
  const points =
    solids.length > 0 ? Float32Array.from([...stopeCorners, ...drifts.flat(2)]) : cornersOf([boundingBox(rock)]);
  const strike = estimateStrike(solids.length >= MIN_STOPES_FOR_STRIKE ? stopeCorners : ore, blocks);
  return { origin: data.origin, blocks, solids, drifts, site, fitPoints: addNearGround(points, site), strike };
}

/** The stope that the plan and the section cut if none is chosen: the most valuable on the most valuable level. */
export function findDefaultStope(solids: Solid[]): Solid | undefined {
  const valueOf = (solid: Solid) => solid.figures.value;
  const valueByLevel = rollup(
    solids,
    (onLevel) => sum(onLevel, valueOf),
    (solid) => solid.level,
  );
  const bestLevel = greatest(valueByLevel, ([, value]) => value)?.[0];
  const onBestLevel = solids.filter((solid) => solid.level === bestLevel);
  return greatest(onBestLevel, valueOf);
}

/**
 * The point of a stope that the plan and the section pass through. It is the middle of the raise, moved up or down
 * just enough for the plan to cut every stope of the level, if any one elevation does.
 */
export function findCrossingPoint(solid: Solid | undefined, { fitPoints, solids }: ViewContent): Vector3 {
  if (!solid) return boundingBox(fitPoints).getCenter(new Vector3());
  const [bottom, top] = solid.raise;
  const point = new Vector3(...bottom).lerp(new Vector3(...top), 0.5);
  const onLevel = solids.filter((other) => other.level === solid.level);
  const highestFloor = max(onLevel, ({ box }) => box.min.z) ?? point.z;
  const lowestRoof = min(onLevel, ({ box }) => box.max.z) ?? point.z;
  const minElevation = highestFloor + CLEARANCE;
  const maxElevation = lowestRoof - CLEARANCE;
  if (minElevation <= maxElevation) point.z = clamp(point.z, minElevation, maxElevation);
  return point;
}
