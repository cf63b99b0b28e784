// What the views of a layout show, and where they start.
import { greatest, max, min, rollup, sum } from "d3-array";
import { Vector3 } from "three";
import { boxOf, strikeOf } from "../data/blocks";
import type { Mine, Solid } from "../data/mine";
import { withGround } from "../data/site";
import { oreLeft } from "../scene/MineScene";
import { cornersOf } from "../scene/shapes";
import type { Ground } from "../slices/Slice";

export function groundOf(mine: Mine): Ground {
  const { data, blocks, solids, site } = mine;
  const drifts = data.drifts.map((drift) => drift.ends);
  const ore = oreLeft(mine);
  const stopes = Float32Array.from(solids.flatMap((solid) => cornersOf(solid.box)));
  const outline =
    solids.length > 0
      ? Float32Array.from([...stopes, ...drifts.flat(2)])
      : Float32Array.from(cornersOf(boxOf(ore.length > 0 ? ore : blocks.centres)));
  const strike = strikeOf(solids.length > 2 ? stopes : ore, blocks);
  return { origin: data.origin, blocks, solids, drifts, site, outline: withGround(outline, site), strike };
}

/** The most valuable stope of the most valuable level: where the drawings start. */
export function best(solids: Solid[]): Solid | undefined {
  const worth = rollup(
    solids,
    (own) => sum(own, (solid) => solid.figures.value),
    (solid) => solid.level,
  );
  const level = greatest(worth, ([, value]) => value)?.[0];
  return greatest(
    solids.filter((solid) => solid.level === level),
    (solid) => solid.figures.value,
  );
}

/** Metres that a plan keeps from a floor or a roof, where a stope's outline is least like the rest of it. */
const CLEARANCE = 1;

/**
 * The point of a stope where the plan and the section cross. It is the middle of the raise, moved up or down as
 * little as is needed for the plan to cut every stope of the level, where any one height does.
 */
export function crossingOf(solid: Solid | undefined, { outline, solids }: Ground): Vector3 {
  if (!solid) return boxOf(outline).getCenter(new Vector3());
  const middle = new Vector3(...solid.raise[0]).lerp(new Vector3(...solid.raise[1]), 0.5);
  const level = solids.filter((other) => other.level === solid.level);
  const highestFloor = max(level, ({ box }) => box.min.z) ?? middle.z;
  const lowestRoof = min(level, ({ box }) => box.max.z) ?? middle.z;
  const lowest = highestFloor + CLEARANCE;
  const highest = lowestRoof - CLEARANCE;
  return lowest <= highest ? middle.setZ(Math.min(highest, Math.max(lowest, middle.z))) : middle;
}
